// Buffer Blue's random stimulus.
#include "benches/buffer_blue/board.h"

// A whole pass of refresh takes longer than the time between two random resets, so a stretch
// without any comes at this clock, and then at this interval.
enum { FIRST_CALM = 600000, CALM_INTERVAL = 4000000, CALM_CLOCKS = 290000 };

static void random_memory_cycles(rig_t *rig) {
    static const bb_kind_t kinds[] = {BB_FETCH, BB_MEM_READ, BB_MEM_WRITE, BB_MEM_WRITE};
    for (unsigned cycles = rng_between(&rig->rng, 1, 8); cycles; cycles--) {
        const bb_kind_t kind = RNG_PICK(&rig->rng, kinds);
        const uint32_t address = rng_below(&rig->rng, 1 << 20);
        const bool word = !(address & 1) && !rng_one_in(&rig->rng, 3);
        rig_note(rig, "%s %05Xh", kind == BB_MEM_WRITE ? "write" : "read", address);
        bb_board_access(rig, kind, address, word, (uint16_t)rng_next(&rig->rng));
    }
}

// A port that is decoded, a near miss, or any at all.
static uint16_t random_port(rig_t *rig) {
    static const uint16_t ports[] = {
        0x08,  0x1D,  0x20,   0x40,   0x62,   0x62,   0x65,   0x65,   0x81,
        0x82,  0x83,  0x9F,   0xA0,   0xA0,   0xC0,   0x200,  0x300,  0x378,
        0x3F0, 0x3F8, 0xFFE8, 0xFFE8, 0xFFE9, 0xFFE9, 0xFFEA, 0xFFEA, 0xFFEA,
    };
    const uint16_t port = RNG_PICK(&rig->rng, ports);
    if (rng_one_in(&rig->rng, 16)) return (uint16_t)rng_next(&rig->rng);
    return rng_one_in(&rig->rng, 3) ? (uint16_t)(port ^ 1U << rng_below(&rig->rng, 16)) : port;
}

static void random_port_cycles(rig_t *rig) {
    for (unsigned cycles = rng_between(&rig->rng, 1, 4); cycles; cycles--) {
        const uint16_t port = random_port(rig);
        const bool word = !(port & 1) && rng_one_in(&rig->rng, 4);
        const bool read = rng_one_in(&rig->rng, 3);
        const uint16_t data = (uint16_t)rng_next(&rig->rng);
        rig_note(rig, read ? "in %Xh" : "out %Xh,%Xh", port, word ? data : data & 0xFF);
        bb_board_access(rig, read ? BB_IO_READ : BB_IO_WRITE, port, word, data);
    }
}

static void random_dma(rig_t *rig) {
    const uint16_t page_port = (uint16_t)rng_between(&rig->rng, 0x81, 0x83);
    rig->bench->port_write(rig, page_port, rng_byte(&rig->rng));
    dma_random_setup(rig);
    rig_wait(rig, rng_below(&rig->rng, 400));
    // Left running, channels would crowd the CPU out.
    if (!rng_one_in(&rig->rng, 4))
        rig->bench->port_write(rig, I8237_REG_MASK_ALL, I8237_ALL_CHANNELS);
}

// Now and then for long enough that the count of owed rows fills up.
static void locked_cycles(rig_t *rig) {
    bb_board_t *board = rig->state;
    board->cpu.locked = true;
    random_memory_cycles(rig);
    rig_wait(rig, rng_one_in(&rig->rng, 8) ? 36000 : rng_skewed(&rig->rng, 12));
    board->cpu.locked = false;
    rig_wait(rig, rng_below(&rig->rng, 3000));
}

static void long_calm(rig_t *rig) {
    ((bb_board_t *)rig->state)->calms++;
    rig->bench->port_write(rig, I8237_REG_MASTER_CLEAR, 0);
    for (const uint64_t end = rig->clock + CALM_CLOCKS; rig->clock < end;)
        random_memory_cycles(rig);
}

static void reset_in_mid_cycle(rig_t *rig) {
    ((bb_board_t *)rig->state)->reset_at = rig->clock + rng_below(&rig->rng, 100);
    random_memory_cycles(rig);
    random_port_cycles(rig);
}

static void rare_event(rig_t *rig) {
    if (rng_one_in(&rig->rng, 2))
        locked_cycles(rig);
    else
        rig_reset(rig, rng_between(&rig->rng, 1, 3));
}

void bb_stimulate(rig_t *rig) {
    bb_board_t *board = rig->state;
    board->random = true;
    board->unrest = 8U << rng_below(&rig->rng, 5);
    board->devices.fitted = rng_below(&rig->rng, 4);
    board->devices.slow = rng_one_in(&rig->rng, 3) ? rng_skewed(&rig->rng, 5) : 0;
    const unsigned choice = rng_below(&rig->rng, 100);
    if (rig->clock >= FIRST_CALM + board->calms * CALM_INTERVAL)
        long_calm(rig);
    else if (choice < 25)
        random_memory_cycles(rig);
    else if (choice < 60)
        random_port_cycles(rig);
    else if (choice < 75)
        random_dma(rig);
    else if (choice < 82)
        dma_read_back(rig);
    else if (choice < 85)
        dma_random_write(rig);
    else if (choice < 88)
        bb_board_access(rig, BB_INTA, 0, rng_one_in(&rig->rng, 2), 0);
    else if (choice < 91)
        bb_board_access(rig, BB_HALT, rng_below(&rig->rng, 1 << 20), false, 0);
    else if (choice < 93)
        reset_in_mid_cycle(rig);
    else if (choice < 99)
        rig_wait(rig, 1 + rng_skewed(&rig->rng, 7));
    else
        rare_event(rig);
}
