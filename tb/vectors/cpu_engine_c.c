#include "vectors/cpu_engine.h"

#include <stdlib.h>
#include <string.h>

static void *create(void) {
    return malloc(sizeof(i8086_t));
}

static void load(void *model, const moo_state_t *state) {
    i8086_t *cpu = model;
    i8086_init(cpu);
    memcpy(cpu->reg, state->reg, sizeof cpu->reg);
    for (size_t n = 0; n < state->queue.count; n++)
        cpu->queue.bytes |= (uint64_t)state->queue.data[n] << (8 * n);
    cpu->queue.count = (uint8_t)state->queue.count;
    cpu->bus.fetch_ip = state->reg[I8086_IP] + cpu->queue.count;
    cpu->bus.suspended = false;
    cpu->eu.phase = I8086_PHASE_OPCODE;
}

static void step(void *model, const i8086_in_t *in, i8086_out_t *out) {
    i8086_t *cpu = model;
    i8086_tick(cpu, in);
    *out = cpu->out;
}

static uint16_t read_register(void *model, i8086_operand_t reg) {
    const i8086_t *cpu = model;
    return cpu->reg[reg];
}

const cpu_engine_t cpu_engine_c = {create, free, load, step, read_register};
