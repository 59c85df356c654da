// One sequencer runs the cycles of the CPU, of refresh and of DMA, and steers their data.
#include "chips/buffer_blue/internal.h"

// Refresh puts out an address in the ROM, which it does not select, so that no memory answers.
enum { REFRESH_BASE = 0xFFE00, REFRESH_ROWS = 512, ALL_RAS = 0x0F };

static void start(buffer_blue_t *chip, bb_kind_t kind, uint32_t address, bb_decode_t decode) {
    bb_cycle_t *cycle = &chip->cycle;
    cycle->kind = kind;
    cycle->address = address;
    cycle->decode = decode;
    cycle->phase = kind == BB_DMA ? BB_IN_DMA : BB_T1;
    cycle->word = false;
    chip->out.cpuale_o = 1;
}

static void start_cpu_cycle(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    bb_cycle_t *cycle = &chip->cycle;
    const uint32_t address = (uint32_t)in->adr_i << 16 | in->ad_i;
    if (in->sb_i == BB_HALT) {
        start(chip, BB_HALT, address, (bb_decode_t){.sel = BB_SEL_NONE});
    } else if (in->sb_i == BB_INTA) { // AD floats, and the vector belongs on the low lane
        start(chip, BB_INTA, 0, (bb_decode_t){.target = BB_TARGET_IO, .sel = BB_SEL_NONE});
    } else {
        start(chip, in->sb_i, address,
              in->sb_i >= BB_FETCH ? buffer_blue_decode_memory(&chip->ports, address)
                                   : bb_decode_port(in->ad_i));
        cycle->word = !bb_is_odd(cycle) && !in->bheb_i;
    }
    cycle->split = cycle->word && !bb_is_wide(cycle);
    cycle->waits = buffer_blue_wait_states(&chip->ports, cycle->decode.target);
}

void bb_start_refresh(buffer_blue_t *chip) {
    start(chip, BB_REFRESH, REFRESH_BASE | chip->row,
          (bb_decode_t){.ras = ALL_RAS, .sel = BB_SEL_NONE});
    chip->row = (chip->row + 1U) % REFRESH_ROWS;
    chip->owed--;
}

static void start_any_cycle(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    if (chip->owner != BB_HELD) {
        if (in->sb_i != BB_PASSIVE) start_cpu_cycle(chip, in);
    } else if (chip->owed && chip->dma.out.state_o != I8237_SC) {
        bb_start_refresh(chip);
    } else if (chip->dma.out.state_o == I8237_S2) {
        const uint32_t address = bb_dma_address(chip, !chip->out.fddmackb_o, !chip->out.dack3b_o);
        start(chip, BB_DMA, address, bb_decode_dma(&chip->ports, address));
    }
}

static void pass_byte(bb_cycle_t *cycle, uint8_t byte, bb_drive_t drive) {
    cycle->data = byte;
    cycle->drive = drive;
}

static uint8_t lane(const bb_cycle_t *cycle, const buffer_blue_in_t *in) {
    return (uint8_t)(bb_is_odd(cycle) ? in->ad_i >> 8 : in->ad_i);
}

// Wide targets share AD with the CPU and need no help.
static void steer_cpu_data(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    bb_cycle_t *cycle = &chip->cycle;
    if (bb_is_wide(cycle) || cycle->kind == BB_REFRESH) return;
    if (cycle->kind == BB_IO_WRITE || cycle->kind == BB_MEM_WRITE)
        pass_byte(cycle, lane(cycle, in), BB_DRIVE_IOD);
    else if (cycle->kind == BB_IO_READ)
        pass_byte(cycle, bb_read_port(chip, (uint16_t)cycle->address, in->iod_i), BB_DRIVE_AD);
    else
        pass_byte(cycle, in->iod_i, BB_DRIVE_AD);
}

