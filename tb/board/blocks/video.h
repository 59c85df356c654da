// The pins of fpga/video/video.sv, for the Verilator shim.
#ifndef BOARD_BLOCKS_VIDEO_H
#define BOARD_BLOCKS_VIDEO_H

#include "board/dvi_tick.h"
#include "common/pins.h"
#include "lockstep/rtl_model.h"

// clang-format off
#define VIDEO_INPUTS(X) \
    X(reset_i, 1) X(rgbi_i, 4) X(hsync_i, 1) X(vsync_i, 1) X(dot_i, 1) \
    X(freeze_i, 1) X(host_req_i, 1) X(host_addr_i, 17)
#define VIDEO_OUTPUTS(X) \
    X(frozen_o, 1) X(locked_o, 1) X(mono_o, 1) X(host_ack_o, 1) X(host_rdata_o, 16)
// clang-format on

typedef struct {
    VIDEO_INPUTS(PIN_FIELD)
} video_in_t;

typedef struct {
    VIDEO_OUTPUTS(PIN_FIELD)
} video_out_t;

extern const rtl_model_t video_rtl;
dvi_tick_t video_tick_dvi;

#endif
