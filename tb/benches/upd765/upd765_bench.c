// The uPD765A alone, at full tilt: CLK on every clock, a cell every few, and a short track, so that
// whole turns of the disk are cheap. One two-sided drive answers for all four units.
#include "benches/fdc_host.h"
#include "lockstep/bench.h"
#include "parts/upd765/upd765.h"

DEFINE_PART(upd765, UPD765);

enum {
    WORD_CELLS = 16,
    SCRIPT_TURN_WORDS = 1300,
    RANDOM_TURN_WORDS = 1040,
    INDEX_CELLS = 8,
    LEAD_CELLS = 48,
    PATIENCE = 3000000,
    RANDOM_COMMAND_CLOCKS = 130000,
    FIRST_FAR_SEEK = 1280000, // they are slow, so they come by the clock
    FAR_SEEK_INTERVAL = 5000000,
    ALL_UNITS = 0x0F,
    DEFAULT_LINES = UPD765_ST3_RY | UPD765_ST3_T0 | UPD765_ST3_TS,
};

typedef struct {
    fdc_host_t host;
    uint16_t track[2][MFM_TRACK_WORDS];
    uint8_t lines;     // as in ST3
    uint8_t not_ready; // a bit for each unit
    unsigned cell_clks, phase, cell;
    unsigned wanted_cell; // where the disk jumps to when the controller next listens, or 0
    unsigned far_seeks;
    bool stuttering; // CLK misses some clocks
} state_t;

static void address(rig_t *rig, uint16_t port) {
    upd765_in_t *in = rig->in;
    in->csb_i = port != FDC_STATUS_PORT && port != FDC_DATA_PORT;
    in->a0_i = port & 1;
}

static uint16_t *track(rig_t *rig, unsigned drive, unsigned cylinder, unsigned head) {
    state_t *state = rig->state;
    if (drive != 0 || cylinder != 0) rig_fail(rig, "this bench has only drive 0, cylinder 0");
    return state->track[head];
}

static void power_on(rig_t *rig) {
    state_t *state = rig->state;
    upd765_in_t *in = rig->in;
    const upd765_out_t *out = rig->out;
    fdc_host_t *host = &state->host;
    in->csb_i = in->rdb_i = in->wrb_i = in->dackb_i = 1;
    host->bus = (io_bus_t){.address = address,
                           .iorb = &in->rdb_i,
                           .iowb = &in->wrb_i,
                           .data_i = &in->db_i,
                           .data_o = &out->db_o,
                           .data_oe = &out->db_oe};
    host->dackb = &in->dackb_i;
    host->tc = &in->tc_i;
    host->rst = &in->rst_i;
    host->drq = &out->drq_o;
    host->drq_level = 1;
    host->patience = PATIENCE;
    host->track = track;
    host->turn_words = SCRIPT_TURN_WORDS;
    state->lines = DEFAULT_LINES;
    state->cell_clks = 4;
}

static void turn_disk(state_t *state, upd765_in_t *in, const upd765_out_t *out) {
    if (++state->phase >= state->cell_clks) {
        state->phase = 0;
        state->cell = (state->cell + 1) % (state->host.turn_words * WORD_CELLS);
        in->rdw_i ^= 1;
    }
    uint16_t *word = &state->track[out->hd_o][state->cell / WORD_CELLS];
    const uint16_t bit = 0x8000 >> state->cell % WORD_CELLS;
    if (out->we_o && state->phase == 1) *word = out->wda_o ? *word | bit : *word & ~bit;
    in->rdd_i = (*word & bit) && state->phase == state->cell % state->cell_clks;
    in->wck_i = state->phase < (state->cell_clks + 1) / 2;
    in->idx_i = state->cell < INDEX_CELLS;
}

static void surround(rig_t *rig) {
    state_t *state = rig->state;
    upd765_in_t *in = rig->in;
    const upd765_out_t *out = rig->out;
    in->ce_i = !state->stuttering || rng_one_in(&rig->rng, 2);
    in->rdy_i = (state->lines & UPD765_ST3_RY) && !(state->not_ready >> out->us_o & 1);
    in->wp_ts_i = (state->lines & (out->seek_o ? UPD765_ST3_TS : UPD765_ST3_WP)) != 0;
    in->flt_tr0_i = (state->lines & (out->seek_o ? UPD765_ST3_T0 : UPD765_ST3_FT)) != 0;
    if (state->wanted_cell && out->vco_o) {
        state->cell = state->wanted_cell;
        state->wanted_cell = 0;
    }
    if (in->ce_i) turn_disk(state, in, out);
}

