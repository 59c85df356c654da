// The bus pins, as functions of the cycle under way.
#include "chips/buffer_blue/internal.h"

enum { A_PINS = 0xFFF, MA_PINS = 0x1FF, RAS_PINS = 0x0F, ROMCS_PINS = 0x03 };
enum { LOW_LANE = 0x00FF, HIGH_LANE = 0xFF00 };

static void drive_dram(const bb_cycle_t *cycle, bool write, buffer_blue_out_t *out) {
    const bool refresh = cycle->kind == BB_REFRESH;
    const bool open = cycle->step >= BB_STEP_RAS;
    out->rasb_o = open ? cycle->decode.ras ^ RAS_PINS : RAS_PINS;
    out->casb_o = refresh || cycle->step != BB_STEP_CAS;
    out->welb_o = !(open && write && !bb_is_odd(cycle));
    out->wehb_o = !(open && write && (bb_is_odd(cycle) || cycle->word));
    if (refresh)
        out->ma_o = cycle->address & MA_PINS;
    else
        out->ma_o = cycle->step >= BB_STEP_COLUMN ? buffer_blue_dram_column(cycle->address)
                                                  : buffer_blue_dram_row(cycle->address);
}

static void drive_data(const bb_cycle_t *cycle, buffer_blue_out_t *out) {
    out->iod_oe = cycle->drive == BB_DRIVE_IOD;
    out->iod_o = out->iod_oe ? cycle->data : 0;
    out->adr_oe = out->cpuale_o && cycle->kind >= BB_REFRESH;
    out->adr_o = out->adr_oe ? (uint8_t)(cycle->address >> 16) : 0;
    if (out->adr_oe) {
        out->ad_oe = HIGH_LANE | LOW_LANE;
        out->ad_o = (uint16_t)cycle->address;
    } else if (cycle->drive != BB_DRIVE_AD) {
        out->ad_oe = out->ad_o = 0;
    } else if (bb_is_odd(cycle)) {
        out->ad_oe = cycle->word ? HIGH_LANE | LOW_LANE : HIGH_LANE;
        out->ad_o = (cycle->data << 8 | cycle->low) & out->ad_oe;
    } else {
        out->ad_oe = LOW_LANE;
        out->ad_o = cycle->data;
    }
}

static void drive_dma_strobes(buffer_blue_t *chip) {
    buffer_blue_out_t *out = &chip->out;
    const i8237_out_t *dma = &chip->dma.out;
    const bool may_write =
        chip->ports.wait_states & BB_WAIT_PLAIN_DMA_WRITE || dma->state_o == I8237_S4;
    out->busale_o = dma->state_o == I8237_S2;
    out->iorb_o = dma->iorb_o;
    out->memrb_o = dma->memrb_o;
    out->iowb_o = dma->iowb_o || !may_write;
    out->memwb_o = dma->memwb_o || !may_write;
    out->intab_o = out->refreshb_o = 1;
    out->romcsb_o = dma->memrb_o ? ROMCS_PINS : chip->cycle.decode.romcs ^ ROMCS_PINS;
    drive_dram(&chip->cycle, !dma->memwb_o, out);
}

static void drive_cycle_strobes(buffer_blue_t *chip) {
    buffer_blue_out_t *out = &chip->out;
    const bb_cycle_t *cycle = &chip->cycle;
    const bool strobe = bb_in_strobe(cycle);
    const bool read = cycle->kind == BB_FETCH || cycle->kind == BB_MEM_READ;
    const bool bus_refresh =
        bb_in_refresh(cycle) && !(chip->ports.config & BB_CONFIG_NO_BUS_REFRESH);
    out->busale_o = cycle->phase == BB_T1;
    out->iorb_o = !(strobe && cycle->kind == BB_IO_READ);
    out->iowb_o = !(strobe && cycle->kind == BB_IO_WRITE);
    out->memrb_o = !(strobe && (read || bus_refresh));
    out->memwb_o = !(strobe && cycle->kind == BB_MEM_WRITE);
    out->intab_o = !(strobe && cycle->kind == BB_INTA);
    out->refreshb_o = !bus_refresh;
    out->romcsb_o =
        read && (strobe || out->busale_o) ? cycle->decode.romcs ^ ROMCS_PINS : ROMCS_PINS;
    drive_dram(cycle, cycle->kind == BB_MEM_WRITE, out);
}

void bb_drive_bus(buffer_blue_t *chip) {
    chip->out.a_o = chip->cycle.address & A_PINS;
    chip->out.sel_o = chip->cycle.decode.sel;
    drive_data(&chip->cycle, &chip->out);
    if (chip->cycle.phase == BB_IN_DMA)
        drive_dma_strobes(chip);
    else
        drive_cycle_strobes(chip);
}
