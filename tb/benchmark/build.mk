# The benchmark (docs/performance.md).

PACKAGES_bench := time
PACKAGES_mame := mame
PACKAGES_test += time

test: $(BUSY_DISK)

.PHONY: bench
bench: $(BUILD)/tandysim $(BUSY_DISK) | $(NEED)/bench $(if $(ROM),$(NEED)/mame) ## time each engine; ROM="even odd" adds the original ROM beside MAME
	$(Q)$(PYTHON) -B tb/benchmark/bench.py $(BUILD)/tandysim $(BUSY_DISK) \
	    $(if $(filter 0,$(RTL)),--engines c) $(if $(ROM),--rom $(ROM)) $(ARGS)
