// What skipping and streaming share.
//
// FDSL and the drives count the same 16 MHz ticks from the same reset, so within a cell everything
// happens at a fixed phase. The pulses that cross between the parts are all over by PHASE_CALM.
// From one calm phase to another, a cell's bit can be handed straight from drive to controller or
// back.
#ifndef PARTS_DISKETTE_DISKETTE_RHYTHM_H
#define PARTS_DISKETTE_DISKETTE_RHYTHM_H

#include "parts/diskette/diskette_wires.h"

// A phase is the value of FDSL's divider after a tick.
enum {
    CELL = FDSL_CELL_TICKS,
    PHASE_WCK_SEEN = FDSL_CLK_TICKS,
    PHASE_CALM = 14,
    PHASE_RDW = CELL - FDSL_WINDOW_AT_RESET,
    PHASE_RDW_SEEN = 20,
};

typedef struct {
    upd765_in_t fdc;
    fdsl_in_t fdsl;
    floppy_drive_in_t drive[DISKETTE_DRIVES];
} wires_t;

static inline void read_wires(wires_t *wires, const diskette_t *board, const diskette_in_t *in) {
    wires->fdc = fdc_inputs(board, in);
    wires->fdsl = fdsl_inputs(board, in);
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++)
        wires->drive[number] = drive_inputs(board, in, number);
}

// Whether the separator, and a controller that reads or writes, keep the drives' rhythm.
static inline bool in_rhythm(const diskette_t *board, const wires_t *wires) {
    const upd765_t *fdc = &board->fdc;
    const unsigned phase = board->fdsl.divider;
    if (wires->fdsl.switch_i || board->fdsl.window != (phase + CELL - PHASE_RDW) % CELL)
        return false;
    // What the other density or a stopped write has left in FDSL.
    if (phase >= PHASE_CALM && (!fdsl_empty(&board->fdsl) || fdc->wda)) return false;
    if (upd765_reading(fdc))
        return (fdc->rdw_seen != wires->fdc.rdw_i) ==
               (phase >= PHASE_RDW && phase < PHASE_RDW_SEEN);
    return !upd765_writing(fdc) ||
           fdc->wck_seen == (phase / FDSL_CLK_TICKS == PHASE_WCK_SEEN / FDSL_CLK_TICKS);
}

#endif
