// KFIT on the I/O bus, with either keyboard at the far end of its link.
#include "benches/kfit/kfit_bench.h"

#include "benches/io_bus.h"
#include "common/timebase.h"
#include "lockstep/bench.h"

DEFINE_SKIPPING_PART(kfit, KFIT);

enum { TANDY_STEP_US = 5 };

void kfit_bench_address(rig_t *rig, uint16_t port) {
    kfit_in_t *in = rig->in;
    in->sel_i = io_bus_sel(port);
    in->sa_i = port & 7;
    in->sa7_i = port >> 7 & 1;
}

static io_bus_t bus_of(rig_t *rig) {
    kfit_in_t *in = rig->in;
    const kfit_out_t *out = rig->out;
    const kfit_bench_t *state = rig->state;
    return (io_bus_t){.address = kfit_bench_address,
                      .iorb = &in->iorb_i,
                      .iowb = &in->iowb_i,
                      .data_i = &in->xd_i,
                      .data_o = &out->xd_o,
                      .data_oe = &out->xd_oe,
                      .oe_per_line = true,
                      .vary = state->random};
}

void kfit_bench_write(rig_t *rig, uint16_t port, uint8_t value) {
    const io_bus_t bus = bus_of(rig);
    io_bus_write(rig, &bus, port, value);
}

uint8_t kfit_bench_read(rig_t *rig, uint16_t port) {
    const io_bus_t bus = bus_of(rig);
    return io_bus_read(rig, &bus, port);
}

// Each pulse is a read of no port, with INTA for its strobe.
uint8_t kfit_bench_acknowledge(rig_t *rig) {
    kfit_in_t *in = rig->in;
    io_bus_t bus = bus_of(rig);
    bus.iorb = &in->intab_i;
    rig_note(rig, "inta:");
    io_bus_read(rig, &bus, IO_BUS_NO_PORT);
    return io_bus_read(rig, &bus, IO_BUS_NO_PORT);
}

static void set_link(rig_t *rig, bool clock, bool data, uint64_t clocks) {
    kfit_in_t *in = rig->in;
    in->kbdclk_i = clock;
    in->kbddata_i = data;
    rig_wait(rig, clocks);
}

void kfit_bench_tandy_key(rig_t *rig, uint8_t code, uint64_t step) {
    rig_note(rig, "Tandy key %02Xh", code);
    for (unsigned bit = 0; bit < 8; bit++) {
        set_link(rig, false, code >> bit & 1, step);
        set_link(rig, true, code >> bit & 1, step);
        set_link(rig, true, true, step);
    }
    set_link(rig, false, true, step);
    set_link(rig, false, false, step);
    set_link(rig, false, true, step);
}

static void power_on(rig_t *rig) {
    kfit_in_t *in = rig->in;
    in->iorb_i = in->iowb_i = in->intab_i = 1;
    in->rtcintb_i = in->rfrshb_i = in->dcb_i = in->fdackib_i = 1;
    in->kybdtyp_i = in->kbdclk_i = in->kbddata_i = 1;
    kfit_bench_address(rig, IO_BUS_NO_PORT);
}

static void surround(rig_t *rig) {
    kfit_in_t *in = rig->in;
    const kfit_out_t *out = rig->out;
    kfit_bench_t *state = rig->state;
    if (state->noise_odds && rng_one_in(&rig->rng, state->noise_odds)) kfit_disturb_pin(rig);
    if (!in->iorb_i) state->driven = out->xd_oe;
    if (out->irq6_oe) in->irq6_i = out->irq6_o;
    if (state->plugged) {
        keyboard_step(&state->keyboard, rig->clock, out->kbdclk_o, out->kbddata_o);
        in->kbdclk_i = state->keyboard.clock && out->kbdclk_o;
        in->kbddata_i = state->keyboard.data && out->kbddata_o;
    }
}

// ---- Script commands

static void inta_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    argument_expect(rig, &args[0], kfit_bench_acknowledge(rig), "the vector");
}

static void driven_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const kfit_bench_t *state = rig->state;
    kfit_bench_read(rig, (uint16_t)args[0].low);
    argument_expect(rig, &args[1], state->driven, "xd_oe");
}

static void plug_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)args;
    (void)count;
    kfit_bench_t *state = rig->state;
    keyboard_init(&state->keyboard);
    state->plugged = true;
}

static void key_command(rig_t *rig, const argument_t *args, size_t count) {
    kfit_bench_t *state = rig->state;
    if (!state->plugged) rig_fail(rig, "the keyboard is not plugged in: use `plug` first");
    for (size_t n = 0; n < count; n++)
        keyboard_send(&state->keyboard, (uint8_t)args[n].low);
}

static void tandy_key_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    kfit_bench_t *state = rig->state;
    state->plugged = false;
    kfit_bench_tandy_key(rig, (uint8_t)args[0].low, CLOCKS_FROM_US(TANDY_STEP_US));
}

static const command_t commands[] = {
    {"inta", "m", "MATCH", "acknowledge an interrupt and check the vector", inta_command},
    {"driven", "wm", "PORT MATCH", "read a port and check which lines are driven", driven_command},
    {"plug", "", "", "plug in the 101-key keyboard", plug_command},
    {"key", "b*", "BYTE...", "have it send scan codes", key_command},
    {"tandy_key", "b", "BYTE", "send a scan code as the Tandy keyboard does", tandy_key_command},
    {0},
};

const bench_t kfit_bench = {
    .part = &part,
    .state_size = sizeof(kfit_bench_t),
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = kfit_stimulate,
    .port_write = kfit_bench_write,
    .port_read = kfit_bench_read,
    .commands = commands,
};
