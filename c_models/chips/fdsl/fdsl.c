#include "chips/fdsl/fdsl.h"

#include <string.h>

// In ticks of 16 MHz. A timer is loaded at the tick after the edge that starts it, and its pulse
// takes up its last counts.
enum {
    WCK_TICKS = 4,
    RDD_TICKS = 4,
    READ_TIMER_START = 7,
    WINDOW_AT_RDD = 18, // which leaves the manual's 875 ns until RDW changes
    WRDATA_TICKS = 2,
    WRITE_TIMER_START = 6,
    PRECOMPENSATION_TICKS = 2,
};

// SWITCH doubles every rate.
static unsigned scaled(unsigned ticks, const fdsl_in_t *in) {
    return ticks >> in->switch_i;
}

static void drive_clocks(fdsl_out_t *out, unsigned divider, const fdsl_in_t *in) {
    const unsigned period = scaled(FDSL_CLK_TICKS, in);
    const unsigned phase = divider & (period - 1);
    out->fdcclk_o = phase < period / 2;
    out->fdcclk_due_o = phase == period - 1;
    out->wck_o = (divider & (scaled(FDSL_CELL_TICKS, in) - 1)) < WCK_TICKS;
}

static void drive_gates(fdsl_out_t *out, const fdsl_in_t *in) {
    out->f_trk0_o = in->seek_i && !in->trk0b_i;
    out->stepb_o = !(in->seek_i && in->fres_s_i);
    out->fdcint_o = in->dma_inte_i && in->int_i;
}

static bool requesting(const fdsl_in_t *in) {
    return in->dma_inte_i && in->drq_i;
}

static void delay_drq(fdsl_t *chip, const fdsl_in_t *in, uint32_t ticks) {
    const uint32_t left = FDSL_DRQ_DELAY_TICKS - chip->drq_timer;
    chip->drq_timer =
        requesting(in) ? (uint8_t)(chip->drq_timer + (ticks < left ? ticks : left)) : 0;
    chip->out.fdcdmrqb_o = chip->drq_timer != FDSL_DRQ_DELAY_TICKS;
}

// The window runs freely, and every pulse pulls it back into place.
static void separate(fdsl_t *chip, const fdsl_in_t *in) {
    if (++chip->window >= scaled(FDSL_CELL_TICKS, in)) {
        chip->window = 0;
        chip->out.rdw_o ^= 1;
    }
    if (!in->rddatab_i && !chip->flux_seen)
        chip->read_timer = READ_TIMER_START;
    else if (chip->read_timer)
        chip->read_timer--;
    chip->flux_seen = !in->rddatab_i;
    if (chip->read_timer == RDD_TICKS) chip->window = (uint8_t)scaled(WINDOW_AT_RDD, in);
    chip->out.rdd_o = chip->read_timer != 0 && chip->read_timer <= RDD_TICKS;
}

static void precompensate(fdsl_t *chip, const fdsl_in_t *in) {
    if (in->wre_i && in->wrd_i && !chip->wrd_seen)
        chip->write_timer =
            (uint8_t)(WRITE_TIMER_START + (in->ps1_i - in->ps0_i) * PRECOMPENSATION_TICKS);
    else if (chip->write_timer)
        chip->write_timer--;
    chip->wrd_seen = in->wrd_i;
    chip->out.wrdatab_o = chip->write_timer == 0 || chip->write_timer > WRDATA_TICKS;
}

void fdsl_init(fdsl_t *chip) {
    memset(chip, 0, sizeof *chip);
    chip->window = FDSL_WINDOW_AT_RESET;
    chip->out =
        (fdsl_out_t){.fdcclk_o = 1, .wck_o = 1, .wrdatab_o = 1, .stepb_o = 1, .fdcdmrqb_o = 1};
}

void fdsl_tick(fdsl_t *chip, const fdsl_in_t *in) {
    if (in->reset_i) {
        fdsl_init(chip);
    } else if (in->ce_16m_i) {
        chip->divider = (chip->divider + 1) % FDSL_CELL_TICKS;
        drive_clocks(&chip->out, chip->divider, in);
        drive_gates(&chip->out, in);
        delay_drq(chip, in, 1);
        separate(chip, in);
        precompensate(chip, in);
    }
}

uint32_t fdsl_quiet_ticks(const fdsl_t *chip, const fdsl_in_t *in) {
    fdsl_out_t settled = chip->out;
    drive_clocks(&settled, chip->divider, in);
    drive_gates(&settled, in);
    if (memcmp(&settled, &chip->out, sizeof settled) != 0) return 0;
    if (chip->window >= scaled(FDSL_CELL_TICKS, in)) return 0;
    if (!requesting(in)) return chip->drq_timer ? 0 : QUIET_FOREVER;
    if (chip->drq_timer == FDSL_DRQ_DELAY_TICKS) return QUIET_FOREVER;
    return FDSL_DRQ_DELAY_TICKS - 1U - chip->drq_timer;
}

bool fdsl_empty(const fdsl_t *chip) {
    return !chip->read_timer && !chip->write_timer && !chip->flux_seen && !chip->wrd_seen;
}

void fdsl_skip_ticks(fdsl_t *chip, const fdsl_in_t *in, uint32_t ticks) {
    const uint32_t cell = scaled(FDSL_CELL_TICKS, in);
    const uint32_t window = chip->window + ticks;
    chip->window = (uint8_t)(window & (cell - 1));
    chip->out.rdw_o ^= (window & cell) != 0;
    chip->divider = (chip->divider + ticks) % FDSL_CELL_TICKS;
    drive_clocks(&chip->out, chip->divider, in);
    delay_drq(chip, in, ticks);
}