static void change_lines(rig_t *rig) {
    state_t *state = rig->state;
    const upd765_out_t *out = rig->out;
    state->lines = DEFAULT_LINES;
    for (unsigned line = UPD765_ST3_TS; line <= UPD765_ST3_FT; line <<= 1)
        if (line != UPD765_ST3_RY && rng_one_in(&rig->rng, 6)) state->lines ^= line;
    state->not_ready = rng_one_in(&rig->rng, out->vco_o ? 2 : 6) ? rng_byte(&rig->rng) : 0;
}

static void disturb(rig_t *rig) {
    if (rng_one_in(&rig->rng, 2))
        change_lines(rig);
    else
        fdc_random_abuse(rig);
}

static void turn_to(rig_t *rig, unsigned word) {
    state_t *state = rig->state;
    const unsigned turn = RANDOM_TURN_WORDS * WORD_CELLS;
    state->wanted_cell = (word * WORD_CELLS + turn - LEAD_CELLS) % turn;
}

// Reaches the register values that commands which find their sectors never have.
static void stretch_registers(rig_t *rig) {
    state_t *state = rig->state;
    state->stuttering = false;
    state->not_ready = 0;
    state->lines = DEFAULT_LINES & ~UPD765_ST3_T0;
    if (rig->clock > FIRST_FAR_SEEK + (uint64_t)state->far_seeks * FAR_SEEK_INTERVAL) {
        state->far_seeks++;
        fdc_far_seeks(rig);
    } else if (rng_one_in(&rig->rng, 12)) {
        fdc_abandoned_seeks(rig);
    } else if (rng_one_in(&rig->rng, 8)) {
        state->not_ready = ALL_UNITS;
        for (unsigned i = rng_between(&rig->rng, 1, 6); i > 0; i--)
            fdc_wild_command(rig);
        state->not_ready = 0;
    }
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    rng_t *rng = &rig->rng;
    const bool first = state->host.turn_words != RANDOM_TURN_WORDS;
    state->host.turn_words = RANDOM_TURN_WORDS;
    state->host.disturb = disturb;
    state->host.turn_to = turn_to;
    state->cell %= RANDOM_TURN_WORDS * WORD_CELLS;
    stretch_registers(rig);
    state->lines = DEFAULT_LINES | (rng_one_in(rng, 4) ? UPD765_ST3_FT : 0);
    state->stuttering = rng_one_in(rng, 12);
    state->host.bus.vary = state->stuttering;
    state->cell_clks = rng_one_in(rng, 6) ? 3 : 2;
    for (uint8_t head = 0; head < 2; head++)
        if (first || rng_one_in(rng, 4)) fdc_lay_random_track(rig, state->track[head], head);
    if (rng_one_in(rng, 2)) change_lines(rig);
    if (rng_one_in(rng, 16)) fdc_random_abuse(rig);
    if (rng_one_in(rng, 40)) {
        rig_reset(rig, 1);
        state->host.specified = false;
    }
    if (rng_one_in(rng, 8)) rig_wait(rig, rng_skewed(rng, 15));
    fdc_random_command(rig, RANDOM_COMMAND_CLOCKS);
}

static void run_drive_lines(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    state_t *state = rig->state;
    state->lines = (uint8_t)args[0].low;
}

static uint16_t cells_at(const state_t *state, unsigned start) {
    unsigned cells = 0;
    for (unsigned i = 0; i < WORD_CELLS; i++) {
        const unsigned cell = (start + i) % (state->host.turn_words * WORD_CELLS);
        cells = cells << 1 | (state->track[0][cell / WORD_CELLS] << cell % WORD_CELLS >> 15 & 1);
    }
    return (uint16_t)cells;
}

static void run_has_cells(rig_t *rig, const argument_t *args, size_t count) {
    const state_t *state = rig->state;
    const argument_t *words = args + 1;
    for (unsigned cell = 0; cell < WORD_CELLS; cell++) {
        const unsigned start = (unsigned)args[0].low * WORD_CELLS + cell;
        unsigned same = 0;
        while (same + 1 < count && cells_at(state, start + same * WORD_CELLS) == words[same].low)
            same++;
        if (same + 1 == count) return;
    }
    rig_fail(rig, "those cells do not start in byte %s of the track", args[0].text);
}

static const command_t commands[] = {
    FDC_HOST_COMMANDS,
    {"drive_lines", "b", "ST3", "set the drive's status lines", run_drive_lines},
    {"has_cells", "ww*", "BYTE WORD...", "compare the cells of side 0", run_has_cells},
    {0},
};

const bench_t upd765_bench = {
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
