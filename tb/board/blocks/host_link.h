// The pins of fpga/link/host_link.sv, for the Verilator shim.
#ifndef BOARD_BLOCKS_HOST_LINK_H
#define BOARD_BLOCKS_HOST_LINK_H

#include "common/pins.h"
#include "lockstep/rtl_model.h"

// clang-format off
#define HOST_LINK_INPUTS(X)                                                                     \
    X(reset_i, 1) X(rxd_i, 1) X(mem_ack_i, 1) X(mem_rdata_i, 16) X(disk_write_i, 2)             \
    X(drive_lamp_i, 2) X(key_ready_i, 1) X(frozen_i, 1) X(locked_i, 1) X(mono_i, 1)
#define HOST_LINK_OUTPUTS(X)                                                                    \
    X(txd_o, 1) X(active_o, 1) X(mem_req_o, 1) X(mem_we_o, 1) X(mem_addr_o, 25)                 \
    X(mem_wdata_o, 16) X(machine_reset_o, 1) X(rom_loaded_o, 1) X(rom_bank_o, 1)                \
    X(chargen_bank_o, 1) X(disk_present_o, 2) X(disk_protected_o, 2) X(drive_80_track_o, 2)     \
    X(disk_buffer_o, 4) X(key_valid_o, 1) X(key_code_o, 8) X(freeze_o, 1)
// clang-format on

typedef struct {
    HOST_LINK_INPUTS(PIN_FIELD)
} host_link_in_t;

typedef struct {
    HOST_LINK_OUTPUTS(PIN_FIELD)
} host_link_out_t;

extern const rtl_model_t host_link_rtl;

#endif
