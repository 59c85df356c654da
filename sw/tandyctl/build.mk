# tandyctl. It draws screenshots with the simulator's monitor, so that the two programs agree.

FTDI_OPTIONS = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags-only-I libftdi1 libusb-1.0))
INCLUDES += $(FTDI_OPTIONS)

all: $(BUILD)/tandyctl
$(BUILD)/tandyctl: $(call objects,$(call sources,sw/tandyctl) tb/devices/monitor.c) $(BUILD)/libsw.a \
    $(BUILD)/libfirmware.a
	$(call say,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ -lftdi1 -lusb-1.0 -ldsk -lpng -lz -lm -o $@
