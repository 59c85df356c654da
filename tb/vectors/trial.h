// Runs one test of the suite on a CPU, in the surroundings in which it was captured.
#ifndef VECTORS_TRIAL_H
#define VECTORS_TRIAL_H

#include "vectors/cpu_engine.h"

// Far more than the longest test, which is a repeated CMPSW.
enum { TRIAL_MAX_CLOCKS = 1 << 15 };

typedef struct {
    uint8_t value, expected;
    bool listed; // the test names this address
} trial_cell_t;

// It must start as zeros, and can be used again and again.
typedef struct {
    trial_cell_t memory[MOO_MEMORY_SIZE];
    moo_clock_t trace[TRIAL_MAX_CLOCKS];
    size_t clocks;
    bool state_passed, cycles_passed;
    problem_t state_fault, cycles_fault; // the first difference of each kind
} trial_t;

void trial_run(trial_t *trial, const moo_test_t *test, const cpu_engine_t *engine, void *cpu);

// Prints the real chip's trace beside ours, and marks the clocks that differ.
void trial_print_traces(const trial_t *trial, const moo_test_t *test);

#endif
