// The 8237A's priority encoder, state machine and pins.
#include "parts/i8237/i8237.h"

#include "parts/i8237/registers.h"

enum { COPY_SOURCE = 0, COPY_DESTINATION = 1 };

static unsigned service_of(const i8237_t *chip, unsigned channel) {
    return chip->channels[channel].mode & I8237_MODE_SERVICE;
}

static unsigned transfer_type(const i8237_t *chip) {
    return chip->channels[chip->channel].mode & I8237_MODE_TYPE;
}

static bool is_active(const i8237_t *chip) {
    return chip->state >= I8237_S1 && chip->state <= I8237_S4;
}

static bool is_copying_on(const i8237_t *chip, unsigned channel) {
    return chip->copying && chip->channel == channel;
}

// The channels that want service, as bits.
static unsigned asking(const i8237_t *chip, const i8237_in_t *in) {
    if (chip->command & I8237_COMMAND_DISABLE) return 0;
    unsigned bits = i8237_sensed(chip, in->dreq_i) & ~chip->mask;
    for (unsigned channel = 0; chip->request >> channel; channel++)
        if (service_of(chip, channel) != I8237_SERVICE_CASCADE)
            bits |= chip->request & 1U << channel;
    return bits;
}

static bool still_asking(const i8237_t *chip, const i8237_in_t *in) {
    return asking(chip, in) >> chip->channel & 1;
}

static i8237_state_t start_service(i8237_t *chip, unsigned candidates) {
    unsigned channel = chip->command & I8237_COMMAND_ROTATE ? chip->last_served + 1U : 0;
    while (!(candidates >> channel % I8237_CHANNELS & 1))
        channel++;
    chip->channel = chip->last_served = channel % I8237_CHANNELS;
    chip->copying = chip->channel == COPY_SOURCE && chip->command & I8237_COMMAND_COPY;
    chip->stopped = false;
    const bool cascade = service_of(chip, chip->channel) == I8237_SERVICE_CASCADE;
    return cascade && !chip->copying ? I8237_SC : I8237_S1;
}

// Steps the address and count, or reloads them. Returns whether this transfer was the last.
static bool count_transfer(i8237_t *chip) {
    i8237_channel_t *channel = &chip->channels[chip->channel];
    const bool last = channel->count.current == 0 || chip->stopped;
    const bool hold = is_copying_on(chip, COPY_SOURCE) && chip->command & I8237_COMMAND_HOLD_SOURCE;
    if (last && channel->mode & I8237_MODE_AUTOINIT) {
        channel->address.current = channel->address.base;
        channel->count.current = channel->count.base;
        return true;
    }
    channel->count.current--;
    if (!hold) channel->address.current += channel->mode & I8237_MODE_DECREMENT ? UINT16_MAX : 1U;
    return last;
}

static void end_process(i8237_t *chip) {
    const uint8_t bit = (uint8_t)(1U << chip->channel);
    chip->terminal |= bit;
    chip->request &= (uint8_t) ~(bit | (chip->copying ? 1U << COPY_SOURCE : 0));
    if (!(chip->channels[chip->channel].mode & I8237_MODE_AUTOINIT)) chip->mask |= bit;
}

static i8237_state_t end_transfer(i8237_t *chip, const i8237_in_t *in) {
    const i8237_counter_t *address = &chip->channels[chip->channel].address;
    const unsigned latched = address->current >> 8;
    const bool last = count_transfer(chip);
    if (is_copying_on(chip, COPY_SOURCE)) {
        chip->temporary = in->db_i;
        chip->channel = COPY_DESTINATION;
        return I8237_S1;
    }
    if (last) {
        end_process(chip);
        return I8237_SI;
    }
    if (chip->copying) {
        chip->channel = COPY_SOURCE;
        return I8237_S1;
    }
    const unsigned service = service_of(chip, chip->channel);
    if (service == I8237_SERVICE_SINGLE ||
        (service == I8237_SERVICE_DEMAND && !still_asking(chip, in)))
        return I8237_SI;
    return address->current >> 8 == latched ? I8237_S2 : I8237_S1;
}

