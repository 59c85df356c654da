// The test rig: one part, simulated one or two ways, clocked by straight-line code.
//
// A mismatch, a failure or the clock limit ends the run from inside the call that met it, by
// longjmp. So code that drives the rig needs no error paths, and must own no resources.
#ifndef LOCKSTEP_RIG_H
#define LOCKSTEP_RIG_H

#include "common/rng.h"

#include <stdint.h>

typedef struct rig {
    void *in;        // the part's NAME_in_t. The rig drives ce_14m_i, ce_16m_i and ce_24m_i
    const void *out; // its NAME_out_t after the last clock. Both pointers never change
    void *state;     // the bench's
    uint64_t clock;  // clocks so far
    rng_t rng;
    const struct bench *bench;
} rig_t;

void rig_tick(rig_t *rig);
void rig_wait(rig_t *rig, uint64_t clocks);

// Holds the reset pin active for `clocks` clocks.
void rig_reset(rig_t *rig, uint64_t clocks);

// Records a bus cycle, such as "out 21h,BCh". A report lists the last few.
void rig_note(rig_t *rig, const char *format, ...) __attribute__((format(printf, 2, 3)));

// Ends the run as failed.
_Noreturn void rig_fail(rig_t *rig, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
