// The character ROM: its layout, and dumps of it (docs/media.md).
#ifndef MEDIA_CHARGEN_H
#define MEDIA_CHARGEN_H

#include "common/problem.h"

#include <stdint.h>

// Each font is stored line by line, at its base + line * 256 + code, with bit 7 leftmost.
enum {
    CHARGEN_SIZE = 0x4000,
    CHARGEN_FONT_SIZE = 0x1000,
    CHARGEN_COLOUR_BASE = 0x0000,
    CHARGEN_MONO_BASE = 0x1000, // inferred
    CHARGEN_CODES = 256,
    CHARGEN_SMALL_LINES = 8,
    CHARGEN_MONO_LINES = 14,
};

// These take a font stored character by character, of 8 and of 14 lines.
void chargen_put_colour_font(uint8_t chargen[CHARGEN_SIZE], const uint8_t *font);
void chargen_put_mono_font(uint8_t chargen[CHARGEN_SIZE], const uint8_t *font);

// Loads a dump of 16K. One of 8K, 4K or 2K (8 lines, character by character) replaces only the
// fonts that it holds, so fill `chargen` with the built-in ROM first.
bool chargen_load(uint8_t chargen[CHARGEN_SIZE], const char *path, problem_t *problem);

#endif
