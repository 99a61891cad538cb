# `make check-coq`. It compiles every .v file under proofs/coq, so none is listed here.
COQ_BUILD = build-coq
COQ_SOURCE = $(srcdir)/proofs/coq
EXTRA_DIST += proofs/coq/build.mk $(COQ_TESTS)

.PHONY: check-coq require-coq compile-coq dist-coq clean-coq
require-coq:
	@bash $(COQ_SOURCE)/require-coq

compile-coq: require-coq $(COQ_GENERATED)
	@$(MKDIR_P) $(COQ_BUILD)
	@$(MAKE) -f $(COQ_SOURCE)/build.mk SOURCE=$(COQ_SOURCE) BUILD=$(COQ_BUILD) DATA='$(COQ_GENERATED)'

check-coq: compile-coq shoreline$(EXEEXT)
	@$(AM_TESTS_ENVIRONMENT) export SHORELINE_COQ_BUILD='$(abs_top_builddir)/$(COQ_BUILD)'; \
	for test in $(COQ_TESTS); do \
	    $(TAP_DRIVER) --test-name $$test --log-file $(COQ_BUILD)/test.log \
	        --trs-file $(COQ_BUILD)/test.trs -- bash $(srcdir)/$$test && \
	    grep -q '^:global-test-result: PASS' $(COQ_BUILD)/test.trs || \
	    { cat $(COQ_BUILD)/test.log; exit 1; }; \
	done

EXTRA_DIST += proofs/coq/assumptions proofs/coq/check proofs/coq/require-coq

dist-hook: dist-coq
dist-coq:
	for file in `cd $(srcdir) && find proofs/coq -name '*.v'`; do \
	    $(MKDIR_P) "$(distdir)/`dirname $$file`" && cp -f $(srcdir)/$$file "$(distdir)/$$file" || exit; \
	done

clean-local: clean-coq
clean-coq:
	rm -rf $(COQ_BUILD)
