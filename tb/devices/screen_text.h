// The screen as text. It follows the machine's port writes and reads the video RAM, so it works
// beside any engine.
#ifndef DEVICES_SCREEN_TEXT_H
#define DEVICES_SCREEN_TEXT_H

#include "chips/video2/video2.h"

enum {
    SCREEN_TEXT_COLUMNS = 132, // a larger screen is cut to this size
    SCREEN_TEXT_ROWS = 64,
    SCREEN_TEXT_SIZE = SCREEN_TEXT_ROWS * (SCREEN_TEXT_COLUMNS * 3 + 1) + 1,
    // Where in the F000 segment a PC BIOS keeps the glyphs 00-7F that it draws in graphics modes.
    SCREEN_TEXT_BIOS_FONT = 0xFA6E,
};

typedef struct {
    video2_registers_t regs;
    mc6845_t crtc;
    // Optional, set after init: 128 more glyphs of 8 bytes each to look for in graphics modes.
    const uint8_t *bios_font;
} screen_text_t;

// The state after a reset of the machine.
void screen_text_init(screen_text_t *screen);

// Call for every I/O write of the CPU.
void screen_text_watch_port(screen_text_t *screen, uint16_t port, uint8_t value);

// Gives each row as a line of UTF-8, with trailing blanks trimmed, and a final NUL; no lines while
// the video is off. In a graphics mode, a cell of 8 x 8 pixels in two colours that equals a glyph
// is that character, and any other cell a blank. Returns the length.
size_t screen_text_read(const screen_text_t *screen, const uint16_t *vram, const uint8_t *chargen,
                        char text[SCREEN_TEXT_SIZE]);

#endif
