libprogram_a_SOURCES += \
	src/coq_dual/fit.c \
	src/coq_dual/fit.h \
	src/coq_dual/write.c \
	src/coq_dual/write.h

# A new program that writes the same data leaves the compiled proofs standing.
COQ_GENERATED += $(COQ_BUILD)/Lower/Data.v
$(COQ_BUILD)/Lower/Data.v: shoreline$(EXEEXT)
	@$(MKDIR_P) $(@D)
	@./shoreline$(EXEEXT) optimum --coq $@.new >/dev/null
	@cmp -s $@.new $@ || cp $@.new $@

COQ_TESTS += tests/coq/lower.sh
SHELL_TESTS += tests/coq/dual_command.sh
