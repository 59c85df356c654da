# The BIOS: a 64 KB image for F0000-FFFFF, with the demo and the 8x8 font inside it.

BIOS_SOURCES := $(wildcard sw/bios/*.asm sw/bios/*.inc sw/bios/*/*.asm)

$(BUILD)/firmware/bios.bin: $(BIOS_SOURCES) $(BUILD)/firmware/font8x8.bin \
    $(BUILD)/firmware/demo.bin | $(NEED)/build
	$(call say,NASM)
	$(Q)nasm -f bin -Wall -Werror -Isw/bios/ -I$(@D)/ -l $(@:.bin=.lst) -o $@ sw/bios/bios.asm
