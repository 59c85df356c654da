// The pins of every chip in the machine, on one clock.
#ifndef MACHINE_PROBES_H
#define MACHINE_PROBES_H

#include "common/file.h"
#include "machines/tandy1000sl/run.h"

#define PROBE_OUTPUTS(id, ID) id##_out_t id;

// What one side drives.
typedef struct {
    TANDY1000SL_CHIPS(PROBE_OUTPUTS)
    tandy1000sl_out_t tandy1000sl;
} probes_t;

// What the RTL was given and what it answered.
typedef struct {
    tandy1000sl_in_t in;
    probes_t out;
} observation_t;

// Observations pass from one core's cache to another's, which is slow unless it is asked for early.
enum { OBSERVATIONS_AHEAD = 3, CACHE_LINE = 64 };

static inline void observation_prefetch(const observation_t *seen, bool to_write) {
#pragma GCC unroll 4
    for (size_t offset = 0; offset < sizeof *seen; offset += CACHE_LINE) {
        const char *line = (const char *)seen + offset;
        if (!to_write)
            __builtin_prefetch(line, 0);
        else
#ifdef __x86_64__ // where the built-in one would only read, for the sake of 32-bit processors
            __asm__("prefetchw %0" : : "m"(*line));
#else
            __builtin_prefetch(line, 1);
#endif
    }
}

// Runs the RTL as tandy1000sl_run does the C model. `out` holds its outputs, before and after.
// Unless `seen` is NULL, it gets an observation of each clock. The shim defines this.
uint32_t tandy1000sl_rtl_run(void *model, tandy1000sl_memories_t *memories, tandy1000sl_in_t *in,
                             tandy1000sl_out_t *out, uint32_t clocks, tandy1000sl_video_t *video,
                             observation_t *seen);

// All of the RTL's registers.
blob_t tandy1000sl_rtl_save(void *model);
void tandy1000sl_rtl_load(void *model, blob_t state);

#endif
