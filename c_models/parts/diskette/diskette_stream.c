#include "parts/diskette/diskette_stream.h"

#include "common/divider.h"
#include "common/timebase.h"
#include "parts/diskette/diskette_rhythm.h"

enum { PHASE_FETCH = CELL / 2 };

// The only one that can be selected.
static unsigned drive_in_use(const diskette_in_t *in) {
    return in->ds0b_i;
}

static bool window_open(const diskette_t *board) {
    return board->fdsl.divider < PHASE_RDW_SEEN;
}

// Up to the one at which the controller closes the nth window.
static uint32_t ticks_of_cells(const diskette_t *board, uint32_t cells) {
    return (cells - window_open(board)) * CELL + PHASE_RDW_SEEN - board->fdsl.divider;
}

static uint64_t clock_of_tick(uint64_t now, uint32_t n) {
    return now + rate_clocks_before(RATE_16M, now, n);
}

uint32_t diskette_stream_cells(const diskette_t *board) {
    return upd765_stream_cells(&board->fdc);
}

uint32_t diskette_stream_span(const diskette_t *board, const diskette_in_t *in) {
    if (!diskette_stream_cells(board) || board->fdsl.divider < PHASE_FETCH || in->reset_i ||
        in->fdcrst_i || !in->fdcchpb_i || !in->fdackob_i)
        return 0;
    wires_t wires;
    read_wires(&wires, board, in);
    const unsigned used = drive_in_use(in), other = !used;
    const bool steady =
        in_rhythm(board, &wires) && upd765_quiet_clks(&board->fdc, &wires.fdc) == QUIET_FOREVER &&
        fdsl_quiet_ticks(&board->fdsl, &wires.fdsl) == QUIET_FOREVER &&
        floppy_drive_empty(&board->drive[other], &wires.drive[other]) &&
        floppy_drive_quiet_ticks(&board->drive[other], &wires.drive[other]) == QUIET_FOREVER;
    const uint32_t readable = floppy_drive_readable_cells(&board->drive[used], &wires.drive[used]);
    return steady && readable > DISKETTE_STREAM_PATIENCE ? readable - DISKETTE_STREAM_PATIENCE - 1
                                                         : 0;
}

uint64_t diskette_stream_due(const diskette_t *board, uint64_t now, uint32_t cells) {
    return clock_of_tick(now, ticks_of_cells(board, cells) + FDSL_DRQ_DELAY_TICKS);
}

// Flattened, only the few wires that it needs are read.
__attribute__((flatten)) uint64_t diskette_stream(diskette_t *board, diskette_in_t *in,
                                                  uint64_t now, uint32_t cells,
                                                  diskette_tracks_t tracks) {
    const unsigned used = drive_in_use(in), other = !used, phase = board->fdsl.divider;
    const uint32_t ticks = ticks_of_cells(board, cells);
    floppy_drive_t *drive = &board->drive[used];
    wires_t wires;
    read_wires(&wires, board, in);

    uint32_t done = 0;
    uint64_t port_at = now; // the first clock that the track port has not seen
    if (window_open(board)) {
        upd765_close_window(&board->fdc);
        cells--;
    }
    while (done < cells) {
        const unsigned count = divider_sooner(cells - done, floppy_drive_cells_to_fetch(drive));
        done += count;
        const uint64_t reached = clock_of_tick(now, done * CELL + PHASE_FETCH - phase) + 1;
        floppy_drive_run_port(drive, in->track_rdata_i, (uint32_t)(reached - port_at));
        port_at = reached;
        upd765_take_cells(&board->fdc, floppy_drive_read_cells(drive, &wires.drive[used], count),
                          count);
        if (!drive->out.track_req_o) continue;
        drive_track_port(board);
        in->track_rdata_i = tracks.read(tracks.context, board->out.track_addr_o);
    }

    const uint64_t end = clock_of_tick(now, ticks) + 1;
    floppy_drive_run_port(drive, in->track_rdata_i, (uint32_t)(end - port_at));
    board->out.track_req_o = 0;
    floppy_drive_skip_ticks(drive, &wires.drive[used], PHASE_RDW_SEEN - drive->tick % CELL);
    floppy_drive_skip_ticks(&board->drive[other], &wires.drive[other], ticks);
    upd765_skip_clks(&board->fdc, &wires.fdc, (phase % FDSL_CLK_TICKS + ticks) / FDSL_CLK_TICKS);
    fdsl_skip_ticks(&board->fdsl, &wires.fdsl, ticks);
    return end;
}

bool diskette_stream_offer(diskette_t *board) {
    board->out.fdcdmrq_o = !board->fdc.out.drq_o;
    return board->fdc.out.drq_o;
}

uint8_t diskette_stream_take(diskette_t *board) {
    board->out.fdcdmrq_o = 1;
    return upd765_stream_take(&board->fdc);
}
