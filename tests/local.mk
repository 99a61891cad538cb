# Tests speak TAP: programs named *.test, and bash scripts named *.sh.
TEST_EXTENSIONS = .test .sh
TAP_DRIVER = env AM_TAP_AWK='$(AWK)' $(SHELL) $(top_srcdir)/build-aux/tap-driver.sh
TEST_LOG_DRIVER = $(TAP_DRIVER)
SH_LOG_DRIVER = $(TAP_DRIVER)
SH_LOG_COMPILER = bash
AM_TESTS_ENVIRONMENT = export SHORELINE_BUILD='$(abs_top_builddir)' \
	SHORELINE_SOURCE='$(abs_top_srcdir)' SHORELINE_IPOPT='$(WITH_IPOPT)';

# The tests use every core, unless make was given -j.
ALL_CORES = -j$(shell getconf _NPROCESSORS_ONLN 2>/dev/null || echo 2)
AM_MAKEFLAGS = $(if $(filter check,$(MAKECMDGOALS)),$(if $(filter -j%,$(MAKEFLAGS)),,$(ALL_CORES)))

check_LIBRARIES = libtap.a
libtap_a_SOURCES = tests/support/tap.c tests/support/tap.h
LDADD = libtap.a $(PROGRAM_LIBS)
check_PROGRAMS += tests/support/probe
EXTRA_DIST += tests/support/tap.sh

# Each local.mk adds to these two lists. tests/job/name.test is built from tests/job/name.c.
check_PROGRAMS += $(C_TESTS)
TESTS += $(C_TESTS) $(SHELL_TESTS)
EXTRA_DIST += $(SHELL_TESTS)

C_TESTS += \
	tests/core/enclosures.test \
	tests/core/numbers.test \
	tests/core/threads.test \
	tests/engine_arb/parts.test \
	tests/library/public.test \
	tests/library/threads.test \
	tests/path/disagreement.test \
	tests/path/near_ties.test \
	tests/path/properties.test \
	tests/path/reference.test \
	tests/path/verdicts.test
tests_core_threads_test_LDADD = libshoreline.la $(LDADD)
tests_library_public_test_LDADD = libshoreline.la
tests_library_threads_test_LDADD = libshoreline.la $(NUMERIC_LIBS)
tests_path_properties_test_SOURCES = tests/path/properties.c tests/path/cases.h \
	tests/path/brute_force.c tests/path/brute_force.h
SHELL_TESTS += \
	tests/cli/certify.sh \
	tests/cli/completion.sh \
	tests/cli/manual.sh \
	tests/cli/output.sh \
	tests/cli/readme.sh \
	tests/cli/usage.sh \
	tests/reader/files.sh
EXTRA_DIST += tests/reader/plain.cert tests/reader/bad

EXTRA_DIST += tests/library/installed.sh
installcheck-local:
	CC='$(CC)' CFLAGS='$(CFLAGS)' PKG_CONFIG='$(PKG_CONFIG)' \
		bash $(srcdir)/tests/library/installed.sh '$(bindir)' '$(libdir)' '$(pkgdatadir)'
