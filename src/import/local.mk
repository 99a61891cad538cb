libprogram_a_SOURCES += \
	src/import/cell.c \
	src/import/cell.h \
	src/import/columns.c \
	src/import/command.c \
	src/import/decode.c \
	src/import/decode.h \
	src/import/delimited.c \
	src/import/job.c \
	src/import/job.h \
	src/import/list.c \
	src/import/repair.c \
	src/import/repair.h \
	src/import/shape.c \
	src/import/shape.h \
	src/import/sheet.c \
	src/import/sheet.h \
	src/import/table.c \
	src/import/table.h \
	src/import/tree.c \
	src/import/tree.h

C_TESTS += tests/import/forms.test tests/import/refusals.test
SHELL_TESTS += tests/import/command.sh tests/import/polylines.sh tests/import/tutorial.sh
EXTRA_DIST += docs/import.md docs/tutorial.md data/polylines/points.awk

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
