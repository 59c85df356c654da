// The wires, and the checks of the bus contract that every script and random run passes through.
#include "benches/buffer_blue/board.h"

enum {
    STROBES = 5,
    STROBE_LOW_EDGES = 6,
    STROBE_HIGH_EDGES = 2,
    REFRESH_ROWS = 512,
    NO_VIDEO_BLOCK = 7
};
enum { SCRIPT_PATIENCE = 1000000, RANDOM_PATIENCE = 4000 }; // clocks that the CPU waits for the bus

static uint16_t join(rig_t *rig, const char *bus, const bb_driver_t *drivers, size_t count) {
    const bb_board_t *board = rig->state;
    unsigned level = board->random ? rng_next(&rig->rng) : 0xFFFF;
    unsigned driven = 0;
    for (const bb_driver_t *driver = drivers; driver < drivers + count; driver++) {
        // Random programming can set a device against Buffer Blue's own ports, or a copy's data.
        if (driven & driver->enable && !board->random) rig_fail(rig, "two drivers on %s", bus);
        driven |= driver->enable;
        level = (level & ~(unsigned)driver->enable) | (driver->value & driver->enable);
    }
    return (uint16_t)level;
}

static void settle_wires(rig_t *rig) {
    buffer_blue_in_t *in = rig->in;
    const buffer_blue_out_t *out = rig->out;
    const bb_board_t *board = rig->state;
    const bb_driver_t ad[] = {
        bb_cpu_drive(&board->cpu, in), board->devices.ad, {out->ad_o, out->ad_oe}};
    const bb_driver_t iod[] = {board->devices.iod, {out->iod_o, out->iod_oe ? 0xFF : 0}};
    in->ad_i = join(rig, "AD", ad, 3);
    in->iod_i = (uint8_t)join(rig, "IOD", iod, 2);
    if (out->adr_oe) in->adr_i = out->adr_o;
    in->rqgtb_i &= out->rqgtb_o;
    in->rdyin_i = !board->devices.waiting;
}

static void stir_pins(rig_t *rig) {
    buffer_blue_in_t *in = rig->in;
    const bb_board_t *board = rig->state;
    uint8_t *const pins[] = {&in->drq1_i, &in->fddmarq_i, &in->drq3_i, &in->iochckb_i,
                             &in->coprnmi_i};
    if (rng_one_in(&rig->rng, board->unrest)) *RNG_PICK(&rig->rng, pins) ^= 1;
    if (rng_one_in(&rig->rng, board->unrest)) in->rdyin_i = 0;
    // Outside T1 these pins carry status, or float.
    if (board->cpu.state == CPU_T1) return;
    in->bheb_i = rng_one_in(&rig->rng, 2);
    if (!((const buffer_blue_out_t *)rig->out)->adr_oe) in->adr_i = rng_byte(&rig->rng) & 0x0F;
}

static void watch_strobes(rig_t *rig, bb_board_t *board, const buffer_blue_out_t *out) {
    static const char *const names[STROBES] = {"IORB", "IOWB", "MEMRB", "MEMWB", "INTAB"};
    const uint8_t levels[STROBES] = {out->iorb_o, out->iowb_o, out->memrb_o, out->memwb_o,
                                     out->intab_o};
    const bool moved =
        out->a_o != board->before.a_o || out->sel_o != board->before.sel_o || out->cpuale_o;
    bb_watch_t *watch = &board->watch;
    for (unsigned i = 0; i < STROBES; i++) {
        const bool high = levels[i];
        if (moved && (!high || watch->low[i]))
            rig_fail(rig, "the address moves under %s", names[i]);
        if (high && watch->low[i] && watch->low[i] < STROBE_LOW_EDGES)
            rig_fail(rig, "%s is low for only %u clocks", names[i], watch->low[i]);
        if (!high && watch->high[i] && watch->high[i] < STROBE_HIGH_EDGES)
            rig_fail(rig, "%s is high for only %u clock", names[i], watch->high[i]);
        watch->low[i] = high ? 0 : watch->low[i] + 1;
        watch->high[i] = high ? watch->high[i] + 1 : 0;
        if (!high && out->refreshb_o) watch->strobed = *out;
    }
    if (out->hlda_o && !(out->iorb_o && out->iowb_o) && out->sel_o != BB_SEL_NONE)
        rig_fail(rig, "SEL is active under a DMA strobe");
    if (out->hlda_o && board->cpu.hold != HOLD_GRANTED) rig_fail(rig, "HLDA without a grant");
}

