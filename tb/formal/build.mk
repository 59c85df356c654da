# The proofs (docs/formal.md).

FORMAL := $(BUILD)/formal
ALL_PROOFS := $(patsubst tb/formal/%_proof.sv,%,$(sort $(wildcard tb/formal/*_proof.sv)))
PROOFS ?= $(ALL_PROOFS)
PROOF_SECONDS ?= 300

# What each proof is about. The rest are about Buffer Blue.
DESIGN_ad = $(call rtl_sources,tandy1000sl)
DESIGN_iod = $(DESIGN_ad)
DESIGN_video_map = $(DESIGN_ad)
DESIGN_cpu_clock = $(call rtl_sources,buffer_blue) rtl/machines/tandy1000sl/clock_enables.sv
DESIGN_priority = $(call rtl_sources,i8259)
DESIGN_sdram_protocol = $(BLOCK_sdram)
DESIGN_sdram_refresh = $(BLOCK_sdram)
proof_sources = $(or $(DESIGN_$(1)),$(call rtl_sources,buffer_blue)) \
    $(filter-out %_proof.sv $(if $(filter priority sdram%,$(1)),%/timing_assumptions.sv),\
    $(wildcard tb/formal/*.sv))

# A failed property is a line of the result, so that the other proofs still run.
.PHONY: formal $(ALL_PROOFS:%=$(FORMAL)/%.txt)
$(ALL_PROOFS:%=$(FORMAL)/%.txt): $(FORMAL)/%.txt: | $(NEED)/formal
	@mkdir -p $(@D)
	$(Q)$(PYTHON) -B tb/formal/prove.py --yosys $(YOSYS) --seconds $(PROOF_SECONDS) \
	    --folder $(FORMAL)/$* tb/formal/$*_proof.sv $(call proof_sources,$*) | tee $@

formal: $(PROOFS:%=$(FORMAL)/%.txt) ## prove the bus, refresh, interrupt and SDRAM rules; PROOFS="..." selects some
	@awk '{ n[$$1 == "FAILED"]++ } END { printf "%d passed, %d failed\n", n[0], n[1]; exit n[1] > 0 }' $^ </dev/null

$(BUILD)/lint/%_proof.ok: tb/formal/%_proof.sv $$(call proof_sources,$$*) tb/formal/probe.svh | $(NEED)/build
	$(call say,LINT,$<)
	$(Q)$(VERILATOR) --lint-only -Wall --assert -Itb/formal tb/formal/lint.vlt --top-module $*_proof \
	    $(call proof_sources,$*) $<
	@touch $@

lint-files: $$(if $$(filter tb/formal/%.sv,$$(FILES)),$(ALL_PROOFS:%=$(BUILD)/lint/%_proof.ok))
