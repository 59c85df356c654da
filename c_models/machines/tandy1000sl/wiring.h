// The board's wires: what each chip sees, given what all of them drive.
#ifndef MACHINES_TANDY1000SL_WIRING_H
#define MACHINES_TANDY1000SL_WIRING_H

#include "common/timebase.h"
#include "machines/tandy1000sl/tandy1000sl.h"

// The lines that several chips share. Undriven ones read 1, and two drivers give their AND.
typedef struct {
    const buffer_blue_out_t *control; // the strobes, SEL and DACK
    uint32_t address;
    uint16_t ad;
    uint8_t adr, iod, bheb, rqgtb, reset;
} buses_t;

static inline buses_t wire_buses(const tandy1000sl_t *m, const tandy1000sl_in_t *in) {
    const i8086_out_t *cpu = &m->i8086.out;
    const buffer_blue_out_t *blue = &m->buffer_blue.out;
    const video2_out_t *video = &m->video2.out;
    const kfit_out_t *kfit = &m->kfit.out;
    const pssj_out_t *pssj = &m->pssj.out;
    const diskette_out_t *fdc = &m->diskette.out;
    return (buses_t){
        .control = blue,
        .address = (uint32_t)m->address_high << 12 | blue->a_o,
        .ad = (cpu->ad_oe ? cpu->ad_o : 0xFFFF) & (blue->ad_o | ~blue->ad_oe) &
              (video->ad_oe ? video->ad_o : 0xFFFF) & m->memory_port.ad,
        .adr = (cpu->bus_oe ? cpu->adr_o : 0xF) & (blue->adr_oe ? blue->adr_o : 0xF),
        .iod = (blue->iod_oe ? blue->iod_o : 0xFF) & (kfit->xd_o | ~kfit->xd_oe) &
               (pssj->iod_o | ~pssj->iod_oe) & (video->iod_oe ? video->iod_o : 0xFF) &
               (fdc->iod_oe ? fdc->iod_o : 0xFF),
        .bheb = cpu->bus_oe ? cpu->bheb_o : 1,
        .rqgtb = cpu->rqgtb_o & blue->rqgtb_o,
        .reset = in->reset_i | blue->reset_o,
    };
}

// With no 8087, TEST is tied low.
static inline i8086_in_t wire_i8086(const tandy1000sl_t *m, const buses_t *bus) {
    const buffer_blue_out_t *blue = bus->control;
    return (i8086_in_t){
        .reset_i = bus->reset,
        .ce_i = blue->cpu_ce_o,
        .ready_i = blue->ready_o,
        .intr_i = m->kfit.out.intr_o,
        .nmi_i = blue->nmiout_o,
        .testb_i = 0,
        .rqgtb_i = bus->rqgtb,
        .ad_i = bus->ad,
    };
}

static inline buffer_blue_in_t wire_buffer_blue(const tandy1000sl_t *m, const buses_t *bus,
                                                const tandy1000sl_in_t *in) {
    return (buffer_blue_in_t){
        .rstinb_i = !in->reset_i,
        .ce_24m_i = rate_enabled(RATE_24M, m->now),
        .ad_i = bus->ad,
        .adr_i = bus->adr,
        .bheb_i = bus->bheb,
        .sb_i = m->i8086.out.bus_oe ? m->i8086.out.sb_o : I8086_PASSIVE,
        .rqgtb_i = bus->rqgtb,
        .iod_i = bus->iod,
        .rdyin_i = m->pssj.out.waitb_o & m->video2.out.vidwtb_o,
        .drq1_i = m->pssj.out.drq_o,
        .fddmarq_i = m->kfit.out.fdcdrq_o,
        .drq3_i = 0,
        .iochckb_i = 1,
        .coprnmi_i = 0,
    };
}

