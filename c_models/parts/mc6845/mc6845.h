// The 6845 CRT controller (docs/chips/mc6845.md).
//
// Not modelled: the display and cursor skew of later versions, and the 6545's extra registers.
#ifndef PARTS_MC6845_H
#define PARTS_MC6845_H

#include "common/pins.h"

// clang-format off
#define MC6845_INPUTS(X)                                            \
    X(reset_i, 1) X(cclk_i, 1) X(lpstb_i, 1)                        \
    X(csb_i, 1) X(rs_i, 1) X(rw_i, 1) X(e_i, 1) X(d_i, 8)
#define MC6845_OUTPUTS(X)                                           \
    X(ma_o, 14) X(start_o, 14) X(ra_o, 5) X(de_o, 1)                \
    X(hsync_o, 1) X(vsync_o, 1) X(cursor_o, 1) X(d_o, 8) X(d_oe, 1)
typedef struct { MC6845_INPUTS(PIN_FIELD) } mc6845_in_t;
typedef struct { MC6845_OUTPUTS(PIN_FIELD) } mc6845_out_t;
// clang-format on

enum {
    MC6845_H_TOTAL,
    MC6845_H_DISPLAYED,
    MC6845_HSYNC_POSITION,
    MC6845_SYNC_WIDTHS,
    MC6845_V_TOTAL,
    MC6845_V_ADJUST,
    MC6845_V_DISPLAYED,
    MC6845_VSYNC_POSITION,
    MC6845_INTERLACE,
    MC6845_MAX_LINE,
    MC6845_CURSOR_START,
    MC6845_CURSOR_END,
    MC6845_START_HIGH,
    MC6845_START_LOW,
    MC6845_CURSOR_HIGH,
    MC6845_CURSOR_LOW,
    MC6845_PEN_HIGH,
    MC6845_PEN_LOW,
    MC6845_REGISTERS,
};

enum { MC6845_ROW_BITS = 7, MC6845_MA_MASK = 0x3FFF };

typedef struct {
    mc6845_out_t out;
    uint16_t row_address; // MA at the start of the next line
    uint8_t row_mask;     // the width parameter; reset keeps it
    uint8_t index, reg[MC6845_REGISTERS];
    uint8_t column, row;
    uint8_t hsync_count, vsync_count, fields;
    bool h_display, v_display, vsync, adjusting, odd_field, cursor_line;
    bool writing, lpstb; // as of the last edge
} mc6845_t;

void mc6845_init(mc6845_t *crtc);
// A 6845 whose row counter, R4, R6 and R7 are `row_bits` wide (at most 8).
void mc6845_init_rows(mc6845_t *crtc, unsigned row_bits);
void mc6845_tick(mc6845_t *crtc, const mc6845_in_t *in);

// The steps of a tick, for an owner that knows that the other pins are idle.
void mc6845_sense_pen(mc6845_t *crtc, bool lpstb);
void mc6845_advance(mc6845_t *crtc); // one character clock
void mc6845_write(mc6845_t *crtc, bool rs, uint8_t value);

// How many character clocks will change no output but MA, which counts up; and up to that many at
// once.
unsigned mc6845_steady(const mc6845_t *crtc);
void mc6845_coast(mc6845_t *crtc, unsigned characters);

// How many character clocks will certainly leave VSYNC as it is.
unsigned mc6845_vsync_steady(const mc6845_t *crtc);

// The address in the register pair that starts at `high`.
static inline uint16_t mc6845_address(const mc6845_t *crtc, unsigned high) {
    return (uint16_t)(crtc->reg[high] << 8 | crtc->reg[high + 1]);
}

#endif
