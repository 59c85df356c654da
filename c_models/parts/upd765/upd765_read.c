// Reading: cells become bytes, and bytes become address marks, IDs and data.
#include "parts/upd765/upd765_internal.h"

enum { BAD_CYLINDER = 0xFF, SCAN_WILDCARD = 0xFF };

// Every second cell is a data bit.
static uint8_t data_bits(unsigned cells) {
    cells &= 0x5555;
    cells = (cells | cells >> 1) & 0x3333;
    cells = (cells | cells >> 2) & 0x0F0F;
    return (uint8_t)(cells | cells >> 4);
}

static void take_data_mark(upd765_t *chip, uint8_t mark) {
    if (mark != MARK_DATA && mark != MARK_DELETED) {
        chip->st1 |= UPD765_ST1_MA;
        chip->st2 |= UPD765_ST2_MD;
        upd765_finish(chip);
        return;
    }
    if ((mark == MARK_DELETED) != command_is(chip, UPD765_READ_DELETED)) {
        chip->st2 |= UPD765_ST2_CM;
        if ((chip->opcode & UPD765_SK) && !command_is(chip, UPD765_READ_TRACK)) {
            upd765_next_sector(chip);
            return;
        }
    }
    enter(chip, UPD765_R_BODY);
    if (command_scans(chip)) upd765_ask_host(chip, 0);
}

static void take_mark(upd765_t *chip, uint8_t mark) {
    chip->differs = false;
    chip->scan_failed = false;
    if (chip->field == UPD765_FIELD_DATA) {
        take_data_mark(chip, mark);
    } else if (mark == MARK_ID) {
        chip->id_seen = true;
        enter(chip, UPD765_R_BODY);
    } else {
        upd765_hunt(chip);
    }
}

static void take_sync(upd765_t *chip, uint8_t byte) {
    if (chip->bytes == SYNC_BYTES)
        take_mark(chip, byte);
    else if (chip->cells == MFM_SYNC)
        chip->bytes++;
    else
        upd765_hunt(chip);
}

static void take_id_byte(upd765_t *chip, uint8_t byte) {
    if (command_is(chip, UPD765_READ_ID)) {
        chip->id[chip->bytes] = byte;
    } else if (byte != chip->id[chip->bytes]) {
        chip->differs = true;
        if (chip->bytes == UPD765_C)
            chip->st2 |= UPD765_ST2_WC | (byte == BAD_CYLINDER ? UPD765_ST2_BC : 0);
    }
}

static void scan_byte(upd765_t *chip, uint8_t disk) {
    const uint8_t host = chip->data;
    if (chip->asked && disk != host && disk != SCAN_WILDCARD && host != SCAN_WILDCARD) {
        chip->differs = true;
        if (!command_is(chip, disk < host ? UPD765_SCAN_LOW : UPD765_SCAN_HIGH))
            chip->scan_failed = true;
    }
    upd765_ask_host(chip, chip->bytes + 1U);
}

static void take_body_byte(upd765_t *chip, uint8_t byte) {
    if (chip->field == UPD765_FIELD_ID) {
        take_id_byte(chip, byte);
    } else if (command_scans(chip)) {
        scan_byte(chip, byte);
    } else if (upd765_host_moves(chip, chip->bytes)) {
        chip->data = byte;
        chip->request = true;
    }
    if (last_of(chip, upd765_body_bytes(chip))) enter(chip, UPD765_R_CRC);
}

static void accept_id(upd765_t *chip) {
    chip->field = UPD765_FIELD_DATA;
    chip->holes = 0;
    if (command_writes(chip))
        enter(chip, UPD765_R_GAP);
    else
        upd765_hunt(chip);
}

static void end_id(upd765_t *chip) {
    const bool damaged = chip->crc != 0;
    const bool any_id = command_is(chip, UPD765_READ_TRACK);
    if (command_is(chip, UPD765_READ_ID) ? damaged : chip->differs && !any_id) {
        upd765_hunt(chip);
        return;
    }
    // The wrong cylinders on the way matter only if the sector is never found.
    chip->st2 &= ~(UPD765_ST2_WC | UPD765_ST2_BC);
    if (chip->differs) chip->st1 |= UPD765_ST1_ND;
    if (damaged) chip->st1 |= UPD765_ST1_DE;
    if (command_is(chip, UPD765_READ_ID) || (damaged && !any_id))
        upd765_finish(chip);
    else
        accept_id(chip);
}

static void end_data(upd765_t *chip) {
    const bool damaged = chip->crc != 0;
    if (damaged) {
        chip->st1 |= UPD765_ST1_DE;
        chip->st2 |= UPD765_ST2_DD;
    }
    if (damaged && !command_is(chip, UPD765_READ_TRACK))
        upd765_finish(chip);
    else
        upd765_end_sector(chip);
}

static void take_byte(upd765_t *chip) {
    const uint8_t byte = data_bits(chip->cells);
    chip->crc = crc_add(chip->crc, byte);
    switch (chip->state) {
    case UPD765_HUNT:
        if (mfm(chip)) {
            chip->state = UPD765_R_SYNC;
            chip->bytes = 1;
        } else {
            take_mark(chip, byte);
        }
        break;
    case UPD765_R_SYNC: take_sync(chip, byte); break;
    case UPD765_R_BODY: take_body_byte(chip, byte); break;
    case UPD765_R_CRC:
        if (!last_of(chip, CRC_BYTES)) break;
        if (chip->field == UPD765_FIELD_ID)
            end_id(chip);
        else
            end_data(chip);
        break;
    default: // R_GAP
        if (last_of(chip, gap2_bytes(chip)))
            upd765_start_writing(chip, UPD765_W_ZEROS, UPD765_FIELD_DATA);
        break;
    }
}

static bool at_sync(const upd765_t *chip) {
    if (mfm(chip)) return chip->cells == MFM_SYNC;
    return chip->cells == FM_ID || chip->cells == FM_DATA || chip->cells == FM_DELETED;
}

void upd765_close_window(upd765_t *chip) {
    chip->rdw_seen = !chip->rdw_seen;
    chip->cells = (uint16_t)(chip->cells << 1 | chip->flux);
    chip->flux = false;
    if (chip->state == UPD765_HUNT) {
        if (at_sync(chip)) take_byte(chip);
    } else {
        upd765_count_cell(chip);
        if (chip->count == 0) take_byte(chip);
    }
}
