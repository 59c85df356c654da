// The pins of fpga/audio/sigma_delta.sv, for the Verilator shim.
#ifndef BOARD_BLOCKS_SIGMA_DELTA_H
#define BOARD_BLOCKS_SIGMA_DELTA_H

#include "common/pins.h"
#include "lockstep/rtl_model.h"

// clang-format off
#define SIGMA_DELTA_INPUTS(X) \
    X(reset_i, 1) X(sample_i, 16)
#define SIGMA_DELTA_OUTPUTS(X) \
    X(level_o, 4)
// clang-format on

typedef struct {
    SIGMA_DELTA_INPUTS(PIN_FIELD)
} sigma_delta_in_t;

typedef struct {
    SIGMA_DELTA_OUTPUTS(PIN_FIELD)
} sigma_delta_out_t;

extern const rtl_model_t sigma_delta_rtl;

#endif
