// The CPU under test, as C or as RTL, with a way to set and read its registers.
#ifndef VECTORS_CPU_ENGINE_H
#define VECTORS_CPU_ENGINE_H

#include "vectors/moo.h"

typedef struct {
    void *(*create)(void);
    void (*destroy)(void *cpu);
    // Leaves the CPU between instructions, with an idle bus.
    void (*load)(void *cpu, const moo_state_t *state);
    // One CPU clock.
    void (*step)(void *cpu, const i8086_in_t *in, i8086_out_t *out);
    uint16_t (*read)(void *cpu, i8086_operand_t reg);
} cpu_engine_t;

extern const cpu_engine_t cpu_engine_c;

// NULL in a build without the RTL.
const cpu_engine_t *cpu_engine_rtl(void);

#endif
