# Simulated boards on simulated USB, for the real tandyctl (docs/link.md).

USB := $(BUILD)/usb
BLOCK_host_link = $(call fpga_sources,link)

$(USB)/libusb-1.0.so.0: tb/usb/stand_in.c tb/usb/wire.h | $(NEED)/build
	$(call say,CC,$<)
	$(Q)$(CC) $(C_OPTIONS) $(CFLAGS) $(LDFLAGS) -fPIC -shared $< -o $@

$(USB)/light-board: $(call board_block,host_link)
$(USB)/whole-board: $(BOARD_SIM)
$(USB)/%-board: $(call objects,$(addprefix tb/usb/,server.c bus.c ft231x.c fpga_%.c)) $(BUILD)/libsw.a
	$(call say,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $(filter %.o,$^) $(filter %.a,$^) $(TB_LDLIBS) -o $@

USB_HOST := $(BUILD)/tandyctl $(USB)/libusb-1.0.so.0
test: $(USB_HOST) $(USB)/light-board

.PHONY: test-board test-usb board-demo
test-board: test-usb ## load, boot and type on the simulated board; try its link with faults and for speed
test-usb: $(USB_HOST) $(USB)/light-board $(USB)/whole-board $(BUILD)/tandysim | $(NEED)/test
	$(Q)BUILD=$(BUILD) $(PYTHON) -m pytest -q -rs -n $(JOBS) $(if $(K),-k '$(K)') \
	    $(sort $(wildcard tb/tests/board/slow_*.py))

$(USB)/boot.bin: tb/tests/programs/boot.asm | $(NEED)/build
	$(call say,NASM)
	$(Q)nasm -Werror -o $@ $<

board-demo: $(USB_HOST) $(USB)/whole-board $(USB)/boot.bin ## try tandyctl on the simulated board
	$(Q)$(PYTHON) tb/usb/demo.py $(BUILD)
