# The firmware images as C arrays.

c_array = echo 'const uint8_t $(1)[] = {'; od -An -v -tu1 $(2) | sed -E 's/[0-9]+/&,/g'; echo '};'

$(BUILD)/firmware/builtin.c: $(BUILD)/firmware/bios.bin $(BUILD)/firmware/chargen.bin
	$(Q){ echo '#include "firmware/builtin.h"'; $(call c_array,BUILTIN_BIOS,$<); \
	    $(call c_array,BUILTIN_CHARGEN,$(word 2,$^)); } > $@

$(BUILD)/libfirmware.a: $(call objects,$(BUILD)/firmware/builtin.c)
