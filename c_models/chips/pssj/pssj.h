// PSSJ, Tandy 8079021: printer port, serial port, sound and joystick (docs/chips/pssj.md).
//
// Not modelled: anything analog beyond sample values, the microphone amplifier's gain, and the
// 1.8432 MHz option for CLK2IN (the SL supplies 24 MHz).
#ifndef PSSJ_PSSJ_H
#define PSSJ_PSSJ_H

#include "chips/pssj/pssj_dac.h"
#include "chips/pssj/pssj_voices.h"
#include "common/pins.h"
#include "parts/ins8250/ins8250.h"

// clang-format off
#define PSSJ_INPUTS(X)                                                                  \
    X(rst_i, 1) X(ce_14m_i, 1) X(ce_24m_i, 1)                                           \
    X(iod_i, 8) X(iorb_i, 1) X(iowb_i, 1) X(a_i, 3) X(a7_i, 1) X(sel_i, 3)              \
    X(dack1b_i, 1) X(tc_i, 1)                                                           \
    X(ppitim_i, 1) X(audio_in_i, 8)  /* 80h is silence */                               \
    X(jpos_i, 4)                     /* 1 while the stick's voltage is above DAC_OUT */ \
    X(jsw_i, 4)                      /* 0 while pressed */                              \
    X(pd_i, 8) X(ackb_i, 1) X(pe_i, 1) X(slctinb_i, 1) X(busyb_i, 1) X(faultb_i, 1)     \
    X(rxdb_i, 1)                     /* 1 is mark, the idle level */                    \
    X(ctsb_i, 1) X(dsrb_i, 1) X(rib_i, 1) X(dcdb_i, 1)

#define PSSJ_OUTPUTS(X)                                                                 \
    X(iod_o, 8) X(iod_oe, 8) X(waitb_o, 1)                                              \
    X(pint_o, 1) X(pint_oe, 1)       /* IRQ7: the printer and the DAC */                \
    X(sint_o, 1) X(sint_oe, 1)       /* IRQ4 */                                         \
    X(drq_o, 1) X(drq_oe, 1)         /* DRQ1. These three are 0 when not driven */      \
    X(snd_out_o, 16)                 /* two's complement, 0 is silence */               \
    X(gain_out_o, 8) X(dac_out_o, 8)                                                    \
    X(pd_o, 8) X(pd_oe, 1) X(init_o, 1) X(afxtb_o, 1) X(strobeb_o, 1)                   \
    X(txdb_o, 1)                     /* 1 is mark, the idle level */                    \
    X(dtrb_o, 1) X(rtsb_o, 1)
// clang-format on

typedef struct {
    PSSJ_INPUTS(PIN_FIELD)
} pssj_in_t;

typedef struct {
    PSSJ_OUTPUTS(PIN_FIELD)
} pssj_out_t;

typedef struct {
    pssj_out_t out;
    bool reading, writing;     // what the last edge saw, for ports other than the UART's
    uint8_t read_data, driven; // held for the length of a read

    uint8_t planar, options; // ports 65h and FFEBh
    bool muted;              // port 61h
    uint16_t step_count, uart_count;

    uint8_t printer_data, printer_control;
    bool acknowledged;

    pssj_voices_t voices;
    pssj_dac_t dac;
    ins8250_t uart;
} pssj_t;

void pssj_init(pssj_t *chip);
void pssj_tick(pssj_t *chip, const pssj_in_t *in);
uint32_t pssj_quiet(const pssj_t *chip, const pssj_in_t *in, uint64_t now);
void pssj_skip(pssj_t *chip, const pssj_in_t *in, uint64_t now, uint32_t clocks);

// Whether, with the inputs held, nothing but the sound and the DAC will ever change an output.
bool pssj_settled(const pssj_t *chip, const pssj_in_t *in);

// While that is so: skips all but the last of `clocks`, ticks that, and returns the new quiet time.
uint32_t pssj_run_sound(pssj_t *chip, const pssj_in_t *in, uint64_t now, uint32_t clocks);

// For how many clocks the DAC's request for a sample to play is not renewed; 0 if there is none.
uint32_t pssj_awaits_sample(const pssj_t *chip, uint64_t now);

// Within that time: does what a DMA write without TC would have, had it ended at the last edge.
// Returns how many clocks pass before the one that makes it heard.
uint32_t pssj_take_sample(pssj_t *chip, uint8_t sample, uint64_t now);

// Whether, of the outputs to the cables, only the sound can change until a port is written.
bool pssj_only_sounds(const pssj_t *chip);

#endif
