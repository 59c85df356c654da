// The board's video path, from dots to the DVI pins and the host, against the simulator's monitor.
#include "board/blocks/video.h"
#include "common/memory.h"
#include "common/rng.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

enum { DOT_PERIOD = 192, HSYNC_DOTS = 96, VSYNC_LINES = 3, VSYNC_DOT = 144, DOTS_IN_WORD = 4 };

typedef struct {
    unsigned dots, lines, rate; // `rate` dots in DOT_PERIOD clocks
} standard_t;

static const standard_t NO_DOTS = {1, 1, 0};
static const standard_t COLOUR = {912, 262, 96};
static const standard_t MONO = {882, 370, 109};
static const standard_t HERCULES = {864, 370, 109}; // ends inside the visible part, both ways

typedef struct {
    void *model;
    video_in_t in;
    video_out_t out;
    const standard_t *standard;
    unsigned phase, dot;
    uint64_t picture; // seeds the dots
    bool watching;
    rng_t jitter;
    monitor_t monitor;
    dvi_monitor_t dvi;
} bench_t;

// Noise, with a dark margin where the vertical sync begins.
static void next_dot(bench_t *b) {
    const unsigned dots = b->standard->dots;
    b->dot = (b->dot + 1) % (dots * b->standard->lines);
    rng_t noise = {b->picture << 32 | b->dot};
    b->in.hsync_i = b->dot % dots < HSYNC_DOTS;
    b->in.vsync_i = b->dot >= VSYNC_DOT && b->dot < VSYNC_DOT + VSYNC_LINES * dots;
    b->in.rgbi_i = b->in.hsync_i || b->dot < dots ? 0 : rng_byte(&noise) & MONITOR_RGBI;
    const uint8_t dot =
        b->in.rgbi_i | (b->in.hsync_i ? MONITOR_HSYNC : 0) | (b->in.vsync_i ? MONITOR_VSYNC : 0);
    monitor_feed(&b->monitor, &dot, 1);
}

// The two clocks' edges coincide, so that either may be seen first.
static void tick(bench_t *b) {
    b->phase += b->standard->rate;
    b->in.dot_i = b->phase >= DOT_PERIOD;
    b->phase %= DOT_PERIOD;
    if (b->in.dot_i) next_dot(b);
    if (b->watching)
        video_tick_dvi(b->model, &b->in, &b->out, &b->dvi, rng_one_in(&b->jitter, 2));
    else
        video_rtl.tick(b->model, &b->in, &b->out);
}

static void run_frames(bench_t *b, unsigned frames) {
    for (const uint64_t end = b->monitor.frames + frames; b->monitor.frames < end;)
        tick(b);
}

static int set_up(void **state) {
    bench_t *b = *state = must_allocate(sizeof *b);
    b->model = video_rtl.create(1);
    monitor_init(&b->monitor);
    b->standard = &NO_DOTS;
    b->in.reset_i = 1;
    tick(b);
    b->in.reset_i = 0;
    return 0;
}

static int tear_down(void **state) {
    bench_t *b = *state;
    video_rtl.destroy(b->model);
    free(b);
    return 0;
}

static void expect_on_dvi(bench_t *b, const monitor_frame_t *picture) {
    dvi_monitor_init(&b->dvi);
    b->watching = true;
    for (unsigned clock = 0; clock < 3 * 912 * 524 && b->dvi.frames == 0; clock++)
        tick(b);
    b->watching = false;
    if (b->dvi.fault) fail_msg("%s", b->dvi.fault);
    assert_int_equal(b->dvi.frame.width, 752);
    assert_int_equal(b->dvi.frame.height, 480);
    assert_int_equal(b->dvi.frame.line_clocks, 912);
    assert_int_equal(b->dvi.frame.lines, 524);
    assert_int_equal(dvi_frame_differences(&b->dvi.frame, picture), 0);
}

static void expect_in_store(bench_t *b, const monitor_frame_t *picture) {
    assert_true(picture->locked && b->out.locked_o);
    assert_int_equal(b->out.mono_o, picture->mono);
    b->in.host_req_i = 1;
    for (unsigned word = 0; word < picture->width * picture->height / DOTS_IN_WORD; word++) {
        b->in.host_addr_i = word;
        unsigned patience = 4;
        do {
            assert_true(patience-- > 0);
            tick(b);
        } while (!b->out.host_ack_o);
        const uint8_t *dots = &picture->pixels[DOTS_IN_WORD * word];
        assert_int_equal(b->out.host_rdata_o,
                         dots[0] | dots[1] << 4 | dots[2] << 8 | dots[3] << 12);
    }
    b->in.host_req_i = 0;
}

static void colour_lines_are_doubled(void **state) {
    bench_t *b = *state;
    b->standard = &COLOUR;
    run_frames(b, 2);
    assert_true(b->monitor.frame.locked && !b->monitor.frame.mono);
    expect_on_dvi(b, &b->monitor.frame);
}

static void monochrome_is_centred(void **state) {
    bench_t *b = *state;
    b->standard = &MONO;
    run_frames(b, 3);
    assert_true(b->monitor.frame.locked && b->monitor.frame.mono);
    expect_on_dvi(b, &b->monitor.frame);
}

static void without_syncs_the_raster_goes_on_black(void **state) {
    bench_t *b = *state;
    b->standard = &COLOUR;
    run_frames(b, 2);
    assert_true(b->out.locked_o);
    b->standard = &NO_DOTS;
    for (unsigned clock = 0; clock < 1 << 20; clock++)
        tick(b);
    assert_false(b->out.locked_o);
    monitor_init(&b->monitor);
    expect_on_dvi(b, &b->monitor.frame);
}

static void the_host_reads_one_whole_frame(void **state) {
    bench_t *b = *state;
    b->standard = &HERCULES;
    run_frames(b, 2);
    b->in.freeze_i = 1;
    run_frames(b, 1);
    assert_true(b->out.frozen_o);
    static monitor_frame_t frozen;
    frozen = b->monitor.frame;
    b->picture++;
    run_frames(b, 1);
    expect_in_store(b, &frozen);

    b->in.freeze_i = 0;
    run_frames(b, 2);
    assert_false(b->out.frozen_o);
    expect_in_store(b, &b->monitor.frame);
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(colour_lines_are_doubled),
        TEST(monochrome_is_centred),
        TEST(without_syncs_the_raster_goes_on_black),
        TEST(the_host_reads_one_whole_frame),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
