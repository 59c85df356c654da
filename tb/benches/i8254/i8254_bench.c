// The 8254 on a bus of its own, with CLK pulses and gates from the bench.
#include "benches/io_bus.h"
#include "benches/random_reset.h"
#include "lockstep/bench.h"
#include "parts/i8254/i8254.h"

DEFINE_SKIPPING_PART(i8254, I8254);

enum { CONTROL_PORT = 3, ALL_COUNTERS = 7, SELECT_SHIFT = 6, ACCESS_SHIFT = 4, ACCESS_BOTH = 3 };
enum { READ_BACK = 0xC0, READ_BACK_COUNTER_0 = 0x02 };

typedef struct {
    bool random;
    // One clock in this many has a pulse, or a change of a gate. 0 leaves the pins alone.
    uint32_t pulse_odds, gate_odds;
} state_t;

static void address(rig_t *rig, uint16_t port) {
    i8254_in_t *in = rig->in;
    in->csb_i = port > CONTROL_PORT;
    in->a_i = port & 3;
}

DEFINE_PLAIN_IO_BUS(i8254, address, ((const state_t *)rig->state)->random)

static void power_on(rig_t *rig) {
    i8254_in_t *in = rig->in;
    *in = (i8254_in_t){.csb_i = 1, .rdb_i = 1, .wrb_i = 1, .gate_i = ALL_COUNTERS};
}

static void surround(rig_t *rig) {
    i8254_in_t *in = rig->in;
    const state_t *state = rig->state;
    if (state->pulse_odds) {
        in->pulse_i = rng_one_in(&rig->rng, state->pulse_odds) ? rng_below(&rig->rng, 8) : 0;
    }
    if (state->gate_odds && rng_one_in(&rig->rng, state->gate_odds)) {
        in->gate_i ^= 1U << rng_below(&rig->rng, I8254_COUNTERS);
    }
}

// ---- Random stimulus

static void random_count(rig_t *rig, unsigned counter) {
    const uint32_t count = rng_skewed(&rig->rng, rng_one_in(&rig->rng, 3) ? 16 : 6);
    port_write(rig, counter, (uint8_t)count);
    if (!rng_one_in(&rig->rng, 8)) port_write(rig, counter, (uint8_t)(count >> 8));
}

static void random_program(rig_t *rig, unsigned counter) {
    const unsigned access = rng_one_in(&rig->rng, 2) ? ACCESS_BOTH : rng_between(&rig->rng, 1, 2);
    const unsigned mode_and_bcd = rng_below(&rig->rng, 16);
    port_write(rig, CONTROL_PORT, counter << SELECT_SHIFT | access << ACCESS_SHIFT | mode_and_bcd);
    if (access == ACCESS_BOTH) {
        random_count(rig, counter);
    } else {
        port_write(rig, counter, (uint8_t)rng_skewed(&rig->rng, 8));
    }
}

static void read_back(rig_t *rig, unsigned counter) {
    port_write(rig, CONTROL_PORT, READ_BACK | READ_BACK_COUNTER_0 << counter);
    for (int n = 0; n < 3; n++)
        port_read(rig, counter);
}

static void random_pace(rig_t *rig) {
    static const uint32_t pulse_odds[] = {0, 0, 1, 2, 5, 20}, gate_odds[] = {0, 0, 4, 40, 300};
    i8254_in_t *in = rig->in;
    state_t *state = rig->state;
    state->pulse_odds = RNG_PICK(&rig->rng, pulse_odds);
    state->gate_odds = RNG_PICK(&rig->rng, gate_odds);
    in->pulse_i = rng_one_in(&rig->rng, 4) ? rng_below(&rig->rng, 8) : ALL_COUNTERS;
    in->gate_i = rng_one_in(&rig->rng, 4) ? rng_below(&rig->rng, 8) : ALL_COUNTERS;
}

