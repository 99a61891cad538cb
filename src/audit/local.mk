libprogram_a_SOURCES += \
	src/audit/batch.c \
	src/audit/batch.h \
	src/audit/command.c \
	src/audit/describe.c \
	src/audit/describe.h \
	src/audit/eval_command.c \
	src/audit/input.c \
	src/audit/input.h \
	src/audit/jobs.c \
	src/audit/jobs.h \
	src/audit/print.c \
	src/audit/print.h \
	src/audit/result.c \
	src/audit/result.h \
	src/audit/table.c \
	src/audit/table.h \
	src/audit/values.c \
	src/audit/worker.c \
	src/audit/worker.h

dist_man_MANS += man/shoreline-claims.5
EXTRA_DIST += docs/audit.md docs/method-claims.md docs/tutorial-audit.md
PROOFS = \
	proofs/1-findings.claims \
	proofs/2-gluss.claims \
	proofs/3-theorems.claims \
	proofs/4-appendix.claims \
	proofs/6-classical.claims
nobase_dist_pkgdata_DATA += $(PROOFS)

.PHONY: audit-page
audit-page: shoreline$(EXEEXT)
	./shoreline$(EXEEXT) audit --format markdown $(srcdir)/proofs/*.claims >audit.md.new
	mv audit.md.new $(srcdir)/docs/audit.md
CLEANFILES += audit.md.new

C_TESTS += tests/audit/jobs.test
SHELL_TESTS += tests/audit/options.sh
include tests/claims/local.mk
