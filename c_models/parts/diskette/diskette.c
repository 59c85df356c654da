#include "parts/diskette/diskette_wires.h"

#include <string.h>

static void drive_outputs(diskette_t *board) {
    diskette_out_t *out = &board->out;
    out->iod_o = board->fdc.out.db_o;
    out->iod_oe = board->fdc.out.db_oe;
    out->fdhseli_o = board->fdc.out.hd_o;
    out->fdwrei_o = board->fdc.out.we_o;
    out->fddiri_o = board->fdc.out.lct_dir_o;
    out->fdcint_o = board->fdsl.out.fdcint_o;
    out->fdcdmrq_o = board->fdsl.out.fdcdmrqb_o;
    out->dcb_o = CABLE(board, changeb_o);
    drive_track_port(board);
}

void diskette_init(diskette_t *board) {
    memset(board, 0, sizeof *board);
    upd765_init(&board->fdc);
    fdsl_init(&board->fdsl);
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++)
        floppy_drive_init(&board->drive[number]);
    drive_outputs(board);
}

static void tick_16m(diskette_t *board, const diskette_in_t *in) {
    const fdsl_in_t fdsl_in = fdsl_inputs(board, in);
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++) {
        const floppy_drive_in_t drive_in = drive_inputs(board, in, number);
        floppy_drive_spin(&board->drive[number], &drive_in);
    }
    fdsl_tick(&board->fdsl, &fdsl_in);
}

static void tick_all_but_controller(diskette_t *board, const diskette_in_t *in) {
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++)
        floppy_drive_run_port(&board->drive[number], in->track_rdata_i, 1);
    if (in->ce_16m_i) tick_16m(board, in);
}

// Between its CLKs the controller only serves the host.
static bool controller_rests(const diskette_t *board, const diskette_in_t *in) {
    return !(in->ce_16m_i & board->fdsl.out.fdcclk_due_o) && in->fdcchpb_i && in->fdackob_i &&
           in->fdcrst_i == board->fdc.restarted && board->fdc.access == UPD765_NO_ACCESS;
}

static bool ports_rest(const diskette_t *board) {
    return !(board->out.track_req_o | board->drive[0].latency | board->drive[1].latency);
}

void diskette_tick(diskette_t *board, const diskette_in_t *in) {
    if (in->reset_i) {
        diskette_init(board);
        return;
    }
    if (controller_rests(board, in)) {
        if (!in->ce_16m_i && ports_rest(board)) return;
        tick_all_but_controller(board, in);
    } else {
        const upd765_in_t fdc_in = fdc_inputs(board, in);
        tick_all_but_controller(board, in);
        upd765_tick(&board->fdc, &fdc_in);
    }
    drive_outputs(board);
}
