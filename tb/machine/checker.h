// The C side of the machine's lockstep: it replays the inputs that the RTL was given and compares
// every chip's outputs on every clock.
#ifndef MACHINE_CHECKER_H
#define MACHINE_CHECKER_H

#include "machine/sim.h"

// Recording every pin would cost as much as the tick, so a mismatch's history is replayed from
// these.
typedef struct {
    tandy1000sl_t start;
    tandy1000sl_in_t in[HISTORY_CLOCKS];
} checker_stretch_t;

enum { CHECKER_STRETCHES = 2 };

typedef struct {
    tandy1000sl_t machine;
    uint64_t clock;    // the next to check
    uint64_t compared; // how many have been
    checker_stretch_t past[CHECKER_STRETCHES];
    history_t history;
    const trace_t *trace;
    const sim_options_t *options;
    const wave_part_t *planted_part, *differing;
    const pin_t *planted_pin;
    report_t report;
} checker_t;

bool checker_open(checker_t *checker, const sim_t *sim, problem_t *problem);

// Returns false at the first clock that differs. It must not be called again after that.
bool checker_check(checker_t *checker, const observation_t *seen, size_t count);

// Gives the verdict to `sim`, with the waveform written if it is a mismatch.
void checker_close(checker_t *checker, sim_t *sim);

#endif
