# Compiles every .v file under $(SOURCE), and the generated files $(DATA), in $(BUILD). GNU make.
# Coq wants one folder for one logical root, so the sources are copied to where the data is.
FILES := $(patsubst ./%,$(BUILD)/%,$(shell cd $(SOURCE) && find . -name '*.v')) $(DATA)

.PHONY: all
.DELETE_ON_ERROR:
all: $(FILES:.v=.vo)

$(filter-out $(DATA),$(FILES)): $(BUILD)/%.v: $(SOURCE)/%.v
	@mkdir -p $(@D) && cp -f $< $@

# From inside the folder, so that the caches of lia and nra land there.
$(FILES:.v=.vo): $(BUILD)/%.vo: $(BUILD)/%.v $(BUILD)/version
	@echo "  COQC     $*.v"
	@cd $(BUILD) && coqc -q -noglob -w -ambiguous-paths -Q . Shoreline $*.v

# What is left of a deleted source must not stand in for it.
STALE := $(filter-out $(FILES),$(shell find $(BUILD) -name '*.v'))
$(shell rm -f $(STALE) $(STALE:.v=.vo))

# Compiled files are of no use to another release of Coq.
$(shell coqc --version | cmp -s - $(BUILD)/version || coqc --version >$(BUILD)/version)

$(BUILD)/dependencies.mk: $(FILES)
	@coqdep -Q $(BUILD) Shoreline $(FILES) >$@

-include $(BUILD)/dependencies.mk
