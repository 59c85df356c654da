#include "devices/printer.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

static void collect(void *context, uint8_t byte) {
    uint32_t *bytes = context;
    *bytes = *bytes << 8 | byte;
}

static void a_strobe_is_answered_by_busy_and_ack(void **state) {
    (void)state;
    uint32_t bytes = 0;
    printer_t printer;
    printer_init(&printer, collect, &bytes);
    assert_true(!printer.busy && printer.select && printer.faultb && !printer.paper_empty);

    assert_true(printer_step(&printer, 970, 0, 1, 'x') == PRINTER_IDLE);
    assert_true(printer.busy && printer.ackb);
    assert_int_equal(printer_step(&printer, 1000, 1, 1, 'A'), 1286); // 10 us
    assert_int_equal(printer_step(&printer, 1285, 1, 1, 'y'), 1286);
    assert_true(printer.busy && printer.ackb);
    assert_int_equal(printer_step(&printer, 1286, 1, 1, 'y'), 1429); // 5 us
    assert_true(printer.busy && !printer.ackb);
    assert_true(printer_step(&printer, 1429, 1, 1, 'y') == PRINTER_IDLE);
    assert_true(!printer.busy && printer.ackb);
    assert_int_equal(bytes, 'A');
}

static void init_makes_it_busy_and_deaf(void **state) {
    (void)state;
    uint32_t bytes = 0;
    printer_t printer;
    printer_init(&printer, collect, &bytes);
    printer_step(&printer, 10, 0, 0, 'A');
    printer_step(&printer, 20, 1, 0, 'A');
    assert_true(printer.busy);
    assert_true(printer_step(&printer, 30, 1, 1, 'A') == PRINTER_IDLE);
    assert_false(printer.busy);
    assert_int_equal(bytes, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_strobe_is_answered_by_busy_and_ack),
        cmocka_unit_test(init_makes_it_busy_and_deaf),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
