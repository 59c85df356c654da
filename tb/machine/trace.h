// The machine's pins as records for waveforms and reports.
#ifndef MACHINE_TRACE_H
#define MACHINE_TRACE_H

#include "lockstep/history.h"
#include "machine/probes.h"

typedef struct {
    tandy1000sl_in_t in;
    tandy1000sl_wires_t wires; // from the C side; the RTL's are not visible
    probes_t out[2];
} record_t;

enum { TRACE_PARTS = 8 }; // the chips, and the machine itself

typedef struct {
    wave_part_t parts[TRACE_PARTS];
    wave_layout_t layout;
    wave_window_t window;
    waves_t *waves; // NULL without --fst
} trace_t;

bool trace_open(trace_t *trace, engine_t engine, const wave_window_t *window, problem_t *problem);
bool trace_close(trace_t *trace, problem_t *problem);

static inline bool trace_wants(const trace_t *trace, uint64_t clock) {
    return trace->waves && clock >= trace->window.from && clock < trace->window.to;
}

// Shortens a run from `clock` so that it ends before the window opens.
uint32_t trace_limit(const trace_t *trace, uint64_t clock, uint32_t clocks);

// Copies the C model's outputs.
void trace_probe(const tandy1000sl_t *machine, probes_t *probes);

// Finds an output, named "PIN" or "CHIP.PIN". Returns its part, or NULL.
const wave_part_t *trace_find(const trace_t *trace, const char *name, const pin_t **pin);

#endif
