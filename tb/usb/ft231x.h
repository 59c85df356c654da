// The FT231X between its USB endpoints and its serial pins, on the machine's clock, with noise that
// can be put on the line.
//
// Not modelled: formats other than 8N1, the modem lines, the EEPROM, and bit-banging, during which
// it just stops sending.
#ifndef USB_FT231X_H
#define USB_FT231X_H

#include "common/rng.h"

#include <stddef.h>

enum { FT231X_FIFO_BYTES = 512, FT231X_PACKET_BYTES = 64 };

typedef struct {
    uint8_t bytes[FT231X_FIFO_BYTES];
    size_t first, count;
} ft231x_fifo_t;

typedef struct {
    uint32_t phase;
    unsigned bits_left;
    uint16_t shift;
} ft231x_shifter_t;

// One byte in so many, in either direction, meets each fate. 0 is never.
typedef struct {
    rng_t rng;
    uint32_t drop, twice, corrupt;
} ft231x_noise_t;

typedef struct {
    uint64_t sent, received, damaged, overruns;
} ft231x_counts_t;

typedef struct {
    ft231x_noise_t noise;
    ft231x_counts_t counts;
    bool txd;

    uint32_t divisor; // of 3 MHz, in eighths
    unsigned latency_ms;
    uint64_t since_packet; // clocks
    bool bit_bang, flow_control;
    ft231x_fifo_t to_line, from_line;
    ft231x_shifter_t sender, receiver;
    uint8_t sending;
    unsigned copies; // of that byte, still to go
} ft231x_t;

// Keeps the noise and the counts.
void ft231x_power_on(ft231x_t *chip);
void ft231x_tick(ft231x_t *chip, bool rxd);

// A vendor request. False is a stall.
bool ft231x_control(ft231x_t *chip, unsigned request, unsigned value, unsigned index);

// One bulk packet each. False, or 0 bytes, is a NAK.
bool ft231x_packet_out(ft231x_t *chip, const uint8_t *packet, size_t size);
size_t ft231x_packet_in(ft231x_t *chip, uint8_t packet[FT231X_PACKET_BYTES]);

#endif
