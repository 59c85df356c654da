// FDSL has no bus, so its stimulus is every input changing at random times.
#include "chips/fdsl/fdsl.h"
#include "lockstep/bench.h"

DEFINE_PART(fdsl, FDSL);

static void power_on(rig_t *rig) {
    fdsl_in_t *in = rig->in;
    in->rddatab_i = in->trk0b_i = in->dma_inte_i = 1;
}

static void stimulate(rig_t *rig) {
    fdsl_in_t *in = rig->in;
    uint8_t *const pins[] = {&in->rddatab_i, &in->rddatab_i, &in->fres_s_i, &in->seek_i,
                             &in->trk0b_i,   &in->wre_i,     &in->wrd_i,    &in->wrd_i,
                             &in->ps0_i,     &in->ps1_i,     &in->drq_i,    &in->int_i,
                             &in->dma_inte_i};
    *RNG_PICK(&rig->rng, pins) ^= 1;
    if (rng_one_in(&rig->rng, 50)) in->switch_i ^= 1;
    if (rng_one_in(&rig->rng, 500)) rig_reset(rig, 1);
    rig_wait(rig, 1 + rng_skewed(&rig->rng, 7));
}

const bench_t fdsl_bench = {
    .part = &part,
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .stimulate = stimulate,
};