static inline kfit_in_t wire_kfit(const tandy1000sl_t *m, const buses_t *bus,
                                  const tandy1000sl_in_t *in) {
    const buffer_blue_out_t *blue = bus->control;
    const diskette_out_t *fdc = &m->diskette.out;
    return (kfit_in_t){
        .reset_i = bus->reset,
        .ce_14m_i = rate_enabled(RATE_14M, m->now),
        .xd_i = bus->iod,
        .sa_i = blue->a_o & 7,
        .sa7_i = blue->a_o >> 7 & 1,
        .sel_i = blue->sel_o,
        .iorb_i = blue->iorb_o,
        .iowb_i = blue->iowb_o,
        .irq4_i = m->pssj.out.sint_o,
        .irq5_i = m->video2.out.irq_o,
        .irq6_i = m->kfit.out.irq6_o,
        .irq7_i = m->pssj.out.pint_o,
        .intab_i = blue->intab_o,
        .rtcintb_i = 1,
        .kybdtyp_i = 1,
        .kbdclk_i = in->kbdclk_i & m->kfit.out.kbdclk_o,
        .kbddata_i = in->kbddata_i & m->kfit.out.kbddata_o,
        .dcb_i = fdc->dcb_o,
        .fdhseli_i = fdc->fdhseli_o,
        .fdwrei_i = fdc->fdwrei_o,
        .fddiri_i = fdc->fddiri_o,
        .fdackib_i = blue->fddmackb_o,
        .fdcint_i = fdc->fdcint_o,
        .fdcdmrq_i = !fdc->fdcdmrq_o,
        .novdi_i = m->eeprom93c46.out.do_oe ? m->eeprom93c46.out.do_o : 1,
        .rfrshb_i = 1,
    };
}

// Each comparator is high until the DAC's ramp reaches its stick.
static inline uint8_t joystick_comparators(uint32_t sticks, uint8_t ramp) {
    uint8_t above = 0;
#pragma GCC unroll 4
    for (unsigned axis = 0; axis < 4; axis++)
        above |= (uint8_t)(((uint8_t)(sticks >> 8 * axis) > ramp) << axis);
    return above;
}

static inline pssj_in_t wire_pssj(const tandy1000sl_t *m, const buses_t *bus,
                                  const tandy1000sl_in_t *in) {
    const buffer_blue_out_t *blue = bus->control;
    const pssj_out_t *pssj = &m->pssj.out;
    return (pssj_in_t){
        .rst_i = bus->reset,
        .ce_14m_i = rate_enabled(RATE_14M, m->now),
        .ce_24m_i = rate_enabled(RATE_24M, m->now),
        .iod_i = bus->iod,
        .iorb_i = blue->iorb_o,
        .iowb_i = blue->iowb_o,
        .a_i = blue->a_o & 7,
        .a7_i = blue->a_o >> 7 & 1,
        .sel_i = blue->sel_o,
        .dack1b_i = blue->dack1b_o,
        .tc_i = blue->dmatc_o,
        .ppitim_i = m->kfit.out.ppitm_o,
        .audio_in_i = in->audio_i,
        .jpos_i = joystick_comparators(in->joystick_i, pssj->dac_out_o),
        .jsw_i = in->buttonsb_i,
        .pd_i = pssj->pd_oe ? pssj->pd_o : 0xFF,
        .ackb_i = in->printer_ackb_i,
        .pe_i = in->printer_paper_out_i,
        .slctinb_i = !in->printer_select_i,
        .busyb_i = !in->printer_busy_i,
        .faultb_i = in->printer_faultb_i,
        .rxdb_i = in->rxd_i,
        .ctsb_i = in->ctsb_i,
        .dsrb_i = in->dsrb_i,
        .rib_i = in->rib_i,
        .dcdb_i = in->dcdb_i,
    };
}

static inline video2_in_t wire_video2(const tandy1000sl_t *m, const buses_t *bus,
                                      const tandy1000sl_in_t *in) {
    const buffer_blue_out_t *blue = bus->control;
    return (video2_in_t){
        .reset_i = bus->reset,
        .a_i = bus->address,
        .bheb_i = m->bheb,
        .hlda_i = blue->hlda_o,
        .iorb_i = blue->iorb_o,
        .iowb_i = blue->iowb_o,
        .iod_i = bus->iod,
        .memrb_i = blue->memrb_o,
        .memwb_i = blue->memwb_o,
        .ad_i = bus->ad,
        .vram_data_i = in->vram_rdata_i,
        .chargen_data_i = in->chargen_rdata_i,
        .irq_jumper_i = in->irq5_jumper_i,
        .lpstb_i = in->lpstb_i,
        .lpswb_i = in->lpswb_i,
    };
}

