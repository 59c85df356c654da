// The wires of the diskette hardware: what each part sees of the outer pins and of the others.
#ifndef PARTS_DISKETTE_DISKETTE_WIRES_H
#define PARTS_DISKETTE_DISKETTE_WIRES_H

#include "parts/diskette/diskette.h"

// The drives' outputs are open-collector, and share the cable.
#define CABLE(board, pin) ((board)->drive[0].out.pin & (board)->drive[1].out.pin)

static inline upd765_in_t fdc_inputs(const diskette_t *board, const diskette_in_t *in) {
    const fdsl_out_t *fdsl = &board->fdsl.out;
    return (upd765_in_t){
        .reset_i = in->reset_i,
        .ce_i = in->ce_16m_i & fdsl->fdcclk_due_o,
        .rst_i = in->fdcrst_i,
        .csb_i = in->fdcchpb_i,
        .a0_i = in->a0_i,
        .rdb_i = in->iorb_i,
        .wrb_i = in->iowb_i,
        .db_i = in->iod_i,
        .dackb_i = in->fdackob_i,
        .tc_i = in->dmatc_i && !in->fdackob_i,
        .rdy_i = 1,
        .idx_i = !CABLE(board, indexb_o),
        .wp_ts_i = !CABLE(board, protectb_o),
        .flt_tr0_i = fdsl->f_trk0_o,
        .rdd_i = fdsl->rdd_o,
        .rdw_i = fdsl->rdw_o,
        .wck_i = fdsl->wck_o,
    };
}

static inline fdsl_in_t fdsl_inputs(const diskette_t *board, const diskette_in_t *in) {
    const upd765_out_t *fdc = &board->fdc.out;
    return (fdsl_in_t){
        .reset_i = in->reset_i,
        .ce_16m_i = in->ce_16m_i,
        .switch_i = !in->drate_i,
        .rddatab_i = CABLE(board, read_datab_o),
        .fres_s_i = fdc->fr_stp_o,
        .seek_i = fdc->seek_o,
        .trk0b_i = CABLE(board, track0b_o),
        .wre_i = fdc->we_o,
        .wrd_i = fdc->wda_o,
        .ps0_i = fdc->ps0_o,
        .ps1_i = fdc->ps1_o,
        .drq_i = fdc->drq_o,
        .int_i = fdc->int_o,
        .dma_inte_i = 1, // KFIT does the gating
    };
}

static inline floppy_drive_in_t drive_inputs(const diskette_t *board, const diskette_in_t *in,
                                             unsigned number) {
    return (floppy_drive_in_t){
        .reset_i = in->reset_i,
        .ce_16m_i = in->ce_16m_i,
        // One drive at a time, or both would want the track port.
        .selectb_i = number == 0 ? in->ds0b_i : in->ds1b_i || !in->ds0b_i,
        .motorb_i = in->mtronb_i,
        .directionb_i = in->fddirob_i,
        .stepb_i = board->fdsl.out.stepb_o,
        .sideb_i = in->fdhselob_i,
        .write_gateb_i = in->fdwreob_i,
        .write_datab_i = board->fdsl.out.wrdatab_o,
        .stream_i = board->fdc.out.vco_o,
        .present_i = in->disk_present_i >> number & 1,
        .protected_i = in->disk_protected_i >> number & 1,
        .tracks_80_i = in->drive_80_track_i >> number & 1,
        .track_rdata_i = in->track_rdata_i,
    };
}

// The port shows the drive that asked last.
static inline void drive_track_port(diskette_t *board) {
    diskette_out_t *out = &board->out;
    out->track_req_o = 0;
    for (unsigned number = 0; number < DISKETTE_DRIVES; number++) {
        const floppy_drive_out_t *drive = &board->drive[number].out;
        if (!drive->track_req_o) continue;
        out->track_req_o = 1;
        out->track_we_o = drive->track_we_o;
        out->track_addr_o = number << DISKETTE_DRIVE_SHIFT | drive->track_addr_o;
        out->track_wdata_o = drive->track_wdata_o;
    }
}

#endif
