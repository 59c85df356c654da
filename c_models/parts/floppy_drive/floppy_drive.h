// A double-sided, double-density floppy drive of 40 or 80 tracks, at 300 rpm
// (docs/chips/floppy_drive.md). The disk's cells lie in a memory behind the track port.
//
// Not modelled: spin-up, head settling, and flux changes off the 2 us grid.
#ifndef PARTS_FLOPPY_DRIVE_FLOPPY_DRIVE_H
#define PARTS_FLOPPY_DRIVE_FLOPPY_DRIVE_H

#include "common/pins.h"

// clang-format off
#define FLOPPY_DRIVE_INPUTS(X)                                                                \
    X(reset_i, 1) X(ce_16m_i, 1)                                                              \
    X(selectb_i, 1) X(motorb_i, 1) X(directionb_i, 1) X(stepb_i, 1) X(sideb_i, 1)             \
    X(write_gateb_i, 1) X(write_datab_i, 1) X(stream_i, 1)                                    \
    X(present_i, 1) X(protected_i, 1) X(tracks_80_i, 1) X(track_rdata_i, 16)
#define FLOPPY_DRIVE_OUTPUTS(X)                                                               \
    X(indexb_o, 1) X(track0b_o, 1) X(protectb_o, 1) X(changeb_o, 1) X(read_datab_o, 1)        \
    X(track_req_o, 1) X(track_we_o, 1) X(track_addr_o, 21) X(track_wdata_o, 16)
// clang-format on

// A track word lies at cylinder << 14 | head << 13 | word.
enum {
    FLOPPY_CELL_TICKS = 32, // of 16 MHz
    FLOPPY_WORD_CELLS = 16,
    FLOPPY_TRACK_WORDS = 6250,
    FLOPPY_CYLINDERS = 84,
    FLOPPY_HEAD_SHIFT = 13,
    FLOPPY_CYLINDER_SHIFT = 14,
    FLOPPY_READ_LATENCY = 96, // clocks from a request to the edge that takes its data
};

typedef struct {
    FLOPPY_DRIVE_INPUTS(PIN_FIELD)
} floppy_drive_in_t;

typedef struct {
    FLOPPY_DRIVE_OUTPUTS(PIN_FIELD)
} floppy_drive_out_t;

typedef struct {
    floppy_drive_out_t out;
    uint16_t tick; // within the word
    uint16_t word; // under the head
    uint8_t cylinder;
    bool step_seen, changed;

    uint16_t cells; // the word under the head, rotated so that the present cell is on top
    uint8_t track;  // cylinder << 1 | head of that word
    bool valid, dirty;
    bool pulse; // a write pulse has come in this cell

    uint16_t next; // the word after it
    bool fetched;
    uint8_t latency; // clocks until it arrives
} floppy_drive_t;

void floppy_drive_init(floppy_drive_t *drive);
void floppy_drive_tick(floppy_drive_t *drive, const floppy_drive_in_t *in);

// The two halves of tick(): the track port counts clocks, and all else counts 16 MHz ticks.
void floppy_drive_run_port(floppy_drive_t *drive, uint16_t track_rdata, uint32_t clocks);
void floppy_drive_spin(floppy_drive_t *drive, const floppy_drive_in_t *in);

// For a board that skips clocks.
//
// How many ticks may pass, with all inputs but write data held, before an output other than read
// data changes.
uint32_t floppy_drive_quiet_ticks(const floppy_drive_t *drive, const floppy_drive_in_t *in);
// True while the drive holds no part of a track and is not about to fetch one.
bool floppy_drive_empty(const floppy_drive_t *drive, const floppy_drive_in_t *in);
// Goes to the start of the next cell, and returns whether that sends a read pulse.
bool floppy_drive_skip_cell(floppy_drive_t *drive, const floppy_drive_in_t *in);
// Lets ticks pass within a cell, or any number in an empty drive.
void floppy_drive_skip_ticks(floppy_drive_t *drive, const floppy_drive_in_t *in, uint32_t ticks);

// For a board that streams.
//
// How many more cells the drive will begin with only read data and the track port changing; 0
// unless it is reading.
uint32_t floppy_drive_readable_cells(const floppy_drive_t *drive, const floppy_drive_in_t *in);
// From the second half of a cell: how many cells on is the one that fetches the next word.
unsigned floppy_drive_cells_to_fetch(const floppy_drive_t *drive);
// Goes to the middle of a cell no further on than that. Returns the cells begun, the last in bit 0.
unsigned floppy_drive_read_cells(floppy_drive_t *drive, const floppy_drive_in_t *in,
                                 unsigned count);

#endif
