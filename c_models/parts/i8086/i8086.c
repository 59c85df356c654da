#include "parts/i8086/i8086_units.h"

void i8086_init(i8086_t *cpu) {
    *cpu = (i8086_t){
        .out = {.bheb_o = 1, .sb_o = I8086_PASSIVE, .bus_oe = 1, .lockb_o = 1, .rqgtb_o = 1},
        .reg = {[I8086_CS] = 0xFFFF, [I8086_FLAGS] = I8086_FLAGS_FIXED},
        .bus = {.suspended = true},
        // NMI counts as high, so that a level held through reset is no edge.
        .eu = {.phase = I8086_PHASE_DECODE,
               .cause = I8086_CAUSE_RESET,
               .segment = I8086_DS,
               .nmi = true},
    };
}

void i8086_tick(i8086_t *cpu, const i8086_in_t *in) {
    if (in->reset_i)
        i8086_init(cpu);
    else if (in->ce_i)
        i8086_step(cpu, in);
}

bool i8086_asleep(const i8086_t *cpu, const i8086_in_t *in) {
    const i8086_eu_t *eu = &cpu->eu;
    if (eu->phase != I8086_PHASE_EXECUTE || i8086_program[eu->address].action != I8086_DO_SLEEP)
        return false;
    const bool pins_steady =
        in->nmi_i == eu->nmi && in->intr_i == eu->intr && in->testb_i == eu->busy && in->rqgtb_i;
    return pins_steady && cpu->bus.hold == I8086_OWNED && !interrupt_requested(cpu);
}
