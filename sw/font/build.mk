# The fonts, taken at build time from the public-domain tables in SeaBIOS's video BIOS.
VIDEO_BIOS ?= $(firstword $(wildcard /usr/share/seabios/vgabios*.bin /usr/share/seavgabios/vgabios*.bin))

MKFONT_SOURCES := sw/font/mkfont.c sw/media/chargen.c sw/common/file.c sw/common/problem.c

$(BUILD)/firmware/mkfont: $(MKFONT_SOURCES) sw/media/chargen.h
	@mkdir -p $(@D)
	$(CC) -std=c11 -D_GNU_SOURCE -O2 -Wall -Wextra -Isw $(MKFONT_SOURCES) -o $@

$(BUILD)/firmware/font8x8.bin $(BUILD)/firmware/chargen.bin &: $(BUILD)/firmware/mkfont $(VIDEO_BIOS)
	$(if $(VIDEO_BIOS),,$(error No fonts: install the seabios package, or set VIDEO_BIOS to a vgabios.bin))
	$< $(VIDEO_BIOS) $(@D)/font8x8.bin $(@D)/chargen.bin
