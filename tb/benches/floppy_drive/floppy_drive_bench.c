// One drive with no controller. Scripts set the track port's answer themselves.
#include "lockstep/bench.h"
#include "parts/floppy_drive/floppy_drive.h"

DEFINE_PART(floppy_drive, FLOPPY_DRIVE);

enum { STEP_CLOCKS = 3, LONGEST_SEEK = 100, BUSY_CLOCKS = 6000 };

static void power_on(rig_t *rig) {
    floppy_drive_in_t *in = rig->in;
    in->selectb_i = in->motorb_i = in->directionb_i = in->stepb_i = in->sideb_i = 1;
    in->write_gateb_i = in->write_datab_i = 1;
}

static void seek(rig_t *rig) {
    floppy_drive_in_t *in = rig->in;
    in->directionb_i = rng_one_in(&rig->rng, 2);
    for (unsigned edges = 2 * rng_below(&rig->rng, LONGEST_SEEK); edges > 0; edges--) {
        in->stepb_i ^= 1;
        rig_wait(rig, rng_between(&rig->rng, 1, STEP_CLOCKS));
    }
}

static void read_and_write(rig_t *rig) {
    floppy_drive_in_t *in = rig->in;
    for (unsigned clocks = 1 + rng_below(&rig->rng, BUSY_CLOCKS); clocks > 0; clocks--) {
        in->track_rdata_i = (uint16_t)rng_next(&rig->rng);
        in->write_datab_i = !rng_one_in(&rig->rng, 50);
        if (rng_one_in(&rig->rng, 1000)) in->write_gateb_i ^= 1;
        rig_tick(rig);
    }
}

static void stimulate(rig_t *rig) {
    floppy_drive_in_t *in = rig->in;
    rng_t *rng = &rig->rng;
    in->selectb_i = rng_one_in(rng, 10);
    in->motorb_i = rng_one_in(rng, 10);
    in->present_i = !rng_one_in(rng, 10);
    in->protected_i = rng_one_in(rng, 10);
    in->stream_i = !rng_one_in(rng, 10);
    in->sideb_i = rng_one_in(rng, 2);
    if (rng_one_in(rng, 10)) in->tracks_80_i ^= 1;
    if (rng_one_in(rng, 1000)) rig_reset(rig, 1);
    if (rng_one_in(rng, 2)) seek(rig);
    if (rng_one_in(rng, 4))
        rig_wait(rig, 1 + rng_skewed(rng, 7));
    else
        read_and_write(rig);
}

const bench_t floppy_drive_bench = {
    .part = &part,
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .stimulate = stimulate,
};
