// Around the diskette hardware: KFIT, which delays what passes through it by a clock, the host of
// benches/fdc_host.h, and the track memory, which also checks the port's protocol.
#include "benches/fdc_host.h"
#include "lockstep/bench.h"
#include "parts/diskette/diskette.h"

DEFINE_SKIPPING_PART(diskette, DISKETTE);

enum {
    REQUEST_SPACING = 128,
    WORD_MASK = (1 << DISKETTE_HEAD_SHIFT) - 1,
    CYLINDER_MASK = (1 << (DISKETTE_DRIVE_SHIFT - DISKETTE_CYLINDER_SHIFT)) - 1,
    BOTH_DRIVES = 3,
    PATIENCE = 15000000,
    // Random runs repeat the part of a track that has sectors, so that one is always near.
    RANDOM_FIRST_WORD = 130,
    RANDOM_TURN_WORDS = 830,
    RANDOM_COMMAND_CLOCKS = 520000,
};

typedef struct {
    uint8_t chip_selectb, dackb, head_selectb, write_enableb, directionb;
} kfit_pins_t;

typedef struct {
    fdc_host_t host;
    kfit_pins_t kfit; // what KFIT drives after the coming edge
    uint8_t chip_selectb, dackb;
    bool random;
    unsigned wanted_word, turned; // where the next request is to land; what is added for that

    diskette_out_t request; // the last one
    uint64_t request_clock;
    uint16_t answer;
    bool punctual; // the answer is there for its one edge alone
    uint32_t written;
    uint16_t tracks[DISKETTE_DRIVES][FLOPPY_CYLINDERS][2][MFM_TRACK_WORDS];
} state_t;

static void address(rig_t *rig, uint16_t port) {
    state_t *state = rig->state;
    diskette_in_t *in = rig->in;
    state->chip_selectb = port != FDC_STATUS_PORT && port != FDC_DATA_PORT;
    in->a0_i = port & 1;
}

static uint16_t *track(rig_t *rig, unsigned drive, unsigned cylinder, unsigned head) {
    state_t *state = rig->state;
    if (cylinder >= FLOPPY_CYLINDERS) rig_fail(rig, "there is no cylinder %u", cylinder);
    return state->tracks[drive][state->random ? 0 : cylinder][head];
}

static void idle_pins(diskette_in_t *in) {
    in->ds0b_i = 0;
    in->ds1b_i = 1;
    in->mtronb_i = 0;
    in->drate_i = 1;
    in->disk_present_i = BOTH_DRIVES;
    in->disk_protected_i = 0;
}

static void power_on(rig_t *rig) {
    state_t *state = rig->state;
    diskette_in_t *in = rig->in;
    const diskette_out_t *out = rig->out;
    fdc_host_t *host = &state->host;
    idle_pins(in);
    in->iorb_i = in->iowb_i = 1;
    state->kfit = (kfit_pins_t){1, 1, 1, 1, 1};
    state->chip_selectb = state->dackb = 1;
    state->punctual = true;
    host->bus = (io_bus_t){.address = address,
                           .iorb = &in->iorb_i,
                           .iowb = &in->iowb_i,
                           .data_i = &in->iod_i,
                           .data_o = &out->iod_o,
                           .data_oe = &out->iod_oe};
    host->dackb = &state->dackb;
    host->tc = &in->dmatc_i;
    host->rst = &in->fdcrst_i;
    host->drq = &out->fdcdmrq_o;
    host->patience = PATIENCE;
    host->track = track;
    host->turn_words = MFM_TRACK_WORDS;
}

static void pass_through_kfit(state_t *state, diskette_in_t *in, const diskette_out_t *out) {
    in->fdcchpb_i = state->kfit.chip_selectb;
    in->fdackob_i = state->kfit.dackb;
    in->fdhselob_i = state->kfit.head_selectb;
    in->fdwreob_i = state->kfit.write_enableb;
    in->fddirob_i = state->kfit.directionb;
    state->kfit = (kfit_pins_t){state->chip_selectb, state->dackb, !out->fdhseli_o, !out->fdwrei_o,
                                !out->fddiri_o};
}

static uint16_t *addressed_word(rig_t *rig, uint32_t address) {
    state_t *state = rig->state;
    const unsigned word = address & WORD_MASK;
    if (word >= MFM_TRACK_WORDS) rig_fail(rig, "word %u is beyond the track", word);
    uint16_t *words = track(rig, address >> DISKETTE_DRIVE_SHIFT,
                            address >> DISKETTE_CYLINDER_SHIFT & CYLINDER_MASK,
                            address >> DISKETTE_HEAD_SHIFT & 1);
    if (!state->random) return &words[word];
    if (state->wanted_word)
        state->turned =
            state->wanted_word - RANDOM_FIRST_WORD + RANDOM_TURN_WORDS - word % RANDOM_TURN_WORDS;
    state->wanted_word = 0;
    return &words[RANDOM_FIRST_WORD + (word + state->turned) % RANDOM_TURN_WORDS];
}

