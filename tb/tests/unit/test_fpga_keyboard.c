// The board's keyboard port: PS/2 frames and the host's codes in, and the XT link out.
#include "board/blocks/keyboard_port.h"
#include "common/memory.h"
#include "common/timebase.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

#include <string.h>

enum { MAX_CODES = 32, CODE_US = 1700, PS2_BITS = 11, PARITY_BIT = 1 << 9, STOP_BIT = 1 << 10 };

// The receiver is KFIT's (docs/chips/kfit.md), read at once unless `stalling`.
typedef struct {
    void *model;
    keyboard_port_in_t in;
    keyboard_port_out_t out;
    bool stalling, full;
    uint8_t shift;
    char codes[MAX_CODES + 1];
    size_t count;
} bench_t;

static void tick(bench_t *b) {
    const bool was_high = b->out.xt_clock_o;
    const bool was_ready = b->out.typed_ready_o;
    keyboard_port_rtl.tick(b->model, &b->in, &b->out);
    if (was_ready) b->in.typed_valid_i = 0;
    if (!b->in.xt_clock_i) b->shift = 0;
    if (b->in.xt_clock_i && !was_high && b->out.xt_clock_o && !b->full) {
        b->full = b->shift & 1;
        b->shift = (uint8_t)(b->shift >> 1 | b->out.xt_data_o << 7);
    }
    if (b->full && !b->stalling) {
        assert_true(b->count < MAX_CODES);
        b->codes[b->count++] = (char)b->shift;
        b->full = false;
        b->shift = 0;
    }
    b->in.xt_data_i = !b->full;
}

static void wait_us(bench_t *b, unsigned us) {
    for (uint64_t clocks = CLOCKS_FROM_US(us); clocks > 0; clocks--)
        tick(b);
}

// Waits for these codes and no more.
static void expect(bench_t *b, const char *codes) {
    while (b->count < strlen(codes)) {
        const size_t before = b->count;
        wait_us(b, CODE_US);
        if (b->count == before) break;
    }
    wait_us(b, CODE_US);
    assert_int_equal(b->count, strlen(codes));
    assert_memory_equal(b->codes, codes, b->count);
    b->count = 0;
}

static unsigned frame_of(uint8_t byte) {
    return byte << 1U | (__builtin_parity(byte) ? 0 : PARITY_BIT) | STOP_BIT;
}

// At 16.7 kHz, the fastest allowed, with a glitch after each edge of the clock.
static void send_bits(bench_t *b, unsigned frame, unsigned bits) {
    for (unsigned half = 0; half < 2 * bits; half++) {
        b->in.ps2_data_i = frame >> half / 2 & 1;
        for (unsigned clock = 0; clock < CLOCKS_FROM_US(30); clock++) {
            b->in.ps2_clock_i = (half % 2 == 0) != (clock >= 50 && clock < 60);
            tick(b);
        }
    }
    b->in.ps2_clock_i = b->in.ps2_data_i = 1;
    wait_us(b, 50);
}

static void send(bench_t *b, const char *bytes) {
    for (; *bytes; bytes++)
        send_bits(b, frame_of((uint8_t)*bytes), PS2_BITS);
}

static void type(bench_t *b, uint8_t code) {
    b->in.typed_code_i = code;
    b->in.typed_valid_i = 1;
    for (unsigned us = 0; b->in.typed_valid_i; us++) {
        assert_true(us < 2 * CODE_US);
        wait_us(b, 1);
    }
}

static void hold_clock(bench_t *b, unsigned us) {
    b->in.xt_clock_i = 0;
    wait_us(b, us);
    b->in.xt_clock_i = 1;
}

static int set_up(void **state) {
    bench_t *b = *state = must_allocate(sizeof *b);
    b->model = keyboard_port_rtl.create(1);
    b->in = (keyboard_port_in_t){.reset_i = 1, .ps2_clock_i = 1, .ps2_data_i = 1};
    tick(b);
    b->in.reset_i = 0;
    hold_clock(b, 1);
    wait_us(b, 2000);
    expect(b, "\xAA");
    return 0;
}

static int tear_down(void **state) {
    bench_t *b = *state;
    keyboard_port_rtl.destroy(b->model);
    free(b);
    return 0;
}

static void keys_are_translated(void **state) {
    static const char *const CASES[][2] = {
        {"\x1C\xF0\x1C", "\x1E\x9E"},                 // A
        {"\x76\x66\x5A\x0E", "\x01\x0E\x1C\x29"},     // Esc, Backspace, Enter, backquote
        {"\x59\x58\x83\x7E", "\x36\x3A\x41\x46"},     // right Shift, Caps Lock, F7, Scroll Lock
        {"\x71\x84\x61\x07", "\x53\x54\x56\x58"},     // keypad point, SysRq, the 102nd key, F12
        {"\xE0\x75\xE0\xF0\x75", "\xE0\x48\xE0\xC8"}, // Up
        {"\xE1\x14\x77\xE1\xF0\x14\xF0\x77", "\xE1\x1D\x45\xE1\x9D\xC5"}, // Pause
        {"\xAA\xE0\x1F\xE0\xF0\x1F\x29", "\x39"}, // plugged in; a key that the XT lacks; Space
    };
    for (size_t i = 0; i < sizeof CASES / sizeof CASES[0]; i++) {
        send(*state, CASES[i][0]);
        expect(*state, CASES[i][1]);
    }
}

static void bad_frames_are_dropped(void **state) {
    bench_t *b = *state;
    send_bits(b, frame_of(0x1C) ^ PARITY_BIT, PS2_BITS);
    send_bits(b, frame_of(0x1C) ^ STOP_BIT, PS2_BITS);
    send_bits(b, frame_of(0x1C), PS2_BITS / 2);
    wait_us(b, 300);
    send(b, "\x32");
    expect(b, "\x30");
}

static void the_host_types_too(void **state) {
    bench_t *b = *state;
    type(b, 0x1E);
    type(b, 0x9E);
    send(b, "\x32");
    type(b, 0x01);
    expect(b, "\x1E\x9E\x30\x01");
}

static void a_stalled_keyboard_queues_and_then_overruns(void **state) {
    bench_t *b = *state;
    b->stalling = true;
    for (int i = 0; i < 10; i++)
        send(b, "\x16\x1E");
    b->stalling = false;
    expect(b, "\2\3\2\3\2\3\2\3\2\3\2\3\2\3\2\3\xFF");
}

static void a_short_hold_repeats_the_code_and_a_long_one_resets(void **state) {
    bench_t *b = *state;
    type(b, 0x1E);
    wait_us(b, 500);
    hold_clock(b, 1000);
    wait_us(b, 500);
    expect(b, "\x1E");

    type(b, 0x1E);
    hold_clock(b, 13000);
    wait_us(b, 2000);
    expect(b, "\xAA");
}

#define TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(keys_are_translated),
        TEST(bad_frames_are_dropped),
        TEST(the_host_types_too),
        TEST(a_stalled_keyboard_queues_and_then_overruns),
        TEST(a_short_hold_repeats_the_code_and_a_long_one_resets),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
