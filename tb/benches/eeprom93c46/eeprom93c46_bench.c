// The 93C46 with its array, and a host that clocks it.
#include "lockstep/bench.h"
#include "parts/eeprom93c46/eeprom93c46.h"

DEFINE_SKIPPING_PART(eeprom93c46, EEPROM93C46);

enum { START_BIT = 0x100, FRAME_BITS = 9, WORD_BITS = 16 };
enum {
    EWDS = 0x00,
    WRAL = 0x10,
    ERAL = 0x20,
    EWEN = 0x30,
    WRITE = 0x40,
    READ = 0x80,
    ERASE = 0xC0
};
enum { PROGRAMMING_LIMIT = 70000 };

typedef struct {
    uint16_t array[EEPROM93C46_WORDS];
    uint16_t read_port;
    uint8_t extra_clocks; // in each half of SK
} state_t;

static void power_on(rig_t *rig) {
    (void)rig;
}

static void surround(rig_t *rig) {
    state_t *state = rig->state;
    eeprom93c46_in_t *in = rig->in;
    const eeprom93c46_out_t *out = rig->out;
    in->mem_rdata_i = state->read_port;
    state->read_port = state->array[out->mem_addr_o];
    if (out->mem_we_o) state->array[out->mem_addr_o] = out->mem_wdata_o;
}

// Sends the low `count` bits of `value`, and returns DO as it was after each rise.
static uint32_t exchange(rig_t *rig, unsigned count, uint32_t value) {
    const state_t *state = rig->state;
    eeprom93c46_in_t *in = rig->in;
    const eeprom93c46_out_t *out = rig->out;
    uint32_t reply = 0;
    while (count--) {
        in->di_i = value >> count & 1;
        in->sk_i = 0;
        rig_wait(rig, 1 + state->extra_clocks);
        in->sk_i = 1;
        rig_wait(rig, 1 + state->extra_clocks);
        reply = reply << 1 | (out->do_o || !out->do_oe);
    }
    return reply;
}

static void deselect(rig_t *rig, uint64_t clocks) {
    eeprom93c46_in_t *in = rig->in;
    in->cs_i = 0;
    rig_wait(rig, clocks);
}

static void instruct(rig_t *rig, uint8_t instruction, unsigned leading_zeros) {
    eeprom93c46_in_t *in = rig->in;
    rig_note(rig, "instruction %02Xh", instruction);
    deselect(rig, 1);
    in->cs_i = 1;
    exchange(rig, FRAME_BITS + leading_zeros, START_BIT | instruction);
}

// ---- Random stimulus

static void random_instruction(rig_t *rig, uint8_t operation, unsigned more_bits) {
    const uint8_t operand = rng_byte(&rig->rng) & (operation < WRITE ? 0x0F : 0x3F);
    instruct(rig, operation | operand, rng_below(&rig->rng, 3));
    if (rng_one_in(&rig->rng, 8)) more_bits = rng_below(&rig->rng, 20);
    exchange(rig, more_bits, rng_next(&rig->rng));
}

// Programming is long, so most of it is cut short by a reset once the array has been written.
static void random_programming(rig_t *rig) {
    static const uint8_t operations[] = {WRITE, WRITE, WRITE, WRITE, ERASE, ERASE, WRAL, ERAL};
    const uint8_t operation = RNG_PICK(&rig->rng, operations);
    if (!rng_one_in(&rig->rng, 4)) random_instruction(rig, EWEN, 0);
    if (rng_one_in(&rig->rng, 8)) random_instruction(rig, EWDS, 0);
    random_instruction(rig, operation, operation == WRITE || operation == WRAL ? WORD_BITS : 0);
    deselect(rig, rng_between(&rig->rng, 1, 80));
    random_instruction(rig, READ, WORD_BITS);
    if (rng_one_in(&rig->rng, 64)) {
        eeprom93c46_in_t *in = rig->in;
        in->cs_i = !rng_one_in(&rig->rng, 4);
        rig_wait(rig, PROGRAMMING_LIMIT);
    } else {
        rig_reset(rig, 1);
    }
}

static void random_noise(rig_t *rig) {
    eeprom93c46_in_t *in = rig->in;
    for (unsigned n = rng_between(&rig->rng, 1, 40); n; n--) {
        in->cs_i = !rng_one_in(&rig->rng, 16);
        in->sk_i = rng_one_in(&rig->rng, 2);
        in->di_i = rng_one_in(&rig->rng, 2);
        rig_tick(rig);
    }
}

static void stimulate(rig_t *rig) {
    state_t *state = rig->state;
    state->extra_clocks = (uint8_t)rng_below(&rig->rng, 3);
    switch (rng_below(&rig->rng, 4)) {
    case 0: random_programming(rig); break;
    case 1: random_noise(rig); break;
    default:
        random_instruction(rig, READ, WORD_BITS);
        exchange(rig, rng_below(&rig->rng, 2 * WORD_BITS + 1), 0);
        break;
    }
}

// ---- Script commands

static void send_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    if (args[0].low > 32) rig_fail(rig, "cannot send more than 32 bits at once");
    exchange(rig, (unsigned)args[0].low, (uint32_t)args[1].low);
}

static void instruction_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    instruct(rig, (uint8_t)args[0].low, 0);
}

static void receive_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    argument_expect(rig, &args[0], exchange(rig, WORD_BITS, 0), "the word read");
}

static void word_command(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const state_t *state = rig->state;
    if (args[0].low >= EEPROM93C46_WORDS) rig_fail(rig, "there is no word %s", args[0].text);
    argument_expect(rig, &args[1], state->array[args[0].low], "the stored word");
}

static const command_t commands[] = {
    {"send", "bn", "COUNT VALUE", "clock in the low COUNT bits of VALUE", send_command},
    {"instruction", "b", "BYTE", "select anew, and send the start bit and BYTE",
     instruction_command},
    {"receive", "m", "MATCH", "clock out 16 bits", receive_command},
    {"word", "bm", "ADDRESS MATCH", "check the array itself", word_command},
    {0},
};

const bench_t eeprom93c46_bench = {
    .part = &part,
    .state_size = sizeof(state_t),
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = stimulate,
    .commands = commands,
};
