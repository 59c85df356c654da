// A chip that hides a counter's output may skip across its changes, which the skip engine never
// does to a lone 8254. This compares such skips with single pulses.
#include "common/rng.h"
#include "parts/i8254/i8254_counter.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

enum { ACCESS_BOTH = 0x30, MODES_AND_BCD = 16, ROUNDS = 300 };

static void disturb(i8254_counter_t *counter, rng_t *rng) {
    if (rng_one_in(rng, 3)) {
        const uint32_t count = rng_skewed(rng, 16);
        i8254_counter_write(counter, (uint8_t)count);
        i8254_counter_write(counter, (uint8_t)(count >> 8));
    }
    i8254_counter_tick(counter, false, !rng_one_in(rng, 4));
}

static void advancing_equals_pulsing(void **state) {
    (void)state;
    rng_t rng = {1};
    for (unsigned mode = 0; mode < MODES_AND_BCD; mode++) {
        i8254_counter_t pulsed, advanced;
        i8254_counter_init(&pulsed);
        i8254_counter_program(&pulsed, ACCESS_BOTH | mode);
        for (int round = 0; round < ROUNDS; round++) {
            disturb(&pulsed, &rng);
            memcpy(&advanced, &pulsed, sizeof advanced);
            const uint32_t pulses = rng_skewed(&rng, 17);
            for (uint32_t n = 0; n < pulses; n++)
                i8254_counter_tick(&pulsed, true, pulsed.gate);
            i8254_counter_advance(&advanced, pulses);
            assert_memory_equal(&advanced, &pulsed, sizeof pulsed);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(advancing_equals_pulsing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
