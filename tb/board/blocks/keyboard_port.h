// The pins of fpga/input/keyboard_port.sv, for the Verilator shim.
#ifndef BOARD_BLOCKS_KEYBOARD_PORT_H
#define BOARD_BLOCKS_KEYBOARD_PORT_H

#include "common/pins.h"
#include "lockstep/rtl_model.h"

// clang-format off
#define KEYBOARD_PORT_INPUTS(X) \
    X(reset_i, 1) X(ps2_clock_i, 1) X(ps2_data_i, 1) X(typed_valid_i, 1) X(typed_code_i, 8) \
    X(xt_clock_i, 1) X(xt_data_i, 1)
#define KEYBOARD_PORT_OUTPUTS(X) \
    X(typed_ready_o, 1) X(xt_clock_o, 1) X(xt_data_o, 1)
// clang-format on

typedef struct {
    KEYBOARD_PORT_INPUTS(PIN_FIELD)
} keyboard_port_in_t;

typedef struct {
    KEYBOARD_PORT_OUTPUTS(PIN_FIELD)
} keyboard_port_out_t;

extern const rtl_model_t keyboard_port_rtl;

#endif
