// The 8250A alone, with a crystal as fast as the clock so that characters are short.
#include "lockstep/bench.h"
#include "benches/io_bus.h"
#include "benches/random_reset.h"
#include "parts/ins8250/ins8250.h"
#include "parts/ins8250/ins8250_registers.h"

DEFINE_SKIPPING_PART(ins8250, INS8250);

enum { BASE_PORT = 0x3F8 };

typedef struct {
    bool random;
    uint32_t xtal_odds; // one clock in this many has a crystal cycle; 0 leaves the pin alone
    uint32_t sin_odds;  // likewise for a change of SIN
    uint32_t bit_clocks;
    uint8_t lcr;
} state_t;

static void address(rig_t *rig, uint16_t port) {
    ins8250_in_t *in = rig->in;
    const state_t *state = rig->state;
    in->cs_i = port != IO_BUS_NO_PORT;
    in->a_i = (state->random && !in->cs_i ? rng_byte(&rig->rng) : port) & 7;
}

DEFINE_PLAIN_IO_BUS(ins8250, address, ((const state_t *)rig->state)->random)

static void power_on(rig_t *rig) {
    ins8250_in_t *in = rig->in;
    in->xtal_i = in->rdb_i = in->wrb_i = in->sin_i = 1;
    in->ctsb_i = in->dsrb_i = in->rib_i = in->dcdb_i = 1;
}

static void surround(rig_t *rig) {
    ins8250_in_t *in = rig->in;
    const state_t *state = rig->state;
    if (!state->random) return;
    uint8_t *const modem[] = {&in->ctsb_i, &in->dsrb_i, &in->rib_i, &in->dcdb_i};
    if (state->xtal_odds) in->xtal_i = rng_one_in(&rig->rng, state->xtal_odds);
    if (state->sin_odds && rng_one_in(&rig->rng, state->sin_odds)) in->sin_i ^= 1;
    if (rng_one_in(&rig->rng, 300)) *RNG_PICK(&rig->rng, modem) ^= 1;
}

static void put(rig_t *rig, unsigned reg, uint32_t value) {
    port_write(rig, (uint16_t)(BASE_PORT + reg), (uint8_t)value);
}

static void read_any(rig_t *rig) {
    port_read(rig, (uint16_t)(BASE_PORT + rng_below(&rig->rng, 8)));
}

// Reads nothing but the status and the data for a while, so that reads meet events.
static void poll(rig_t *rig, uint32_t clocks) {
    static const uint8_t polled[] = {INS8250_DATA, INS8250_IIR, INS8250_LSR, INS8250_MSR};
    const uint8_t reg = RNG_PICK(&rig->rng, polled);
    for (const uint64_t end = rig->clock + clocks; rig->clock < end;)
        port_read(rig, BASE_PORT + reg);
}

static void set_divisor(rig_t *rig, uint32_t divisor) {
    const state_t *state = rig->state;
    put(rig, INS8250_LCR, state->lcr | INS8250_LCR_DLAB);
    put(rig, INS8250_IER, divisor >> 8);
    put(rig, INS8250_DATA, divisor);
    read_any(rig);
    read_any(rig);
    put(rig, INS8250_LCR, state->lcr);
}

static void configure(rig_t *rig) {
    static const uint32_t xtal_odds[] = {1, 1, 1, 1, 2, 3};
    static const uint32_t sin_odds[] = {0, 0, 0, 10, 60, 400};
    state_t *state = rig->state;
    const uint32_t divisor = rng_one_in(&rig->rng, 4) ? rng_between(&rig->rng, 2, 4) : 1;
    state->xtal_odds = RNG_PICK(&rig->rng, xtal_odds);
    state->sin_odds = RNG_PICK(&rig->rng, sin_odds);
    state->bit_clocks = INS8250_TICKS_PER_BIT * divisor * state->xtal_odds;
    state->lcr = rng_byte(&rig->rng) & (INS8250_LCR_BREAK - 1);
    if (rng_one_in(&rig->rng, 10)) state->lcr |= INS8250_LCR_BREAK;
    set_divisor(rig, divisor);
    put(rig, INS8250_IER, rng_byte(&rig->rng));
    put(rig, INS8250_MCR, rng_byte(&rig->rng));
}

// Lets one long count run out. The transmitter's phase shows afterwards if it was mistimed.
static void run_long_divisor(rig_t *rig) {
    state_t *state = rig->state;
    const uint16_t divisor = (uint16_t)rng_skewed(&rig->rng, 16);
    state->xtal_odds = 1;
    set_divisor(rig, divisor);
    rig_wait(rig, (uint16_t)(divisor - 1) + 1U);
    configure(rig);
}

