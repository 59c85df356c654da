# Verilates and synthesizes the modules under rtl/.

VERILATOR ?= verilator
VERILATOR_INCLUDE = $(shell $(VERILATOR) --getenv VERILATOR_ROOT)/include
# Splitting a block would test its enables again for each piece.
VERILATOR_FLAGS ?= -O3 -fno-split --x-assign fast --x-initial unique
YOSYS ?= yosys
# Yosys only warns of a name that it cannot resolve, and goes on with an undriven wire in its place.
YOSYS_STRICT := -e 'implicitly declared' -e 'has no driver' -e 'out of bounds'

RTL_PARTS := $(sort $(notdir $(wildcard rtl/chips/* rtl/parts/*)))
RTL_MACHINES := $(notdir $(wildcard rtl/machines/*))
rtl_sources = $(shell rtl/sources.sh $(1))

# A part may bring a Verilator configuration, NAME.vlt, and an extension of the shim, NAME_shim.h.
beside_bench = $(wildcard tb/benches/$(1)/$(1)$(2) tb/machine/$(1)$(2))

# All of a model's C++ becomes one unit with the shim, which compiles and runs fastest.
$(BUILD)/rtl/%/model.cpp: $$(call beside_bench,$$*,.vlt) $$(call rtl_sources,$$*) | $(NEED)/build
	$(call say,VERILATE,$*)
	$(Q)rm -f $(@D)/V*
	$(Q)$(VERILATOR) --cc $(VERILATOR_FLAGS) -Wno-fatal --output-split 0 -I$(BUILD)/generated \
	    --Mdir $(@D) --top-module $* $(filter %.vlt %.sv,$^)
	$(Q)cd $(@D) && printf '#include "%s"\n' V*.cpp lockstep/shim.cpp > $(@F)

VERILATED_OPTIONS = -std=c++17 $(INCLUDES) -isystem $(VERILATOR_INCLUDE)/vltstd $(CPPFLAGS)
shim_defines = -DPART=$(1) -DPART_CAPS=$(shell tr a-z A-Z <<< $(1)) -DMODEL_HEADER='"V$(1).h"' \
    -DPART_HEADER='"$(patsubst c_models/%,%,$(wildcard c_models/*/$(1)/$(1).h))"' \
    $(patsubst tb/%,-DSHIM_EXTENSION='"%"',$(call beside_bench,$(1),_shim.h))

# compile_model PART, FLAGS
compile_model = $(CXX) $(VERILATED_OPTIONS) $(2) -I$(@D) $(call shim_defines,$(1)) -MMD -MP -c $< -o $@

$(BUILD)/rtl/%/model.o: $(BUILD)/rtl/%/model.cpp | $(GENERATED)
	$(call say,CXX,$<)
	$(Q)$(call compile_model,$*,$(CXXFLAGS))

VERILATOR_RUNTIME := $(addprefix $(BUILD)/verilator/,verilated.o verilated_threads.o verilated_save.o)
$(BUILD)/verilator/%.o: | $(NEED)/build
	$(call say,CXX)
	$(Q)$(CXX) $(VERILATED_OPTIONS) -O1 -c $(VERILATOR_INCLUDE)/$*.cpp -o $@

# The FST writer is the one that Verilator ships.
FST_WRITER := $(addprefix $(BUILD)/fst/,fstapi.o fastlz.o lz4.o)
$(BUILD)/fst/%.o: | $(NEED)/build
	$(call say,CC)
	$(Q)$(CC) -O1 -w -DFST_CONFIG_INCLUDE='"fst_config.h"' \
	    -c $(VERILATOR_INCLUDE)/gtkwave/$*.c -o $@

$(BUILD)/synth/%.txt: $$(call rtl_sources,$$*) | $(NEED)/synth $(GENERATED)
	$(call say,YOSYS,$*)
	$(Q)$(YOSYS) -q $(YOSYS_STRICT) -l $(@:.txt=.log) -p 'read_verilog -sv -I$(BUILD)/generated $(filter %.sv,$^)' \
	    -p 'hierarchy -check -top $*; proc; select -assert-none t:$$*latch*' \
	    -p 'synth_ecp5 -top $*; check -assert; tee -q -o $@ stat'

# A carry cell takes the place of two LUTs, and a distributed RAM cell of six.
synth_summary = awk '{ n[$$1] = $$2; n[$$2] = $$1 } END { printf \
    "%-14s %6d LUTs %5d flip-flops %3d block RAMs, no latch\n", "$(1)", \
    n["LUT4"] + 2 * n["CCU2C"] + 6 * n["TRELLIS_DPR16X4"], n["TRELLIS_FF"], \
    n["DP16KD"] + n["PDPW16KD"] }' $(BUILD)/synth/$(1).txt

SYNTHESIZED := buffer_blue kfit pssj video2 i8086 diskette
.PHONY: synth
synth: $(SYNTHESIZED:%=$(BUILD)/synth/%.txt) ## synthesize each chip for the ECP5 and count its LUTs
	@$(foreach name,$(SYNTHESIZED),$(call synth_summary,$(name));)

synth-%: $(BUILD)/synth/%.txt ## the same for one part
	@$(call synth_summary,$*)
