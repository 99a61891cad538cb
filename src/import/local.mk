libprogram_a_SOURCES += \
	src/import/cells/cell.c \
	src/import/cells/cell.h \
	src/import/cells/delimited.c \
	src/import/cells/lines.c \
	src/import/cells/list.c \
	src/import/cells/names.c \
	src/import/cells/names.h \
	src/import/cells/pattern.c \
	src/import/cells/pattern.h \
	src/import/cells/tree.c \
	src/import/cells/tree.h \
	src/import/cells/variables.c \
	src/import/claims.c \
	src/import/claims.h \
	src/import/command.c \
	src/import/decode.c \
	src/import/decode.h \
	src/import/job.c \
	src/import/job.h \
	src/import/meaning/columns.c \
	src/import/meaning/extras.c \
	src/import/meaning/labels.c \
	src/import/meaning/notes.c \
	src/import/meaning/order.c \
	src/import/meaning/remarks.c \
	src/import/meaning/search.c \
	src/import/meaning/search.h \
	src/import/meaning/sizes.c \
	src/import/meaning/theta.c \
	src/import/meaning/values.c \
	src/import/reach.c \
	src/import/reach.h \
	src/import/reader.c \
	src/import/reader.h \
	src/import/repair.c \
	src/import/repair.h \
	src/import/sheet.c \
	src/import/sheet.h \
	src/import/stages.h \
	src/import/table/layout.c \
	src/import/table/top.c \
	src/import/table/top.h \
	src/import/table/unfold.c

C_TESTS += tests/import/claims.test tests/import/forms.test \
	tests/import/notes.test tests/import/refusals.test
SHELL_TESTS += tests/import/command.sh tests/import/polylines.sh tests/import/printed.sh \
	tests/import/sweeps.sh tests/import/tutorial.sh
EXTRA_DIST += docs/import.md docs/tutorial.md data/polylines/points.awk tests/import/printed

nobase_dist_pkgdata_DATA += \
	data/polylines/gluss-parabola.cert \
	data/polylines/gluss-segments.cert \
	data/polylines/isbell.cert

# The polygons touch the circle, so rounding their points calls for a repair of about 1e-14.
DATA_TARGETS += data-polylines
data-polylines: shoreline$(EXEEXT)
	for path in isbell gluss-segments gluss-parabola; do \
		LC_ALL=C $(AWK) -v path=$$path -v n=100 -f $(srcdir)/data/polylines/points.awk | \
		./shoreline$(EXEEXT) import - --repair -o $(srcdir)/data/polylines/$$path.cert || exit; \
	done