static void send_levels(rig_t *rig) {
    ins8250_in_t *in = rig->in;
    const state_t *state = rig->state;
    // Sometimes a break, or a single mark that must prevent one.
    uint32_t levels = rng_next(&rig->rng) << 1;
    if (rng_one_in(&rig->rng, 4)) levels = 2U << rng_below(&rig->rng, 14);
    for (unsigned bit = 0; bit < 11; bit++) {
        in->sin_i = (levels >> bit) & 1;
        rig_wait(rig, state->bit_clocks);
    }
    in->sin_i = 1;
}

static void receive(rig_t *rig) {
    send_levels(rig);
    port_read(rig, BASE_PORT + INS8250_LSR);
    if (!rng_one_in(&rig->rng, 4)) port_read(rig, BASE_PORT + INS8250_DATA);
}

static void transmit(rig_t *rig) {
    const state_t *state = rig->state;
    put(rig, INS8250_DATA, rng_byte(&rig->rng));
    poll(rig, rng_below(&rig->rng, 14 * state->bit_clocks));
}

// One read of the data that outlasts two characters: the second must overrun the first.
static void read_slowly(rig_t *rig) {
    ins8250_in_t *in = rig->in;
    in->cs_i = 1;
    in->a_i = INS8250_DATA;
    in->rdb_i = 0;
    send_levels(rig);
    send_levels(rig);
    in->rdb_i = 1;
    rig_tick(rig);
    port_read(rig, BASE_PORT + INS8250_LSR);
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    const uint32_t choice = rng_below(&rig->rng, 1000);
    state->random = true;
    if (state->bit_clocks == 0 || choice < 60) {
        configure(rig);
    } else if (choice < 65) {
        random_reset(rig);
        for (unsigned reg = 0; reg < 8; reg++)
            port_read(rig, (uint16_t)(BASE_PORT + reg));
        state->bit_clocks = 0;
    } else if (choice < 70) {
        run_long_divisor(rig);
    } else if (choice < 80) { // a stopped crystal
        state->xtal_odds = 0;
        ((ins8250_in_t *)rig->in)->xtal_i = 0;
        rig_wait(rig, 100);
        state->xtal_odds = 1;
    } else if (choice < 110) { // another device's cycles
        port_write(rig, IO_BUS_NO_PORT, rng_byte(&rig->rng));
        port_read(rig, IO_BUS_NO_PORT);
    } else if (choice < 250) {
        const unsigned reg = rng_below(&rig->rng, 8);
        put(rig, reg, rng_byte(&rig->rng) & (reg == INS8250_LCR ? INS8250_LCR_DLAB - 1 : 0xFF));
    } else if (choice < 265) {
        read_slowly(rig);
    } else if (choice < 400) {
        receive(rig);
    } else if (choice < 580) {
        transmit(rig);
    } else if (choice < 620) {
        rig_wait(rig, 1 + rng_skewed(&rig->rng, 10));
    } else {
        read_any(rig);
    }
}

static uint8_t level_of(rig_t *rig, char digit) {
    if (digit != '0' && digit != '1') rig_fail(rig, "a level is 0 or 1, not %c", digit);
    return digit == '1';
}

static void run_drive(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    ins8250_in_t *in = rig->in;
    for (const char *digit = args[1].text; *digit; digit++) {
        in->sin_i = level_of(rig, *digit);
        rig_wait(rig, args[0].low);
    }
}

static void run_frame(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const ins8250_out_t *out = rig->out;
    for (uint64_t waited = 0; out->sout_o; waited++) {
        if (waited > 4 * args[0].low) rig_fail(rig, "no start bit came");
        rig_tick(rig);
    }
    for (size_t i = 0; args[1].text[i]; i++) {
        for (uint64_t clock = 0; clock < args[0].low; clock++) {
            if (out->sout_o != level_of(rig, args[1].text[i]))
                rig_fail(rig, "sout_o is %u in place %zu of %s", out->sout_o, i + 1, args[1].text);
            rig_tick(rig);
        }
    }
}

static const command_t commands[] = {
    {"drive", "ts", "TIME LEVELS", "put each 0 or 1 on sin_i for a time", run_drive},
    {"frame", "ts", "TIME LEVELS", "check sout_o's levels from the next start bit", run_frame},
    {0},
};

const bench_t ins8250_bench = {
    .part = &part,
    .state_size = sizeof(state_t),
    .reset_pin = "mr_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = stimulate,
    .port_write = port_write,
    .port_read = port_read,
    .commands = commands,
};
