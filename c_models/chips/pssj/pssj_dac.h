// PSSJ's DAC and its divider, which serve one of four functions at a time. Time is in steps of
// 3.579545 MHz.
#ifndef PSSJ_DAC_H
#define PSSJ_DAC_H

#include <stdbool.h>
#include <stdint.h>

// A2:0 of its ports.
enum { PSSJ_DAC_CONTROL = 4, PSSJ_DAC_DATA, PSSJ_DAC_LOW, PSSJ_DAC_HIGH };

// Port C4h.
enum {
    PSSJ_DAC_FUNCTION = 0x03,
    PSSJ_DAC_DMAEN = 0x04,
    PSSJ_DAC_DICLB = 0x08, // written
    PSSJ_DAC_DIO = 0x08,   // read
    PSSJ_DAC_DIEN = 0x10,
    PSSJ_DAC_SDSE = 0x20,
    PSSJ_DAC_SEDE = 0x40,
    PSSJ_DAC_SADB = 0x80, // read
};

enum { PSSJ_DAC_JOYSTICK, PSSJ_DAC_WAVEFORM, PSSJ_DAC_RECORD, PSSJ_DAC_DIRECT };

typedef struct {
    uint8_t control, shape, low, high; // ports C4h to C7h
    uint16_t count;
    uint8_t ramp, phase, sample;
    uint8_t stage, held; // of a successive approximation
    bool ready;          // a sample is wanted, or is there to be read
    bool interrupt;
} pssj_dac_t;

void pssj_dac_init(pssj_dac_t *dac);
uint8_t pssj_dac_read(const pssj_dac_t *dac, unsigned address);
void pssj_dac_write(pssj_dac_t *dac, unsigned address, uint8_t value);
void pssj_dac_clear_ramp(pssj_dac_t *dac);
void pssj_dac_run(pssj_dac_t *dac, uint8_t audio_in, uint32_t steps);

// The start of a DMA cycle, and of a CPU's read.
void pssj_dac_begin_dma(pssj_dac_t *dac, bool terminal_count);
void pssj_dac_begin_read(pssj_dac_t *dac, unsigned address);

// What the converter is given, and the share of the sound that it makes of that.
uint8_t pssj_dac_code(const pssj_dac_t *dac);
int pssj_dac_level(const pssj_dac_t *dac);

// The step, counting from 1, that may next change the code or DRQ, or DIVIDER_NEVER.
uint32_t pssj_dac_steps_to_event(const pssj_dac_t *dac);

static inline bool pssj_dac_uses_dma(const pssj_dac_t *dac) {
    return (dac->control & PSSJ_DAC_DMAEN) && (dac->control & PSSJ_DAC_FUNCTION) >= PSSJ_DAC_RECORD;
}

#endif
