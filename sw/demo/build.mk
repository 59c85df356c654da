# The self test and demo, which the BIOS includes.
$(BUILD)/firmware/demo.bin: $(wildcard sw/demo/*.asm sw/demo/*.inc) | $(NEED)/build
	$(call say,NASM)
	$(Q)nasm -f bin -Werror -I sw/demo/ -o $@ sw/demo/demo.asm
