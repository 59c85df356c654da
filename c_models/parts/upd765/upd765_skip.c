// How long the uPD765A has nothing to do but count, for a board that skips clocks.
#include "parts/upd765/upd765_internal.h"

static bool poller_has_work(const upd765_t *chip, const upd765_in_t *in) {
    bool work = chip->stepping || chip->loaded || chip->news;
    for (unsigned number = 0; number < UPD765_UNITS; number++)
        work |= chip->unit[number].mode >= UPD765_SEEKING || chip->unit[number].ready != in->rdy_i;
    return work;
}

// The step pulse follows `time`, so it changes with the CLK that brings `time` to its limits.
static uint32_t clks_before_poller(const upd765_t *chip) {
    if (chip->time <= TIME_VISIT) return TIME_VISIT - chip->time;
    if (chip->stepping && chip->time < TIME_STEP_ON) return TIME_STEP_ON - 1U - chip->time;
    if (chip->stepping && chip->time < TIME_STEP_OFF) return TIME_STEP_OFF - 1U - chip->time;
    return TIME_LAST - chip->time;
}

static bool sequencer_waits(const upd765_t *chip, const upd765_in_t *in) {
    if (executing(chip) && in->tc_i && !chip->tc) return false;
    if (executing(chip) && chip->request && (in->tc_i || !in->dackb_i)) return false;
    if (chip->state > UPD765_SELECT && !in->rdy_i) return false;
    switch (chip->state) {
    case UPD765_IDLE:
    case UPD765_COMMAND:
    case UPD765_RESULT: return chip->request;
    case UPD765_SENSE_WAIT: return chip->stepping;
    case UPD765_WAIT: return upd765_any_unit(chip, UPD765_SEEKING, UPD765_HOMING);
    case UPD765_SENSE_RW:
    case UPD765_SENSE_SEEK:
    case UPD765_SELECT: return false;
    case UPD765_INDEX: return chip->holes == 0;
    case UPD765_HUNT:
        return chip->holes < SEARCH_HOLES && !(chip->tc && chip->field == UPD765_FIELD_ID);
    default: return true;
    }
}

uint32_t upd765_quiet_clks(const upd765_t *chip, const upd765_in_t *in) {
    if (in->rst_i) return QUIET_FOREVER;
    if (in->idx_i != chip->idx_seen || !sequencer_waits(chip, in)) return 0;
    if (chip->state == UPD765_LOAD) return TIME_LAST - chip->time;
    return polling(chip) && poller_has_work(chip, in) ? clks_before_poller(chip) : QUIET_FOREVER;
}

uint32_t upd765_quiet_cells(const upd765_t *chip) {
    // An MFM sync byte shows at no pin, and the byte after it is a whole byte away.
    if (chip->state == UPD765_HUNT) return mfm(chip) ? BYTE_CELLS : 0;
    if (upd765_writing(chip) && chip->count == 0) return 0;
    if (chip->request && chip->count <= OVERRUN_COUNT) return OVERRUN_COUNT - chip->count;
    return BYTE_CELLS - chip->count - upd765_reading(chip);
}

bool upd765_skip_wck(upd765_t *chip) {
    upd765_write_cell(chip, false);
    const bool cell = chip->wda;
    chip->wda = false;
    return cell;
}

void upd765_skip_clks(upd765_t *chip, const upd765_in_t *in, uint32_t clks) {
    if (in->rst_i) return;
    const uint64_t time = (uint64_t)chip->time + clks;
    chip->time = time % SLOT_CLKS;
    chip->slot = (chip->slot + time / SLOT_CLKS) % UPD765_UNITS;
    upd765_drive_outputs(chip);
}
