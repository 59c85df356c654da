# The fonts, taken at build time from the public-domain tables in SeaBIOS's video BIOS.
VIDEO_BIOS ?= /usr/share/seabios/vgabios-isavga.bin

$(BUILD)/firmware/mkfont: $(call objects,sw/font/mkfont.c sw/media/chargen.c sw/common/file.c \
    sw/common/problem.c)
	$(call say,LINK)
	$(Q)$(CC) $(CFLAGS) $(LDFLAGS) $^ -o $@

$(BUILD)/firmware/font8x8.bin $(BUILD)/firmware/chargen.bin &: $(BUILD)/firmware/mkfont
	$(call say,FONT)
	$(Q)$< $(VIDEO_BIOS) $(@D)/font8x8.bin $(@D)/chargen.bin
