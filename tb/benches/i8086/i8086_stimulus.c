// Random stimulus for the 8086. Code is made up as it is fetched, so no program can get stuck: a
// random instruction or two with awkward operands, then pushes that bring the results to the pins.
#include "benches/i8086/i8086_bench.h"

enum { PUSH_REG = 0x50, PUSH_ES = 0x06, PUSHF = 0x9C, MOV_IMMEDIATE = 0xB8, MOD_REGISTER = 0xC0 };

static uint16_t awkward_word(rng_t *rng) {
    static const uint16_t edges[] = {0,      0,      1,      0x7F,   0x80,   0xFF,   0x99,  0x9A,
                                     0x7FFF, 0x8000, 0x8080, 0xFF00, 0xFF80, 0xFFFE, 0xFFFF};
    switch (rng_below(rng, 4)) {
    case 0: return RNG_PICK(rng, edges);
    case 1: return (uint16_t)rng_skewed(rng, 16);
    default: return (uint16_t)rng_next(rng);
    }
}

static void emit(cpu_bench_t *bench, unsigned byte) {
    bench->code[bench->code_length++] = (uint8_t)byte;
}

static void emit_load(cpu_bench_t *bench, unsigned reg, uint16_t value) {
    emit(bench, MOV_IMMEDIATE + reg);
    emit(bench, value);
    emit(bench, value >> 8);
}

static void emit_instruction(cpu_bench_t *bench, rng_t *rng) {
    static const uint8_t prefixes[] = {0x26, 0x2E, 0x36, 0x3E, 0xF0, 0xF2, 0xF3, 0xF2, 0xF3};
    // Groups, strings, loops and STI: those with many paths, or that others depend on.
    static const uint8_t favourites[] = {0xF6, 0xF7, 0xF6, 0xF7, 0xFF, 0xD0, 0xD1, 0x80, 0x83, 0xA4,
                                         0xA5, 0xA6, 0xA7, 0xAB, 0xAC, 0xAE, 0xE0, 0xE2, 0xFB};
    for (int n = 0; n < 3 && rng_one_in(rng, 4); n++)
        emit(bench, RNG_PICK(rng, prefixes));
    emit(bench, rng_one_in(rng, 4) ? RNG_PICK(rng, favourites) : rng_byte(rng));
    const unsigned mod = rng_one_in(rng, 4) ? MOD_REGISTER : 0;
    emit(bench, mod | rng_byte(rng));
    // Operands that the instruction does not take run as instructions.
    for (unsigned n = rng_below(rng, 4); n; n--)
        emit(bench, awkward_word(rng));
}

static void make_code(cpu_bench_t *bench, rng_t *rng) {
    bench->code_length = bench->code_next = 0;
    if (rng_one_in(rng, 3)) emit_load(bench, I8086_CX, (uint16_t)rng_below(rng, 5));
    for (unsigned n = rng_below(rng, 3); n; n--) {
        const unsigned reg = rng_one_in(rng, 2) ? I8086_AX : rng_below(rng, 8);
        emit_load(bench, reg, awkward_word(rng));
    }
    emit_instruction(bench, rng);
    emit(bench, PUSHF);
    emit(bench, PUSH_REG + I8086_AX);
    if (rng_one_in(rng, 2)) emit(bench, PUSH_REG + rng_below(rng, 8));
    if (rng_one_in(rng, 8)) emit(bench, PUSH_ES + 8 * rng_below(rng, 4));
}

static uint8_t next_code_byte(rig_t *rig) {
    cpu_bench_t *bench = rig->state;
    if (bench->code_next == bench->code_length) make_code(bench, &rig->rng);
    return bench->code[bench->code_next++];
}

uint16_t i8086_random_read(rig_t *rig, const bus_cycle_t *cycle) {
    if (cycle->status != I8086_FETCH) return awkward_word(&rig->rng);
    const uint8_t low = cycle->address & 1 ? rng_byte(&rig->rng) : next_code_byte(rig);
    return (uint16_t)(low | next_code_byte(rig) << 8);
}

// How often things happen during one stretch of stimulus: each is "one clock in so many".
typedef struct {
    uint32_t enable, intr, nmi, pulse;
} pace_t;

static void wiggle_pins(rig_t *rig, const pace_t *pace) {
    cpu_bench_t *bench = rig->state;
    i8086_in_t *in = rig->in;
    const i8086_out_t *out = rig->out;
    rng_t *rng = &rig->rng;
    const bool halted = bench->cycle.status == I8086_HALT;
    in->ce_i = rng_one_in(rng, pace->enable);
    if (rng_one_in(rng, in->intr_i ? 30 : pace->intr)) in->intr_i ^= 1;
    if (rng_one_in(rng, in->nmi_i || halted ? 20 : pace->nmi)) in->nmi_i ^= 1;
    if (rng_one_in(rng, 16)) in->testb_i ^= 1;
    if (rng_one_in(rng, out->bus_oe ? pace->pulse : 6)) bench->pulse = true;
    // Noise, which the bench overwrites on the edges at which the pins count.
    const uint32_t noise = rng_next(rng);
    in->ad_i = (uint16_t)noise;
    in->ready_i = (noise >> 16) & 1;
    in->rqgtb_i = (noise >> 17) & 1;
}

void i8086_stimulate(rig_t *rig) {
    static const uint32_t enables[] = {1, 1, 1, 1, 1, 1, 2, 4};
    static const uint32_t rarities[] = {40, 300, 1000, 3000};
    static const unsigned waits[] = {0, 0, 0, 1, 4};
    cpu_bench_t *bench = rig->state;
    rng_t *rng = &rig->rng;
    pace_t pace;
    pace.enable = RNG_PICK(rng, enables);
    pace.intr = RNG_PICK(rng, rarities);
    pace.nmi = 4 * RNG_PICK(rng, rarities);
    pace.pulse = RNG_PICK(rng, rarities);
    bench->random = true;
    bench->waits = RNG_PICK(rng, waits);
    if (rng_one_in(rng, 16)) rig_reset(rig, rng_between(rng, 1, 3));
    for (uint32_t clocks = rng_between(rng, 1, 1000); clocks; clocks--) {
        wiggle_pins(rig, &pace);
        rig_tick(rig);
    }
}
