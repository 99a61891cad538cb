# Checks for developers. See CONTRIBUTING.md.
EXTRA_DIST += tools/mutate tools/harmless-mutants
.PHONY: typecheck mutate

TYPECHECKED = $(filter %.c,$(libcertify_la_SOURCES) $(libshoreline_la_SOURCES) \
	$(libprogram_a_SOURCES) $(shoreline_SOURCES))
typecheck:
	cd $(srcdir) && $(CC) -fsyntax-only -I$(abs_builddir) -I. $(AM_CPPFLAGS) $(AM_CFLAGS) -Werror \
		$(TYPECHECKED)

mutate:
	$(srcdir)/tools/mutate $(MUTATE)
