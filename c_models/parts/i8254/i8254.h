// Intel 8254 programmable interval timer. The contract is docs/chips/i8254.md.
//
// Not modelled: the width of a CLK pulse, which is one enabled clock here. The reset pin is ours;
// the real part has none.
#ifndef PARTS_I8254_H
#define PARTS_I8254_H

#include "parts/i8254/i8254_counter.h"

#define I8254_INPUTS(X) \
    X(reset_i, 1) X(csb_i, 1) X(rdb_i, 1) X(wrb_i, 1) X(a_i, 2) X(d_i, 8) X(pulse_i, 3) X(gate_i, 3)
#define I8254_OUTPUTS(X) X(d_o, 8) X(d_oe, 1) X(out_o, 3)

enum { I8254_COUNTERS = 3 };

typedef struct {
    I8254_INPUTS(PIN_FIELD)
} i8254_in_t;

typedef struct {
    I8254_OUTPUTS(PIN_FIELD)
} i8254_out_t;

typedef struct {
    i8254_out_t out;
    bool reading, writing; // the strobes at the last edge
    i8254_counter_t counter[I8254_COUNTERS];
} i8254_t;

void i8254_init(i8254_t *chip);
void i8254_tick(i8254_t *chip, const i8254_in_t *in);

// A `pulse_i` that is held high is a pulse on every clock.
uint32_t i8254_quiet(const i8254_t *chip, const i8254_in_t *in, uint64_t now);
void i8254_skip(i8254_t *chip, const i8254_in_t *in, uint64_t now, uint32_t clocks);

// For a chip that makes the pulses itself: gives any number to the counters whose bits are set in
// `counters`, with the gates held and the bus idle.
void i8254_advance(i8254_t *chip, unsigned counters, uint32_t pulses);

#endif