static void random_cycle(rig_t *rig) {
    const uint16_t port = rng_below(&rig->rng, 6); // two of them select nothing
    if (rng_one_in(&rig->rng, 2)) {
        port_read(rig, port);
    } else {
        port_write(rig, port, rng_byte(&rig->rng));
    }
}

// No bus does this, but the page says what happens when strobes overlap or the select moves.
static void random_strobes(rig_t *rig) {
    i8254_in_t *in = rig->in;
    for (unsigned n = rng_between(&rig->rng, 2, 12); n; n--) {
        address(rig, rng_below(&rig->rng, 6));
        in->d_i = rng_byte(&rig->rng);
        in->rdb_i = rng_one_in(&rig->rng, 2);
        in->wrb_i = !rng_one_in(&rig->rng, 4);
        rig_tick(rig);
    }
    in->rdb_i = in->wrb_i = 1;
    rig_tick(rig);
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    state->random = true;
    if (rng_one_in(&rig->rng, 8)) random_pace(rig);
    if (rng_one_in(&rig->rng, 40)) random_strobes(rig);
    if (rng_one_in(&rig->rng, 300)) random_reset(rig);
    if (rng_one_in(&rig->rng, 4000)) rig_wait(rig, 70000); // all the way round
    const unsigned counter = rng_below(&rig->rng, I8254_COUNTERS);
    switch (rng_below(&rig->rng, 10)) {
    case 0: random_program(rig, counter); break;
    case 1: random_count(rig, counter); break;
    case 2:
        port_write(rig, CONTROL_PORT, counter << SELECT_SHIFT | rng_below(&rig->rng, 16));
        break;
    case 3: port_write(rig, CONTROL_PORT, READ_BACK | rng_byte(&rig->rng)); break;
    case 4: random_cycle(rig); break;
    case 5: rig_wait(rig, 1 + rng_skewed(&rig->rng, 10)); break;
    case 6: port_read(rig, counter); break;
    default: read_back(rig, counter); break;
    }
}

// ---- Script commands

static void pulse(rig_t *rig, uint64_t pulses) {
    i8254_in_t *in = rig->in;
    in->pulse_i = ALL_COUNTERS;
    rig_wait(rig, pulses);
    in->pulse_i = 0;
}

static unsigned counter_argument(rig_t *rig, const argument_t *argument) {
    if (argument->low >= I8254_COUNTERS) rig_fail(rig, "there is no counter %s", argument->text);
    return (unsigned)argument->low;
}

static void pulse_command(rig_t *rig, const argument_t *args, size_t count) {
    pulse(rig, count ? args[0].low : 1);
}

static void outs_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const i8254_out_t *out = rig->out;
    const unsigned counter = counter_argument(rig, &args[0]);
    const char *levels = args[1].text;
    for (size_t n = 0; levels[n]; n++) {
        pulse(rig, 1);
        const int level = '0' + (out->out_o >> counter & 1);
        if (level != levels[n]) {
            rig_fail(rig, "OUT is %c after pulse %zu, expected %c", level, n + 1, levels[n]);
        }
    }
}

static void counts_command(rig_t *rig, const argument_t *args, size_t count) {
    const unsigned counter = counter_argument(rig, &args[0]);
    for (size_t n = 1; n < count; n++) {
        pulse(rig, 1);
        port_write(rig, CONTROL_PORT, counter << SELECT_SHIFT);
        const unsigned low = port_read(rig, counter);
        argument_expect(rig, &args[n], port_read(rig, counter) << 8 | low, "the count");
    }
}

static const command_t commands[] = {
    {"pulse", "N", "[N]", "give all counters N pulses", pulse_command},
    {"outs", "bs", "COUNTER LEVELS", "check OUT after one pulse for each digit", outs_command},
    {"counts", "bm*", "COUNTER WORD...", "check the count after one pulse for each",
     counts_command},
    {0},
};

const bench_t i8254_bench = {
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
