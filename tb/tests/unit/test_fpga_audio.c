// The board's sigma-delta modulator: averaged over a period of 48 kHz, its four bits give the
// sample.
#include "board/blocks/sigma_delta.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

enum { STEPS = 15, FULL_SCALE = 0x10000, PIPELINE = 2, WINDOW = 597 };

static void the_average_follows_every_level(void **state) {
    (void)state;
    void *model = sigma_delta_rtl.create(1);
    sigma_delta_in_t in = {.reset_i = 1};
    sigma_delta_out_t out;
    sigma_delta_rtl.tick(model, &in, &out);
    in.reset_i = 0;
    for (long sample = INT16_MIN; sample <= INT16_MAX; sample += 51) { // reaches both ends
        in.sample_i = (uint16_t)sample;
        const long wanted = (sample - INT16_MIN) * STEPS;
        long sum = 0;
        for (int clock = -PIPELINE; clock < WINDOW; clock++) {
            sigma_delta_rtl.tick(model, &in, &out);
            if (clock < 0) continue;
            sum += out.level_o;
            assert_in_range(out.level_o, wanted / FULL_SCALE, wanted / FULL_SCALE + 1);
        }
        assert_true(labs(sum * FULL_SCALE - wanted * WINDOW) < FULL_SCALE);
    }
    sigma_delta_rtl.destroy(model);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_average_follows_every_level)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
