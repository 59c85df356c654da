// Tandy's Floppy Disk Support Logic, part 8041404 (docs/chips/fdsl.md): the uPD765A's clocks, write
// precompensation, the data separator and the DMA request delay.
//
// The manual gives the pins and their timing only. The counters behind them are ours.
#ifndef CHIPS_FDSL_FDSL_H
#define CHIPS_FDSL_FDSL_H

#include "common/pins.h"

// clang-format off
#define FDSL_INPUTS(X)                                                                        \
    X(reset_i, 1) X(ce_16m_i, 1) X(switch_i, 1) X(rddatab_i, 1)                               \
    X(fres_s_i, 1) X(seek_i, 1) X(trk0b_i, 1) X(wre_i, 1) X(wrd_i, 1) X(ps0_i, 1) X(ps1_i, 1) \
    X(drq_i, 1) X(int_i, 1) X(dma_inte_i, 1)
#define FDSL_OUTPUTS(X)                                                                       \
    X(fdcclk_o, 1) X(fdcclk_due_o, 1) X(wck_o, 1) X(rdd_o, 1) X(rdw_o, 1) X(wrdatab_o, 1)     \
    X(f_trk0_o, 1) X(stepb_o, 1) X(fdcdmrqb_o, 1) X(fdcint_o, 1)
// clang-format on

// In ticks of 16 MHz, at low density.
enum {
    FDSL_CLK_TICKS = 4,
    FDSL_CELL_TICKS = 32,
    FDSL_DRQ_DELAY_TICKS = 16,
    FDSL_WINDOW_AT_RESET = 14, // in step with a drive that was reset at the same time
};

typedef struct {
    FDSL_INPUTS(PIN_FIELD)
} fdsl_in_t;

typedef struct {
    FDSL_OUTPUTS(PIN_FIELD)
} fdsl_out_t;

typedef struct {
    fdsl_out_t out;
    uint8_t divider;
    uint8_t window; // ticks since RDW changed
    uint8_t read_timer, write_timer, drq_timer;
    bool flux_seen, wrd_seen;
} fdsl_t;

void fdsl_init(fdsl_t *chip);
void fdsl_tick(fdsl_t *chip, const fdsl_in_t *in);

// For a board that skips clocks: how many ticks may pass with the inputs held before F/TRK0, STEP,
// FDCDMRQ or FDCINT changes, or the clocks change their rate.
uint32_t fdsl_quiet_ticks(const fdsl_t *chip, const fdsl_in_t *in);
// True when no read or write pulse is on its way through.
bool fdsl_empty(const fdsl_t *chip);
// Lets ticks pass between two moments at which the chip is empty, with the separator free-running.
void fdsl_skip_ticks(fdsl_t *chip, const fdsl_in_t *in, uint32_t ticks);

#endif
