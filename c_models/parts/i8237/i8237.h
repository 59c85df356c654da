// The 8237A DMA controller (docs/chips/i8237.md).
//
// Not modelled: the half-clock offsets of the strobes, and the illegal states that the data sheet's
// design considerations warn of.
#ifndef PARTS_I8237_H
#define PARTS_I8237_H

#include "common/pins.h"

// clang-format off
#define I8237_INPUTS(X)                                                             \
    X(reset_i, 1) X(ce_i, 1)                                                        \
    X(csb_i, 1) X(iorb_i, 1) X(iowb_i, 1) X(a_i, 4) X(db_i, 8)                      \
    X(dreq_i, 4) X(hlda_i, 1) X(ready_i, 1) X(eopb_i, 1)
#define I8237_OUTPUTS(X)                                                            \
    X(a_o, 16) X(db_o, 8) X(db_oe, 1) X(hrq_o, 1) X(aen_o, 1) X(adstb_o, 1)         \
    X(dack_o, 4) X(iorb_o, 1) X(iowb_o, 1) X(memrb_o, 1) X(memwb_o, 1) X(eopb_o, 1)
// clang-format on

typedef struct {
    I8237_INPUTS(PIN_FIELD)
} i8237_in_t;

typedef struct {
    I8237_OUTPUTS(PIN_FIELD)
} i8237_out_t;

typedef struct {
    i8237_out_t out;
} i8237_t;

void i8237_init(i8237_t *chip);
void i8237_tick(i8237_t *chip, const i8237_in_t *in);

#endif
