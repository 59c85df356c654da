// One of the 8254's three counters (docs/chips/i8254.md).
#ifndef PARTS_I8254_COUNTER_H
#define PARTS_I8254_COUNTER_H

#include "common/pins.h"

typedef struct {
    uint16_t count;   // CR, as last written
    uint16_t element; // CE, which counts down
    uint16_t latch;   // OL
    uint8_t control;  // bits 5:0 of the control word
    uint8_t low_byte; // of a count whose high byte is still to come
    uint8_t status;
    bool count_latched, status_latched;
    bool read_high, write_high; // which byte of two is next

    bool out, null_count;
    bool gate, trigger; // GATE at the last edge; it has risen since the last pulse
    bool armed;         // a count has been written since the control word
    bool load;          // the next pulse loads it
    bool running;
    bool odd;   // mode 3: the loaded count was odd
    bool fresh; // the loaded count has yet to reach 0
} i8254_counter_t;

void i8254_counter_init(i8254_counter_t *counter);

// One edge, with or without a CLK pulse.
void i8254_counter_tick(i8254_counter_t *counter, bool pulse, bool gate);

void i8254_counter_program(i8254_counter_t *counter, uint8_t control);
void i8254_counter_write(i8254_counter_t *counter, uint8_t value);
void i8254_counter_latch_count(i8254_counter_t *counter);
void i8254_counter_latch_status(i8254_counter_t *counter);
uint8_t i8254_counter_peek(const i8254_counter_t *counter);
void i8254_counter_end_read(i8254_counter_t *counter);

// How many pulses, with GATE held, are sure to do no more than count down; or QUIET_FOREVER.
uint32_t i8254_counter_quiet(const i8254_counter_t *counter);

// Any number of pulses with GATE held, in about constant time. OUT may change on the way.
void i8254_counter_advance(i8254_counter_t *counter, uint32_t pulses);

#endif
