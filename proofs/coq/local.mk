# `make check-coq`. It compiles every .v file under proofs/coq, and the tarball takes them all.
COQ_BUILD = build-coq
COQ_SOURCE = $(srcdir)/proofs/coq
EXTRA_DIST += proofs/coq/build.mk $(COQ_TESTS) docs/coq.md docs/method-coq.md

# The paths of the upper bounds. A new program that writes the same text leaves the proofs compiled.
COQ_GENERATED += $(COQ_BUILD)/Upper/OneAgent.v $(COQ_BUILD)/Upper/TwoAgents.v
EXPORT_TO_COQ = $(MKDIR_P) $(@D) && ./shoreline$(EXEEXT) certify --coq $@.new >/dev/null
KEEP_IF_SAME = cmp -s $@.new $@ || cp $@.new $@
$(COQ_BUILD)/Upper/OneAgent.v: shoreline$(EXEEXT) $(srcdir)/data/paths/s1.cert
	@$(EXPORT_TO_COQ) $(srcdir)/data/paths/s1.cert
	@$(KEEP_IF_SAME)
$(COQ_BUILD)/Upper/TwoAgents.v: shoreline$(EXEEXT) $(srcdir)/data/paths/s2.cert
	@$(EXPORT_TO_COQ) $(srcdir)/data/paths/s2.cert
	@$(KEEP_IF_SAME)

.PHONY: check-coq require-coq compile-coq dist-coq clean-coq install-coq uninstall-coq
require-coq:
	@bash $(COQ_SOURCE)/require-coq

COQ_MAKE_ARGUMENTS = -f $(COQ_SOURCE)/build.mk TOP=$(srcdir) BUILD=$(COQ_BUILD) DATA='$(COQ_GENERATED)'

compile-coq: require-coq $(COQ_GENERATED)
	@$(MAKE) $(COQ_MAKE_ARGUMENTS) all

check-coq: compile-coq tests/support/probe$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) export SHORELINE_COQ_BUILD='$(abs_top_builddir)/$(COQ_BUILD)'; \
	$(MAKE) $(COQ_MAKE_ARGUMENTS) SCRIPTS='$(COQ_TESTS)' check

# What shoreline-check-coq needs. Sources, since compiled files suit one release of Coq only.
nobase_dist_pkgdata_DATA += \
	proofs/coq/assumptions \
	proofs/coq/check \
	proofs/coq/require-coq \
	proofs/coq/Statement.v \
	proofs/coq/Upper/Angle.v \
	proofs/coq/Upper/Check.v \
	proofs/coq/Upper/Cover.v \
	proofs/coq/Upper/Enclosure.v \
	proofs/coq/Upper/Eps.v \
	proofs/coq/Upper/Formulas.v \
	proofs/coq/Upper/Plane.v \
	proofs/coq/Upper/Polyline.v \
	proofs/coq/Upper/Segment.v \
	proofs/coq/Upper/Tangent.v \
	proofs/coq/Upper/Walk.v

# Written here and not by `make`, so that `make install prefix=...` is obeyed.
install-exec-local: install-coq
install-coq:
	$(MKDIR_P) '$(DESTDIR)$(bindir)'
	rm -f '$(DESTDIR)$(bindir)/shoreline-check-coq'
	printf '#!/bin/sh\nexec bash "%s" "$$@"\n' '$(pkgdatadir)/proofs/coq/check' \
	    >'$(DESTDIR)$(bindir)/shoreline-check-coq'
	chmod 755 '$(DESTDIR)$(bindir)/shoreline-check-coq'

uninstall-local: uninstall-coq
uninstall-coq:
	rm -f '$(DESTDIR)$(bindir)/shoreline-check-coq'

dist-hook: dist-coq
dist-coq:
	for file in `cd $(srcdir) && find proofs/coq -name '*.v'`; do \
	    $(MKDIR_P) "$(distdir)/`dirname $$file`" && cp -f $(srcdir)/$$file "$(distdir)/$$file" || exit; \
	done

clean-local: clean-coq
clean-coq:
	rm -rf $(COQ_BUILD)
