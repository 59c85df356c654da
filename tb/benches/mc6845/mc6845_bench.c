// The 6845 on a 6800-style bus, with a character clock that may have gaps.
#include "benches/random_reset.h"
#include "lockstep/bench.h"
#include "parts/mc6845/mc6845.h"

DEFINE_PART(mc6845, MC6845);

typedef struct {
    bool random;
    uint32_t clock_gap; // one clock in this many is a character clock
} state_t;

static void power_on(rig_t *rig) {
    mc6845_in_t *in = rig->in;
    in->csb_i = in->rw_i = in->cclk_i = 1;
}

static void surround(rig_t *rig) {
    const state_t *state = rig->state;
    mc6845_in_t *in = rig->in;
    if (!state->random) return;
    in->cclk_i = rng_one_in(&rig->rng, state->clock_gap);
    if (rng_one_in(&rig->rng, 200)) in->lpstb_i = !in->lpstb_i;
}

static uint8_t cycle(rig_t *rig, bool select, bool rs, bool read, uint8_t value) {
    const state_t *state = rig->state;
    const mc6845_out_t *out = rig->out;
    mc6845_in_t *in = rig->in;
    in->csb_i = !select;
    in->rs_i = rs;
    in->rw_i = read;
    in->d_i = (uint8_t)~value;
    rig_tick(rig);
    in->e_i = 1;
    rig_wait(rig, state->random ? rng_between(&rig->rng, 1, 4) : 1);
    const uint8_t seen = out->d_oe ? out->d_o : UINT8_MAX;
    in->e_i = 0;
    in->d_i = value;
    rig_tick(rig);
    in->csb_i = 1;
    return seen;
}

static void port_write(rig_t *rig, uint16_t port, uint8_t value) {
    rig_note(rig, "out %u,%02Xh", port, value);
    cycle(rig, true, port & 1, false, value);
}

static uint8_t port_read(rig_t *rig, uint16_t port) {
    rig_note(rig, "in %u", port);
    return cycle(rig, true, port & 1, true, 0);
}

static void write_register(rig_t *rig, unsigned index, unsigned value) {
    port_write(rig, 0, (uint8_t)index);
    port_write(rig, 1, (uint8_t)value);
}

// A small field that fits together, but for at most one dimension of any size.
static void load_screen(rig_t *rig) {
    rng_t *rng = &rig->rng;
    const unsigned large = rng_below(rng, 8);
    const unsigned columns = rng_below(rng, large == 0 ? 256 : 6);
    const unsigned rows = rng_below(rng, large == 1 ? 128 : 4);
    const unsigned lines = rng_below(rng, large == 2 ? 32 : 4);
    const unsigned start = rng_next(rng) | (rng_one_in(rng, 2) ? 0xFC : 0);
    const unsigned cursor = start + rng_below(rng, columns + 1);
    write_register(rig, MC6845_H_TOTAL, columns);
    write_register(rig, MC6845_H_DISPLAYED, rng_between(rng, columns / 2, columns + 1));
    write_register(rig, MC6845_HSYNC_POSITION, rng_below(rng, columns + 1));
    write_register(rig, MC6845_SYNC_WIDTHS, rng_byte(rng) & (large < 4 ? 0xFF : 0x33));
    write_register(rig, MC6845_V_TOTAL, rows);
    write_register(rig, MC6845_V_ADJUST, rng_below(rng, large == 3 ? 32 : 3));
    write_register(rig, MC6845_V_DISPLAYED, rng_between(rng, rows / 2, rows + 2));
    write_register(rig, MC6845_VSYNC_POSITION, rng_below(rng, rows + 2));
    write_register(rig, MC6845_INTERLACE, rng_byte(rng));
    write_register(rig, MC6845_MAX_LINE, lines);
    write_register(rig, MC6845_CURSOR_END, rng_below(rng, lines + 2));
    const unsigned cursor_mode = rng_byte(rng) & 0xE0;
    write_register(rig, MC6845_CURSOR_START, cursor_mode | rng_below(rng, lines + 1));
    write_register(rig, MC6845_START_HIGH, start >> 8);
    write_register(rig, MC6845_START_LOW, start);
    write_register(rig, MC6845_CURSOR_HIGH, cursor >> 8);
    write_register(rig, MC6845_CURSOR_LOW, cursor);
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    rng_t *rng = &rig->rng;
    const unsigned choice = state->random ? rng_below(rng, 200) : 0;
    const uint8_t bits = rng_byte(rng);
    if (choice < 6) {
        *state = (state_t){true, rng_one_in(rng, 4) ? 3 : 1};
        // Counters left beyond new limits take long to wrap, so often start afresh.
        if (choice < 3) random_reset(rig);
        load_screen(rig);
    } else if (choice < 12) {
        write_register(rig, bits, rng_skewed(rng, 8));
    } else if (choice < 30) {
        cycle(rig, false, bits & 1, bits & 2, rng_byte(rng));
    } else if (choice < 90) {
        port_write(rig, 0, choice < 45 ? bits : MC6845_START_HIGH + bits % 6);
        port_read(rig, !rng_one_in(rng, 8));
    } else {
        rig_wait(rig, 1 + rng_skewed(rng, 11));
    }
}

static void run_load(rig_t *rig, const argument_t *args, size_t count) {
    for (size_t i = 1; i < count; i++)
        write_register(rig, (unsigned)(args[0].low + i - 1), (unsigned)args[i].low);
}

static const command_t commands[] = {
    {"load", "bb*", "INDEX BYTE...", "write consecutive registers", run_load},
    {0},
};

const bench_t mc6845_bench = {
    .part = &part,
    .state_size = sizeof(state_t),
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = stimulate,
    .port_write = port_write,
    .port_read = port_read,
    .commands = commands,
};
