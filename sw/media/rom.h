// System ROM and character ROM images (docs/media.md).
#ifndef MEDIA_ROM_H
#define MEDIA_ROM_H

#include "common/problem.h"
#include "media/chargen.h"

#include <stddef.h>
#include <stdint.h>

// The system ROM is indexed as the board addresses it: page << 16 | offset, where the page is
// Buffer Blue's SEL2:0 and page 7 is the one at F0000. What an image does not cover reads FF.
enum {
    ROM_PAGE_SIZE = 0x10000,
    ROM_SIZE = 8 * ROM_PAGE_SIZE,
    ROM_MAX_FILES = 2,
};

// Loads one image, or an even/odd pair in either order: a 512K set, or a BIOS of 8K to 64K.
// On failure `rom` is left as it was.
bool rom_load(uint8_t rom[ROM_SIZE], const char *const paths[], size_t count, problem_t *problem);

// The same for one image in memory; `name` is for messages.
bool rom_from_memory(uint8_t rom[ROM_SIZE], const char *name, const uint8_t *data, size_t size,
                     problem_t *problem);

#endif
