# One non-recursive build. Each job lists its sources and tests in a local.mk of its own.
ACLOCAL_AMFLAGS = -I m4
AM_CPPFLAGS = -D_GNU_SOURCE -I$(srcdir) $(NUMERIC_CFLAGS) $(JANSSON_CFLAGS) $(IPOPT_CFLAGS)
# Fused multiply-adds would make the solver's output differ from one processor to the next.
AM_CFLAGS = -std=gnu11 -pthread -ffp-contract=off -Wall -Wextra -Wconversion \
	-Wstrict-prototypes -Wmissing-prototypes -Wshadow $(QUIET_CFLAGS)

# The trusted checker. It links no solver.
noinst_LTLIBRARIES = libcertify.la
libcertify_la_SOURCES =
libcertify_la_LIBADD = $(NUMERIC_LIBS)

# The same code, installed with its public functions alone exported.
lib_LTLIBRARIES = libshoreline.la
include_HEADERS = certify/shoreline.h
libshoreline_la_SOURCES = certify/shoreline.c
libshoreline_la_LIBADD = libcertify.la
libshoreline_la_LDFLAGS = -version-info 0:0:0 -export-symbols-regex '^shoreline_'
pkgconfig_DATA = shoreline.pc

# Everything untrusted, as an archive that the tests link too.
noinst_LIBRARIES = libprogram.a
libprogram_a_SOURCES =
PROGRAM_LIBS = libprogram.a libcertify.la $(JANSSON_LIBS) $(IPOPT_LIBS)

bin_PROGRAMS = shoreline
shoreline_SOURCES = src/main.c
shoreline_LDADD = $(PROGRAM_LIBS)

check_PROGRAMS =
TESTS =
C_TESTS =
SHELL_TESTS =
dist_man_MANS = man/shoreline.1 man/shoreline-certificate.5
# Installed under $(pkgdatadir) with their folders, so that claim files find their certificates.
nobase_dist_pkgdata_DATA =
EXTRA_DIST = README.md CONTRIBUTING.md bootstrap docs/benchmarks.md docs/method.md docs/trust.md
dist_doc_DATA = examples/certify_path.c
CLEANFILES =
# Prerequisites of `make data` and `make check-full`.
DATA_TARGETS =
FULL_CHECKS =

include certify/local.mk
include certify/engine_mpfi/local.mk
include certify/optimum/local.mk
include certify/optimum_mpfi/local.mk
include certify/claims/local.mk
include src/local.mk
include src/solve/local.mk
include src/optimum/local.mk
include src/claims/local.mk
include src/audit/local.mk
include src/import/local.mk
include src/sweep/local.mk
include src/plot/local.mk
include src/prover/local.mk
include src/coq/local.mk
include src/coq_dual/local.mk
include proofs/coq/local.mk
include tests/local.mk
include tests/curves/local.mk
include tests/released/local.mk
include tools/local.mk
include bench/local.mk
include fuzz/local.mk

# Bash looks for a completion under its command's name, with or without .bash.
completiondir = $(datadir)/bash-completion/completions
dist_completion_DATA = completion/shoreline.bash

.PHONY: data check-full $(DATA_TARGETS) $(FULL_CHECKS)
data: $(DATA_TARGETS)
check-full: check $(FULL_CHECKS)
