#include "media/chargen.h"

#include "common/file.h"

#include <stdlib.h>
#include <string.h>

enum {
    SMALL_FONT_SIZE = CHARGEN_CODES * CHARGEN_SMALL_LINES,
    FILE_LIMIT = 0x100000,
    FIRST_SHADE = 0xB0,
    LAST_BLOCK = 0xDF,
    INTEGRAL_TOP = 0xF4,
};

static void put_font(uint8_t *base, const uint8_t *font, unsigned lines) {
    memset(base, 0, CHARGEN_FONT_SIZE);
    for (unsigned code = 0; code < CHARGEN_CODES; code++)
        for (unsigned line = 0; line < lines; line++)
            base[line * CHARGEN_CODES + code] = font[code * lines + line];
}

void chargen_put_colour_font(uint8_t chargen[CHARGEN_SIZE], const uint8_t *font) {
    put_font(chargen + CHARGEN_COLOUR_BASE, font, CHARGEN_SMALL_LINES);
    // Text rows are nine lines high. Shapes that join the row below repeat their eighth line.
    uint8_t *ninth = chargen + CHARGEN_COLOUR_BASE + CHARGEN_SMALL_LINES * CHARGEN_CODES;
    const uint8_t *eighth = ninth - CHARGEN_CODES;
    memcpy(ninth + FIRST_SHADE, eighth + FIRST_SHADE, LAST_BLOCK - FIRST_SHADE + 1);
    ninth[INTEGRAL_TOP] = eighth[INTEGRAL_TOP];
}

void chargen_put_mono_font(uint8_t chargen[CHARGEN_SIZE], const uint8_t *font) {
    put_font(chargen + CHARGEN_MONO_BASE, font, CHARGEN_MONO_LINES);
}

bool chargen_load(uint8_t chargen[CHARGEN_SIZE], const char *path, problem_t *problem) {
    blob_t dump;
    if (!file_read(path, FILE_LIMIT, &dump, problem)) return false;
    bool known = true;
    switch (dump.size) {
    case SMALL_FONT_SIZE: chargen_put_colour_font(chargen, dump.data); break;
    case CHARGEN_FONT_SIZE:
    case 2 * CHARGEN_FONT_SIZE:
    case CHARGEN_SIZE: memcpy(chargen, dump.data, dump.size); break;
    default:
        known = problem_set(problem, "%s: %zu bytes is not a character ROM (16K, 8K, 4K or 2K)",
                            path, dump.size);
    }
    free(dump.data);
    return known;
}
