// The machine skips the CPU's clocks while i8086_asleep() says so. That must never lose a change.
#include "common/rng.h"
#include "parts/i8086/i8086.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

enum { STI_HLT = 0xF4FB, CLI_HLT = 0xF4FA, CLOCKS = 200000 };

static void wiggle(i8086_in_t *in, const i8086_out_t *out, rng_t *rng) {
    if (rng_one_in(rng, in->intr_i ? 20 : 400)) in->intr_i ^= 1;
    if (rng_one_in(rng, 300)) in->nmi_i ^= 1;
    if (rng_one_in(rng, 100)) in->testb_i ^= 1;
    in->rqgtb_i = out->rqgtb_o && !rng_one_in(rng, out->bus_oe ? 200 : 5);
    in->ready_i = rng_one_in(rng, 2);
    in->ad_i = rng_one_in(rng, 2) ? STI_HLT : CLI_HLT;
}

static void a_sleeping_cpu_does_not_change(void **state) {
    (void)state;
    rng_t rng = {1};
    i8086_t cpu, before;
    i8086_in_t in = {.ce_i = 1};
    unsigned asleep = 0, halts = 0;
    i8086_init(&cpu);
    for (unsigned clock = 0; clock < CLOCKS; clock++) {
        wiggle(&in, &cpu.out, &rng);
        memcpy(&before, &cpu, sizeof cpu);
        i8086_step(&cpu, &in);
        halts += cpu.out.sb_o == I8086_HALT;
        if (!i8086_asleep(&before, &in)) continue;
        asleep++;
        assert_memory_equal(&cpu, &before, sizeof cpu);
    }
    assert_true(halts > 100);
    assert_true(asleep > CLOCKS / 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_sleeping_cpu_does_not_change)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
