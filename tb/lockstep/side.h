// One simulation of one part: its C model, its RTL, or its C model skipping the quiet clocks.
#ifndef LOCKSTEP_SIDE_H
#define LOCKSTEP_SIDE_H

#include "common/rng.h"
#include "lockstep/part.h"

typedef enum { SIDE_C, SIDE_RTL, SIDE_SKIP } side_kind_t;

typedef struct {
    side_kind_t kind;
    const part_t *part;
    void *model;

    // For SIDE_SKIP.
    uint8_t *held;        // the inputs of the last tick
    uint8_t *held_mask;   // FFh over every input but the clock enables
    uint32_t quiet, owed; // clocks that may pass unseen, and those that have
    rng_t rng;
} side_t;

// `seed` gives the RTL's registers their random power-on values.
void side_open(side_t *side, side_kind_t kind, const part_t *part, uint32_t seed);
void side_close(side_t *side);

// Simulates clock number `now`.
void side_tick(side_t *side, uint64_t now, const void *in, void *out);

#endif
