// The 8237A with an address latch, 64K of memory, one device, and a CPU that grants the bus.
#include "benches/dma_commands.h"
#include "parts/i8237/i8237.h"

DEFINE_PART(i8237, I8237);

enum { CLOCKS_PER_STATE = 4, MEMORY_SIZE = 0x10000, GRANT_PATIENCE = 1500 };

typedef struct {
    uint8_t memory[MEMORY_SIZE];
    uint8_t latch, supply;
    byte_log_t received, served;
    i8237_out_t before; // the outputs one clock ago
    bool granting, cpu_busy;
    bool random;     // the pins move by themselves
    unsigned unrest; // and change once in about this many clocks
} state_t;

static void power_on(rig_t *rig) {
    i8237_in_t *in = rig->in;
    state_t *state = rig->state;
    in->csb_i = in->iorb_i = in->iowb_i = in->ready_i = in->eopb_i = 1;
    state->before.iorb_o = state->before.iowb_o = 1;
    state->granting = true;
    for (unsigned address = 0; address < MEMORY_SIZE; address++)
        state->memory[address] = (uint8_t)(address + (address >> 8));
}

static void log_service(state_t *state, const i8237_out_t *out) {
    if (state->before.state_o != I8237_S0 || out->state_o <= I8237_S0) return;
    for (unsigned channel = 0; channel < I8237_CHANNELS; channel++)
        if ((out->dack_o ^ state->before.dack_o) >> channel & 1)
            byte_log_add(&state->served, (uint8_t)channel);
}

static void move_data(state_t *state, i8237_in_t *in, const i8237_out_t *out) {
    if (out->adstb_o) state->latch = out->db_o;
    uint8_t *cell = &state->memory[state->latch << 8 | (out->a_o & 0xFF)];
    if (out->iorb_o && !state->before.iorb_o) state->supply++;
    if (out->iowb_o && !state->before.iowb_o) byte_log_add(&state->received, in->db_i);
    if (!out->aen_o) return;
    in->db_i = out->db_oe ? out->db_o : !out->memrb_o ? *cell : !out->iorb_o ? state->supply : 0xFF;
    if (!out->memwb_o) *cell = in->db_i;
}

static void stir_pins(rig_t *rig) {
    i8237_in_t *in = rig->in;
    const state_t *state = rig->state;
    in->ce_i = rng_one_in(&rig->rng, 2);
    in->ready_i = !rng_one_in(&rig->rng, 4);
    in->eopb_i = !rng_one_in(&rig->rng, 8 * state->unrest);
    if (rng_one_in(&rig->rng, state->unrest))
        in->dreq_i ^= 1 << rng_below(&rig->rng, I8237_CHANNELS);
}

static void surround(rig_t *rig) {
    i8237_in_t *in = rig->in;
    const i8237_out_t *out = rig->out;
    state_t *state = rig->state;
    if (state->random)
        stir_pins(rig);
    else
        in->ce_i = rig->clock % CLOCKS_PER_STATE == 0;
    if (state->granting && (!state->random || rng_one_in(&rig->rng, 3)))
        in->hlda_i = out->hrq_o && (in->hlda_i || !state->cpu_busy);
    log_service(state, out);
    move_data(state, in, out);
    state->before = *out;
}

// Claims the bus for the CPU. A random service that will not end is cut off by a reset.
static void claim_bus(rig_t *rig, uint16_t port) {
    i8237_in_t *in = rig->in;
    state_t *state = rig->state;
    state->cpu_busy = true;
    for (unsigned clocks = 0; state->granting && in->hlda_i; rig_tick(rig)) {
        if (++clocks < GRANT_PATIENCE) continue;
        if (!state->random) rig_fail(rig, "the controller keeps the bus");
        rig_reset(rig, 1);
    }
    in->csb_i = port > 0x0F;
    in->a_i = port & 0x0F;
    rig_tick(rig);
}

static uint8_t pulse(rig_t *rig, uint8_t *strobe) {
    const i8237_out_t *out = rig->out;
    state_t *state = rig->state;
    *strobe = 0;
    rig_wait(rig, state->random ? rng_between(&rig->rng, 1, 4) : 6);
    const uint8_t value = out->db_oe ? out->db_o : 0xFF;
    *strobe = 1;
    rig_tick(rig);
    ((i8237_in_t *)rig->in)->csb_i = 1;
    state->cpu_busy = false;
    return value;
}

static void port_write(rig_t *rig, uint16_t port, uint8_t value) {
    i8237_in_t *in = rig->in;
    rig_note(rig, "out %02Xh,%02Xh", port, value);
    claim_bus(rig, port);
    in->db_i = value;
    pulse(rig, &in->iowb_i);
}

static uint8_t port_read(rig_t *rig, uint16_t port) {
    rig_note(rig, "in %02Xh", port);
    claim_bus(rig, port);
    return pulse(rig, &((i8237_in_t *)rig->in)->iorb_i);
}

// The page defines the part for any levels on its pins, legal or not.
static void scramble(rig_t *rig) {
    i8237_in_t *in = rig->in;
    state_t *state = rig->state;
    state->granting = false;
    for (unsigned clocks = rng_between(&rig->rng, 1, 30); clocks; clocks--) {
        in->csb_i = rng_one_in(&rig->rng, 3);
        in->hlda_i = rng_one_in(&rig->rng, 3);
        in->iorb_i = rng_one_in(&rig->rng, 2);
        in->iowb_i = !rng_one_in(&rig->rng, 6);
        in->a_i = rng_byte(&rig->rng) & 0x0F;
        in->db_i = rng_byte(&rig->rng);
        if (rng_one_in(&rig->rng, 64))
            rig_reset(rig, 1);
        else
            rig_tick(rig);
    }
    in->csb_i = in->iorb_i = in->iowb_i = in->hlda_i = 1;
    state->granting = true;
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    state->random = true;
    state->unrest = 4U << rng_below(&rig->rng, 5);
    const unsigned choice = rng_below(&rig->rng, 200);
    if (choice < 50)
        dma_random_setup(rig);
    else if (choice < 100)
        dma_read_back(rig);
    else if (choice < 125)
        dma_random_write(rig);
    else if (choice < 130)
        scramble(rig);
    else if (choice < 131)
        rig_reset(rig, 1);
    else
        rig_wait(rig, 1 + rng_skewed(&rig->rng, 8));
}

static void run_grant(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    ((state_t *)rig->state)->granting = args[0].low;
}

static void run_memory(rig_t *rig, const argument_t *args, size_t count) {
    const state_t *state = rig->state;
    for (size_t i = 1; i < count; i++)
        argument_expect(rig, &args[i], state->memory[(args[0].low + i - 1) % MEMORY_SIZE],
                        "memory");
}

static void run_received(rig_t *rig, const argument_t *args, size_t count) {
    byte_log_expect(rig, &((state_t *)rig->state)->received, args, count, "bytes received");
}

static void run_served(rig_t *rig, const argument_t *args, size_t count) {
    byte_log_expect(rig, &((state_t *)rig->state)->served, args, count, "channels served");
}

static const command_t commands[] = {
    DMA_COMMANDS,
    {"grant", "f", "0|1", "whether HLDA follows HRQ", run_grant},
    {"memory", "wm*", "ADDRESS MATCH...", "check bytes of memory", run_memory},
    {"received", "M*", "[MATCH]...", "check the bytes that the device got", run_received},
    {"served", "M*", "[CHANNEL]...", "check the order of the services", run_served},
    {0},
};

const bench_t i8237_bench = {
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
