#include "benches/random_reset.h"

#include "lockstep/bench.h"

#include <string.h>

enum { LARGEST_INPUTS = 128, LONGEST_RESET = 100 };

static void reset_amid_noise(rig_t *rig) {
    const pin_list_t *inputs = &rig->bench->part->inputs;
    uint8_t levels[LARGEST_INPUTS];
    if (inputs->size > sizeof levels) rig_fail(rig, "too many inputs for a random reset");
    memcpy(levels, rig->in, inputs->size);
    for (uint32_t clocks = rng_between(&rig->rng, 1, LONGEST_RESET); clocks > 0; clocks--) {
        for (const pin_t *pin = inputs->pins; pin < inputs->pins + inputs->count; pin++)
            pin_set(pin, rig->in, rng_next(&rig->rng) >> (32 - pin->width));
        rig_reset(rig, 1);
    }
    memcpy(rig->in, levels, inputs->size);
}

void random_reset(rig_t *rig) {
    if (rng_one_in(&rig->rng, 2))
        rig_reset(rig, 1);
    else
        reset_amid_noise(rig);
}
