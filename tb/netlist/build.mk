# Tests the RTL as Yosys reads it, which is what goes on the FPGA: a second tandysim is built with
# Yosys's netlist in place of the sources, and compared with the C models like the first.

NETLIST_BUILD := $(BUILD)/netlist
NETLIST_CHIPS := $(SYNTHESIZED) eeprom93c46
NETLIST_CLOCKS ?= 1000000
NETLIST_SECONDS ?= 0.05

ifdef NETLIST
# The second build. The 8086's own shim reaches for registers that the netlist has renamed.
rtl_sources = $(NETLIST)
beside_bench = $(wildcard tb/machine/$(1)$(2))
VERILATOR_FLAGS += --x-assign unique -Wno-lint -Wno-style -Wno-UNOPTFLAT
else
# The hierarchy stays, for the machine's lockstep reads the pins of its chips.
$(NETLIST_BUILD)/tandy1000sl.sv: $(call rtl_sources,tandy1000sl) | $(NEED)/synth $(GENERATED)
	$(call say,YOSYS)
	$(Q)$(YOSYS) -q $(YOSYS_STRICT) -p 'read_verilog -sv -I$(BUILD)/generated $^' \
	    -p 'hierarchy -check -top tandy1000sl; proc -noopt; opt_clean; opt -fast -full' \
	    -p 'check -assert; write_verilog -noattr $@'
endif

.PHONY: test-netlist
test-netlist: $(NETLIST_BUILD)/tandy1000sl.sv ## compare Yosys's reading of the RTL with the C models
	$(Q)$(MAKE) BUILD=$(NETLIST_BUILD) NEED=$(NEED) NETLIST=$< BENCHES='$(NETLIST_CHIPS)' \
	    CXXFLAGS=-Og $(NETLIST_BUILD)/tandysim
	$(Q)$(NETLIST_BUILD)/tandysim check --clocks $(NETLIST_CLOCKS)
	$(Q)$(NETLIST_BUILD)/tandysim run --engine lockstep --headless --seconds $(NETLIST_SECONDS)
