// Turns a fetched cell into dots, eight at a time in the bytes of a 64-bit word.
//
// Each colour goes through `shade` on its way. So the same code fills the shifter, with
// VIDEO2_UNSHADED, and draws finished dots, with the palette.
#ifndef CHIPS_VIDEO2_PIXELS_H
#define CHIPS_VIDEO2_PIXELS_H

#include "chips/video2/video2.h"

static const uint8_t VIDEO2_UNSHADED[VIDEO2_COLOURS] = {0, 1, 2,  3,  4,  5,  6,  7,
                                                        8, 9, 10, 11, 12, 13, 14, 15};
static const uint64_t VIDEO2_EACH_DOT = 0x0101010101010101U;

enum {
    VIDEO2_ATTRIBUTE_INK = 0x07,
    VIDEO2_ATTRIBUTE_BRIGHT = 0x08,
    VIDEO2_ATTRIBUTE_PAPER = 0x70,
    VIDEO2_ATTRIBUTE_BLINK = 0x80,
    VIDEO2_ATTRIBUTE_UNDERLINE = 0x01, // as the whole ink field
    VIDEO2_UNDERLINE_LINE = 12,
    VIDEO2_BOX_FIRST = 0xC0, // these glyphs reach into the ninth dot
    VIDEO2_BOX_LAST = 0xDF,
    VIDEO2_NINE_DOTS = 0x1FF,
    VIDEO2_CURSOR_OFF = 0x08, // of the frame count
    VIDEO2_BLINK_OFF = 0x10,
    VIDEO2_GLYPHS = 256,
    VIDEO2_GLYPH_LINES = 16,
};

static inline uint16_t video2_glyph_address(bool mono, unsigned line, unsigned word) {
    return (uint16_t)((mono * VIDEO2_GLYPH_LINES + line % VIDEO2_GLYPH_LINES) * VIDEO2_GLYPHS +
                      word % VIDEO2_GLYPHS);
}

// A 1 in each dot whose bit is set, bit 7 leftmost. The product holds eight copies of `bits`, each
// a bit further along its byte.
static inline uint64_t pixels_from_bits(uint8_t bits) {
    return bits * 0x8040201008040201U >> 7 & VIDEO2_EACH_DOT;
}

// Four pixels, each two dots wide.
static inline uint64_t pixels_doubled(uint32_t four) {
    const uint64_t pairs = (four | (uint64_t)four << 16) & 0x0000FFFF0000FFFFU;
    return ((pairs | pairs << 8) & 0x00FF00FF00FF00FFU) * 0x0101;
}

static inline uint64_t pixels_of_two(uint8_t bits, uint8_t paper, uint8_t ink) {
    return paper * VIDEO2_EACH_DOT ^ pixels_from_bits(bits) * (uint8_t)(paper ^ ink);
}

static inline uint64_t pixels_of_four(uint8_t low, uint8_t high, const uint8_t *ink,
                                      const uint8_t *shade) {
    const uint64_t upper = pixels_from_bits(high) * UINT8_MAX;
    return (pixels_of_two(low, shade[ink[0]], shade[ink[1]]) & ~upper) |
           (pixels_of_two(low, shade[ink[2]], shade[ink[3]]) & upper);
}

// Bits 6, 4, 2 and 0 of the even byte, then of the odd one.
static inline uint8_t pixels_plane(unsigned word) {
    word &= 0x5555;
    word = (word | word >> 1) & 0x3333;
    word = (word | word >> 2) & 0x0F0F;
    return (uint8_t)(word << 4 | word >> 8);
}

static inline uint32_t pixels_of_sixteen(unsigned word, const uint8_t *shade) {
    return shade[word >> 4 & 15] | (uint32_t)shade[word & 15] << 8 |
           (uint32_t)shade[word >> 12] << 16 | (uint32_t)shade[word >> 8 & 15] << 24;
}

// Applies blink and the cursor to a line of a glyph.
static inline unsigned pixels_blinked(const video2_cell_t *cell, unsigned bits, bool may_blink,
                                      unsigned frames) {
    if (cell->cursor && !(frames & VIDEO2_CURSOR_OFF)) return VIDEO2_NINE_DOTS;
    const bool hidden = may_blink && (frames & VIDEO2_BLINK_OFF);
    return hidden && (cell->word[0] >> 8 & VIDEO2_ATTRIBUTE_BLINK) ? 0 : bits;
}

