// The uPD765A's pins: the host's accesses, the order of work on a CLK, and the outputs.
#include "parts/upd765/upd765_internal.h"

#include <string.h>

enum { LOW_CURRENT_CYLINDER = 43 };

// RQM. In a DMA transfer the request goes to DRQ instead.
static bool host_ready(const upd765_t *chip) {
    return chip->request && (chip->nd || !executing(chip));
}

// DIO.
static bool to_host(const upd765_t *chip) {
    if (executing(chip)) return !command_writes(chip) && !command_scans(chip);
    return chip->state == UPD765_RESULT;
}

static uint8_t main_status(const upd765_t *chip) {
    uint8_t status = 0;
    for (unsigned number = 0; number < UPD765_UNITS; number++)
        if (chip->unit[number].mode >= UPD765_SEEKING) status |= 1U << number;
    if (chip->state != UPD765_IDLE || !chip->request) status |= UPD765_MSR_CB;
    if (executing(chip) && chip->nd) status |= UPD765_MSR_EXM;
    if (to_host(chip)) status |= UPD765_MSR_DIO;
    if (host_ready(chip)) status |= UPD765_MSR_RQM;
    return status;
}

static void drive_host_pins(upd765_t *chip) {
    upd765_out_t *out = &chip->out;
    const bool wants_byte = chip->request && executing(chip);
    out->db_oe = chip->access == UPD765_STATUS_READ || chip->access == UPD765_DATA_READ;
    out->db_o = 0;
    if (out->db_oe) out->db_o = chip->access == UPD765_DATA_READ ? chip->data : main_status(chip);
    out->drq_o = wants_byte && !chip->nd;
    out->int_o = (wants_byte && chip->nd) || chip->result_int || chip->attention;
}

void upd765_drive_outputs(upd765_t *chip) {
    upd765_out_t *out = &chip->out;
    drive_host_pins(chip);

    out->us_o = polling(chip) ? chip->slot : chip->us;
    out->hd_o = chip->hd;
    out->hdl_o = chip->loaded;
    out->seek_o = polling(chip) || chip->state == UPD765_SENSE_SEEK;
    out->lct_dir_o = out->seek_o ? chip->inward : chip->unit[chip->us].pcn >= LOW_CURRENT_CYLINDER;
    out->fr_stp_o = chip->state == UPD765_SELECT ||
                    (chip->stepping && chip->time >= TIME_STEP_ON && chip->time < TIME_STEP_OFF);

    out->mfm_o = executing(chip) && mfm(chip);
    out->vco_o = chip->state >= UPD765_INDEX;
    out->we_o = upd765_writing(chip);
    out->wda_o = chip->wda;
    // A near neighbour pushes a flux change away, so the change is written towards it.
    const unsigned near =
        out->we_o && mfm(chip) ? chip->line & (LINE_PAST | LINE_NOW | LINE_NEXT) : 0;
    out->ps0_o = near == (LINE_PAST | LINE_NOW);
    out->ps1_o = near == (LINE_NOW | LINE_NEXT);
}

static upd765_access_t decode_access(const upd765_in_t *in) {
    if (!in->dackb_i || (!in->csb_i && in->a0_i)) {
        if (!in->rdb_i) return UPD765_DATA_READ;
        return in->wrb_i ? UPD765_NO_ACCESS : UPD765_DATA_WRITE;
    }
    return !in->csb_i && !in->rdb_i ? UPD765_STATUS_READ : UPD765_NO_ACCESS;
}

static void serve_host(upd765_t *chip, const upd765_in_t *in) {
    if (chip->access == UPD765_DATA_READ && in->rdb_i && to_host(chip) && host_ready(chip)) {
        chip->request = false;
        chip->result_int = false;
    }
    if (chip->access == UPD765_DATA_WRITE && in->wrb_i && !to_host(chip)) {
        if (host_ready(chip) || executing(chip)) chip->data = in->db_i;
        if (host_ready(chip)) chip->request = false;
    }
    // DACK needs no strobe, which is how a DMA verify cycle gets by.
    if ((!in->dackb_i || in->tc_i) && executing(chip)) {
        chip->request = false;
        chip->tc |= in->tc_i;
    }
}

static void run_clk(upd765_t *chip, const upd765_in_t *in) {
    if (in->idx_i && !chip->idx_seen && chip->holes < SEARCH_HOLES) chip->holes++;
    chip->idx_seen = in->idx_i;
    chip->wda = false;

    if (chip->state >= UPD765_SELECT)
        upd765_transfer_clk(chip, in);
    else if (polling(chip) && chip->time == TIME_VISIT)
        upd765_visit_unit(chip, in);
    else if (polling(chip) && chip->time == TIME_LAST)
        upd765_end_slot(chip);
    else
        upd765_command_clk(chip, in);

    if (++chip->time == SLOT_CLKS) {
        chip->time = 0;
        chip->slot = (chip->slot + 1) % UPD765_UNITS;
    }
}

// The RESET pin spares Specify's values and the present cylinders.
static void restart(upd765_t *chip) {
    const upd765_t old = *chip;
    upd765_init(chip);
    chip->srt = old.srt;
    chip->hut = old.hut;
    chip->hlt = old.hlt;
    chip->nd = old.nd;
    for (unsigned number = 0; number < UPD765_UNITS; number++)
        chip->unit[number].pcn = old.unit[number].pcn;
}

void upd765_init(upd765_t *chip) {
    memset(chip, 0, sizeof *chip);
    chip->request = true;
    upd765_drive_outputs(chip);
}

void upd765_tick(upd765_t *chip, const upd765_in_t *in) {
    if (in->reset_i) {
        upd765_init(chip);
        return;
    }
    if (!in->rst_i)
        serve_host(chip, in);
    else if (!chip->restarted)
        restart(chip);
    chip->restarted = in->rst_i;
    chip->access = decode_access(in);

    if (in->ce_i && !in->rst_i) {
        run_clk(chip, in);
        upd765_drive_outputs(chip);
    } else {
        drive_host_pins(chip);
    }
}
