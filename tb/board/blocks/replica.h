// The pins of fpga/ulx3s/replica.sv, for the Verilator shim.
#ifndef BOARD_BLOCKS_REPLICA_H
#define BOARD_BLOCKS_REPLICA_H

#include "board/dvi_tick.h"
#include "common/pins.h"
#include "lockstep/rtl_model.h"

// clang-format off
#define REPLICA_INPUTS(X) \
    X(clocks_locked_i, 1) X(ftdi_txd_i, 1) X(sdram_dq_i, 16) \
    X(ps2_clock_i, 1) X(ps2_data_i, 1) X(buttons_i, 7)
#define REPLICA_OUTPUTS(X) \
    X(ftdi_rxd_o, 1) X(audio_o, 4) X(leds_o, 8) \
    X(sdram_command_o, 3) X(sdram_ba_o, 2) X(sdram_a_o, 13) X(sdram_dqm_o, 2) \
    X(sdram_dq_o, 16) X(sdram_dq_oe, 1)
// clang-format on

typedef struct {
    REPLICA_INPUTS(PIN_FIELD)
} replica_in_t;

typedef struct {
    REPLICA_OUTPUTS(PIN_FIELD)
} replica_out_t;

extern const rtl_model_t replica_rtl;
dvi_tick_t replica_tick_dvi;

#endif