static void expect_after_edge(rig_t *rig, const char *event, bool happened, unsigned edge) {
    const unsigned now = ((const bb_board_t *)rig->state)->cpu.edges;
    if (happened && now != edge) rig_fail(rig, "%s comes after edge %u, not %u", event, now, edge);
}

static void watch_cpu_cycle(rig_t *rig, const buffer_blue_out_t *before,
                            const buffer_blue_out_t *out) {
    if (out->hlda_o) return;
    expect_after_edge(rig, "CPUALE", out->cpuale_o, 1);
    expect_after_edge(rig, "ROMCS", out->romcsb_o < before->romcsb_o, 1);
    expect_after_edge(rig, "RAS", out->rasb_o < before->rasb_o, 2);
    expect_after_edge(rig, "the column", out->rasb_o != 0x0F && out->ma_o != before->ma_o, 3);
    // A write's CAS waits for T2, which is when MEMWB falls and the data appears.
    const bool cas = out->casb_o < before->casb_o;
    const bool write = !(out->welb_o && out->wehb_o);
    if (cas && write && out->memwb_o) rig_fail(rig, "CAS comes before the write's data");
    expect_after_edge(rig, "CAS", cas && !(write && before->memwb_o), 4);
}

static void watch_refresh(rig_t *rig, bb_board_t *board, const buffer_blue_out_t *out) {
    bb_watch_t *watch = &board->watch;
    if (out->rasb_o != 0 || board->before.rasb_o == 0) return;
    if (out->ma_o != watch->next_row)
        rig_fail(rig, "refresh of row %u, expected %u", out->ma_o, watch->next_row);
    watch->next_row = (watch->next_row + 1) % REFRESH_ROWS;
    watch->rows++;
}

static void reset_board(bb_board_t *board) {
    bb_devices_t *devices = &board->devices;
    board->cpu = (bb_cpu_t){.access = board->cpu.access, .pending = board->cpu.pending};
    board->watch = (bb_watch_t){0};
    devices->ad = devices->iod = (bb_driver_t){0};
    devices->waiting = devices->video_off = false;
    devices->video_block = NO_VIDEO_BLOCK;
}

void bb_board_surround(rig_t *rig) {
    const buffer_blue_in_t *in = rig->in;
    const buffer_blue_out_t *out = rig->out;
    bb_board_t *board = rig->state;
    settle_wires(rig);
    if (board->random) stir_pins(rig);
    if (out->reset_o) {
        reset_board(board);
    } else {
        watch_strobes(rig, board, out);
        watch_cpu_cycle(rig, &board->before, out);
        watch_refresh(rig, board, out);
        bb_cpu_edge(&board->cpu, in, out);
        bb_devices_edge(board, in, out);
    }
    board->before = *out;
}

uint16_t bb_board_access(rig_t *rig, bb_kind_t status, uint32_t address, bool word, uint16_t data) {
    bb_board_t *board = rig->state;
    bb_cpu_t *cpu = &board->cpu;
    const unsigned shift = address & 1 ? 8 : 0;
    if (word && shift) rig_fail(rig, "a word needs an even address");
    while (cpu->state == CPU_T4 && !((const buffer_blue_out_t *)rig->out)->cpu_ce_o)
        rig_tick(rig); // the last write's data stays on AD through its T4
    cpu->access = (bb_access_t){status, address, word, (uint16_t)(data << shift)};
    cpu->pending = true;
    for (unsigned clocks = 1; cpu->pending; clocks++, rig_tick(rig)) {
        if (clocks == SCRIPT_PATIENCE) rig_fail(rig, "the CPU's cycle does not end");
        // Random programming can make DMA endless.
        if (board->random && clocks % RANDOM_PATIENCE == 0) rig_reset(rig, 1);
        if (rig->clock == board->reset_at) rig_reset(rig, 1);
    }
    rig_tick(rig); // devices act on the end of the strobe
    return word ? cpu->access.data : (uint8_t)(cpu->access.data >> shift);
}
