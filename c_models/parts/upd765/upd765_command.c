// The command and result phases, and the commands that never touch the disk.
#include "parts/upd765/upd765_internal.h"

// Positions in the longest command. Format's N, SC, GPL and D land on N, EOT, GPL and DTL.
enum { AT_UNIT = 1, AT_C, AT_H, AT_R, AT_N, AT_EOT, AT_GPL, AT_DTL };

// Positions in the longest result.
enum { RESULT_ST0, RESULT_ST1, RESULT_ST2, RESULT_C, RESULT_N = RESULT_C + UPD765_N, RESULT_END };

enum { RECALIBRATE_STEPS = 77 };

static void await_command(upd765_t *chip) {
    chip->state = UPD765_IDLE;
    chip->request = true;
}

// Offers `first`, and after it the result bytes from `position` on.
static void answer(upd765_t *chip, uint8_t first, unsigned position) {
    chip->state = UPD765_RESULT;
    chip->data = first;
    chip->position = (uint8_t)position;
    chip->request = true;
}

// Seek ends come before ready changes, which many programs leave unread after a reset.
static void sense_interrupt(upd765_t *chip) {
    const bool ended = upd765_any_unit(chip, UPD765_ARRIVED, UPD765_NOT_READY);
    for (unsigned number = 0; number < UPD765_UNITS; number++) {
        const upd765_unit_t *unit = &chip->unit[number];
        if (ended ? unit->mode >= UPD765_ARRIVED : unit->mode == UPD765_CHANGED) {
            chip->id[UPD765_N] = unit->pcn;
            answer(chip, upd765_report_unit(chip, number), RESULT_N);
            return;
        }
    }
    answer(chip, UPD765_ST0_INVALID, RESULT_END);
}

static bool takes_parameters(const upd765_t *chip) {
    switch (command_code(chip)) {
    case UPD765_READ_TRACK:
    case UPD765_SPECIFY:
    case UPD765_SENSE_DRIVE:
    case UPD765_READ_DATA:
    case UPD765_RECALIBRATE:
    case UPD765_READ_ID:
    case UPD765_READ_DELETED:
    case UPD765_SEEK: return true;
    default: return command_writes(chip) || command_scans(chip);
    }
}

static void take_opcode(upd765_t *chip) {
    chip->opcode = chip->data;
    chip->attention = false;
    if (command_is(chip, UPD765_SENSE_INTERRUPT)) {
        sense_interrupt(chip);
    } else if (!takes_parameters(chip) || upd765_any_unit(chip, UPD765_ARRIVED, UPD765_NOT_READY)) {
        answer(chip, UPD765_ST0_INVALID, RESULT_END);
    } else {
        chip->state = UPD765_COMMAND;
        chip->position = AT_UNIT;
        chip->request = true;
    }
}

static void start_transfer(upd765_t *chip) {
    chip->state = UPD765_WAIT;
    chip->st0 = 0;
    chip->st1 = 0;
    chip->st2 = command_scans(chip) ? UPD765_ST2_SN : 0;
    chip->sectors = 0;
    chip->tc = false;
}

static void store_parameter(upd765_t *chip) {
    const uint8_t byte = chip->data;
    if (command_is(chip, UPD765_SPECIFY)) {
        if (chip->position == AT_UNIT) {
            chip->srt = byte >> 4;
            chip->hut = byte & 0x0F;
        } else {
            chip->hlt = byte >> 1;
            chip->nd = byte & 1;
        }
        return;
    }
    switch (chip->position) {
    case AT_UNIT:
        chip->hd = byte >> UPD765_HD_SHIFT & 1;
        chip->us = byte & UPD765_US_MASK;
        break;
    case AT_EOT: chip->eot = byte; break;
    case AT_GPL: chip->gpl = byte; break;
    case AT_DTL: chip->dtl = byte; break;
    default: chip->id[chip->position - AT_C] = byte; break;
    }
}

static unsigned last_position(const upd765_t *chip) {
    switch (command_code(chip)) {
    case UPD765_SENSE_DRIVE:
    case UPD765_RECALIBRATE:
    case UPD765_READ_ID: return AT_UNIT;
    case UPD765_SPECIFY:
    case UPD765_SEEK: return AT_C;
    default: return AT_DTL;
    }
}

static void execute(upd765_t *chip) {
    switch (command_code(chip)) {
    case UPD765_SENSE_DRIVE: chip->state = UPD765_SENSE_WAIT; return;
    case UPD765_SPECIFY: break;
    case UPD765_SEEK: upd765_start_seek(chip, UPD765_SEEKING, chip->data); break;
    case UPD765_RECALIBRATE: upd765_start_seek(chip, UPD765_HOMING, RECALIBRATE_STEPS); break;
    default: start_transfer(chip); return;
    }
    await_command(chip);
}

static void take_parameter(upd765_t *chip) {
    store_parameter(chip);
    if (chip->position == last_position(chip)) {
        execute(chip);
        return;
    }
    const bool jumps = command_is(chip, UPD765_FORMAT) && chip->position == AT_UNIT;
    chip->position = jumps ? AT_N : chip->position + 1;
    chip->request = true;
}

static uint8_t head_and_unit(const upd765_t *chip) {
    return (uint8_t)(chip->hd << UPD765_HD_SHIFT | chip->us);
}

static uint8_t result_byte(const upd765_t *chip) {
    switch (chip->position) {
    case RESULT_ST0:
        return chip->st0 | (chip->st0 || chip->st1 ? UPD765_ST0_ABNORMAL : 0) | head_and_unit(chip);
    case RESULT_ST1: return chip->st1;
    case RESULT_ST2: return chip->st2;
    default: return chip->id[chip->position - RESULT_C];
    }
}

static void offer_result(upd765_t *chip) {
    if (chip->position == RESULT_END) {
        await_command(chip);
        return;
    }
    chip->result_int = chip->position == RESULT_ST0;
    answer(chip, result_byte(chip), chip->position + 1U);
}

// Two pins carry four signals, so ST3 is gathered in both positions of RW/SEEK.
static void sense_rw_lines(upd765_t *chip, const upd765_in_t *in) {
    chip->data = (in->flt_tr0_i ? UPD765_ST3_FT : 0) | (in->wp_ts_i ? UPD765_ST3_WP : 0);
    chip->state = UPD765_SENSE_SEEK;
}

static void sense_seek_lines(upd765_t *chip, const upd765_in_t *in) {
    const uint8_t lines = (in->rdy_i ? UPD765_ST3_RY : 0) | (in->flt_tr0_i ? UPD765_ST3_T0 : 0) |
                          (in->wp_ts_i ? UPD765_ST3_TS : 0);
    answer(chip, chip->data | lines | head_and_unit(chip), RESULT_END);
}

void upd765_command_clk(upd765_t *chip, const upd765_in_t *in) {
    if (chip->request) return;
    switch (chip->state) {
    case UPD765_IDLE: take_opcode(chip); break;
    case UPD765_COMMAND: take_parameter(chip); break;
    case UPD765_RESULT: offer_result(chip); break;
    case UPD765_SENSE_WAIT:
        if (!chip->stepping) chip->state = UPD765_SENSE_RW;
        break;
    case UPD765_SENSE_RW: sense_rw_lines(chip, in); break;
    case UPD765_SENSE_SEEK: sense_seek_lines(chip, in); break;
    default: // WAIT
        if (!chip->stepping && !upd765_any_unit(chip, UPD765_SEEKING, UPD765_HOMING))
            enter(chip, UPD765_SELECT);
        break;
    }
}
