#include "parts/mc6845/mc6845.h"

#include <string.h>

enum {
    INDEX_MASK = 0x1F,
    LINE_MASK = 0x1F,
    WIDTH_MASK = 0x0F,
    FIELDS_MASK = 0x1F,
    INTERLACE_SYNC = 0x01,
    INTERLACE_SYNC_AND_VIDEO = 0x03,
    CURSOR_MODE_SHIFT = 5,
    BLINK_FAST_OFF = 0x08, // of the field count
    BLINK_SLOW_OFF = 0x10,
};

enum { CURSOR_STEADY, CURSOR_HIDDEN, CURSOR_FAST, CURSOR_SLOW };

void mc6845_init_rows(mc6845_t *crtc, unsigned row_bits) {
    memset(crtc, 0, sizeof *crtc);
    crtc->row_mask = (uint8_t)((1U << row_bits) - 1);
}

void mc6845_init(mc6845_t *crtc) {
    mc6845_init_rows(crtc, MC6845_ROW_BITS);
}

static void reset(mc6845_t *crtc) {
    const uint8_t row_mask = crtc->row_mask;
    memset(crtc, 0, sizeof *crtc);
    crtc->row_mask = row_mask;
}

// ---- Registers

static uint8_t register_mask(const mc6845_t *crtc, unsigned index) {
    switch (index) {
    case MC6845_V_TOTAL:
    case MC6845_V_DISPLAYED:
    case MC6845_VSYNC_POSITION: return crtc->row_mask;
    case MC6845_V_ADJUST:
    case MC6845_MAX_LINE:
    case MC6845_CURSOR_END: return LINE_MASK;
    case MC6845_INTERLACE: return INTERLACE_SYNC_AND_VIDEO;
    case MC6845_CURSOR_START: return CURSOR_SLOW << CURSOR_MODE_SHIFT | LINE_MASK;
    case MC6845_START_HIGH:
    case MC6845_CURSOR_HIGH: return MC6845_MA_MASK >> 8;
    default: return UINT8_MAX;
    }
}

void mc6845_write(mc6845_t *crtc, bool rs, uint8_t value) {
    if (!rs)
        crtc->index = value & INDEX_MASK;
    else if (crtc->index < MC6845_PEN_HIGH)
        crtc->reg[crtc->index] = value & register_mask(crtc, crtc->index);
}

static uint8_t read_register(const mc6845_t *crtc) {
    const bool readable = crtc->index >= MC6845_START_HIGH && crtc->index < MC6845_REGISTERS;
    return readable ? crtc->reg[crtc->index] : 0;
}

void mc6845_sense_pen(mc6845_t *crtc, bool lpstb) {
    if (lpstb && !crtc->lpstb) {
        crtc->reg[MC6845_PEN_HIGH] = (uint8_t)(crtc->out.ma_o >> 8);
        crtc->reg[MC6845_PEN_LOW] = (uint8_t)crtc->out.ma_o;
    }
    crtc->lpstb = lpstb;
}

// ---- Vertical timing

// With interlaced video a field shows every other line of a row.
static bool skips_lines(const mc6845_t *crtc) {
    return crtc->reg[MC6845_INTERLACE] == INTERLACE_SYNC_AND_VIDEO;
}

static bool on_line(const mc6845_t *crtc, unsigned index) {
    const unsigned compared = skips_lines(crtc) ? LINE_MASK & ~1U : LINE_MASK;
    return ((crtc->out.ra_o ^ crtc->reg[index]) & compared) == 0;
}

// The odd field is a line longer and its sync half a line late, so the syncs are evenly spaced.
static bool late_field(const mc6845_t *crtc) {
    return crtc->odd_field && (crtc->reg[MC6845_INTERLACE] & INTERLACE_SYNC);
}

static void start_row(mc6845_t *crtc, unsigned row) {
    crtc->row = row & crtc->row_mask;
    crtc->out.ra_o = skips_lines(crtc) && crtc->odd_field && !crtc->adjusting;
    if (crtc->row == crtc->reg[MC6845_V_DISPLAYED]) crtc->v_display = false;
    if (crtc->row == crtc->reg[MC6845_VSYNC_POSITION]) crtc->vsync = true;
}

static void start_field(mc6845_t *crtc) {
    crtc->odd_field = !crtc->odd_field;
    crtc->adjusting = false;
    crtc->v_display = true;
    crtc->cursor_line = false;
    crtc->row_address = crtc->out.start_o = mc6845_address(crtc, MC6845_START_HIGH);
    start_row(crtc, 0);
}

// Counts the length of a sync pulse, and returns whether the pulse goes on.
static bool count_sync(uint8_t *count, unsigned width) {
    *count = (*count + 1) & WIDTH_MASK;
    if (*count != width) return true;
    *count = 0;
    return false;
}

