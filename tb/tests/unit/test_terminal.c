// The terminal, called only when its interface asks to be.
#include "devices/terminal.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

enum { BIT = 100 };

typedef struct {
    terminal_t terminal;
    uint64_t now, due;
    uint8_t txd, bytes[8];
    size_t count;
} line_t;

static void collect(void *context, uint8_t byte) {
    line_t *line = context;
    assert_true(line->count < sizeof line->bytes);
    line->bytes[line->count++] = byte;
}

static void step(line_t *line, uint64_t now) {
    line->due = terminal_step(&line->terminal, now, line->txd);
    assert_true(line->due > now);
}

static void open_line(line_t *line, terminal_format_t format) {
    *line = (line_t){.due = TERMINAL_IDLE, .txd = 1};
    terminal_init(&line->terminal, collect, line);
    line->terminal.format = format;
}

static void pass(line_t *line, uint64_t clocks) {
    line->now += clocks;
    while (line->due <= line->now)
        step(line, line->due);
}

static void drive(line_t *line, uint64_t clocks, const char *levels) {
    for (; *levels; levels++) {
        if (line->txd != *levels - '0') {
            line->txd ^= 1;
            step(line, line->now);
        }
        pass(line, clocks);
    }
}

static void send(line_t *line, uint8_t byte) {
    assert_true(terminal_send(&line->terminal, byte));
    step(line, line->now);
}

static void assert_rxd(line_t *line, const char *levels) {
    for (; *levels; levels++) {
        assert_int_equal(line->terminal.rxd, *levels - '0');
        pass(line, BIT - 1);
        assert_int_equal(line->terminal.rxd, *levels - '0');
        pass(line, 1);
    }
}

static void every_format_works_both_ways(void **state) {
    (void)state;
    static const struct {
        terminal_format_t format;
        uint8_t byte;
        const char *levels;
    } cases[] = {
        {{BIT, 8, TERMINAL_PARITY_NONE, 1}, 0x4B, "0110100101"},
        {{BIT, 5, TERMINAL_PARITY_NONE, 2}, 0x0B, "01101011"},
        {{BIT, 7, TERMINAL_PARITY_EVEN, 1}, 0x07, "0111000011"},
        {{BIT, 7, TERMINAL_PARITY_ODD, 1}, 0x07, "0111000001"},
        {{BIT, 6, TERMINAL_PARITY_MARK, 1}, 0x01, "010000011"},
        {{BIT, 8, TERMINAL_PARITY_SPACE, 2}, 0x80, "000000001011"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        line_t line;
        open_line(&line, cases[i].format);
        send(&line, cases[i].byte);
        send(&line, cases[i].byte);
        assert_false(terminal_send(&line.terminal, 0));
        assert_rxd(&line, cases[i].levels);
        assert_rxd(&line, cases[i].levels);
        assert_true(line.due == TERMINAL_IDLE);

        drive(&line, BIT - 3, cases[i].levels);
        drive(&line, BIT + 3, cases[i].levels);
        assert_int_equal(line.count, 2);
        assert_int_equal(line.bytes[0], cases[i].byte);
        assert_int_equal(line.bytes[1], cases[i].byte);
        assert_int_equal(line.terminal.errors, 0);
    }
}

static void damaged_characters_are_counted_and_dropped(void **state) {
    (void)state;
    line_t line;
    open_line(&line, (terminal_format_t){BIT, 7, TERMINAL_PARITY_EVEN, 1});
    drive(&line, BIT / 4, "0111");
    assert_true(line.due == TERMINAL_IDLE);
    drive(&line, BIT, "0111000001");
    drive(&line, 50 * BIT, "01");
    assert_int_equal(line.terminal.errors, 2);
    assert_int_equal(line.count, 0);
}

static void the_format_follows_port_writes(void **state) {
    (void)state;
    static const uint16_t writes[][2] = {
        {0x3FB, 0x80}, {0x3F8, 0x80}, {0x3F9, 0x01}, {0x2F8, 0x01},
        {0x3FB, 0x3E}, {0x3F8, 0x41}, {0x3F9, 0x0F},
    };
    terminal_t terminal;
    terminal_init(&terminal, NULL, NULL);
    for (size_t i = 0; i < sizeof writes / sizeof writes[0]; i++)
        terminal_watch_port(&terminal, writes[i][0], (uint8_t)writes[i][1]);
    assert_int_equal(terminal.format.data_bits, 7);
    assert_int_equal(terminal.format.parity, TERMINAL_PARITY_SPACE);
    assert_int_equal(terminal.format.stop_bits, 2);
    assert_int_equal((unsigned)terminal.format.bit_clocks, 95301); // 3328 us
    terminal_watch_port(&terminal, 0xFFEB, 0x07);
    assert_int_equal((unsigned)terminal.format.bit_clocks, 7330); // 256 us
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_format_works_both_ways),
        cmocka_unit_test(damaged_characters_are_counted_and_dropped),
        cmocka_unit_test(the_format_follows_port_writes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
