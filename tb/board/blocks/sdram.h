// The pins of fpga/sdram/sdram.sv, for the Verilator shim.
#ifndef BOARD_BLOCKS_SDRAM_H
#define BOARD_BLOCKS_SDRAM_H

#include "common/pins.h"
#include "lockstep/rtl_model.h"

// clang-format off
#define SDRAM_INPUTS(X) \
    X(reset_i, 1) X(sdram_dq_i, 16) \
    X(main_soon_i, 1) X(main_req_i, 1) X(main_addr_i, 24) X(main_we_i, 2) X(main_wdata_i, 16) \
    X(track_req_i, 1) X(track_we_i, 1) X(track_addr_i, 24) X(track_wdata_i, 16) \
    X(host_req_i, 1) X(host_we_i, 1) X(host_addr_i, 24) X(host_wdata_i, 16)
#define SDRAM_OUTPUTS(X) \
    X(ready_o, 1) X(main_rdata_o, 16) X(track_rdata_o, 16) X(host_ack_o, 1) X(host_rdata_o, 16) \
    X(sdram_command_o, 3) X(sdram_ba_o, 2) X(sdram_a_o, 13) X(sdram_dqm_o, 2) \
    X(sdram_dq_o, 16) X(sdram_dq_oe, 1)
// clang-format on

typedef struct {
    SDRAM_INPUTS(PIN_FIELD)
} sdram_in_t;

typedef struct {
    SDRAM_OUTPUTS(PIN_FIELD)
} sdram_out_t;

extern const rtl_model_t sdram_rtl;

#endif
