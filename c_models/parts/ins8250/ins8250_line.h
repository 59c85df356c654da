// The 8250A's transmitter and receiver, which run on the ticks of its baud generator.
//
// Each `run` takes any number of ticks up to the one that `ticks_to_event` names.
#ifndef INS8250_LINE_H
#define INS8250_LINE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint8_t thr;
    bool full, busy, line;
    uint16_t shift; // data and parity
    uint8_t left;   // bits yet to begin, the stop bit among them
    uint16_t count; // ticks left in this bit, less one
} ins8250_transmitter_t;

typedef struct {
    bool line, armed, busy;
    uint16_t bits; // data and parity
    uint8_t index; // the next bit to sample; 0 is the start bit
    uint16_t count;
} ins8250_receiver_t;

// Returns whether it emptied THR.
bool ins8250_transmitter_run(ins8250_transmitter_t *tx, uint8_t lcr, uint32_t ticks);
uint32_t ins8250_transmitter_ticks_to_event(const ins8250_transmitter_t *tx);

// When a character ends, stores it and returns its LSR bits, DR among them. Otherwise returns 0.
unsigned ins8250_receiver_run(ins8250_receiver_t *rx, uint8_t lcr, uint32_t ticks, uint8_t *rbr);
uint32_t ins8250_receiver_ticks_to_event(const ins8250_receiver_t *rx);

#endif
