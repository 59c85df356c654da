// The keyboard's side of the link, against the manual's "Communication Mode 1 (PC/XT Mode)".
// KFIT's scripts cover its reset and its buffer.
#include "common/timebase.h"
#include "devices/keyboard.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

enum { MAX_EDGES = 32, FRAME_EDGES = 20 };

// The changes of the clock line: falls are even and rises odd.
typedef struct {
    keyboard_t keyboard;
    uint64_t now;
    size_t edges;
    uint64_t time[MAX_EDGES];
    bool data[MAX_EDGES];
} link_t;

// Runs until the keyboard has nothing more to do, or its clock has changed `limit` times.
static void run(link_t *link, bool host_data, size_t limit) {
    for (link->edges = 0; link->edges < limit;) {
        const keyboard_t before = link->keyboard;
        const uint64_t next = keyboard_step(&link->keyboard, link->now, true, host_data);
        if (link->keyboard.clock != before.clock) {
            link->time[link->edges] = link->now;
            link->data[link->edges++] = link->keyboard.data;
        } else if (link->keyboard.data != before.data) {
            assert_false(before.clock);
            assert_true(link->now - link->time[link->edges - 1] >= CLOCKS_FROM_US(10));
        }
        if (next == KEYBOARD_NEVER) return;
        assert_true(next > link->now);
        link->now = next;
    }
}

static void assert_frame(link_t *link, uint8_t code) {
    run(link, true, MAX_EDGES);
    assert_int_equal(link->edges, FRAME_EDGES);
    assert_in_range(link->time[1] - link->time[0], CLOCKS_FROM_US(100), CLOCKS_FROM_US(250));
    assert_true(link->data[1]);
    for (size_t bit = 0, rise = 3; bit < 8; bit++, rise += 2) {
        assert_int_equal(link->data[rise], code >> bit & 1);
        assert_in_range(link->time[rise] - link->time[rise - 2], CLOCKS_FROM_US(100),
                        CLOCKS_FROM_US(108));
    }
    assert_true(link->keyboard.clock);
    assert_false(link->keyboard.data);
    assert_true(keyboard_is_empty(&link->keyboard));
}

static link_t after_power_on(uint8_t code) {
    link_t link = {0};
    keyboard_init(&link.keyboard);
    assert_frame(&link, KEYBOARD_SELF_TEST_PASSED);
    assert_true(keyboard_send(&link.keyboard, code));
    return link;
}

static void sends_a_frame(void **state) {
    (void)state;
    link_t link = after_power_on(0x9C);
    assert_frame(&link, 0x9C);
}

static void backs_off_when_its_request_is_refused(void **state) {
    (void)state;
    link_t link = after_power_on(0x1E);
    run(&link, true, 1);
    while ((link.now = keyboard_step(&link.keyboard, link.now, true, false)) != KEYBOARD_NEVER) {
        assert_false(link.keyboard.clock && link.keyboard.data);
    }
    link.now = CLOCKS_FROM_US(100000);
    assert_frame(&link, 0x1E);
}

static void repeats_a_code_that_the_host_broke_off(void **state) {
    (void)state;
    link_t link = after_power_on(0x35);
    run(&link, true, 7);
    assert_true(keyboard_step(&link.keyboard, link.now, false, true) == KEYBOARD_NEVER);
    link.now += CLOCKS_FROM_US(1000);
    assert_frame(&link, 0x35);
}

static void reports_a_lost_code(void **state) {
    (void)state;
    link_t link = after_power_on(1);
    for (int n = 1; n < KEYBOARD_BUFFER_SIZE; n++)
        assert_true(keyboard_send(&link.keyboard, 1));
    assert_false(keyboard_send(&link.keyboard, 2));
    assert_false(keyboard_send(&link.keyboard, 3));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sends_a_frame),
        cmocka_unit_test(backs_off_when_its_request_is_refused),
        cmocka_unit_test(repeats_a_code_that_the_host_broke_off),
        cmocka_unit_test(reports_a_lost_code),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
