#include "devices/screen_text.h"

#include "chips/video2/video2_pixels.h"

enum { CELL = 8, BLANK = ' ', HOUSE = 0x7F, BIOS_GLYPHS = 128 };

// Code page 437 where it is not ASCII. Codes 00 and FF are blanks.
static const uint_least16_t BELOW_ASCII[] = u" ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
static const uint_least16_t ABOVE_ASCII[] = u"⌂"
                                            u"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ"
                                            u"áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐"
                                            u"└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀"
                                            u"αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■ ";

void screen_text_init(screen_text_t *screen) {
    video2_registers_init(&screen->regs);
    mc6845_init_rows(&screen->crtc, VIDEO2_ROW_BITS);
    screen->bios_font = NULL;
}

void screen_text_watch_port(screen_text_t *screen, uint16_t port, uint8_t value) {
    const video2_port_t decoded = video2_decode_port(&screen->regs, port);
    if (decoded == VIDEO2_PORT_CRTC)
        mc6845_write(&screen->crtc, port & 1, value);
    else
        video2_write_port(&screen->regs, decoded, value);
}

static char *put_utf8(char *text, uint8_t code) {
    unsigned point = code;
    if (code < BLANK) point = BELOW_ASCII[code];
    if (code >= HOUSE) point = ABOVE_ASCII[code - HOUSE];
    if (point < 0x80) {
        *text++ = (char)point;
        return text;
    }
    if (point < 0x800) {
        *text++ = (char)(0xC0 | point >> 6);
    } else {
        *text++ = (char)(0xE0 | point >> 12);
        *text++ = (char)(0x80 | (point >> 6 & 0x3F));
    }
    *text++ = (char)(0x80 | (point & 0x3F));
    return text;
}

static unsigned lines_per_row(const screen_text_t *screen) {
    return screen->crtc.reg[MC6845_MAX_LINE] + 1U;
}

static uint16_t word_address(const screen_text_t *screen, unsigned column, unsigned row,
                             unsigned line) {
    const unsigned start = mc6845_address(&screen->crtc, MC6845_START_HIGH);
    const unsigned ma = start + row * screen->crtc.reg[MC6845_H_DISPLAYED] + column;
    return video2_display_address(&screen->regs.setup, start, ma, line);
}

// ---- Graphics modes

static unsigned pixels_per_cell(const video2_setup_t *setup) {
    if (setup->format == VIDEO2_TWO_COLOURS) return setup->cell_dots;
    return setup->format == VIDEO2_SIXTEEN_COLOURS ? CELL / 2 : CELL;
}

static uint8_t pixel_at(const screen_text_t *screen, const uint16_t *vram, unsigned x, unsigned y) {
    const unsigned pixels = pixels_per_cell(&screen->regs.setup);
    const unsigned lines = lines_per_row(screen);
    const uint16_t address = word_address(screen, x / pixels, y / lines, y % lines);
    const video2_cell_t cell = {.word = {vram[address], vram[video2_second_address(address)]}};
    const video2_dots_t dots = video2_pixels(&screen->regs, &cell, 0, 0, VIDEO2_UNSHADED);
    const unsigned dot = x % pixels * screen->regs.setup.cell_dots / pixels;
    return (uint8_t)((dot < CELL ? dots.left : dots.right) >> dot % CELL * 8);
}

// The pixels of a cell that differ from its first, top line in the top byte; 0 unless the cell has
// exactly two colours.
static uint64_t cell_shape(const screen_text_t *screen, const uint16_t *vram, unsigned column,
                           unsigned row) {
    const uint8_t first = pixel_at(screen, vram, column * CELL, row * CELL);
    uint8_t other = first;
    uint64_t shape = 0;
    for (unsigned i = 0; i < CELL * CELL; i++) {
        const uint8_t pixel =
            pixel_at(screen, vram, column * CELL + i % CELL, row * CELL + i / CELL);
        if (other == first) other = pixel;
        if (pixel != first && pixel != other) return 0;
        shape = shape << 1 | (pixel != first);
    }
    return shape;
}

static bool has_shape(const uint8_t *glyph, size_t stride, uint64_t shape) {
    for (size_t line = 0; line < CELL; line++, shape <<= CELL)
        if (glyph[line * stride] != shape >> (CELL - 1) * CELL) return false;
    return true;
}

// Either colour may be the ink. ASCII is tried first, since a font may repeat a shape.
static uint8_t recognise(const screen_text_t *screen, const uint8_t *chargen, uint64_t shape) {
    if (shape == 0) return BLANK;
    for (unsigned i = 0; i < 2 * VIDEO2_GLYPHS; i++) {
        const uint8_t code = (uint8_t)(BLANK + i);
        const uint64_t ink = i < VIDEO2_GLYPHS ? shape : ~shape;
        if (has_shape(&chargen[code], VIDEO2_GLYPHS, ink)) return code;
        if (screen->bios_font && code < BIOS_GLYPHS &&
            has_shape(&screen->bios_font[code * CELL], 1, ink))
            return code;
    }
    return BLANK;
}

// ---- The whole screen

size_t screen_text_read(const screen_text_t *screen, const uint16_t *vram, const uint8_t *chargen,
                        char text[SCREEN_TEXT_SIZE]) {
    const bool graphics = screen->regs.mode & VIDEO2_MODE_GRAPHICS;
    unsigned columns = screen->crtc.reg[MC6845_H_DISPLAYED];
    unsigned rows = screen->crtc.reg[MC6845_V_DISPLAYED];
    if (graphics) {
        columns = columns * pixels_per_cell(&screen->regs.setup) / CELL;
        rows = rows * lines_per_row(screen) / CELL;
    }
    if (!(screen->regs.mode & VIDEO2_MODE_ENABLE)) rows = 0;

    char *end = text;
    for (unsigned row = 0; row < rows && row < SCREEN_TEXT_ROWS; row++) {
        for (unsigned column = 0; column < columns && column < SCREEN_TEXT_COLUMNS; column++) {
            if (graphics)
                end = put_utf8(end,
                               recognise(screen, chargen, cell_shape(screen, vram, column, row)));
            else
                end = put_utf8(end, (uint8_t)vram[word_address(screen, column, row, 0)]);
        }
        while (end > text && end[-1] == BLANK)
            end--;
        *end++ = '\n';
    }
    *end = '\0';
    return (size_t)(end - text);
}
