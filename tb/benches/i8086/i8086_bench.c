#include "benches/i8086/i8086_bench.h"

#include <string.h>

DEFINE_PART(i8086, I8086);

enum { RESET_ADDRESS = 0xFFFF0, FLOATING = 0xFFFF };

const char *const I8086_CYCLE_NAMES[] = {"inta", "in", "out", "halt", "fetch", "read", "write"};

static void power_on(rig_t *rig) {
    static const uint8_t jump_to_400h[] = {0xEA, 0x00, 0x04, 0x00, 0x00};
    cpu_bench_t *bench = rig->state;
    memcpy(&bench->memory[RESET_ADDRESS], jump_to_400h, sizeof jump_to_400h);
    *(i8086_in_t *)rig->in = (i8086_in_t){.ce_i = 1, .ready_i = 1, .rqgtb_i = 1};
}

static uint16_t lanes(const bus_cycle_t *cycle) {
    return (cycle->address & 1 ? 0 : 0x00FF) | (cycle->bheb ? 0 : 0xFF00);
}

static uint16_t read_data(rig_t *rig, const bus_cycle_t *cycle) {
    const cpu_bench_t *bench = rig->state;
    const uint8_t *word = &bench->memory[cycle->address & ~1U];
    if (bench->random) return i8086_random_read(rig, cycle);
    if (cycle->status == I8086_INTA) return 0xFF00 | bench->vector;
    return cycle->status == I8086_IO_READ ? FLOATING : word[0] | word[1] << 8;
}

static void finish_cycle(rig_t *rig) {
    cpu_bench_t *bench = rig->state;
    i8086_in_t *in = rig->in;
    const i8086_out_t *out = rig->out;
    bus_cycle_t *cycle = &bench->cycle;
    in->ad_i = out->ad_oe ? out->ad_o : read_data(rig, cycle);
    cycle->data = in->ad_i & lanes(cycle);
    if (cycle->status == I8086_MEM_WRITE) {
        if (!(cycle->address & 1)) bench->memory[cycle->address] = (uint8_t)cycle->data;
        if (!cycle->bheb) bench->memory[cycle->address | 1] = cycle->data >> 8;
    }
    rig_note(rig, "%s %05Xh,%04Xh", I8086_CYCLE_NAMES[cycle->status], cycle->address, cycle->data);
}

// Answers the pins for the CPU clock that the coming edge ends.
static void serve_bus(rig_t *rig) {
    cpu_bench_t *bench = rig->state;
    i8086_in_t *in = rig->in;
    const i8086_out_t *out = rig->out;
    const bool awaiting = out->tstate_o == I8086_T3 || out->tstate_o == I8086_TW;
    if (out->tstate_o == I8086_T1) {
        bench->cycle = (bus_cycle_t){.start = bench->cpu_clock,
                                     .address = (uint32_t)out->adr_o << 16 | out->ad_o,
                                     .status = out->sb_o,
                                     .bheb = out->bheb_o};
        bench->waits_left = bench->random ? rng_below(&rig->rng, bench->waits + 1) : bench->waits;
        bench->cycle_ends = out->sb_o == I8086_HALT;
    } else if (awaiting && out->sb_o == I8086_PASSIVE) {
        finish_cycle(rig);
        bench->cycle_ends = true;
    } else if (awaiting || out->tstate_o == I8086_T2) {
        in->ready_i = !bench->waits_left;
        if (bench->waits_left) bench->waits_left--;
    }
    in->rqgtb_i = out->rqgtb_o && !bench->pulse;
    bench->pulse = false;
    if (out->qs_o == I8086_QS_EMPTIED) bench->code_next = bench->code_length;
    bench->cpu_clock++;
}

static void surround(rig_t *rig) {
    cpu_bench_t *bench = rig->state;
    const i8086_in_t *in = rig->in;
    const i8086_out_t *out = rig->out;
    bench->cycle_ends = false;
    if (in->reset_i || !in->ce_i) return;
    if (!out->bus_oe && (out->tstate_o != I8086_TI || out->sb_o != I8086_PASSIVE || out->ad_oe))
        rig_fail(rig, "the CPU uses the bus while it is lent");
    serve_bus(rig);
}

const bench_t i8086_bench = {
    .part = &part,
    .state_size = sizeof(cpu_bench_t),
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = i8086_stimulate,
    .commands = I8086_COMMANDS,
};