static void steer_dma_data(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    bb_cycle_t *cycle = &chip->cycle;
    const i8237_out_t *dma = &chip->dma.out;
    const bool wide = bb_is_wide(cycle);
    if (dma->db_oe) // the second half of a memory-to-memory transfer
        pass_byte(cycle, dma->db_o, wide ? BB_DRIVE_AD : BB_DRIVE_IOD);
    else if (!dma->iorb_o)
        pass_byte(cycle, in->iod_i, wide ? BB_DRIVE_AD : BB_DRIVE_NONE);
    else if (!dma->memrb_o)
        pass_byte(cycle, wide ? lane(cycle, in) : in->iod_i, wide ? BB_DRIVE_IOD : BB_DRIVE_NONE);
}

static void step_dram(bb_cycle_t *cycle) {
    if (cycle->decode.ras && cycle->step < BB_STEP_CAS) cycle->step++;
}

static void run_dma_cycle(buffer_blue_t *chip, const buffer_blue_in_t *in, bool dma_ce) {
    bb_cycle_t *cycle = &chip->cycle;
    const i8237_out_t *dma = &chip->dma.out;
    const bool s4 = dma->state_o == I8237_S4;
    if (dma->state_o >= I8237_S3) steer_dma_data(chip, in);
    // DRAM takes its data as CAS falls, so a write waits for S4, when the source is ready.
    if (!dma->memrb_o || (!dma->memwb_o && s4)) step_dram(cycle);
    if (s4 && dma_ce) {
        cycle->phase = BB_IDLE;
        cycle->step = BB_STEP_ROW;
    }
}

static void start_high_half(buffer_blue_t *chip) {
    bb_cycle_t *cycle = &chip->cycle;
    cycle->phase = BB_T1;
    cycle->address |= 1;
    cycle->low = cycle->data;
    cycle->waits = buffer_blue_wait_states(&chip->ports, cycle->decode.target);
}

static void end_t_state(buffer_blue_t *chip, uint8_t written) {
    bb_cycle_t *cycle = &chip->cycle;
    switch (cycle->phase) {
    case BB_T1:
        cycle->phase = cycle->kind == BB_HALT ? BB_IDLE : BB_T2;
        // The CPU waits through the high half's T1; from here on that half decides READY.
        cycle->split = cycle->split && !bb_is_odd(cycle);
        break;
    case BB_T2:
        if (cycle->waits)
            cycle->waits--;
        else if (chip->rdy)
            cycle->phase = BB_T3;
        break;
    case BB_T3:
        cycle->phase = BB_T4;
        cycle->step = BB_STEP_ROW;
        if (cycle->kind == BB_IO_WRITE)
            bb_write_port(&chip->ports, (uint16_t)cycle->address, written);
        break;
    default:
        if (cycle->split)
            start_high_half(chip);
        else
            cycle->phase = BB_IDLE;
    }
}

static void run_t_states(buffer_blue_t *chip, const buffer_blue_in_t *in) {
    bb_cycle_t *cycle = &chip->cycle;
    const uint8_t written = cycle->data;
    if (bb_in_strobe(cycle)) steer_cpu_data(chip, in);
    // At 4 MHz T1 outlasts RAS and the column, and a write's data is not on AD until T2.
    const bool before_data = cycle->kind == BB_MEM_WRITE && cycle->phase == BB_T1 &&
                             cycle->step == BB_STEP_COLUMN && !chip->out.cpu_ce_o;
    if (cycle->phase != BB_T4 && !before_data) step_dram(cycle);
    if (chip->out.cpu_ce_o) end_t_state(chip, written);
}

void bb_cycle_tick(buffer_blue_t *chip, const buffer_blue_in_t *in, bool dma_ce) {
    chip->out.cpuale_o = 0;
    chip->cycle.drive = BB_DRIVE_NONE;
    if (chip->cycle.phase == BB_IDLE)
        start_any_cycle(chip, in);
    else if (chip->cycle.phase == BB_IN_DMA)
        run_dma_cycle(chip, in, dma_ce);
    else
        run_t_states(chip, in);
}
