// Buffer Blue's clock, reset, refresh timer and arbiter, and the wiring of its 8237A.
#include "chips/buffer_blue/internal.h"
#include "chips/buffer_blue/pass.h"

enum {
    RESET_CLOCKS = 4, // what the 8086 needs
    REST_CLOCKS = 3,  // lets the CPU start a cycle between two holds
    BURST_ROWS = 4,
    OWED_LIMIT = 60,
};

// The speed changes only between CPU clocks, so that none is cut short.
static void divide_oscillator(buffer_blue_t *chip, bool oscin) {
    chip->out.cpu_ce_o = 0;
    if (!oscin) return;
    const unsigned divisor = chip->fast ? BB_FAST_DIVISOR : BB_SLOW_DIVISOR;
    if (++chip->divider == divisor) {
        chip->divider = 0;
        chip->fast = chip->ports.fast;
        chip->out.cpu_ce_o = 1;
    }
    chip->out.cpuclk_o = 3U * chip->divider >= 2 * divisor; // high for the last third
}

// A period at most.
static void time_refresh(buffer_blue_t *chip, unsigned period, unsigned edges) {
    chip->timer += (uint16_t)(edges << !chip->fast);
    if (chip->timer < period) return;
    chip->timer -= (uint16_t)period;
    if (chip->owed < OWED_LIMIT) chip->owed += BURST_ROWS;
}

// RQ/GT carries three pulses: our request, the CPU's grant, and our release.
static bb_owner_t next_owner(buffer_blue_t *chip, bool rqgtb) {
    const bool hrq = chip->dma.out.hrq_o;
    switch (chip->owner) {
    case BB_CPU:
        if (!chip->rest) return chip->owed || hrq ? BB_REQUEST : BB_CPU;
        chip->rest--;
        return BB_CPU;
    case BB_REQUEST: return BB_WAIT;
    case BB_WAIT: return rqgtb ? BB_WAIT : BB_HELD;
    case BB_HELD: return chip->cycle.phase == BB_IDLE && !hrq ? BB_RELEASE : BB_HELD;
    default: chip->rest = REST_CLOCKS; return BB_CPU;
    }
}

static void set_owner(buffer_blue_t *chip, bb_owner_t owner) {
    chip->owner = owner;
    chip->out.rqgtb_o = owner != BB_REQUEST && owner != BB_RELEASE;
    chip->out.hlda_o = owner == BB_HELD;
}

// 4 MHz at either CPU speed. Stopping it makes room for refresh, and stretches a write strobe,
// which begins too late for READY.
static bool is_dma_edge(const buffer_blue_t *chip) {
    return (!chip->fast || chip->timer & 1) && !bb_in_refresh(&chip->cycle) &&
           (chip->rdy || chip->dma.out.state_o != I8237_S4);
}

static void wire_dma(i8237_in_t *pins, const buffer_blue_t *chip, uint8_t requests, bool ce) {
    *pins = (i8237_in_t){
        .ce_i = ce,
        .csb_i = !bb_selects_dma(&chip->cycle),
        .iorb_i = chip->out.iorb_o,
        .iowb_i = chip->out.iowb_o,
        .a_i = chip->cycle.address & 0x0F,
        .db_i = chip->cycle.data,
        .dreq_i = requests,
        .hlda_i = chip->out.hlda_o,
        .ready_i = chip->rdy && chip->dma.out.state_o != I8237_S2,
        .eopb_i = 1,
    };
}

// DACK and TC outlast the strobe by a clock, because devices act on its end.
static void follow_dma_pins(buffer_blue_t *chip) {
    const i8237_out_t *dma = &chip->dma.out;
    chip->out.dack1b_o = dma->dack_o >> 1 & 1;
    chip->out.fddmackb_o = dma->dack_o >> 2 & 1;
    chip->out.dack3b_o = dma->dack_o >> 3 & 1;
    chip->out.dmatc_o = !dma->eopb_o;
}

static void tick_cycle_and_dma(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    const bool ce = chip->out.cpu_ce_o && is_dma_edge(chip);
    const uint8_t requests = buffer_blue_dma_requests(in->drq1_i, in->fddmarq_i, in->drq3_i);
    if (bb_selects_dma(&chip->cycle) || (ce && !i8237_asleep(&chip->dma, requests))) {
        i8237_in_t dma_in;
        wire_dma(&dma_in, chip, requests, ce);
        bb_cycle_tick(chip, in, ce);
        follow_dma_pins(chip);
        i8237_tick(&chip->dma, &dma_in);
        chip->out.dmatc_o |= !chip->dma.out.eopb_o;
    } else {
        bb_cycle_tick(chip, in, ce);
        follow_dma_pins(chip);
    }
    bb_drive_bus(chip);
}

static void tick_cpu_edge(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    // Both are taken first, as the cycle may end, or write FFE9, at this very edge.
    const bb_owner_t owner = next_owner(chip, in->rqgtb_i);
    const unsigned period = buffer_blue_refresh_period(&chip->ports);
    tick_cycle_and_dma(chip, in);
    set_owner(chip, owner);
    time_refresh(chip, period, 1);
}

void buffer_blue_pass_edge(buffer_blue_t *chip, bool rqgtb, uint8_t dma_requests) {
    const bb_owner_t owner = next_owner(chip, rqgtb);
    const bool steady = i8237_asleep(&chip->dma, dma_requests) ||
                        (!chip->out.hlda_o && i8237_awaits_bus(&chip->dma, dma_requests));
    if (!steady && is_dma_edge(chip)) {
        i8237_in_t dma_in;
        wire_dma(&dma_in, chip, dma_requests, true);
        i8237_tick(&chip->dma, &dma_in);
    }
    set_owner(chip, owner);
    buffer_blue_pass_held(chip, 1);
}

void buffer_blue_pass_held(buffer_blue_t *chip, unsigned edges) {
    time_refresh(chip, buffer_blue_refresh_period(&chip->ports), edges);
}

static void tick_bus(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    const bb_cycle_t *cycle = &chip->cycle;
    chip->out.nmiout_o = chip->ports.nmi_enabled && (!in->iochckb_i || in->coprnmi_i);
    if (chip->out.cpu_ce_o)
        tick_cpu_edge(chip, in);
    else if (cycle->phase != BB_IDLE || in->sb_i != BB_PASSIVE || chip->owner == BB_HELD)
        tick_cycle_and_dma(chip, in);
    chip->rdy = in->rdyin_i;
    chip->out.ready_o = chip->rdy && !cycle->waits && !cycle->split;
}

void buffer_blue_init(buffer_blue_t *chip) {
    *chip = (buffer_blue_t){
        .out = {.reset_o = 1, .ready_o = 1},
        .cycle = {.kind = BB_HALT, .decode = {.sel = BB_SEL_NONE}},
        .ports = bb_ports_after_reset(),
        .reset_clocks = RESET_CLOCKS,
        .rdy = true,
    };
    i8237_init(&chip->dma);
    set_owner(chip, BB_CPU);
    follow_dma_pins(chip);
    bb_drive_bus(chip);
}

void buffer_blue_tick(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    if (!in->rstinb_i) {
        buffer_blue_init(chip);
        return;
    }
    if (!chip->out.reset_o)
        tick_bus(chip, in);
    else if (chip->out.cpu_ce_o)
        chip->out.reset_o = --chip->reset_clocks != 0;
    divide_oscillator(chip, in->ce_24m_i);
}
