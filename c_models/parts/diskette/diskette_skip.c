// Skipping clocks. It glides from one calm phase to another (diskette_rhythm.h); only a skip that
// starts or ends among the pulses goes through them tick by tick.
#include "common/timebase.h"
#include "parts/diskette/diskette_rhythm.h"

static uint32_t least(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

// False while the parts only count, so that any number of ticks can pass at once.
static bool cells_flow(const diskette_t *board, const wires_t *wires) {
    return board->fdc.out.vco_o || !fdsl_empty(&board->fdsl) ||
           !floppy_drive_empty(&board->drive[0], &wires->drive[0]) ||
           !floppy_drive_empty(&board->drive[1], &wires->drive[1]);
}

static uint32_t clk_ticks(const wires_t *wires) {
    return FDSL_CLK_TICKS >> wires->fdsl.switch_i;
}

// The ticks that may pass if `events` may, of a kind that comes at `phase` in every `period`.
static uint32_t ticks_allowing(const diskette_t *board, uint32_t events, uint32_t phase,
                               uint32_t period) {
    if (events == QUIET_FOREVER) return QUIET_FOREVER;
    return ((phase - 1 - board->fdsl.divider) & (period - 1)) + events * period;
}

static uint32_t quiet_cell_ticks(const diskette_t *board, const wires_t *wires) {
    const upd765_t *fdc = &board->fdc;
    if (!in_rhythm(board, wires)) return 0;
    if (upd765_reading(fdc))
        return ticks_allowing(board, upd765_quiet_cells(fdc), PHASE_RDW_SEEN, CELL);
    if (upd765_writing(fdc))
        return ticks_allowing(board, upd765_quiet_cells(fdc), PHASE_WCK_SEEN, CELL);
    return FLOPPY_WORD_CELLS * CELL; // by then the drives may be empty
}

uint32_t diskette_quiet(const diskette_t *board, const diskette_in_t *in, uint64_t now) {
    if (in->reset_i) return QUIET_FOREVER;
    if (board->out.track_req_o) return 0;
    wires_t wires;
    read_wires(&wires, board, in);
    const uint32_t clks = upd765_quiet_clks(&board->fdc, &wires.fdc);
    // The host's side of the controller does not wait for a tick.
    if (clks == 0 && !in->fdackob_i) return 0;

    uint32_t ticks = ticks_allowing(board, clks, 0, clk_ticks(&wires));
    ticks = least(ticks, fdsl_quiet_ticks(&board->fdsl, &wires.fdsl));
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++)
        ticks = least(ticks, floppy_drive_quiet_ticks(&board->drive[number], &wires.drive[number]));
    if (ticks != 0 && cells_flow(board, &wires))
        ticks = least(ticks, quiet_cell_ticks(board, &wires));
    if (ticks == QUIET_FOREVER) return QUIET_FOREVER;
    return (uint32_t)rate_clocks_before(RATE_16M, now, ticks + 1ULL);
}

// One tick as diskette_tick() does it, less the ports, which count clocks.
static void step(diskette_t *board, const diskette_in_t *in, wires_t *wires) {
    wires->fdsl = fdsl_inputs(board, in);
    wires->fdsl.ce_16m_i = 1;
    if (board->fdsl.out.fdcclk_due_o) {
        wires->fdc = fdc_inputs(board, in);
        wires->fdc.ce_i = 1;
        upd765_tick(&board->fdc, &wires->fdc);
    }
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++) {
        wires->drive[number].write_datab_i = board->fdsl.out.wrdatab_o;
        floppy_drive_spin(&board->drive[number], &wires->drive[number]);
    }
    fdsl_tick(&board->fdsl, &wires->fdsl);
}

static void count_ticks(diskette_t *board, const wires_t *wires, uint32_t ticks,
                        uint32_t drive_ticks) {
    const uint32_t period = clk_ticks(wires);
    const uint32_t clks = ((board->fdsl.divider & (period - 1)) + ticks) / period;
    upd765_skip_clks(&board->fdc, &wires->fdc, clks);
    fdsl_skip_ticks(&board->fdsl, &wires->fdsl, ticks);
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++)
        floppy_drive_skip_ticks(&board->drive[number], &wires->drive[number], drive_ticks);
}

// From the end of one cell, through the pulses of the next.
static void pass_bit(diskette_t *board, const wires_t *wires) {
    const bool written = upd765_writing(&board->fdc) && upd765_skip_wck(&board->fdc);
    bool read = false;
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++) {
        read |= floppy_drive_skip_cell(&board->drive[number], &wires->drive[number]);
        board->drive[number].pulse = written;
    }
    if (upd765_reading(&board->fdc)) board->fdc.flux |= read;
}

// From one calm phase to another.
static void glide(diskette_t *board, const wires_t *wires, uint32_t ticks) {
    const bool reading = upd765_reading(&board->fdc);
    const uint32_t start = board->fdsl.divider;
    const uint32_t end = start + ticks;
    for (uint32_t cell = 0; cell <= end; cell += CELL) {
        const uint32_t close = cell + PHASE_RDW_SEEN;
        if (cell > start) pass_bit(board, wires);
        if (reading && close > start && close <= end) upd765_close_window(&board->fdc);
    }
    count_ticks(board, wires, ticks, end < CELL ? ticks : end % CELL);
}

static void skip_cells(diskette_t *board, const diskette_in_t *in, wires_t *wires, uint32_t ticks) {
    for (; ticks != 0 && board->fdsl.divider < PHASE_CALM; ticks--)
        step(board, in, wires);
    if (ticks == 0) return;
    const uint32_t last_phase = (board->fdsl.divider + ticks) % CELL;
    const uint32_t among_pulses = last_phase < PHASE_CALM ? last_phase + 1 : 0;
    glide(board, wires, ticks - among_pulses);
    for (uint32_t i = 0; i < among_pulses; i++)
        step(board, in, wires);
}

void diskette_skip(diskette_t *board, const diskette_in_t *in, uint64_t now, uint32_t clocks) {
    if (in->reset_i || clocks == 0) return;
    const uint32_t ticks = (uint32_t)rate_count(RATE_16M, now, clocks);
    wires_t wires;
    read_wires(&wires, board, in);
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++)
        floppy_drive_run_port(&board->drive[number], in->track_rdata_i, clocks);
    if (ticks == 0) return;
    if (cells_flow(board, &wires))
        skip_cells(board, in, &wires, ticks);
    else
        count_ticks(board, &wires, ticks, ticks);
}
