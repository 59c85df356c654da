// Video II's registers outside the CRTC: their ports, and the display and memory map they select.
#ifndef CHIPS_VIDEO2_REGISTERS_H
#define CHIPS_VIDEO2_REGISTERS_H

#include <stdbool.h>
#include <stdint.h>

enum { VIDEO2_ROW_BITS = 8, VIDEO2_COLOURS = 16, VIDEO2_WORDS_OF_64K = 0x8000 };

enum { // 3D8 and 3B8
    VIDEO2_MODE_HIGH_CLOCK = 0x01,
    VIDEO2_MODE_GRAPHICS = 0x02,
    VIDEO2_MODE_BLACK_AND_WHITE = 0x04,
    VIDEO2_MODE_ENABLE = 0x08,
    VIDEO2_MODE_640_DOTS = 0x10,
    VIDEO2_MODE_BLINK = 0x20,
    VIDEO2_MODE_MONO_PAGE = 0x80,
};

// Dots come at this many of every VIDEO2_DOT_PERIOD clocks: 14.318 and 16.257 MHz.
enum { VIDEO2_DOT_PERIOD = 192, VIDEO2_COLOUR_RATE = 96, VIDEO2_MONO_RATE = 109 };

enum { VIDEO2_NARROW_CELL = 8, VIDEO2_MONO_CELL = 9, VIDEO2_WIDE_CELL = 16 };

typedef enum {
    VIDEO2_PORT_NONE,
    VIDEO2_PORT_CRTC,
    VIDEO2_PORT_MODE,
    VIDEO2_PORT_COLOUR,
    VIDEO2_PORT_STATUS, // the array's index when written
    VIDEO2_PORT_PEN_CLEAR,
    VIDEO2_PORT_PEN_SET,
    VIDEO2_PORT_EXTENDED,
    VIDEO2_PORT_ARRAY,
    VIDEO2_PORT_PAGE,
    VIDEO2_PORT_MONO_MODE,
    VIDEO2_PORT_MONO_STATUS,
    VIDEO2_PORT_MONO_CONFIG,
    VIDEO2_PORT_PLANAR,
    VIDEO2_PORT_RELOCATION,
} video2_port_t;

// How a cell's data becomes pixels.
typedef enum {
    VIDEO2_TEXT,
    VIDEO2_MONO_TEXT,
    VIDEO2_TWO_COLOURS,
    VIDEO2_FOUR_COLOURS,
    VIDEO2_FOUR_PLANAR,
    VIDEO2_SIXTEEN_COLOURS,
    VIDEO2_SIXTEEN_DOUBLE, // two words a cell
} video2_format_t;

// What the registers select, worked out at each write to one.
typedef struct {
    uint16_t base, ma_mask, twice_mask; // see video2_display_address
    uint8_t bank_mask, bank_shift;
    uint8_t format; // video2_format_t
    uint8_t cell_dots, dot_rate;
    uint8_t ink[4];                // the colour of each pixel value with two or four colours
    uint8_t shade[VIDEO2_COLOURS]; // what reaches the pins for each colour
    uint8_t border;
    bool mono;
} video2_setup_t;

typedef struct {
    video2_setup_t setup;
    uint8_t mode, colour, extended, page, mono_config, relocation;
    uint8_t index, mask, border, control, extra, decode, palette[VIDEO2_COLOURS]; // the array
    bool enabled, pen_latch;
} video2_registers_t;

void video2_registers_init(video2_registers_t *regs);
video2_port_t video2_decode_port(const video2_registers_t *regs, uint16_t address);
void video2_write_port(video2_registers_t *regs, video2_port_t port, uint8_t value);

// Whether a memory address reaches the video RAM, and if so which word.
bool video2_decode_memory(const video2_registers_t *regs, uint32_t address, uint16_t *word);

// The word that the display fetches for a CRTC address and row line. In 640x200x16 a cell is two
// words, so the cells since the field's start address count twice.
static inline uint16_t video2_display_address(const video2_setup_t *setup, unsigned start,
                                              unsigned ma, unsigned ra) {
    const unsigned offset = ma + ((ma - start) & setup->twice_mask);
    return (uint16_t)(setup->base | (ra & setup->bank_mask) << setup->bank_shift |
                      (offset & setup->ma_mask));
}

// A cell's second word: the next one within the same 64K.
static inline uint16_t video2_second_address(unsigned first) {
    return (uint16_t)((first & VIDEO2_WORDS_OF_64K) | (first + 1) % VIDEO2_WORDS_OF_64K);
}

#endif