static i8237_state_t await_ready(const i8237_t *chip, const i8237_in_t *in) {
    const unsigned type = transfer_type(chip);
    const bool verify = !chip->copying && type != I8237_TYPE_READ && type != I8237_TYPE_WRITE;
    return in->ready_i || verify ? I8237_S4 : I8237_SW;
}

static bool is_compressed(const i8237_t *chip) {
    return chip->command & I8237_COMMAND_COMPRESSED && !(chip->command & I8237_COMMAND_COPY);
}

static i8237_state_t next_state(i8237_t *chip, const i8237_in_t *in) {
    if (is_active(chip) && !in->eopb_i) chip->stopped = true;
    switch (chip->state) {
    case I8237_SI: return !in->hlda_i && asking(chip, in) ? I8237_S0 : I8237_SI;
    case I8237_S0: {
        const unsigned candidates = asking(chip, in);
        if (!candidates) return I8237_SI;
        return in->hlda_i ? start_service(chip, candidates) : I8237_S0;
    }
    case I8237_S1: return I8237_S2;
    case I8237_S2: return is_compressed(chip) ? await_ready(chip, in) : I8237_S3;
    case I8237_S4: return end_transfer(chip, in);
    case I8237_SC: return still_asking(chip, in) ? I8237_SC : I8237_SI;
    default: return await_ready(chip, in);
    }
}

// S3, SW and S4.
static void drive_strobes(const i8237_t *chip, i8237_out_t *out) {
    const bool write = chip->state != I8237_S3 || chip->command & I8237_COMMAND_EXTENDED_WRITE;
    if (is_copying_on(chip, COPY_SOURCE)) {
        out->memrb_o = 0;
        return;
    }
    out->eopb_o = chip->channels[chip->channel].count.current != 0;
    if (chip->copying) {
        out->memwb_o = !write;
    } else if (transfer_type(chip) == I8237_TYPE_WRITE) {
        out->iorb_o = 0;
        out->memwb_o = !write;
    } else if (transfer_type(chip) == I8237_TYPE_READ) {
        out->memrb_o = 0;
        out->iowb_o = !write;
    }
}

static void drive_transfer(const i8237_t *chip, i8237_out_t *out) {
    out->aen_o = 1;
    out->a_o = chip->channels[chip->channel].address.current;
    if (chip->state == I8237_S1) {
        out->adstb_o = out->db_oe = 1;
        out->db_o = (uint8_t)(out->a_o >> 8);
    } else if (is_copying_on(chip, COPY_DESTINATION)) {
        out->db_oe = 1;
        out->db_o = chip->temporary;
    }
    if (chip->state >= I8237_S3) drive_strobes(chip, out);
}

static void drive_pins(i8237_t *chip) {
    const unsigned dack = chip->state >= I8237_S1 && !chip->copying ? 1U << chip->channel : 0;
    chip->out = (i8237_out_t){
        .state_o = chip->state,
        .hrq_o = chip->state != I8237_SI,
        .dack_o =
            (uint8_t)(chip->command & I8237_COMMAND_DACK_HIGH ? dack : dack ^ I8237_ALL_CHANNELS),
        .db_o = chip->answering ? chip->answer : 0,
        .db_oe = chip->answering,
        .iorb_o = 1,
        .iowb_o = 1,
        .memrb_o = 1,
        .memwb_o = 1,
        .eopb_o = 1,
    };
    if (is_active(chip)) drive_transfer(chip, &chip->out);
}

void i8237_init(i8237_t *chip) {
    *chip = (i8237_t){0};
    i8237_master_clear(chip);
    drive_pins(chip);
}

void i8237_tick(i8237_t *chip, const i8237_in_t *in) {
    if (in->reset_i) {
        i8237_init(chip);
        return;
    }
    const bool read_ends = chip->reading && in->iorb_i;
    const bool write_ends = chip->writing && in->iowb_i;
    i8237_watch_strobes(chip, in);
    if (in->ce_i) chip->state = (uint8_t)next_state(chip, in);
    if (read_ends) i8237_end_read(chip, in->a_i);
    if (write_ends) i8237_end_write(chip, in->a_i, in->db_i);
    if ((read_ends || write_ends) && in->a_i < I8237_REG_COMMAND)
        chip->high_byte = !chip->high_byte;
    drive_pins(chip);
}
