// Where the system ROM and the character ROM lie, given the firmware register.
#ifndef TANDYCTL_FIRMWARE_H
#define TANDYCTL_FIRMWARE_H

#include "tandyctl/remote.h"

static inline region_t firmware_rom(uint16_t firmware) {
    return region_at(MAP_ROM + (firmware & FIRMWARE_ROM_BANK ? MAP_ROM_BANK : 0), MAP_ROM_BANK);
}

static inline uint32_t firmware_rom_name(uint16_t firmware) {
    return MAP_ROM_NAMES + (firmware & FIRMWARE_ROM_BANK ? MAP_NAME_WORDS : 0);
}

static inline region_t firmware_chargen(uint16_t firmware) {
    return region_at(MAP_CHARGEN + (firmware & FIRMWARE_CHARGEN_BANK ? MAP_CHARGEN_BANK : 0),
                     MAP_CHARGEN_BANK);
}

#endif