static void next_line(mc6845_t *crtc) {
    const unsigned extra_lines = crtc->reg[MC6845_V_ADJUST] + late_field(crtc);
    if (crtc->vsync)
        crtc->vsync = count_sync(&crtc->vsync_count, crtc->reg[MC6845_SYNC_WIDTHS] >> 4);
    if (on_line(crtc, MC6845_CURSOR_END)) crtc->cursor_line = false;

    if (crtc->adjusting) {
        crtc->out.ra_o = (crtc->out.ra_o + 1) & LINE_MASK;
        if (crtc->out.ra_o == (extra_lines & LINE_MASK)) start_field(crtc);
    } else if (!on_line(crtc, MC6845_MAX_LINE)) {
        crtc->out.ra_o = (crtc->out.ra_o + 1 + skips_lines(crtc)) & LINE_MASK;
    } else if (crtc->row == crtc->reg[MC6845_V_TOTAL] && extra_lines == 0) {
        start_field(crtc);
    } else {
        crtc->adjusting = crtc->row == crtc->reg[MC6845_V_TOTAL];
        start_row(crtc, crtc->row + 1U);
    }

    if (on_line(crtc, MC6845_CURSOR_START)) crtc->cursor_line = true;
}

// ---- Horizontal timing

static uint8_t half_line(const mc6845_t *crtc) {
    return (uint8_t)((crtc->reg[MC6845_H_TOTAL] + 1) / 2);
}

static unsigned hsync_width(const mc6845_t *crtc) {
    return crtc->reg[MC6845_SYNC_WIDTHS] & WIDTH_MASK;
}

static bool cursor_lit(const mc6845_t *crtc) {
    switch (crtc->reg[MC6845_CURSOR_START] >> CURSOR_MODE_SHIFT) {
    case CURSOR_STEADY: return true;
    case CURSOR_FAST: return !(crtc->fields & BLINK_FAST_OFF);
    case CURSOR_SLOW: return !(crtc->fields & BLINK_SLOW_OFF);
    default: return false;
    }
}

static void drive_syncs(mc6845_t *crtc) {
    mc6845_out_t *out = &crtc->out;
    if (out->hsync_o)
        out->hsync_o = count_sync(&crtc->hsync_count, hsync_width(crtc));
    else
        out->hsync_o = crtc->column == crtc->reg[MC6845_HSYNC_POSITION] && hsync_width(crtc) != 0;

    if (crtc->column == (late_field(crtc) ? half_line(crtc) : 0)) {
        if (crtc->vsync && !out->vsync_o) crtc->fields = (crtc->fields + 1) & FIELDS_MASK;
        out->vsync_o = crtc->vsync;
    }
}

void mc6845_advance(mc6845_t *crtc) {
    mc6845_out_t *out = &crtc->out;
    if (crtc->column == crtc->reg[MC6845_H_TOTAL]) {
        next_line(crtc);
        crtc->column = 0;
        crtc->h_display = true;
        out->ma_o = crtc->row_address;
    } else {
        crtc->column++;
        out->ma_o = (out->ma_o + 1) & MC6845_MA_MASK;
    }
    if (crtc->column == crtc->reg[MC6845_H_DISPLAYED]) {
        crtc->h_display = false;
        if (on_line(crtc, MC6845_MAX_LINE)) crtc->row_address = out->ma_o;
    }
    drive_syncs(crtc);
    out->de_o = crtc->h_display && crtc->v_display;
    out->cursor_o = out->de_o && crtc->cursor_line && cursor_lit(crtc) &&
                    out->ma_o == mc6845_address(crtc, MC6845_CURSOR_HIGH);
}

void mc6845_tick(mc6845_t *crtc, const mc6845_in_t *in) {
    if (in->reset_i) {
        reset(crtc);
        return;
    }
    const bool selected = in->e_i && !in->csb_i;
    crtc->out.d_oe = selected && in->rw_i && in->rs_i;
    crtc->out.d_o = crtc->out.d_oe ? read_register(crtc) : 0;
    mc6845_sense_pen(crtc, in->lpstb_i);
    if (in->cclk_i) mc6845_advance(crtc);
    if (crtc->writing && !in->e_i) mc6845_write(crtc, in->rs_i, in->d_i);
    crtc->writing = selected && !in->rw_i;
}

// ---- Many characters at once

static unsigned least(unsigned a, unsigned b) {
    return a < b ? a : b;
}

// Character clocks before the one that takes the counter to `column`.
static unsigned before_column(const mc6845_t *crtc, unsigned column) {
    return (uint8_t)(column - crtc->column - 1);
}

unsigned mc6845_vsync_steady(const mc6845_t *crtc) {
    const unsigned to_end = before_column(crtc, crtc->reg[MC6845_H_TOTAL] + 1U);
    return least(to_end, before_column(crtc, late_field(crtc) ? half_line(crtc) : 0));
}

unsigned mc6845_steady(const mc6845_t *crtc) {
    const mc6845_out_t *out = &crtc->out;
    if (out->cursor_o) return 0;
    unsigned count = mc6845_vsync_steady(crtc);
    count = least(count, before_column(crtc, crtc->reg[MC6845_H_DISPLAYED]));
    if (out->hsync_o)
        count = least(count, (hsync_width(crtc) - crtc->hsync_count - 1) & WIDTH_MASK);
    else
        count = least(count, before_column(crtc, crtc->reg[MC6845_HSYNC_POSITION]));
    const unsigned cursor = mc6845_address(crtc, MC6845_CURSOR_HIGH);
    return least(count, (cursor - out->ma_o - 1) & MC6845_MA_MASK);
}

void mc6845_coast(mc6845_t *crtc, unsigned characters) {
    crtc->column = (uint8_t)(crtc->column + characters);
    crtc->out.ma_o = (crtc->out.ma_o + characters) & MC6845_MA_MASK;
    if (crtc->out.hsync_o) crtc->hsync_count = (crtc->hsync_count + characters) & WIDTH_MASK;
}
