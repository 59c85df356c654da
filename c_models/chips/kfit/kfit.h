// KFIT: keyboard, floppy support, interrupts and timer. The contract is docs/chips/kfit.md.
//
// Open-collector outputs are levels, which the board ANDs with the other drivers; kbdclk_i,
// kbddata_i and irq6_i see the resulting lines. An unused rfrshb_i or rtcintb_i is tied high.
// Not modelled: pull-ups and input hysteresis.
#ifndef CHIPS_KFIT_H
#define CHIPS_KFIT_H

#include "chips/kfit/kfit_keyboard.h"
#include "parts/i8254/i8254.h"
#include "parts/i8259/i8259.h"

// clang-format off
#define KFIT_INPUTS(X)                                                                    \
    X(reset_i, 1) X(ce_14m_i, 1)                                                          \
    X(xd_i, 8) X(sa_i, 3) X(sa7_i, 1) X(sel_i, 3) X(iorb_i, 1) X(iowb_i, 1)               \
    X(irq2_i, 1) X(irq3_i, 1) X(irq4_i, 1) X(irq5_i, 1) X(irq6_i, 1) X(irq7_i, 1)         \
    X(intab_i, 1) X(rtcintb_i, 1)                                                         \
    X(kybdtyp_i, 1) X(kbdclk_i, 1) X(kbddata_i, 1)                                        \
    X(dcb_i, 1) X(fdhseli_i, 1) X(fdwrei_i, 1) X(fddiri_i, 1)                             \
    X(fdackib_i, 1) X(fdcint_i, 1) X(fdcdmrq_i, 1)                                        \
    X(novdi_i, 1) X(rfrshb_i, 1) X(colmon_i, 1) X(parchk_i, 1)
#define KFIT_OUTPUTS(X)                                                                   \
    X(xd_o, 8) X(xd_oe, 8) X(intr_o, 1) X(ppitm_o, 1) X(refreq_o, 1)                      \
    X(busy_o, 1) X(kbdclk_o, 1) X(kbddata_o, 1)                                           \
    X(ds0b_o, 1) X(ds1b_o, 1) X(ds2b_o, 1) X(mtronb_o, 1) X(drate_o, 1) X(fdcrst_o, 1)    \
    X(fdhselob_o, 1) X(fdwreob_o, 1) X(fddirob_o, 1)                                      \
    X(fdcchpb_o, 1) X(fdackob_o, 1) X(fdcdrq_o, 1) X(irq6_o, 1) X(irq6_oe, 1)             \
    X(novce_o, 1) X(novdo_o, 1) X(novck_o, 1)
// clang-format on

typedef struct {
    KFIT_INPUTS(PIN_FIELD)
} kfit_in_t;

typedef struct {
    KFIT_OUTPUTS(PIN_FIELD)
} kfit_out_t;

typedef struct {
    kfit_out_t out;
    bool writing;           // IOWB was low at the last edge
    uint8_t idle_edges, ir; // since the last strobe, up to two; and IR7:0 at the last edge
    uint8_t port_b, port_c, dor;
    bool floppy_enabled, drives_swapped, rtc_enabled;
    uint8_t prescaler;
    bool refresh_timer; // OUT1 before the last edge
    kfit_keyboard_t keyboard;
    i8259_t pic;
    i8254_t pit;
} kfit_t;

void kfit_init(kfit_t *chip);
void kfit_tick(kfit_t *chip, const kfit_in_t *in);
uint32_t kfit_quiet(const kfit_t *chip, const kfit_in_t *in, uint64_t now);
void kfit_skip(kfit_t *chip, const kfit_in_t *in, uint64_t now, uint32_t clocks);

// What a tick does about a change of only these two pins, which no register sees.
void kfit_relay_dma(kfit_t *chip, bool fdcdmrq, bool fdackib);

#endif
