// The diskette hardware of the board: one uPD765A, FDSL and two drives, wired together
// (docs/chips/diskette.md). It faces the I/O bus, KFIT's floppy pins, and the memory that holds the
// tracks.
#ifndef PARTS_DISKETTE_DISKETTE_H
#define PARTS_DISKETTE_DISKETTE_H

#include "chips/fdsl/fdsl.h"
#include "common/pins.h"
#include "parts/floppy_drive/floppy_drive.h"
#include "parts/upd765/upd765.h"

// clang-format off
#define DISKETTE_INPUTS(X)                                                                    \
    X(reset_i, 1) X(ce_16m_i, 1)                                                              \
    X(a0_i, 1) X(iorb_i, 1) X(iowb_i, 1) X(iod_i, 8) X(dmatc_i, 1)                            \
    X(fdcchpb_i, 1) X(fdackob_i, 1) X(fdcrst_i, 1) X(ds0b_i, 1) X(ds1b_i, 1) X(mtronb_i, 1)   \
    X(drate_i, 1) X(fdhselob_i, 1) X(fdwreob_i, 1) X(fddirob_i, 1)                            \
    X(disk_present_i, 2) X(disk_protected_i, 2) X(drive_80_track_i, 2) X(track_rdata_i, 16)
#define DISKETTE_OUTPUTS(X)                                                                   \
    X(iod_o, 8) X(iod_oe, 1)                                                                  \
    X(fdhseli_o, 1) X(fdwrei_o, 1) X(fddiri_o, 1) X(fdcint_o, 1) X(fdcdmrq_o, 1) X(dcb_o, 1)  \
    X(track_req_o, 1) X(track_we_o, 1) X(track_addr_o, 22) X(track_wdata_o, 16)
// clang-format on

// A track word lies at drive << 21 | cylinder << 14 | head << 13 | word.
enum {
    DISKETTE_DRIVES = 2,
    DISKETTE_DRIVE_SHIFT = 21,
    DISKETTE_CYLINDER_SHIFT = FLOPPY_CYLINDER_SHIFT,
    DISKETTE_HEAD_SHIFT = FLOPPY_HEAD_SHIFT,
};

typedef struct {
    DISKETTE_INPUTS(PIN_FIELD)
} diskette_in_t;

typedef struct {
    DISKETTE_OUTPUTS(PIN_FIELD)
} diskette_out_t;

typedef struct {
    diskette_out_t out;
    upd765_t fdc;
    fdsl_t fdsl;
    floppy_drive_t drive[DISKETTE_DRIVES];
} diskette_t;

void diskette_init(diskette_t *board);
void diskette_tick(diskette_t *board, const diskette_in_t *in);
uint32_t diskette_quiet(const diskette_t *board, const diskette_in_t *in, uint64_t now);
void diskette_skip(diskette_t *board, const diskette_in_t *in, uint64_t now, uint32_t clocks);

#endif
