// The 8259A on a bus of its own. The bench plays the CPU, the devices and the rest of a cascade.
#include "benches/io_bus.h"
#include "benches/random_reset.h"
#include "lockstep/bench.h"
#include "parts/i8259/i8259.h"

DEFINE_PART(i8259, I8259);

enum { ICW1 = 0x10, ICW1_IC4 = 0x01, ICW1_SINGLE = 0x02, ICW4_8086 = 0x01 };
enum {
    OCW2_FIELDS = 0xE7,
    OCW3 = 0x08,
    OCW3_FIELDS = 0xE7,
    EOI = 0x20,
    READ_IRR = 0x0A,
    READ_ISR = 0x0B
};

typedef struct {
    bool random;
    bool driven;    // the data lines were driven in the last INTA pulse
    uint8_t pulses; // of an acknowledge, in the mode last programmed
    uint8_t number; // the slave number last programmed
} state_t;

static void address(rig_t *rig, uint16_t port) {
    i8259_in_t *in = rig->in;
    in->csb_i = port > 1;
    in->a0_i = port & 1;
}

DEFINE_PLAIN_IO_BUS(i8259, address, ((const state_t *)rig->state)->random)

// A read of no port, with INTA for its strobe.
static uint8_t inta_pulse(rig_t *rig) {
    i8259_in_t *in = rig->in;
    io_bus_t bus = bus_of(rig);
    bus.iorb = &in->intab_i;
    rig_note(rig, "inta:");
    return io_bus_read(rig, &bus, IO_BUS_NO_PORT);
}

static void power_on(rig_t *rig) {
    i8259_in_t *in = rig->in;
    *in = (i8259_in_t){.csb_i = 1, .rdb_i = 1, .wrb_i = 1, .intab_i = 1, .spb_i = 1};
}

static void surround(rig_t *rig) {
    i8259_in_t *in = rig->in;
    const i8259_out_t *out = rig->out;
    state_t *state = rig->state;
    if (!in->intab_i) state->driven = out->d_oe;
    if (state->random && rng_one_in(&rig->rng, 12)) in->ir_i ^= 1U << rng_below(&rig->rng, 8);
}

// ---- Random stimulus

static void random_initialization(rig_t *rig) {
    i8259_in_t *in = rig->in;
    state_t *state = rig->state;
    uint8_t icw1 = ICW1 | rng_byte(&rig->rng);
    if (rng_one_in(&rig->rng, 2)) icw1 = (icw1 | ICW1_IC4) & ~ICW1_SINGLE;
    const uint8_t icw3 = rng_byte(&rig->rng), icw4 = rng_byte(&rig->rng);
    in->spb_i = rng_one_in(&rig->rng, 2);
    state->number = icw3 & 7;
    state->pulses = (icw1 & ICW1_IC4) && (icw4 & ICW4_8086) ? 2 : 3;

    port_write(rig, 0, icw1);
    port_write(rig, 1, rng_byte(&rig->rng));
    if (rng_one_in(&rig->rng, 16)) return; // left unfinished
    if (!(icw1 & ICW1_SINGLE)) port_write(rig, 1, icw3);
    if (icw1 & ICW1_IC4) port_write(rig, 1, icw4);
}

static void random_acknowledge(rig_t *rig) {
    i8259_in_t *in = rig->in;
    const state_t *state = rig->state;
    const unsigned pulses = rng_one_in(&rig->rng, 32) ? 1 : state->pulses;
    for (unsigned n = 0; n < pulses; n++) {
        in->cas_i = rng_one_in(&rig->rng, 3) ? rng_below(&rig->rng, 8) : state->number;
        inta_pulse(rig);
    }
}

static void random_mask(rig_t *rig) {
    const uint8_t bits = rng_byte(&rig->rng);
    port_write(rig, 1, bits & rng_byte(&rig->rng));
}

static void read_registers(rig_t *rig) {
    port_read(rig, 0);
    port_read(rig, 1);
    port_write(rig, 0, rng_one_in(&rig->rng, 3) ? READ_IRR : READ_ISR);
    port_read(rig, 0);
}

static void random_cycle(rig_t *rig) {
    const uint16_t port = rng_below(&rig->rng, 4); // two of them select nothing
    if (rng_one_in(&rig->rng, 2)) {
        port_read(rig, port);
    } else {
        port_write(rig, port, rng_byte(&rig->rng));
    }
}

// No bus does this, but the page says which event wins when strobes overlap.
static void random_strobes(rig_t *rig) {
    i8259_in_t *in = rig->in;
    for (unsigned n = rng_between(&rig->rng, 2, 12); n; n--) {
        address(rig, rng_below(&rig->rng, 3));
        in->d_i = rng_byte(&rig->rng);
        in->rdb_i = rng_one_in(&rig->rng, 2);
        in->wrb_i = !rng_one_in(&rig->rng, 4);
        in->intab_i = !rng_one_in(&rig->rng, 4);
        in->spb_i ^= rng_one_in(&rig->rng, 8);
        rig_tick(rig);
    }
    in->rdb_i = in->wrb_i = in->intab_i = 1;
    rig_tick(rig);
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    state->random = true;
    if (rng_one_in(&rig->rng, 200)) random_reset(rig);
    if (rng_one_in(&rig->rng, 60)) random_strobes(rig);
    if (rng_one_in(&rig->rng, 30)) random_initialization(rig);
    switch (rng_below(&rig->rng, 12)) {
    case 0: random_mask(rig); break;
    case 1: port_write(rig, 0, EOI); break;
    case 2:
    case 3: port_write(rig, 0, rng_byte(&rig->rng) & OCW2_FIELDS); break;
    case 4: port_write(rig, 0, OCW3 | (rng_byte(&rig->rng) & OCW3_FIELDS)); break;
    case 5: random_cycle(rig); break;
    case 6:
    case 7: read_registers(rig); break;
    default: random_acknowledge(rig); break;
    }
    rig_tick(rig);
}

// ---- Script commands

static void inta_command(rig_t *rig, const argument_t *args, size_t count) {
    const state_t *state = rig->state;
    const uint8_t value = inta_pulse(rig);
    if (state->driven != (count != 0))
        rig_fail(rig, "the data lines are %s", count ? "not driven" : "driven");
    if (count) argument_expect(rig, &args[0], value, "the data");
}

static const command_t commands[] = {
    {"inta", "M", "[MATCH]", "one INTA pulse; without MATCH no data may be driven", inta_command},
    {0},
};

const bench_t i8259_bench = {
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
