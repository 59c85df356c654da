// Buffer Blue (8079024): CPU clock, bus control, DRAM control and DMA (docs/chips/buffer_blue.md).
//
// Not modelled: the test pin TRESET, and OSCIN at any rate but 24 MHz.
#ifndef CHIPS_BUFFER_BLUE_H
#define CHIPS_BUFFER_BLUE_H

#include "common/pins.h"

// sb_i is S2:0 as the CPU drives them (7 = passive). rqgtb_i is the wire, rqgtb_o our pull on it.
// clang-format off
#define BUFFER_BLUE_INPUTS(X)                                                       \
    X(rstinb_i, 1) X(ce_24m_i, 1)                                                   \
    X(ad_i, 16) X(adr_i, 4) X(bheb_i, 1) X(sb_i, 3) X(rqgtb_i, 1)                   \
    X(iod_i, 8) X(rdyin_i, 1) X(drq1_i, 1) X(fddmarq_i, 1) X(drq3_i, 1)             \
    X(iochckb_i, 1) X(coprnmi_i, 1)
#define BUFFER_BLUE_OUTPUTS(X)                                                      \
    X(ad_o, 16) X(ad_oe, 16) X(a_o, 12) X(ma_o, 9) X(adr_o, 4) X(adr_oe, 1)         \
    X(iod_o, 8) X(iod_oe, 1) X(cpuale_o, 1) X(busale_o, 1) X(sel_o, 3)              \
    X(iorb_o, 1) X(iowb_o, 1) X(memrb_o, 1) X(memwb_o, 1) X(intab_o, 1)             \
    X(romcsb_o, 2) X(rasb_o, 4) X(casb_o, 1) X(welb_o, 1) X(wehb_o, 1)              \
    X(refreshb_o, 1) X(rqgtb_o, 1) X(hlda_o, 1)                                     \
    X(dack1b_o, 1) X(fddmackb_o, 1) X(dack3b_o, 1) X(dmatc_o, 1)                    \
    X(cpuclk_o, 1) X(cpu_ce_o, 1) X(reset_o, 1) X(ready_o, 1) X(nmiout_o, 1)
// clang-format on

typedef struct {
    BUFFER_BLUE_INPUTS(PIN_FIELD)
} buffer_blue_in_t;

typedef struct {
    BUFFER_BLUE_OUTPUTS(PIN_FIELD)
} buffer_blue_out_t;

typedef struct {
    buffer_blue_out_t out;
} buffer_blue_t;

void buffer_blue_init(buffer_blue_t *chip);
void buffer_blue_tick(buffer_blue_t *chip, const buffer_blue_in_t *in);

#endif
