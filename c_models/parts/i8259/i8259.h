// Intel 8259A programmable interrupt controller. The contract is docs/chips/i8259.md.
//
// Not modelled: the pull-ups on IR0-7. The reset pin is ours; the real part has none.
#ifndef PARTS_I8259_H
#define PARTS_I8259_H

#include "common/pins.h"

#define I8259_INPUTS(X) \
    X(reset_i, 1)       \
    X(csb_i, 1)         \
    X(rdb_i, 1) X(wrb_i, 1) X(a0_i, 1) X(d_i, 8) X(intab_i, 1) X(ir_i, 8) X(cas_i, 3) X(spb_i, 1)
#define I8259_OUTPUTS(X) \
    X(d_o, 8) X(d_oe, 1) X(int_o, 1) X(cas_o, 3) X(cas_oe, 1) X(enb_o, 1) X(enb_oe, 1)

typedef struct {
    I8259_INPUTS(PIN_FIELD)
} i8259_in_t;

typedef struct {
    I8259_OUTPUTS(PIN_FIELD)
} i8259_out_t;

typedef struct {
    i8259_out_t out;
    bool reading, writing, inta; // the strobes at the last edge

    uint8_t icw1, icw2, icw3, icw4;
    uint8_t next_icw; // 2 to 4, or 0 once initialized
    bool special_mask, rotate_on_auto_eoi, read_isr, poll;

    uint8_t armed; // the edge detectors: lines seen low since their last acknowledge
    uint8_t imr, isr;
    uint8_t top; // the level with the highest priority

    uint8_t pulse;  // INTA pulses begun in this acknowledge
    uint8_t level;  // what the acknowledge or poll reports
    bool genuine;   // there was a request behind `level`
    bool addressed; // this chip supplies the vector
} i8259_t;

void i8259_init(i8259_t *chip);
void i8259_tick(i8259_t *chip, const i8259_in_t *in);

#endif
