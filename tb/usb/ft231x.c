#include "usb/ft231x.h"

#include "common/timebase.h"

enum { RESET, MODEM_LINES, FLOW_CONTROL, BAUD, FORMAT, LATENCY = 9, BIT_MODE = 11 };
enum { RESET_BOTH, RESET_TO_LINE, RESET_FROM_LINE };

enum {
    FORMAT_8N1 = 8,
    DIVISOR_9600 = 2500,
    DEFAULT_LATENCY_MS = 16,
    STATUS_BYTES = 2,
    STATUS_MODEM = 0x01,
    STATUS_LINE = 0x60,
    CHARACTER_BITS = 10,
    STOP_BIT = 1 << 9,
    // 3 MHz is 11/105 of the clock, and divisors are in eighths.
    PHASE_STEP = 11 * 8,
    PHASE_PER_EIGHTH = 105,
};

static void push(ft231x_fifo_t *fifo, uint8_t byte) {
    fifo->bytes[(fifo->first + fifo->count++) % FT231X_FIFO_BYTES] = byte;
}

static uint8_t pop(ft231x_fifo_t *fifo) {
    fifo->count--;
    return fifo->bytes[fifo->first++ % FT231X_FIFO_BYTES];
}

void ft231x_power_on(ft231x_t *chip) {
    *chip = (ft231x_t){.noise = chip->noise,
                       .counts = chip->counts,
                       .txd = true,
                       .divisor = DIVISOR_9600,
                       .latency_ms = DEFAULT_LATENCY_MS};
}

static bool befalls(ft231x_t *chip, uint32_t one_in) {
    const bool hit = one_in && rng_one_in(&chip->noise.rng, one_in);
    chip->counts.damaged += hit;
    return hit;
}

// Returns how many times the byte arrives.
static unsigned add_noise(ft231x_t *chip, uint8_t *byte) {
    if (befalls(chip, chip->noise.corrupt)) *byte ^= rng_between(&chip->noise.rng, 1, UINT8_MAX);
    if (befalls(chip, chip->noise.drop)) return 0;
    return befalls(chip, chip->noise.twice) ? 2 : 1;
}

static bool bit_due(const ft231x_t *chip, ft231x_shifter_t *shifter) {
    shifter->phase += PHASE_STEP;
    if (shifter->phase < chip->divisor * PHASE_PER_EIGHTH) return false;
    shifter->phase %= chip->divisor * PHASE_PER_EIGHTH;
    return true;
}

// The board's CTS pin carries JTAG, so with flow control on, nothing is ever sent.
static void send_bit(ft231x_t *chip) {
    ft231x_shifter_t *sender = &chip->sender;
    if (!sender->bits_left) {
        if (!chip->copies && chip->to_line.count && !chip->bit_bang && !chip->flow_control) {
            chip->sending = pop(&chip->to_line);
            chip->copies = add_noise(chip, &chip->sending);
            chip->counts.sent++;
        }
        if (!chip->copies) return;
        chip->copies--;
        sender->shift = (uint16_t)(STOP_BIT | chip->sending << 1);
        sender->bits_left = CHARACTER_BITS;
    }
    chip->txd = sender->shift & 1;
    sender->shift >>= 1;
    sender->bits_left--;
}

static void receive_bit(ft231x_t *chip, bool rxd) {
    ft231x_shifter_t *receiver = &chip->receiver;
    receiver->shift = (uint16_t)(receiver->shift >> 1 | (rxd ? STOP_BIT : 0));
    if (--receiver->bits_left || !rxd) return;
    uint8_t byte = (uint8_t)(receiver->shift >> 1);
    chip->counts.received++;
    for (unsigned copies = add_noise(chip, &byte); copies; copies--) {
        if (chip->from_line.count < FT231X_FIFO_BYTES)
            push(&chip->from_line, byte);
        else
            chip->counts.overruns++;
    }
}

void ft231x_tick(ft231x_t *chip, bool rxd) {
    chip->since_packet++;
    if (bit_due(chip, &chip->sender)) send_bit(chip);
    if (chip->receiver.bits_left) {
        if (bit_due(chip, &chip->receiver)) receive_bit(chip, rxd);
    } else if (!rxd) {
        const uint32_t half_a_bit = chip->divisor * PHASE_PER_EIGHTH / 2;
        chip->receiver = (ft231x_shifter_t){half_a_bit + PHASE_STEP, CHARACTER_BITS, 0};
    }
}

// Fourteen bits of whole number and three of a fraction's code. 0 and 1 stand for 1 and 1.5.
static uint32_t decode_divisor(uint32_t code) {
    static const uint8_t EIGHTHS[] = {0, 4, 2, 1, 3, 5, 6, 7};
    return code == 0 ? 8 : code == 1 ? 12 : (code & 0x3FFF) * 8 + EIGHTHS[code >> 14 & 7];
}

bool ft231x_control(ft231x_t *chip, unsigned request, unsigned value, unsigned index) {
    switch (request) {
    case RESET:
        if (value != RESET_FROM_LINE) chip->to_line.count = 0;
        if (value != RESET_TO_LINE) chip->from_line.count = 0;
        return true;
    case MODEM_LINES: return true;
    case FLOW_CONTROL: chip->flow_control = index >> 8; return true;
    case BAUD: chip->divisor = decode_divisor(value | (index & 1) << 16); return true;
    case FORMAT: return value == FORMAT_8N1;
    case LATENCY: chip->latency_ms = value; return true;
    case BIT_MODE: chip->bit_bang = value >> 8; return true;
    default: return false;
    }
}

bool ft231x_packet_out(ft231x_t *chip, const uint8_t *packet, size_t size) {
    if (chip->to_line.count + size > FT231X_FIFO_BYTES) return false;
    for (size_t i = 0; i < size; i++)
        push(&chip->to_line, packet[i]);
    return true;
}

// A packet goes when it is full, or when the latency timer runs out.
size_t ft231x_packet_in(ft231x_t *chip, uint8_t packet[FT231X_PACKET_BYTES]) {
    if (chip->from_line.count < FT231X_PACKET_BYTES - STATUS_BYTES &&
        chip->since_packet < CLOCKS_FROM_US(1000 * chip->latency_ms))
        return 0;
    chip->since_packet = 0;
    size_t size = 0;
    packet[size++] = STATUS_MODEM;
    packet[size++] = STATUS_LINE;
    while (size < FT231X_PACKET_BYTES && chip->from_line.count)
        packet[size++] = pop(&chip->from_line);
    return size;
}
