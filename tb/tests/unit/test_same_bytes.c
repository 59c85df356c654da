// The lockstep trusts same_bytes when it finds the sides equal.
#include "machines/tandy1000sl/run.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include <cmocka.h>

static void sees_every_byte_and_no_more(void **state) {
    (void)state;
    enum { ROOM = 80 };
    const uint8_t zeros[ROOM] = {0};
    for (size_t size = 1; size < ROOM; size++) {
        for (size_t changed = 0; changed < ROOM; changed++) {
            uint8_t other[ROOM] = {0};
            other[changed] = 1;
            assert_int_equal(same_bytes(zeros, other, size), changed >= size);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(sees_every_byte_and_no_more)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
