#include "parts/i8237/registers.h"

void i8237_master_clear(i8237_t *chip) {
    chip->command = chip->terminal = chip->request = chip->temporary = 0;
    chip->high_byte = false;
    chip->mask = I8237_ALL_CHANNELS;
    chip->last_served = I8237_CHANNELS - 1;
    chip->state = I8237_SI;
}

static i8237_counter_t *counter_at(i8237_t *chip, uint8_t reg) {
    i8237_channel_t *channel = &chip->channels[reg >> 1];
    return reg & 1 ? &channel->count : &channel->address;
}

static void fetch_answer(i8237_t *chip, const i8237_in_t *in) {
    if (in->a_i < I8237_REG_STATUS)
        chip->answer = (uint8_t)(counter_at(chip, in->a_i)->current >> (chip->high_byte ? 8 : 0));
    else if (in->a_i == I8237_REG_STATUS)
        chip->answer =
            (uint8_t)((i8237_sensed(chip, in->dreq_i) | chip->request) << 4 | chip->terminal);
    else if (in->a_i == I8237_REG_TEMPORARY)
        chip->answer = chip->temporary;
    else
        chip->answering = false;
}

void i8237_watch_strobes(i8237_t *chip, const i8237_in_t *in) {
    const bool selected = !in->csb_i && !in->hlda_i && chip->state <= I8237_S0;
    chip->writing = selected && !in->iowb_i;
    chip->reading = chip->answering = selected && !in->iorb_i;
    if (chip->reading) fetch_answer(chip, in);
}

void i8237_end_read(i8237_t *chip, uint8_t reg) {
    if (reg == I8237_REG_STATUS) chip->terminal = 0;
}

static uint16_t with_byte(uint16_t word, bool high, uint8_t value) {
    return (uint16_t)(high ? (word & 0x00FF) | value << 8 : (word & 0xFF00) | value);
}

static uint8_t with_channel_bit(uint8_t bits, uint8_t value) {
    const unsigned bit = 1U << value % I8237_CHANNELS;
    return (uint8_t)(value & I8237_SET_BIT ? bits | bit : bits & ~bit);
}

void i8237_end_write(i8237_t *chip, uint8_t reg, uint8_t value) {
    switch (reg) {
    case I8237_REG_COMMAND: chip->command = value; break;
    case I8237_REG_REQUEST: chip->request = with_channel_bit(chip->request, value); break;
    case I8237_REG_MASK_ONE: chip->mask = with_channel_bit(chip->mask, value); break;
    case I8237_REG_MODE: chip->channels[value % I8237_CHANNELS].mode = value; break;
    case I8237_REG_CLEAR_POINTER: chip->high_byte = false; break;
    case I8237_REG_MASTER_CLEAR: i8237_master_clear(chip); break;
    case I8237_REG_CLEAR_MASK: chip->mask = 0; break;
    case I8237_REG_MASK_ALL: chip->mask = value & I8237_ALL_CHANNELS; break;
    default: {
        i8237_counter_t *counter = counter_at(chip, reg);
        counter->base = with_byte(counter->base, chip->high_byte, value);
        counter->current = with_byte(counter->current, chip->high_byte, value);
    }
    }
}
