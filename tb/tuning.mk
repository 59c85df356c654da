# Link-time and profile-guided optimisation of the models inside tandysim.
#
# A model is built with counters, a tandysim around it runs our own firmware, and the model is built
# again from the counts, as one ordinary object. libtandy1000sl.a is never tuned. The tuning needs
# GCC, and is left out when CFLAGS is given, so that sanitizers and coverage see plain code.

TUNE ?= $(if $(and $(filter file,$(origin CFLAGS)),$(GCC)),1,0)
TUNED := $(BUILD)/tuned

# A clock is many small functions, which pay when inlined, on bytes, which stall when vectorized.
TUNING := -fno-semantic-interposition -fno-tree-slp-vectorize --param=max-inline-insns-auto=150 \
    --param=inline-unit-growth=100

# Options for the two builds. The counts are kept in $(1).gcda.
counting = $(TUNING) -fprofile-generate -dumpbase $(1)
counted = $(TUNING) -fprofile-use -fprofile-partial-training -Wno-missing-profile -dumpbase $(1)

# A rule that trains waits for these in order only: new counts are needed only for a new model.
BUSY_DISK := $(BUILD)/benchmark/busy.img
TRAINER = $(TB_MAIN) $(call bench_objects,eeprom93c46) $(MACHINE_OBJECTS) $(TB_LIBRARIES) \
    $(BUILD)/libfirmware.a
# link_trainer OUTPUT: a tandysim around the rule's prerequisites, which hold the counters.
link_trainer = $(call link_tandysim,$(1),eeprom93c46,$(TRAINER) -DWITH_MACHINE -lSDL2 -lgcov)
# train PROGRAM, ENGINE, SECONDS, MORE OPTIONS
train = said=$$($(1) run --headless --engine $(2) --seconds $(3) $(4) 2>&1) || { echo "$$said"; false; }

$(BUSY_DISK): tb/benchmark/busy.asm sw/demo/hardware.inc | $(NEED)/build
	$(call say,NASM)
	$(Q)nasm -f bin -Werror -I sw/demo/ -o $@ $<

MODEL_STEMS := $(patsubst %.c,$(TUNED)/%,$(call sources,c_models))

$(TUNED)/%.counting.o: %.c | $(NEED)/build $(GENERATED)
	$(call say,CC,"$< (counting)")
	$(Q)$(CC) $(C_OPTIONS) $(CFLAGS) -g0 $(call counting,$(TUNED)/$*) -MMD -MP -c $< -o $@

# The skip engine also ticks on every clock, as the C side of a lockstep does.
$(TUNED)/c_models.trained: $(MODEL_STEMS:=.counting.o) | $$(TRAINER) $(BUSY_DISK)
	$(call say,TRAIN,c_models)
	$(Q)rm -f $(MODEL_STEMS:=.gcda)
	$(Q)$(call link_trainer,$(TUNED)/c_trainer)
	$(Q)$(call train,$(TUNED)/c_trainer,c,3,--disk-a $(BUSY_DISK) --save-state $(TUNED)/busy.state)
	$(Q)$(call train,$(TUNED)/c_trainer,c,1)
	$(Q)$(call train,$(TUNED)/c_trainer,skip,0.02)
	$(Q)$(call train,$(TUNED)/c_trainer,skip,0.05,--load-state $(TUNED)/busy.state)
	@touch $@

$(TUNED)/%.counted.o: %.c $(TUNED)/c_models.trained
	$(call say,CC,"$< (tuned)")
	$(Q)$(CC) $(C_OPTIONS) $(CFLAGS) -flto $(call counted,$(TUNED)/$*) -c $< -o $@

$(TUNED)/c_models.o: $(MODEL_STEMS:=.counted.o)
	$(call say,LINK)
	$(Q)$(CC) $(CFLAGS) $(TUNING) -flto -flto-partition=one -r -flinker-output=nolto-rel $^ -o $@

# It comes before libtandy1000sl.a on the linker's command line, and so takes its place.
TUNED_MODELS := $(if $(filter 1,$(TUNE)),$(TUNED)/c_models.o) $(TUNED)/choice

# Changes with TUNE, so that tandysim is linked again.
.PHONY: tune-choice
$(TUNED)/choice: tune-choice
	@mkdir -p $(@D); cmp -s $@ <<< $(TUNE) || echo $(TUNE) > $@
