# tandysim, and the rig: a tandysim for a few parts alone.

BENCHES := $(patsubst tb/benches/%/,%,$(sort $(dir $(wildcard tb/benches/*/*.c))))
each_bench = -D'EACH_BENCH(X)=$(foreach name,$(1),X($(name)))'
# RTL=0 leaves them out, for quick work on the C side.
rtl_models = $(if $(filter 0,$(RTL)),,$(1:%=$(BUILD)/rtl/%/model.o) $(VERILATOR_RUNTIME))

# These two are compiled for each program, with its own list of benches and commands.
TB_MAIN := tb/commands/main.c tb/lockstep/benches.c

$(BUILD)/libtandy1000sl.a: $(call objects,$(call sources,c_models))
$(BUILD)/libsw.a: $(call objects,$(call sources,sw/common sw/media))
$(BUILD)/libtb.a: $(FST_WRITER) $(call objects,$(filter-out $(TB_MAIN),\
    $(call sources,tb/lockstep tb/script tb/devices tb/commands) $(wildcard tb/benches/*.c)))
TB_LIBRARIES := $(addprefix $(BUILD)/,libtb.a libsw.a libtandy1000sl.a)
TB_LDLIBS := -ldsk -lpng -lsndfile -lz -lm -lstdc++ -pthread

bench_objects = $(call objects,$(call sources,$(1:%=tb/benches/%) $(call vectors_if_cpu,$(1),tb/vectors)))
vectors_if_cpu = $(if $(filter i8086,$(1)),$(2))

# link_tandysim OUTPUT, BENCHES, MORE OPTIONS
link_tandysim = $(CC) $(C_OPTIONS) $(CFLAGS) $(LDFLAGS) $(call each_bench,$(2)) \
    $(call vectors_if_cpu,$(2),-DWITH_VECTORS) $(filter %.c %.o %.a,$^) $(3) $(TB_LDLIBS) -o $(1)

MACHINE_OBJECTS := $(call objects,$(call sources,tb/machine tb/host tb/window))
include tb/tuning.mk

# The parts' RTL comes last, so that it is compiled while the machine's models are being trained.
$(BUILD)/tandysim: $(TB_MAIN) $(call rtl_models,tandy1000sl) $(TUNED_MODELS) \
    $(call bench_objects,$(BENCHES)) $(MACHINE_OBJECTS) $(TB_LIBRARIES) $(BUILD)/libfirmware.a \
    $(call rtl_models,$(BENCHES))
	$(call say,LINK)
	$(Q)$(call link_tandysim,$@,$(BENCHES),-DWITH_MACHINE -lSDL2)

PARTS ?= $(BENCHES)
.PHONY: rig
rig: $(TB_MAIN) $(call bench_objects,$(PARTS)) $(call rtl_models,$(PARTS)) $(TB_LIBRARIES) ## build build/rig, a tandysim for PARTS="kfit ..." alone
	$(call say,LINK,$(BUILD)/rig)
	$(Q)$(call link_tandysim,$(BUILD)/rig,$(PARTS))

.PHONY: run play waves waves-files
RUN_SECONDS ?= 3
run: $(BUILD)/tandysim ## run the built-in ROM in lockstep; leaves a picture and a recording
	$< run --engine lockstep --headless --seconds $(RUN_SECONDS) --png $(BUILD)/demo.png --wav $(BUILD)/demo.wav

play: $(BUILD)/tandysim ## open the machine in a window, with DISK=file or the demo
	$< run --engine c $(if $(DISK),--disk-a "$$DISK") $(ARGS)

CHIP ?= kfit
waves: $(BUILD)/tandysim | $(NEED)/waves ## record CHIP=kfit under random stimulus, and show it in GTKWave
	$< check $(CHIP) --clocks 50000 --fst $(BUILD)/$(CHIP).fst
	$(if $(DISPLAY)$(WAYLAND_DISPLAY),,@echo To see it:) gtkwave $(BUILD)/$(CHIP).fst tb/waves/$(CHIP).gtkw

waves-files: $(BUILD)/tandysim ## write tb/waves/*.gtkw again, after a change of pins
	$(Q)for chip in $(BENCHES); do $< pins $$chip --gtkw > tb/waves/$$chip.gtkw; done

# A snapshot holds the models' own structs and registers, so it carries a checksum of their sources.
$(BUILD)/rtl/tandy1000sl/model.cpp: VERILATOR_FLAGS += --savable
STATE_SOURCES := $(sort $(shell find c_models rtl tb/devices tb/machine tb/host/snapshot.c \
    sw/media/disk.h -name '*.[ch]' -o -name '*.sv' -o -name '*.vlt' -o -name '*.mk'))
$(BUILD)/generated/state_layout.h: $(STATE_SOURCES) | $(NEED)/build
	@mkdir -p $(@D)
	$(Q){ cat $^; $(VERILATOR) --version; uname -m; } | cksum | \
	    awk '{ print "#define STATE_LAYOUT " $$1 "U" }' > $@
$(call objects,tb/host/snapshot.c) $(BUILD)/lint/tb/host/snapshot.c.ok: $(BUILD)/generated/state_layout.h