static void take_request(rig_t *rig) {
    state_t *state = rig->state;
    const diskette_out_t *out = rig->out;
    if (state->request.track_req_o && rig->clock - state->request_clock < REQUEST_SPACING)
        rig_fail(rig, "two track requests are too close together");
    state->request = *out;
    state->request_clock = rig->clock;
    uint16_t *word = addressed_word(rig, out->track_addr_o);
    if (out->track_we_o) {
        *word = out->track_wdata_o;
        state->written++;
    }
    state->answer = *word;
}

static void serve_tracks(rig_t *rig) {
    state_t *state = rig->state;
    diskette_in_t *in = rig->in;
    const diskette_out_t *out = rig->out;
    if (in->reset_i) {
        state->request = (diskette_out_t){0};
        return;
    }
    if (out->track_req_o) take_request(rig);
    if (out->track_we_o != state->request.track_we_o ||
        out->track_addr_o != state->request.track_addr_o ||
        out->track_wdata_o != state->request.track_wdata_o)
        rig_fail(rig, "the track port changed between requests");
    const bool due = rig->clock - state->request_clock == FLOPPY_READ_LATENCY - 1;
    in->track_rdata_i = due || !state->punctual ? state->answer : (uint16_t)~state->answer;
}

static void surround(rig_t *rig) {
    pass_through_kfit(rig->state, rig->in, rig->out);
    serve_tracks(rig);
}

// Gets one of the board's or the user's pins wrong.
static void upset_pins(rig_t *rig) {
    diskette_in_t *in = rig->in;
    const uint8_t drives = (uint8_t)rng_between(&rig->rng, 1, BOTH_DRIVES);
    switch (rng_below(&rig->rng, 7)) {
    case 0: in->ds0b_i ^= 1; break;
    case 1: in->ds1b_i ^= 1; break;
    case 2: in->mtronb_i ^= 1; break;
    case 3: in->drate_i ^= 1; break;
    case 4: in->disk_present_i ^= drives; break;
    case 5: in->disk_protected_i ^= drives; break;
    default: in->dmatc_i ^= 1; break; // for another channel
    }
}

static void disturb(rig_t *rig) {
    diskette_in_t *in = rig->in;
    if (rng_one_in(&rig->rng, 6)) {
        fdc_random_abuse(rig);
        return;
    }
    const diskette_in_t before = *in;
    upset_pins(rig);
    rig_wait(rig, 1 + rng_skewed(&rig->rng, 11));
    *in = before;
}

static void reset(rig_t *rig) {
    state_t *state = rig->state;
    rig_reset(rig, 1);
    state->host.specified = false;
}

// Only a reset brings the index hole near. For a sector, the track memory turns instead.
static void turn_to(rig_t *rig, unsigned word) {
    state_t *state = rig->state;
    if (word == FDC_AT_INDEX)
        reset(rig);
    else
        state->wanted_word = word;
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    diskette_in_t *in = rig->in;
    rng_t *rng = &rig->rng;
    const bool first = !state->random;
    state->random = state->host.bus.vary = true;
    state->host.turn_words = RANDOM_FIRST_WORD + RANDOM_TURN_WORDS;
    state->host.disturb = disturb;
    state->host.turn_to = turn_to;
    state->punctual = rng_one_in(rng, 2);
    for (unsigned side = 0; side < 2 * DISKETTE_DRIVES; side++)
        if (first || rng_one_in(rng, 4))
            fdc_lay_random_track(rig, track(rig, side / 2, 0, side % 2), side % 2);

    idle_pins(in);
    in->ds0b_i = rng_one_in(rng, 2);
    in->ds1b_i = !in->ds0b_i;
    in->drive_80_track_i = (uint8_t)rng_below(rng, BOTH_DRIVES + 1);
    if (rng_one_in(rng, 40)) reset(rig);
    for (unsigned i = rng_below(rng, 4); i > 0; i--)
        disturb(rig);
    if (rng_one_in(rng, 12)) in->disk_protected_i = BOTH_DRIVES;
    if (rng_one_in(rng, 8)) rig_wait(rig, rng_skewed(rng, 17));
    fdc_random_command(rig, RANDOM_COMMAND_CLOCKS);
}

static void run_written(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const state_t *state = rig->state;
    argument_expect(rig, &args[0], state->written, "the number of words written back");
}

static const command_t commands[] = {
    FDC_HOST_COMMANDS,
    {"written", "m", "MATCH", "compare the number of words written back", run_written},
    {0},
};

const bench_t diskette_bench = {
    .part = &part,
    .state_size = sizeof(state_t),
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = stimulate,
    .port_write = fdc_port_write,
    .port_read = fdc_port_read,
    .commands = commands,
};
