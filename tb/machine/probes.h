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

// Runs the RTL as tandy1000sl_run does the C model. `out` holds its outputs, before and after.
// Unless `seen` is NULL, it gets an observation of each clock. The shim defines this.
uint32_t tandy1000sl_rtl_run(void *model, tandy1000sl_memories_t *memories, tandy1000sl_in_t *in,
                             tandy1000sl_out_t *out, uint32_t clocks, tandy1000sl_video_t *video,
                             observation_t *seen);

// All of the RTL's registers.
blob_t tandy1000sl_rtl_save(void *model);
void tandy1000sl_rtl_load(void *model, blob_t state);

#endif
