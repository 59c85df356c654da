// The 8086 with a megabyte of memory, an interrupt source and a second bus master.
#ifndef BENCHES_I8086_I8086_BENCH_H
#define BENCHES_I8086_I8086_BENCH_H

#include "lockstep/bench.h"
#include "parts/i8086/i8086.h"

enum { BENCH_MEMORY_SIZE = 1 << 20, BENCH_CODE_SIZE = 64 };

typedef struct {
    uint64_t start; // the CPU clock of its T1
    uint32_t address;
    uint16_t data; // in its lanes
    uint8_t status, bheb;
} bus_cycle_t;

typedef struct {
    uint64_t cpu_clock;
    bus_cycle_t cycle;   // the one in progress, or the last
    bool cycle_ends;     // the last edge ended its T3 or Tw, or its halt
    unsigned waits_left; // in that cycle
    bool pulse;          // the other master pulls RQ/GT low for the next CPU clock

    // For scripts
    unsigned waits;
    uint8_t vector;
    uint64_t last_start, gap; // of the cycles that the script has matched
    uint8_t memory[BENCH_MEMORY_SIZE];

    // For random stimulus, which makes up code and data as they are read
    bool random;
    uint8_t code[BENCH_CODE_SIZE];
    unsigned code_length, code_next;
} cpu_bench_t;

void i8086_stimulate(rig_t *rig);
uint16_t i8086_random_read(rig_t *rig, const bus_cycle_t *cycle);

// The status as scripts and reports name it.
extern const char *const I8086_CYCLE_NAMES[I8086_PASSIVE];
extern const command_t I8086_COMMANDS[];

#endif
