// What the source files of the uPD765A share.
#ifndef PARTS_UPD765_UPD765_INTERNAL_H
#define PARTS_UPD765_UPD765_INTERNAL_H

#include "parts/upd765/upd765.h"

// Times within a unit's slot, in CLKs. Four slots make a round, which is 1 ms at 8 MHz.
enum {
    TIME_VISIT = 1792,
    TIME_STEP_ON = 1856,
    TIME_STEP_OFF = 1912,
    TIME_LAST = 1999,
    SLOT_CLKS = TIME_LAST + 1,
};

enum {
    BYTE_CELLS = 16,
    OVERRUN_COUNT = 13, // the host has 13 us of a 16 us byte
    CRC_BYTES = 2,
    CRC_PRESET = 0xFFFF,
    SYNC_BYTES = 3,
    SEARCH_HOLES = 2,
    LINE_NEXT = 0x01, // the cell two after the one being written
    LINE_NOW = 0x04,
    LINE_PAST = 0x10, // the cell two before it
};

enum { MARK_DELETED = 0xF8, MARK_DATA = 0xFB, MARK_INDEX = 0xFC, MARK_ID = 0xFE };

// Bytes with clock cells left out, which no data can imitate.
enum {
    MFM_SYNC = 0x4489,       // A1h
    MFM_INDEX_SYNC = 0x5224, // C2h
    FM_DELETED = 0xF56A,
    FM_DATA = 0xF56F,
    FM_INDEX = 0xF77A,
    FM_ID = 0xF57E,
};

// True while the drive lines belong to the poller, not to a command.
static inline bool polling(const upd765_t *chip) {
    return chip->state <= UPD765_WAIT;
}

static inline bool executing(const upd765_t *chip) {
    return chip->state == UPD765_WAIT || chip->state >= UPD765_SELECT;
}

static inline bool round_ends(const upd765_t *chip) {
    return chip->time == TIME_LAST && chip->slot == UPD765_UNITS - 1;
}

static inline unsigned command_code(const upd765_t *chip) {
    return chip->opcode & UPD765_CODE_MASK;
}

static inline bool command_is(const upd765_t *chip, unsigned code) {
    return command_code(chip) == code;
}

static inline bool command_scans(const upd765_t *chip) {
    return command_is(chip, UPD765_SCAN_EQUAL) || command_is(chip, UPD765_SCAN_LOW) ||
           command_is(chip, UPD765_SCAN_HIGH);
}

static inline bool command_writes(const upd765_t *chip) {
    return command_is(chip, UPD765_WRITE_DATA) || command_is(chip, UPD765_WRITE_DELETED) ||
           command_is(chip, UPD765_FORMAT);
}

static inline bool mfm(const upd765_t *chip) {
    return chip->opcode & UPD765_MF;
}

static inline unsigned gap2_bytes(const upd765_t *chip) {
    return mfm(chip) ? 22 : 11;
}

// CRC-CCITT, x^16 + x^12 + x^5 + 1, a byte at a time.
static inline uint16_t crc_add(uint16_t crc, uint8_t byte) {
    unsigned x = (crc >> 8) ^ byte;
    x ^= x >> 4;
    return (uint16_t)(crc << 8 ^ x << 12 ^ x << 5 ^ x);
}

static inline void enter(upd765_t *chip, upd765_state_t state) {
    chip->state = state;
    chip->bytes = 0;
}

// Counts a byte of a state that lasts for `length`, and tells whether it was the last.
static inline bool last_of(upd765_t *chip, unsigned length) {
    return ++chip->bytes == length;
}

// upd765.c
void upd765_drive_outputs(upd765_t *chip);

// upd765_command.c
void upd765_command_clk(upd765_t *chip, const upd765_in_t *in);

// upd765_units.c
bool upd765_any_unit(const upd765_t *chip, upd765_mode_t first, upd765_mode_t last);
void upd765_start_seek(upd765_t *chip, upd765_mode_t mode, uint8_t ncn);
uint8_t upd765_report_unit(upd765_t *chip, unsigned number);
void upd765_visit_unit(upd765_t *chip, const upd765_in_t *in);
void upd765_end_slot(upd765_t *chip);

// upd765_transfer.c
void upd765_transfer_clk(upd765_t *chip, const upd765_in_t *in);
void upd765_finish(upd765_t *chip);
void upd765_hunt(upd765_t *chip);
void upd765_end_sector(upd765_t *chip);
void upd765_next_sector(upd765_t *chip);
unsigned upd765_body_bytes(const upd765_t *chip);
bool upd765_host_moves(const upd765_t *chip, unsigned byte);
void upd765_ask_host(upd765_t *chip, unsigned byte);
void upd765_count_cell(upd765_t *chip);

// upd765_write.c
void upd765_start_writing(upd765_t *chip, upd765_state_t state, upd765_field_t field);
void upd765_write_cell(upd765_t *chip, bool fault);

#endif