static inline diskette_in_t wire_diskette(const tandy1000sl_t *m, const buses_t *bus,
                                          const tandy1000sl_in_t *in) {
    const buffer_blue_out_t *blue = bus->control;
    const kfit_out_t *kfit = &m->kfit.out;
    return (diskette_in_t){
        .reset_i = bus->reset,
        .ce_16m_i = rate_enabled(RATE_16M, m->now),
        .a0_i = blue->a_o & 1,
        .iorb_i = blue->iorb_o,
        .iowb_i = blue->iowb_o,
        .iod_i = bus->iod,
        .dmatc_i = blue->dmatc_o,
        .fdcchpb_i = kfit->fdcchpb_o,
        .fdackob_i = kfit->fdackob_o,
        .fdcrst_i = kfit->fdcrst_o,
        .ds0b_i = kfit->ds0b_o,
        .ds1b_i = kfit->ds1b_o,
        .mtronb_i = kfit->mtronb_o,
        .drate_i = kfit->drate_o,
        .fdhselob_i = kfit->fdhselob_o,
        .fdwreob_i = kfit->fdwreob_o,
        .fddirob_i = kfit->fddirob_o,
        .disk_present_i = in->disk_present_i,
        .disk_protected_i = in->disk_protected_i,
        .drive_80_track_i = in->drive_80_track_i,
        .track_rdata_i = in->track_rdata_i,
    };
}

static inline eeprom93c46_in_t wire_eeprom93c46(const tandy1000sl_t *m,
                                                const tandy1000sl_in_t *in) {
    return (eeprom93c46_in_t){
        .reset_i = in->reset_i,
        .cs_i = m->kfit.out.novce_o,
        .sk_i = m->kfit.out.novck_o,
        .di_i = m->kfit.out.novdo_o,
        .mem_rdata_i = in->eeprom_rdata_i,
    };
}

// The outputs of KFIT and PSSJ, which the devices outside follow.
static inline void wire_cables(tandy1000sl_t *m) {
    tandy1000sl_out_t *out = &m->out;
    const kfit_out_t *kfit = &m->kfit.out;
    out->kbdclk_o = kfit->kbdclk_o;
    out->kbddata_o = kfit->kbddata_o;
    out->drive_lamp_o = kfit->mtronb_o ? 0 : (uint8_t)(!kfit->ds1b_o << 1 | !kfit->ds0b_o);

    const pssj_out_t *pssj = &m->pssj.out;
    out->audio_o = pssj->snd_out_o;
    out->printer_data_o = pssj->pd_oe ? pssj->pd_o : 0xFF;
    out->printer_strobeb_o = pssj->strobeb_o;
    out->printer_initb_o = pssj->init_o;
    out->printer_autofeedb_o = pssj->afxtb_o;
    out->txd_o = pssj->txdb_o;
    out->dtrb_o = pssj->dtrb_o;
    out->rtsb_o = pssj->rtsb_o;
}

// The machine's outputs that are wires from a chip; the port monitor's are registers.
static inline void wire_outputs(tandy1000sl_t *m) {
    tandy1000sl_out_t *out = &m->out;
    const memory_port_t *memory = &m->memory_port;
    out->mem_soon_o = memory_port_soon(memory, &m->buffer_blue.out);
    out->mem_req_o = memory->request;
    out->mem_we_o = memory->we;
    out->mem_addr_o = memory->address;
    out->mem_wdata_o = memory->wdata;

    const video2_out_t *video = &m->video2.out;
    out->vram_addr_o = video->vram_address_o;
    out->vram_wdata_o = video->vram_data_o;
    out->vram_we_o = video->vram_we_o;
    out->chargen_addr_o = video->chargen_address_o;
    out->rgbi_o = video->rgbi_o;
    out->hsync_o = video->hsync_o;
    out->vsync_o = video->vsync_o;
    out->dot_o = video->dot_o;

    const eeprom93c46_out_t *eeprom = &m->eeprom93c46.out;
    out->eeprom_addr_o = eeprom->mem_addr_o;
    out->eeprom_we_o = eeprom->mem_we_o;
    out->eeprom_wdata_o = eeprom->mem_wdata_o;

    const diskette_out_t *fdc = &m->diskette.out;
    out->track_req_o = fdc->track_req_o;
    out->track_we_o = fdc->track_we_o;
    out->track_addr_o = fdc->track_addr_o;
    out->track_wdata_o = fdc->track_wdata_o;
    wire_cables(m);
}

#endif
