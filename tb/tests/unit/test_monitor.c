#include "common/rng.h"
#include "devices/monitor.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

typedef struct {
    unsigned dots, lines, hsync, vsync, width, height;
} signal_t;

static const signal_t COLOUR = {912, 262, 720, 224, 640, 200};
static const signal_t MONO = {882, 370, 738, 350, 720, 350};

static monitor_t monitor;
static uint8_t dots[1 << 20];

static uint8_t pattern(unsigned x, unsigned y) {
    return (uint8_t)(1 + (x + 3 * y) % 15);
}

// Feeds two frames, in pieces of any size.
static void show(const signal_t *signal) {
    size_t count = 0;
    for (unsigned line = 0; line < 2 * signal->lines; line++) {
        const unsigned y = line % signal->lines;
        for (unsigned x = 0; x < signal->dots; x++)
            dots[count++] = (x < signal->width && y < signal->height ? pattern(x, y) : 0) |
                            (x - signal->hsync < 80 ? MONITOR_HSYNC : 0) |
                            (y - signal->vsync < 3 ? MONITOR_VSYNC : 0);
    }
    rng_t rng = {1};
    for (size_t fed = 0, piece; fed < count; fed += piece) {
        piece = rng_skewed(&rng, 12);
        monitor_feed(&monitor, dots + fed, piece < count - fed ? piece : count - fed);
    }
}

static void assert_picture(const signal_t *signal, unsigned left, unsigned top) {
    const monitor_frame_t *frame = &monitor.frame;
    assert_true(left + signal->width <= frame->width && top + signal->height <= frame->height);
    for (unsigned y = 0; y < frame->height; y++) {
        for (unsigned x = 0; x < frame->width; x++) {
            const bool inside = x - left < signal->width && y - top < signal->height;
            assert_int_equal(frame->pixels[y * frame->width + x],
                             inside ? pattern(x - left, y - top) : 0);
        }
    }
}

static void assert_black(void) {
    assert_false(monitor.frame.locked);
    assert_picture(&(signal_t){0}, 0, 0);
}

static void follows_both_standards(void **state) {
    (void)state;
    monitor_init(&monitor);
    assert_black();
    show(&COLOUR);
    assert_int_equal(monitor.frames, 2);
    assert_false(monitor.frame.mono);
    assert_picture(&COLOUR, 32, 18);
    assert_int_equal(monitor.frame.palette[1], 0x0000AA);
    assert_int_equal(monitor.frame.palette[6], 0xAA5500);
    assert_int_equal(monitor.frame.palette[14], 0xFFFF55);

    show(&MONO);
    assert_true(monitor.frame.mono);
    assert_picture(&MONO, 24, 5);
    assert_int_equal(monitor.frame.palette[1], monitor.frame.palette[7]);
    assert_true(monitor.frame.palette[15] > monitor.frame.palette[7]);
}

static void goes_black_without_usable_syncs(void **state) {
    static const signal_t broken[] = {
        {912, 262, 2000, 224, 640, 200}, // no HSYNC
        {912, 500, 720, 2000, 640, 200}, // no VSYNC
        {912, 100, 720, 90, 640, 80},    // too few lines
        {200, 900, 100, 800, 90, 700},   // too many
        {4000, 100, 3000, 90, 2900, 80}, // lines longer than the scan
    };
    (void)state;
    monitor_init(&monitor);
    for (size_t i = 0; i < sizeof broken / sizeof broken[0]; i++) {
        show(&COLOUR);
        assert_picture(&COLOUR, 32, 18);
        const uint64_t frames = monitor.frames;
        show(&broken[i]);
        assert_black();
        assert_true(monitor.frames > frames);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(follows_both_standards),
        cmocka_unit_test(goes_black_without_usable_syncs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
