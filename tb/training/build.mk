# Builds the Verilated machine with profile-guided optimisation: once with counters, to run our own
# firmware, and again from the counts. It goes with the rest of the tuning (tb/tuning.mk), and is left
# out when CXXFLAGS is given.

MACHINE_MODEL := $(BUILD)/rtl/tandy1000sl
TRAINING := $(BUILD)/training

$(MACHINE_MODEL)/model.cpp: $(MACHINE_MODEL)/probes.sv
$(MACHINE_MODEL)/%.o: private VERILATED_OPTIONS += -include machine/probe_target.h \
    -D'VL_INLINE_OPT=__attribute__((noinline))'

$(MACHINE_MODEL)/probes.sv: tb/machine/probes.sv.in | $(NEED)/build $(GENERATED)
	$(call say,CPP,$<)
	$(Q)$(CC) $(C_OPTIONS) -E -P -MMD -MP -MT $@ -MF $@.d -x c $< | sed -n '/^module /,$$p' > $@

ifeq ($(TUNE) $(origin CXXFLAGS),1 file)
# A clock is one function with hundreds of live values. The passes that keep a value for its next
# use only move it to the stack, and are also the slow ones to compile.
TUNED_CXXFLAGS := -O2 $(addprefix -fno-,tree-fre tree-pre tree-dominator-opts gcse code-hoisting \
    thread-jumps tree-vrp tree-tail-merge crossjumping tree-vectorize)
RTL_TRAINER = $(call objects,tb/training/trainer.c) $(VERILATOR_RUNTIME) \
    $(BUILD)/libsw.a $(BUILD)/libtandy1000sl.a

$(TRAINING)/busy.bin: tb/training/busy.asm sw/demo/hardware.inc | $(NEED)/build
	$(call say,NASM)
	$(Q)nasm -f bin -Werror -I sw/demo/ -o $@ $<

compile_tuned = $(call compile_model,tandy1000sl,$(TUNED_CXXFLAGS) $(1) -dumpbase $(TRAINING)/model)

$(MACHINE_MODEL)/counting.o: $(MACHINE_MODEL)/model.cpp | $(GENERATED)
	$(call say,CXX,"$< (counting)")
	$(Q)$(call compile_tuned,-fprofile-arcs)

# New counts are needed only for a new model, so the rest is waited for in order only.
$(MACHINE_MODEL)/model.o: $(MACHINE_MODEL)/model.cpp $(MACHINE_MODEL)/counting.o | $(RTL_TRAINER) \
    $(BUILD)/firmware/bios.bin $(TRAINING)/busy.bin
	$(call say,TRAIN,$<)
	$(Q)rm -f $(TRAINING)/model.gcda
	$(Q)$(CXX) $(CFLAGS) $(LDFLAGS) -fprofile-arcs $(@D)/counting.o $(RTL_TRAINER) -pthread \
	    -o $(TRAINING)/trainer
	$(Q)$(TRAINING)/trainer $(BUILD)/firmware/bios.bin 100
	$(Q)$(TRAINING)/trainer $(TRAINING)/busy.bin 40
	$(call say,CXX,"$< (tuned)")
	$(Q)$(call compile_tuned,-fbranch-probabilities)
endif
