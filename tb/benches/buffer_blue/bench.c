// Buffer Blue's bench and its script commands.
#include "benches/buffer_blue/board.h"

DEFINE_PART(buffer_blue, BUFFER_BLUE);

static bb_board_t *board_of(rig_t *rig) {
    return rig->state;
}

static void power_on(rig_t *rig) {
    buffer_blue_in_t *in = rig->in;
    in->rstinb_i = in->iochckb_i = 1;
}

static void port_write(rig_t *rig, uint16_t port, uint8_t value) {
    rig_note(rig, "out %02Xh,%02Xh", port, value);
    bb_board_access(rig, BB_IO_WRITE, port, false, value);
}

static uint8_t port_read(rig_t *rig, uint16_t port) {
    rig_note(rig, "in %02Xh", port);
    return (uint8_t)bb_board_access(rig, BB_IO_READ, port, false, 0);
}

// One cycle for each argument after the address, or a single unchecked read if there is none.
static void run_cycles(rig_t *rig, const argument_t *args, size_t count, bb_kind_t kind,
                       bool word) {
    const bool write = kind == BB_IO_WRITE || kind == BB_MEM_WRITE;
    uint32_t address = (uint32_t)args[0].low;
    if (count == 1) bb_board_access(rig, kind, address, word, 0);
    for (size_t i = 1; i < count; i++, address = (address + 1 + word) & 0xFFFFF) {
        const uint16_t value = bb_board_access(rig, kind, address, word, (uint16_t)args[i].low);
        if (!write) argument_expect(rig, &args[i], value, "the value read");
    }
}

#define CYCLE_COMMAND(name, kind, word)                                        \
    static void run_##name(rig_t *rig, const argument_t *args, size_t count) { \
        run_cycles(rig, args, count, kind, word);                              \
    }

CYCLE_COMMAND(read, BB_MEM_READ, false)
CYCLE_COMMAND(readw, BB_MEM_READ, true)
CYCLE_COMMAND(fetch, BB_FETCH, true)
CYCLE_COMMAND(write, BB_MEM_WRITE, false)
CYCLE_COMMAND(writew, BB_MEM_WRITE, true)
CYCLE_COMMAND(inw, BB_IO_READ, true)
CYCLE_COMMAND(outw, BB_IO_WRITE, true)

static void run_inta(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    argument_expect(rig, args, bb_board_access(rig, BB_INTA, 0, false, 0), "the vector");
}

static void run_halt(rig_t *rig, const argument_t *args, size_t count) {
    (void)args, (void)count;
    bb_board_access(rig, BB_HALT, 0, false, 0);
}

static void run_took(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    argument_expect(rig, args, board_of(rig)->cpu.clocks, "the cycle's length");
}

static void run_during(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    if (args[0].is_input) rig_fail(rig, "%s is not an output", args[0].text);
    rig_t then = *rig;
    then.out = &board_of(rig)->watch.strobed;
    argument_expect(rig, &args[1], argument_level(&then, &args[0]), args[0].text);
}

static void run_row(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    argument_expect(rig, args, board_of(rig)->devices.row, "the row");
}

static void run_refreshed(rig_t *rig, const argument_t *args, size_t count) {
    if (count) argument_expect(rig, args, board_of(rig)->watch.rows, "the number of rows");
    board_of(rig)->watch.rows = 0;
}

static void run_received(rig_t *rig, const argument_t *args, size_t count) {
    byte_log_expect(rig, &board_of(rig)->devices.received, args, count, "bytes received");
}

static void run_fit(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    if (args[0].low > 3) rig_fail(rig, "no DRAM option %s: they are 0 to 3", args[0].text);
    board_of(rig)->devices.fitted = (unsigned)args[0].low;
}

static void run_slow(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    board_of(rig)->devices.slow = (unsigned)args[0].low;
}

static void run_lock(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    board_of(rig)->cpu.locked = args[0].low;
}

static const command_t commands[] = {
    DMA_COMMANDS,
    {"read", "aM*", "ADDRESS [MATCH]...", "read bytes of memory", run_read},
    {"readw", "aM*", "ADDRESS [MATCH]...", "read words of memory", run_readw},
    {"fetch", "aM*", "ADDRESS [MATCH]...", "fetch words of code", run_fetch},
    {"write", "ab*", "ADDRESS BYTE...", "write bytes of memory", run_write},
    {"writew", "aw*", "ADDRESS WORD...", "write words of memory", run_writew},
    {"inw", "wM", "PORT [MATCH]", "read a word from a port", run_inw},
    {"outw", "ww", "PORT WORD", "write a word to a port", run_outw},
    {"inta", "m", "MATCH", "run one interrupt acknowledge cycle", run_inta},
    {"halt", "", "", "show the halt status", run_halt},
    {"took", "m", "MATCH", "check the CPU clocks of the last cycle", run_took},
    {"during", "pm", "PIN MATCH", "check an output as it was at the end of the last strobe",
     run_during},
    {"row", "m", "MATCH", "check the last DRAM row", run_row},
    {"refreshed", "M", "[MATCH]", "check the rows refreshed since the last time", run_refreshed},
    {"received", "M*", "[MATCH]...", "check the bytes that the DMA device got", run_received},
    {"fit", "b", "OPTION", "fit the DRAM banks of an option", run_fit},
    {"slow", "t", "TIME", "make the devices pull RDYIN for this long", run_slow},
    {"lock", "f", "0|1", "withhold the grant, as LOCK does", run_lock},
    {0},
};

const bench_t buffer_blue_bench = {
    .part = &part,
    .state_size = sizeof(bb_board_t),
    .reset_pin = "rstinb_i",
    .reset_level = 0,
    .power_on = power_on,
    .surround = bb_board_surround,
    .stimulate = bb_stimulate,
    .port_write = port_write,
    .port_read = port_read,
    .commands = commands,
};
