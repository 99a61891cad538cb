# Checks for developers. See CONTRIBUTING.md.
EXTRA_DIST += tools/mutate tools/portability tools/harmless-mutants \
	tools/mutation/build.py tools/mutation/mutants.py tools/mutation/probe.c
SHELL_TESTS += tests/tools/portability.sh
EXTRA_DIST += tests/tools/portability.txt
.PHONY: typecheck mutate

TYPECHECKED = $(filter %.c,$(libcertify_la_SOURCES) $(libshoreline_la_SOURCES) \
	$(libprogram_a_SOURCES) $(shoreline_SOURCES))
typecheck:
	cd $(srcdir) && $(CC) -fsyntax-only -I$(abs_builddir) -I. $(AM_CPPFLAGS) $(AM_CFLAGS) -Werror \
		$(TYPECHECKED)

mutate:
	python3 -B $(srcdir)/tools/mutate $(MUTATE)
