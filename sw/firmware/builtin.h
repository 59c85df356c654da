// The project's own ROM contents, linked into the programs so that they need no data files.
#ifndef FIRMWARE_BUILTIN_H
#define FIRMWARE_BUILTIN_H

#include <stdint.h>

extern const uint8_t BUILTIN_BIOS[0x10000];
extern const uint8_t BUILTIN_CHARGEN[0x4000];

#endif