static inline uint64_t pixels_of_text(const video2_cell_t *cell, uint8_t glyph, bool may_blink,
                                      unsigned frames, const uint8_t *shade) {
    const unsigned attribute = cell->word[0] >> 8;
    const unsigned paper = (may_blink ? attribute & VIDEO2_ATTRIBUTE_PAPER : attribute) >> 4;
    const unsigned bits = pixels_blinked(cell, glyph, may_blink, frames);
    return pixels_of_two((uint8_t)bits, shade[paper], shade[attribute & VIDEO2_DOT_RGBI]);
}

static inline video2_dots_t pixels_of_mono_text(const video2_cell_t *cell, uint8_t glyph,
                                                bool may_blink, unsigned frames,
                                                const uint8_t *shade) {
    const unsigned code = cell->word[0] & UINT8_MAX;
    const unsigned attribute = cell->word[0] >> 8;
    const unsigned colours = attribute & (VIDEO2_ATTRIBUTE_PAPER | VIDEO2_ATTRIBUTE_INK);
    const bool underlined = (attribute & VIDEO2_ATTRIBUTE_INK) == VIDEO2_ATTRIBUTE_UNDERLINE;

    unsigned bits = (unsigned)glyph << 1;
    if (code >= VIDEO2_BOX_FIRST && code <= VIDEO2_BOX_LAST) bits |= glyph & 1U;
    if (underlined && cell->line == VIDEO2_UNDERLINE_LINE) bits = VIDEO2_NINE_DOTS;
    bits = pixels_blinked(cell, colours ? bits : 0, may_blink, frames);

    unsigned ink = attribute & VIDEO2_ATTRIBUTE_BRIGHT;
    unsigned paper = 0;
    if (colours == VIDEO2_ATTRIBUTE_PAPER)
        paper = (may_blink ? colours : attribute) >> 4;
    else
        ink |= VIDEO2_ATTRIBUTE_INK;
    return (video2_dots_t){pixels_of_two((uint8_t)(bits >> 1), shade[paper], shade[ink]),
                           shade[bits & 1 ? ink : paper]};
}

// The dots of a cell; those past its end are 0.
__attribute__((always_inline)) static inline video2_dots_t
video2_pixels(const video2_registers_t *regs, const video2_cell_t *cell, uint8_t glyph,
              unsigned frames, const uint8_t *shade) {
    const uint8_t *ink = regs->setup.ink;
    const bool wide = regs->setup.cell_dots == VIDEO2_WIDE_CELL;
    const bool may_blink = regs->mode & VIDEO2_MODE_BLINK;
    const unsigned word = cell->word[0];
    const uint8_t even = (uint8_t)word;
    const uint8_t odd = (uint8_t)(word >> 8);

    uint64_t eight;
    switch (regs->setup.format) {
    case VIDEO2_TEXT: eight = pixels_of_text(cell, glyph, may_blink, frames, shade); break;
    case VIDEO2_MONO_TEXT: return pixels_of_mono_text(cell, glyph, may_blink, frames, shade);
    case VIDEO2_TWO_COLOURS:
        return (video2_dots_t){pixels_of_two(even, shade[ink[0]], shade[ink[1]]),
                               wide ? pixels_of_two(odd, shade[ink[0]], shade[ink[1]]) : 0};
    case VIDEO2_FOUR_COLOURS:
        eight = pixels_of_four(pixels_plane(word), pixels_plane(word >> 1), ink, shade);
        break;
    case VIDEO2_FOUR_PLANAR: eight = pixels_of_four(even, odd, ink, shade); break;
    case VIDEO2_SIXTEEN_COLOURS: eight = pixels_doubled(pixels_of_sixteen(word, shade)); break;
    default:
        eight = (uint64_t)pixels_of_sixteen(cell->word[1], shade) << 32 |
                pixels_of_sixteen(word, shade);
    }
    if (!wide) return (video2_dots_t){eight, 0};
    return (video2_dots_t){pixels_doubled((uint32_t)eight), pixels_doubled(eight >> 32)};
}

#endif
