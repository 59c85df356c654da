// Sets up a rig, drives it, and reports how that ended.
#ifndef LOCKSTEP_RIG_RUN_H
#define LOCKSTEP_RIG_RUN_H

#include "common/status.h"
#include "lockstep/bench.h"
#include "lockstep/history.h"

// A fault to plant on purpose: the lowest bit of one output of the second side is inverted on one
// clock.
typedef struct {
    char pin[64]; // empty for none
    uint64_t clock;
} plant_t;

typedef struct {
    const bench_t *bench;
    engine_t engine;
    uint64_t seed;
    uint64_t clock_limit; // reaching it ends the run well
    wave_window_t fst;
    plant_t plant;

    void (*drive)(rig_t *rig, void *context);
    // Writes the command line that repeats the run as far as `clocks`.
    void (*repeat)(const void *context, uint64_t clocks, char *text, size_t size);
    void *context;
    const char *stem; // of a mismatch's waveform file
} rig_plan_t;

typedef struct {
    status_t status;
    bool mismatch;
    uint64_t clocks;
    report_t report; // unless the status is STATUS_OK
} rig_result_t;

void rig_run(const rig_plan_t *plan, rig_result_t *result);

#endif
