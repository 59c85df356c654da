// NEC uPD765A floppy disk controller (docs/chips/upd765.md): all 15 commands, FM and MFM, with DMA
// or without.
//
// Not modelled: the microseconds that the real chip's microcode takes over each command and result
// byte, and the gaps in VCO around write splices.
#ifndef PARTS_UPD765_UPD765_H
#define PARTS_UPD765_UPD765_H

#include "common/pins.h"
#include "parts/upd765/upd765_registers.h"

// clang-format off
#define UPD765_INPUTS(X)                                                                      \
    X(reset_i, 1) X(ce_i, 1) X(rst_i, 1)                                                      \
    X(csb_i, 1) X(a0_i, 1) X(rdb_i, 1) X(wrb_i, 1) X(db_i, 8) X(dackb_i, 1) X(tc_i, 1)        \
    X(rdy_i, 1) X(idx_i, 1) X(wp_ts_i, 1) X(flt_tr0_i, 1) X(rdd_i, 1) X(rdw_i, 1) X(wck_i, 1)
#define UPD765_OUTPUTS(X)                                                                     \
    X(db_o, 8) X(db_oe, 1) X(drq_o, 1) X(int_o, 1)                                            \
    X(us_o, 2) X(hd_o, 1) X(hdl_o, 1) X(seek_o, 1) X(lct_dir_o, 1) X(fr_stp_o, 1)             \
    X(mfm_o, 1) X(vco_o, 1) X(we_o, 1) X(wda_o, 1) X(ps0_o, 1) X(ps1_o, 1)
// clang-format on

typedef struct {
    UPD765_INPUTS(PIN_FIELD)
} upd765_in_t;

typedef struct {
    UPD765_OUTPUTS(PIN_FIELD)
} upd765_out_t;

// The order matters: the predicates below test ranges.
typedef enum {
    UPD765_IDLE,
    UPD765_COMMAND,
    UPD765_RESULT,
    UPD765_SENSE_WAIT,
    UPD765_WAIT,
    UPD765_SENSE_RW,
    UPD765_SENSE_SEEK,
    UPD765_SELECT,
    UPD765_LOAD,
    UPD765_INDEX,
    UPD765_HUNT,
    UPD765_R_SYNC,
    UPD765_R_BODY,
    UPD765_R_CRC,
    UPD765_R_GAP,
    UPD765_W_GAP,
    UPD765_W_ZEROS,
    UPD765_W_SYNC,
    UPD765_W_MARK,
    UPD765_W_BODY,
    UPD765_W_CRC,
    UPD765_W_TAIL,
} upd765_state_t;

typedef enum { UPD765_FIELD_INDEX, UPD765_FIELD_ID, UPD765_FIELD_DATA } upd765_field_t;

typedef enum {
    UPD765_NO_ACCESS,
    UPD765_STATUS_READ,
    UPD765_DATA_READ,
    UPD765_DATA_WRITE,
} upd765_access_t;

// From SEEKING on a unit is busy; from ARRIVED on its seek has ended.
typedef enum {
    UPD765_RESTING,
    UPD765_CHANGED,
    UPD765_SEEKING,
    UPD765_HOMING,
    UPD765_ARRIVED,
    UPD765_LOST,
    UPD765_NOT_READY,
} upd765_mode_t;

enum { UPD765_UNITS = 4 };

typedef struct {
    uint8_t mode;  // upd765_mode_t
    uint8_t pcn;   // present cylinder
    uint8_t ncn;   // new cylinder, or the steps that Recalibrate has left
    uint8_t pause; // rounds until the next step
    bool ready;
} upd765_unit_t;

typedef struct {
    upd765_out_t out;

    // The host's side.
    uint8_t access; // upd765_access_t, at the last edge
    uint8_t data;
    bool request; // the data register waits for the host
    bool tc;
    bool result_int, attention;
    bool restarted; // the last edge saw RESET

    // The command.
    uint8_t state;    // upd765_state_t
    uint8_t position; // of the next command or result byte
    uint8_t opcode, hd, us, id[UPD765_ID_BYTES], eot, gpl, dtl;
    uint8_t st0, st1, st2;
    uint8_t srt, hut, hlt, nd;

    // Polling, stepping and head loading.
    uint16_t time; // CLKs into the slot
    uint8_t slot;  // the unit being polled
    upd765_unit_t unit[UPD765_UNITS];
    bool news; // a ready line has changed, and no interrupt has told of it
    bool stepping, inward;
    bool loaded;
    uint8_t head_timer;

    // Fields and sectors.
    uint8_t field;  // upd765_field_t
    uint16_t bytes; // done in this state
    uint16_t crc;
    uint8_t sectors; // done by Format or Read a Track
    uint8_t holes;   // index pulses, up to 2
    bool id_seen, differs, scan_failed;
    bool asked; // the data register holds a byte for the disk or the scan

    // Cells.
    uint16_t cells;
    uint8_t count; // cells of this byte
    uint8_t line;  // the last five cells made; the middle one is being written
    bool flux, wda;
    bool idx_seen, rdw_seen, wck_seen;
} upd765_t;

void upd765_init(upd765_t *chip);
void upd765_tick(upd765_t *chip, const upd765_in_t *in);

static inline bool upd765_reading(const upd765_t *chip) {
    return chip->state >= UPD765_HUNT && chip->state <= UPD765_R_GAP;
}

static inline bool upd765_writing(const upd765_t *chip) {
    return chip->state >= UPD765_W_GAP;
}

// For a board that skips clocks. With the inputs other than RDD, RDW and WCK held, only US, WDA and
// PS change while no more than quiet_clks() CLKs and quiet_cells() cells pass.
uint32_t upd765_quiet_clks(const upd765_t *chip, const upd765_in_t *in);
uint32_t upd765_quiet_cells(const upd765_t *chip);
// Takes the cell of a window that has just closed.
void upd765_close_window(upd765_t *chip);
// Makes the next cell to be written, and returns it.
bool upd765_skip_wck(upd765_t *chip);
// Lets time pass, and brings the outputs up to date.
void upd765_skip_clks(upd765_t *chip, const upd765_in_t *in, uint32_t clks);

// For a board that streams, likewise.
//
// How many cells may pass with no output changing but DRQ, at the last of them. 0 unless the chip
// searches an MFM track or reads a data field by DMA, with no byte waiting.
uint32_t upd765_stream_cells(const upd765_t *chip);
// Closes a window on each of up to 16 of those cells. The last is in bit 0.
void upd765_take_cells(upd765_t *chip, unsigned cells, unsigned count);
// Does what a whole DMA read without TC does.
uint8_t upd765_stream_take(upd765_t *chip);

#endif
