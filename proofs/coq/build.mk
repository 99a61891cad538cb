# For GNU make. `all` compiles every .v file of the source tree $(TOP), and the generated files
# $(DATA), in $(BUILD). `check` runs the TAP scripts $(SCRIPTS), and then shows the theorems.
$(if $(BUILD),,$(error Run make check-coq from the top of the build, and not this file))

# Coq wants one folder for one logical root, so the sources are copied to where the data is.
SOURCE = $(TOP)/proofs/coq
FILES := $(patsubst ./%,$(BUILD)/%,$(shell cd $(SOURCE) && find . -name '*.v')) $(DATA)
RUNS = $(SCRIPTS:%=run/%)

.PHONY: all check assumptions $(RUNS)
.DELETE_ON_ERROR:
all: $(FILES:.v=.vo)

$(filter-out $(DATA),$(FILES)): $(BUILD)/%.v: $(SOURCE)/%.v
	@mkdir -p $(@D) && cp -f $< $@

# From inside the folder, so that the caches of lia and nra land there.
$(FILES:.v=.vo): $(BUILD)/%.vo: $(BUILD)/%.v $(BUILD)/version
	@echo "  COQC     $*.v"
	@cd $(BUILD) && coqc -q -noglob -w -ambiguous-paths -Q . Shoreline $*.v

check: assumptions $(RUNS)
	@cat $(BUILD)/theorems.log

assumptions: all
	@bash $(SOURCE)/assumptions $(BUILD)/Theorems.v $(BUILD) >$(BUILD)/theorems.log || \
	    { cat $(BUILD)/theorems.log; exit 1; }

# The driver succeeds whatever the results are.
$(RUNS): run/%: all
	@AM_TAP_AWK=awk $(SHELL) $(TOP)/build-aux/tap-driver.sh --test-name $* \
	    --log-file $(BUILD)/$(*F).log --trs-file $(BUILD)/$(*F).trs -- bash $(TOP)/$*
	@grep -qx ':global-test-result: PASS' $(BUILD)/$(*F).trs || { cat $(BUILD)/$(*F).log; exit 1; }

# What is left of a deleted source must not stand in for it.
STALE := $(filter-out $(FILES),$(shell find $(BUILD) -name '*.v'))
$(shell rm -f $(STALE) $(STALE:.v=.vo))

# Compiled files are of no use to another release of Coq.
$(shell coqc --version | cmp -s - $(BUILD)/version || coqc --version >$(BUILD)/version)

$(BUILD)/dependencies.mk: $(FILES)
	@coqdep -Q $(BUILD) Shoreline $(FILES) >$@

-include $(BUILD)/dependencies.mk
