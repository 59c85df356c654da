#include "benches/dma_commands.h"

#include "parts/i8237/i8237.h"

enum { PULSE_PATIENCE = 10000 }; // clocks

void byte_log_add(byte_log_t *log, uint8_t byte) {
    if (log->count < sizeof log->bytes) log->bytes[log->count] = byte;
    log->count++;
}

void byte_log_expect(rig_t *rig, byte_log_t *log, const argument_t *args, size_t count,
                     const char *what) {
    if (count > sizeof log->bytes)
        rig_fail(rig, "at most %zu values can be checked", sizeof log->bytes);
    if (log->count != count)
        rig_fail(rig, "%s: there were %zu, expected %zu", what, log->count, count);
    for (size_t i = 0; i < count; i++)
        argument_expect(rig, &args[i], log->bytes[i], what);
    log->count = 0;
}

static void write_register(rig_t *rig, unsigned reg, unsigned value) {
    rig->bench->port_write(rig, (uint16_t)reg, (uint8_t)value);
}

static void write_counter(rig_t *rig, unsigned reg, unsigned value) {
    write_register(rig, reg, value);
    write_register(rig, reg, value >> 8);
}

static unsigned read_counter(rig_t *rig, unsigned reg) {
    const unsigned low = rig->bench->port_read(rig, (uint16_t)reg);
    return low | (unsigned)rig->bench->port_read(rig, (uint16_t)reg) << 8;
}

static void program(rig_t *rig, unsigned channel, unsigned mode, unsigned address, unsigned count) {
    write_register(rig, I8237_REG_CLEAR_POINTER, 0);
    write_counter(rig, 2 * channel, address);
    write_counter(rig, 2 * channel + 1, count);
    write_register(rig, I8237_REG_MODE, mode | channel);
}

static unsigned random_address(rig_t *rig) {
    const unsigned address = rng_below(&rig->rng, 0x10000);
    if (rng_one_in(&rig->rng, 2)) return address;
    // Just either side of a carry, of any length.
    const unsigned boundary = address << rng_between(&rig->rng, 8, 16);
    return boundary + rng_below(&rig->rng, 6) - 3;
}

static void random_channel(rig_t *rig, unsigned channel) {
    unsigned mode = rng_byte(&rig->rng) & ~3U;
    if ((mode & I8237_MODE_SERVICE) == I8237_SERVICE_CASCADE && !rng_one_in(&rig->rng, 4))
        mode ^= I8237_SERVICE_BLOCK;
    const unsigned address = random_address(rig);
    const bool single = (mode & I8237_MODE_SERVICE) == I8237_SERVICE_SINGLE;
    const unsigned count = rng_skewed(&rig->rng, single && rng_one_in(&rig->rng, 3) ? 16 : 4);
    // With the mode alone, the channel shows what reset or its last transfer left in it.
    if (rng_one_in(&rig->rng, 4))
        write_register(rig, I8237_REG_MODE, mode | channel);
    else
        program(rig, channel, mode, address, count);
}

void dma_random_setup(rig_t *rig) {
    unsigned command = rng_byte(&rig->rng);
    if (!rng_one_in(&rig->rng, 6))
        command &=
            ~(unsigned)(I8237_COMMAND_DISABLE | I8237_COMMAND_DREQ_LOW | I8237_COMMAND_DACK_HIGH);
    if (rng_one_in(&rig->rng, 2)) command &= ~(unsigned)I8237_COMMAND_COPY;
    const unsigned channel = rng_below(&rig->rng, I8237_CHANNELS);
    write_register(rig, I8237_REG_COMMAND, I8237_COMMAND_DISABLE);
    random_channel(rig, channel);
    if (channel == 0 && command & I8237_COMMAND_COPY) random_channel(rig, 1);
    if (rng_one_in(&rig->rng, channel == 0 ? 2 : 4))
        write_register(rig, I8237_REG_REQUEST, I8237_SET_BIT | channel);
    else
        write_register(rig, I8237_REG_MASK_ONE, channel);
    write_register(rig, I8237_REG_COMMAND, command);
}

void dma_random_write(rig_t *rig) {
    const unsigned reg = rng_below(&rig->rng, 16);
    write_register(rig, reg, rng_byte(&rig->rng));
}

void dma_read_back(rig_t *rig) {
    const unsigned channel = rng_below(&rig->rng, I8237_CHANNELS);
    read_counter(rig, 2 * channel);
    read_counter(rig, 2 * channel + 1);
    rig->bench->port_read(rig, I8237_REG_STATUS);
    rig->bench->port_read(rig, I8237_REG_TEMPORARY);
    rig->bench->port_read(rig, (uint16_t)rng_below(&rig->rng, 16));
}

static unsigned channel_argument(rig_t *rig, const argument_t *argument) {
    if (argument->low >= I8237_CHANNELS)
        rig_fail(rig, "no channel %s: they are 0 to 3", argument->text);
    return (unsigned)argument->low;
}

void dma_run_channel(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    program(rig, channel_argument(rig, &args[0]), (unsigned)args[1].low, (unsigned)args[2].low,
            (unsigned)args[3].low);
}

void dma_run_current(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const unsigned channel = channel_argument(rig, &args[0]);
    write_register(rig, I8237_REG_CLEAR_POINTER, 0);
    argument_expect(rig, &args[1], read_counter(rig, 2 * channel), "the current address");
    argument_expect(rig, &args[2], read_counter(rig, 2 * channel + 1), "the current count");
}

static unsigned clocks_while(rig_t *rig, const argument_t *pin, bool high) {
    unsigned clocks = 0;
    for (; (argument_level(rig, pin) != 0) == high; rig_tick(rig))
        if (++clocks > PULSE_PATIENCE)
            rig_fail(rig, "%s stays %s", pin->text, high ? "high" : "low");
    return clocks;
}

void dma_run_width(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    clocks_while(rig, &args[0], false);
    clocks_while(rig, &args[0], true);
    argument_expect(rig, &args[1], clocks_while(rig, &args[0], false), "the pulse's length");
}
