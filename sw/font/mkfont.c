// Makes the BIOS font and the character ROM from the public-domain code page 437 fonts in a
// SeaBIOS video BIOS.
//
//     mkfont VGABIOS FONT8X8 CHARGEN
#include "common/file.h"
#include "common/status.h"
#include "media/chargen.h"

#include <stdio.h>
#include <stdlib.h>

enum { VIDEO_BIOS_LIMIT = 0x40000, CODE_SPACE = 0x20, CODE_FULL_BLOCK = 0xDB };

static bool glyph_is(const uint8_t *font, unsigned lines, unsigned code, uint8_t dots) {
    for (unsigned line = 0; line < lines; line++)
        if (font[code * lines + line] != dots) return false;
    return true;
}

// The glyphs that the code page itself fixes, whatever the typeface.
static bool is_font(const uint8_t *font, unsigned lines) {
    static const struct {
        uint8_t code, dots;
    } fixed[] = {
        {0x00, 0x00}, {CODE_SPACE, 0x00}, {CODE_FULL_BLOCK, 0xFF}, {0xDD, 0xF0}, // left half block
        {0xDE, 0x0F},                                                            // right half block
        {0xFF, 0x00},
    };
    for (size_t i = 0; i < sizeof fixed / sizeof fixed[0]; i++)
        if (!glyph_is(font, lines, fixed[i].code, fixed[i].dots)) return false;
    return true;
}

static const uint8_t *find_font(const blob_t *bios, unsigned lines) {
    for (size_t at = 0; at + CHARGEN_CODES * lines <= bios->size; at++)
        if (is_font(bios->data + at, lines)) return bios->data + at;
    return NULL;
}

static bool write_fonts(const blob_t *bios, char *const paths[], problem_t *problem) {
    const uint8_t *small = find_font(bios, CHARGEN_SMALL_LINES);
    const uint8_t *mono = find_font(bios, CHARGEN_MONO_LINES);
    if (!small || !mono)
        return problem_set(problem, "%s: holds no 8x8 and 8x14 fonts of code page 437", paths[0]);

    uint8_t chargen[CHARGEN_SIZE] = {0};
    chargen_put_colour_font(chargen, small);
    chargen_put_mono_font(chargen, mono);
    return file_write(paths[1], small, CHARGEN_CODES * CHARGEN_SMALL_LINES, problem) &&
           file_write(paths[2], chargen, sizeof chargen, problem);
}

int main(int argc, char *argv[]) {
    if (argc != 4) {
        fputs("usage: mkfont VGABIOS FONT8X8 CHARGEN\n", stderr);
        return STATUS_BAD_INPUT;
    }
    problem_t problem;
    blob_t bios = {0};
    const bool made = file_read(argv[1], VIDEO_BIOS_LIMIT, &bios, &problem) &&
                      write_fonts(&bios, argv + 1, &problem);
    free(bios.data);
    if (!made) fprintf(stderr, "mkfont: %s\n", problem.text);
    return made ? STATUS_OK : STATUS_BAD_INPUT;
}
