#include "devices/screen_text.h"
#include "devices/video_modes.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

#define BLANK_ROWS_23 "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n"

static const uint8_t LETTER_F[8] = {0xFE, 0x62, 0x68, 0x78, 0x68, 0x60, 0xF0, 0x00};
static const uint8_t LETTER_J[8] = {0x1E, 0x0C, 0x0C, 0x0C, 0xCC, 0xCC, 0x78, 0x00};

static screen_text_t screen;
static uint16_t vram[VIDEO2_RAM_WORDS];
static uint8_t chargen[VIDEO2_CHARGEN_BYTES];

static void out(void *context, uint16_t port, uint8_t value) {
    (void)context;
    screen_text_watch_port(&screen, port, value);
}

static void start(const char *mode) {
    memset(vram, 0, sizeof vram);
    screen_text_init(&screen);
    assert_true(video_mode_set(mode, out, NULL));
}

static const char *read_screen(void) {
    static char text[SCREEN_TEXT_SIZE];
    const size_t length = screen_text_read(&screen, vram, chargen, text);
    assert_int_equal(length, strlen(text));
    return text;
}

static void print(size_t offset, const char *codes) {
    for (size_t word = offset / 2; *codes; word++)
        vram[word] = 0x0700 | (uint8_t)*codes++;
}

static void reads_text_modes(void **state) {
    (void)state;
    start("3");
    print(0x1C000, "A> \x01\x7F\x82\xC9\xFE\xFF  ");
    print(0x1C000 + 160, " b");
    assert_string_equal(read_screen(), "A> ☺⌂é╔■\n b\n" BLANK_ROWS_23);
    out(NULL, VIDEO_PORT_CRTC, MC6845_START_LOW);
    out(NULL, VIDEO_PORT_CRTC + 1, 81);
    assert_string_equal(read_screen(), "b\n\n" BLANK_ROWS_23);
    print(0x04000 + 162, "page");
    out(NULL, VIDEO_PORT_PAGE, 0x01);
    assert_string_equal(read_screen(), "page\n\n" BLANK_ROWS_23);
    out(NULL, VIDEO_PORT_MODE, 0x21);
    assert_string_equal(read_screen(), "");

    start("1");
    print(0x1C000 + 80, "forty");
    assert_string_equal(read_screen(), "\nforty\n" BLANK_ROWS_23);
    start("7");
    print(0x10000, "mono");
    assert_string_equal(read_screen(), "mono\n\n" BLANK_ROWS_23);
}

static void cuts_an_outsize_screen(void **state) {
    (void)state;
    start("3");
    memset(vram, 0xDB, sizeof vram);
    for (unsigned index = 0; index <= MC6845_V_DISPLAYED; index++) {
        out(NULL, VIDEO_PORT_CRTC, (uint8_t)index);
        out(NULL, VIDEO_PORT_CRTC + 1, UINT8_MAX);
    }
    assert_int_equal(strlen(read_screen()), SCREEN_TEXT_SIZE - 1);
}

typedef struct {
    const char *name;
    unsigned base, banks, pitch, depth;
} bitmap_t;

static void draw(const bitmap_t *mode, unsigned column, const uint8_t *glyph, unsigned ink,
                 unsigned paper) {
    for (unsigned i = 0; i < 64; i++) {
        const unsigned y = 8 + i / 8, bit = (8 * column + i % 8) * mode->depth;
        const unsigned offset =
            mode->base + y % mode->banks * 0x2000 + y / mode->banks * mode->pitch + bit / 8;
        const unsigned colour = glyph[i / 8] << i % 8 & 0x80 ? ink : paper;
        vram[offset / 2] |= colour << (8 - mode->depth - bit % 8) << offset % 2 * 8;
    }
}

static void recognises_glyphs_in_graphics_modes(void **state) {
    static const bitmap_t modes[] = {{"4", 0x1C000, 2, 80, 2},
                                     {"6", 0x1C000, 2, 80, 1},
                                     {"8", 0x1C000, 2, 80, 4},
                                     {"9", 0x18000, 4, 160, 4},
                                     {"640x200x16", 0x10000, 1, 320, 4}};
    static uint8_t bios_font[128][8];
    (void)state;
    memcpy(bios_font['J'], LETTER_J, sizeof LETTER_J);
    for (size_t line = 0; line < sizeof LETTER_F; line++)
        chargen[line * 256 + 'F'] = LETTER_F[line];
    for (size_t i = 0; i < sizeof modes / sizeof modes[0]; i++) {
        start(modes[i].name);
        draw(&modes[i], 1, LETTER_F, (1U << modes[i].depth) - 1, 0);
        draw(&modes[i], 2, LETTER_F, 0, 1);
        draw(&modes[i], 3, LETTER_J, 1, 0);
        assert_string_equal(read_screen(), "\n FF\n" BLANK_ROWS_23);
        screen.bios_font = (const uint8_t *)bios_font;
        assert_string_equal(read_screen(), "\n FFJ\n" BLANK_ROWS_23);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reads_text_modes),
        cmocka_unit_test(cuts_an_outsize_screen),
        cmocka_unit_test(recognises_glyphs_in_graphics_modes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
