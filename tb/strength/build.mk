# How much the checks reach, and how many faults they catch (docs/strength.md). Each target has a
# rig of its own, with instrumented models that the ordinary rules build into another folder.

SEED ?= 1
COUNT ?= 240
CLOCKS ?= 2000000

strength = $(PYTHON) -B tb/strength/$(1).py
STRENGTH_RUN = --seed $(SEED) --clocks $(CLOCKS) --jobs $(JOBS)
make_in = $(MAKE) -s BUILD=$(1) NEED=$(NEED) GENERATED= CPPFLAGS='-I$(BUILD)/generated $(2)'
models_in = $(patsubst %,$(1)/rtl/%/model.o,$(2))
rig_inputs = $(TB_MAIN) $(call bench_objects,$(1)) $(VERILATOR_RUNTIME) $(TB_LIBRARIES)
# link_rig FOLDER, PARTS, MORE INPUTS. Those come before the libraries, and so take their place.
link_rig = $(CC) $(C_OPTIONS) $(CFLAGS) $(LDFLAGS) $(call each_bench,$(2)) $(3) \
    $(call models_in,$(1),$(2)) $(filter %.c %.o %.a,$^) $(TB_LDLIBS) -o $(1)/rig

COVERAGE := $(BUILD)/coverage
COVERED_C := $(patsubst %.c,$(COVERAGE)/obj/%.o,$(call sources,c_models/chips c_models/parts))
# The unit tests of a part's C model, which reach the short cuts that only the machine takes.
COVERED_TESTS := $(wildcard $(PARTS:%=tb/tests/unit/test_%_*.c))
covered_program = $(patsubst tb/tests/unit/%.c,$(COVERAGE)/%,$(1))

.PHONY: coverage mutate
coverage: ## measure what the checks and scripts reach of the RTL and the C models
mutate: ## plant COUNT=240 faults, chosen by SEED=1, and see how many the checks catch

# Without -fno-split, Verilator parts a branch's counter from its condition.
coverage: $(call rig_inputs,$(PARTS)) $(BUILD)/verilator/verilated_cov.o | $(call objects,$(COVERED_TESTS))
	$(call say,BUILD,$(COVERAGE)/rig)
	+$(Q)$(call make_in,$(COVERAGE),-DVM_COVERAGE=1) CFLAGS='-O0 --coverage' CXXFLAGS=-Og \
	    VERILATOR_FLAGS='--x-initial unique --coverage-line --coverage-toggle -fno-split' \
	    $(call models_in,$(COVERAGE),$(PARTS)) $(COVERED_C)
	$(Q)$(call link_rig,$(COVERAGE),$(PARTS),--coverage $(COVERED_C))
	$(Q)$(foreach test,$(COVERED_TESTS),$(CC) $(LDFLAGS) --coverage $(call objects,$(test)) \
	    $(COVERED_C) $(TB_LIBRARIES) -lcmocka $(TB_LDLIBS) -o $(call covered_program,$(test)) &&) true
	$(Q)$(call strength,coverage) $(COVERAGE) $(PARTS) $(STRENGTH_RUN) \
	    --programs $(call covered_program,$(COVERED_TESTS))

MUTATE := $(BUILD)/mutate
MUTATED_PARTS := buffer_blue kfit pssj video2 i8237 i8254 i8259 ins8250 mc6845
PLANTED_SOURCES := $$(if $$(1),$$(addprefix $(MUTATE)/planted/,mutant.sv $$(shell rtl/sources.sh $$(1))))

mutate: $(call rig_inputs,$(MUTATED_PARTS))
	$(call say,BUILD,$(MUTATE)/rig)
	$(Q)$(call strength,mutate) plant $(MUTATE) --count $(COUNT) --seed $(SEED)
	+$(Q)$(call make_in,$(MUTATE)) CXXFLAGS=-O1 \
	    VERILATOR_FLAGS='--x-initial unique -Wno-lint -Wno-UNOPTFLAT -Wno-ENUMVALUE' \
	    rtl_sources='$(PLANTED_SOURCES)' \
	    $(call models_in,$(MUTATE),$(MUTATED_PARTS))
	$(Q)$(call link_rig,$(MUTATE),$(MUTATED_PARTS))
	$(Q)$(call strength,mutate) run $(MUTATE) --count $(COUNT) $(STRENGTH_RUN)
