// The poller, which between commands turns to each of the four drives in turn: it watches the
// ready line, steps the head, and times the unloading of the head.
#include "parts/upd765/upd765_internal.h"

enum { SRT_FASTEST = 15 };

bool upd765_any_unit(const upd765_t *chip, upd765_mode_t first, upd765_mode_t last) {
    for (unsigned number = 0; number < UPD765_UNITS; number++)
        if (chip->unit[number].mode >= first && chip->unit[number].mode <= last) return true;
    return false;
}

void upd765_start_seek(upd765_t *chip, upd765_mode_t mode, uint8_t ncn) {
    upd765_unit_t *unit = &chip->unit[chip->us];
    unit->mode = mode;
    unit->ncn = ncn;
    unit->pause = 0;
    if (mode == UPD765_HOMING) unit->pcn = 0;
}

// Returns the unit's ST0, and puts it to rest.
uint8_t upd765_report_unit(upd765_t *chip, unsigned number) {
    static const uint8_t status[] = {
        [UPD765_CHANGED] = UPD765_ST0_READY_CHANGED,
        [UPD765_ARRIVED] = UPD765_ST0_SE,
        [UPD765_LOST] = UPD765_ST0_ABNORMAL | UPD765_ST0_SE | UPD765_ST0_EC,
        [UPD765_NOT_READY] = UPD765_ST0_ABNORMAL | UPD765_ST0_SE | UPD765_ST0_NR,
    };
    upd765_unit_t *unit = &chip->unit[number];
    uint8_t st0 = (uint8_t)(status[unit->mode] | number);
    if (unit->mode == UPD765_CHANGED && !unit->ready) st0 |= UPD765_ST0_NR;
    unit->mode = UPD765_RESTING;
    return st0;
}

static void step(upd765_t *chip, upd765_unit_t *unit) {
    chip->stepping = true;
    chip->inward = unit->mode == UPD765_SEEKING && unit->ncn > unit->pcn;
    unit->pause = SRT_FASTEST - chip->srt;
    if (unit->mode == UPD765_HOMING)
        unit->ncn--;
    else
        unit->pcn += chip->inward ? 1 : -1;
}

static void continue_seek(upd765_t *chip, upd765_unit_t *unit, const upd765_in_t *in) {
    const bool homing = unit->mode == UPD765_HOMING;
    if (!in->rdy_i)
        unit->mode = UPD765_NOT_READY;
    else if (unit->pause)
        unit->pause--;
    else if (homing ? in->flt_tr0_i : unit->pcn == unit->ncn)
        unit->mode = UPD765_ARRIVED;
    else if (homing && unit->ncn == 0)
        unit->mode = UPD765_LOST;
    else
        step(chip, unit);
}

void upd765_visit_unit(upd765_t *chip, const upd765_in_t *in) {
    upd765_unit_t *unit = &chip->unit[chip->slot];
    if (unit->mode == UPD765_SEEKING || unit->mode == UPD765_HOMING) {
        continue_seek(chip, unit, in);
    } else if (unit->mode <= UPD765_CHANGED && unit->ready != in->rdy_i) {
        unit->mode = UPD765_CHANGED;
        chip->news = true;
    }
    unit->ready = in->rdy_i;
}

void upd765_end_slot(upd765_t *chip) {
    chip->stepping = false;
    if (round_ends(chip) && chip->loaded) chip->loaded = --chip->head_timer != 0;
    if (chip->state != UPD765_IDLE) return;

    if (upd765_any_unit(chip, UPD765_ARRIVED, UPD765_NOT_READY)) chip->attention = true;
    // A whole round's ready changes share one interrupt, as the four after a reset must.
    if (round_ends(chip) && chip->news) {
        chip->news = false;
        if (upd765_any_unit(chip, UPD765_CHANGED, UPD765_CHANGED)) chip->attention = true;
    }
}
