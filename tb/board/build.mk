# The simulated board, and the FPGA's blocks for their tests.

BOARD := $(BUILD)/board

# A block is compiled from its own folder, so that it waits for nothing else.
BLOCK_sdram = $(call fpga_sources,sdram) fpga/ulx3s/pad_register.sv
BLOCK_video = $(call fpga_sources,video) fpga/ulx3s/synchronizer.sv
BLOCK_keyboard_port = $(call fpga_sources,input)
BLOCK_sigma_delta = $(call fpga_sources,audio)
BLOCK_replica = $(REPLICA_SOURCES)

$(BOARD)/%/model.cpp: $$(BLOCK_$$*) | $(NEED)/build
	$(call say,VERILATE,$*)
	$(Q)rm -f $(@D)/V*
	$(Q)$(VERILATOR) --cc $(VERILATOR_FLAGS) -Wno-fatal --output-split 0 \
	    '-DFIRMWARE="$(abspath $(FPGA))"' --Mdir $(@D) --top-module $* $^
	$(Q)cd $(@D) && printf '#include "%s"\n' V*.cpp lockstep/shim.cpp > $(@F)

$(BOARD)/%/model.o: $(BOARD)/%/model.cpp
	$(call say,CXX,$<)
	$(Q)$(CXX) $(VERILATED_OPTIONS) $(CXXFLAGS) -I$(@D) -DPART=$* -DPART_CAPS=$(shell tr a-z A-Z <<< $*) \
	    -DMODEL_HEADER='"V$*.h"' -DPART_HEADER='"board/blocks/$*.h"' \
	    $(if $(filter video replica,$*),-DSHIM_EXTENSION='"board/dvi_shim.h"') -MMD -MP -c $< -o $@

# The model reads the block RAMs' contents as it starts.
$(BOARD)/replica/model.o: | $$(FPGA_IMAGES)

board_block = $(BOARD)/$(1)/model.o $(VERILATOR_RUNTIME) $(call objects,$(2:%=tb/board/%.c))
$(BUILD)/tests/test_fpga_sdram: $(call board_block,sdram,sdram_chip)
$(BUILD)/tests/test_fpga_video: $(call board_block,video,dvi_monitor)
$(BUILD)/tests/test_fpga_keyboard: $(call board_block,keyboard_port)
$(BUILD)/tests/test_fpga_audio: $(call board_block,sigma_delta)

BOARD_SIM := $(call board_block,replica,board_sim sdram_chip dvi_monitor) $(BUILD)/libsw.a
BOARD_SIM_LDLIBS := -lm -lstdc++ -pthread

$(call objects,tb/board/test_standalone.c): | $(NEED)/test
$(BOARD)/test_standalone: $(call objects,tb/board/test_standalone.c) $(BOARD_SIM) $(TB_LIBRARIES) \
    $(BUILD)/libfirmware.a
	$(call say,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ -lcmocka $(BOARD_SIM_LDLIBS) -o $@

.PHONY: test-standalone
test-board: test-standalone
test-standalone: $(BOARD)/test_standalone ## boot the simulated board with no host, and check picture and sound
	$(Q)$<
