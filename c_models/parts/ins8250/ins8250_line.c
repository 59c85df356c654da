#include "parts/ins8250/ins8250_line.h"

#include "common/divider.h"
#include "parts/ins8250/ins8250_registers.h"

enum { BIT = INS8250_TICKS_PER_BIT, HALF_BIT = BIT / 2 };

static uint8_t data_of(unsigned bits, uint8_t lcr) {
    return (uint8_t)(bits & ((1U << ins8250_data_bits(lcr)) - 1));
}

// The bits between start and stop.
static unsigned payload_bits(uint8_t lcr) {
    return ins8250_data_bits(lcr) + ((lcr & INS8250_LCR_PARITY) != 0);
}

static unsigned parity_of(uint8_t data, uint8_t lcr) {
    unsigned parity = !(lcr & INS8250_LCR_EVEN);
    if (lcr & INS8250_LCR_STICK) return parity;
    for (; data != 0; data >>= 1)
        parity ^= data & 1U;
    return parity;
}

static unsigned stop_ticks(uint8_t lcr) {
    if (!(lcr & INS8250_LCR_LONG_STOP)) return BIT;
    return (lcr & INS8250_LCR_LENGTH) == 0 ? BIT + HALF_BIT : 2 * BIT;
}

static void send_start_bit(ins8250_transmitter_t *tx, uint8_t lcr) {
    const uint8_t data = data_of(tx->thr, lcr);
    tx->shift = (uint16_t)(data | parity_of(data, lcr) << ins8250_data_bits(lcr));
    tx->left = (uint8_t)(payload_bits(lcr) + 1);
    tx->line = false;
    tx->full = false;
}

static void send_next_bit(ins8250_transmitter_t *tx, uint8_t lcr) {
    if (--tx->left == 0) {
        tx->line = true;
        tx->count = (uint16_t)(stop_ticks(lcr) - 1);
    } else {
        tx->line = tx->shift & 1U;
        tx->shift >>= 1;
    }
}

bool ins8250_transmitter_run(ins8250_transmitter_t *tx, uint8_t lcr, uint32_t ticks) {
    if (divider_run(&tx->count, BIT, ticks) == 0) return false;
    if (tx->left != 0) {
        send_next_bit(tx, lcr);
        return false;
    }
    tx->busy = tx->full;
    if (tx->busy) send_start_bit(tx, lcr);
    return tx->busy;
}

uint32_t ins8250_transmitter_ticks_to_event(const ins8250_transmitter_t *tx) {
    return tx->busy || tx->full ? tx->count + 1U : DIVIDER_NEVER;
}

// A start bit must follow a mark, so that a long break makes one character only.
static void hunt(ins8250_receiver_t *rx) {
    if (rx->armed && !rx->line) {
        rx->busy = true;
        rx->count = HALF_BIT - 1;
        rx->index = 0;
        rx->bits = 0;
    }
    rx->armed = rx->line;
}

static unsigned character_status(const ins8250_receiver_t *rx, uint8_t lcr) {
    const unsigned parity = (rx->bits >> ins8250_data_bits(lcr)) & 1U;
    unsigned status = INS8250_LSR_DR;
    if ((lcr & INS8250_LCR_PARITY) && parity != parity_of(data_of(rx->bits, lcr), lcr))
        status |= INS8250_LSR_PE;
    if (!rx->line) status |= INS8250_LSR_FE;
    if (!rx->line && rx->bits == 0) status |= INS8250_LSR_BI;
    return status;
}

static unsigned sample(ins8250_receiver_t *rx, uint8_t lcr, uint8_t *rbr) {
    const unsigned index = rx->index++;
    rx->armed = rx->line;
    if (index > payload_bits(lcr)) {
        rx->busy = false;
        *rbr = data_of(rx->bits, lcr);
        return character_status(rx, lcr);
    }
    if (index == 0)
        rx->busy = !rx->line; // a space shorter than half a bit is noise
    else
        rx->bits |= (uint16_t)(rx->line << (index - 1));
    return 0;
}

unsigned ins8250_receiver_run(ins8250_receiver_t *rx, uint8_t lcr, uint32_t ticks, uint8_t *rbr) {
    if (rx->busy) return divider_run(&rx->count, BIT, ticks) ? sample(rx, lcr, rbr) : 0;
    if (ticks != 0) hunt(rx);
    return 0;
}

uint32_t ins8250_receiver_ticks_to_event(const ins8250_receiver_t *rx) {
    if (rx->busy) return rx->count + 1U;
    return rx->armed == rx->line ? DIVIDER_NEVER : 1;
}
