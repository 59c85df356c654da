#include "chips/pssj/pssj_dac.h"

#include "common/divider.h"

enum { MIDDLE = 0x80, TOP = 0xFF, DIVIDER_BITS = 12, RAMP_STEPS = 24, AMPLITUDE_SHIFT = 5 };
enum { SHAPE_SHIFT = 6, SHAPE_PULSE_WIDTH = 0x07, PHASES = 32 };
enum { SHAPE_PULSE, SHAPE_RAMP, SHAPE_TRIANGLE };

// Stage 0 takes the sample, stages 1 to 8 each settle a bit, and this one reports the result.
enum { LAST_STAGE = 9 };

// 3 dB apart.
static const uint8_t GAINS[] = {0, 5, 7, 10, 14, 20, 28, 40};

static unsigned function(const pssj_dac_t *dac) {
    return dac->control & PSSJ_DAC_FUNCTION;
}

static uint32_t period(const pssj_dac_t *dac) {
    if (function(dac) == PSSJ_DAC_JOYSTICK) return RAMP_STEPS;
    return divider_period((uint32_t)dac->high << 8 | dac->low, DIVIDER_BITS);
}

static void reload(pssj_dac_t *dac) {
    dac->count = (uint16_t)(period(dac) - 1);
}

void pssj_dac_init(pssj_dac_t *dac) {
    *dac = (pssj_dac_t){.ramp = TOP, .sample = MIDDLE};
}

static uint8_t status(const pssj_dac_t *dac) {
    uint8_t value = dac->control & (uint8_t) ~(PSSJ_DAC_DIO | PSSJ_DAC_SADB);
    if (dac->interrupt) value |= PSSJ_DAC_DIO;
    if (function(dac) == PSSJ_DAC_RECORD && !dac->ready) value |= PSSJ_DAC_SADB;
    return value;
}

uint8_t pssj_dac_read(const pssj_dac_t *dac, unsigned address) {
    switch (address) {
    case PSSJ_DAC_CONTROL: return status(dac);
    case PSSJ_DAC_DATA: return function(dac) >= PSSJ_DAC_RECORD ? dac->sample : dac->shape;
    case PSSJ_DAC_LOW: return dac->low;
    default: return dac->high;
    }
}

static void write_control(pssj_dac_t *dac, uint8_t value) {
    if ((dac->control ^ value) & PSSJ_DAC_FUNCTION) {
        dac->ready = false;
        dac->stage = 0;
    }
    if (!(value & PSSJ_DAC_DICLB)) dac->interrupt = false;
    dac->control = value;
}

void pssj_dac_write(pssj_dac_t *dac, unsigned address, uint8_t value) {
    if (address == PSSJ_DAC_CONTROL) {
        write_control(dac, value);
    } else if (address == PSSJ_DAC_DATA) {
        if (function(dac) == PSSJ_DAC_WAVEFORM) dac->shape = value;
        if (function(dac) == PSSJ_DAC_DIRECT) dac->sample = value;
    } else {
        *(address == PSSJ_DAC_LOW ? &dac->low : &dac->high) = value;
        reload(dac);
        if (dac->control & PSSJ_DAC_SDSE) dac->phase = 0;
    }
}

void pssj_dac_clear_ramp(pssj_dac_t *dac) {
    dac->ramp = 0;
    if (function(dac) == PSSJ_DAC_JOYSTICK) reload(dac);
}

void pssj_dac_begin_dma(pssj_dac_t *dac, bool terminal_count) {
    dac->ready = false;
    if (terminal_count && (dac->control & PSSJ_DAC_DICLB)) dac->interrupt = true;
}

void pssj_dac_begin_read(pssj_dac_t *dac, unsigned address) {
    if (address == PSSJ_DAC_DATA && function(dac) == PSSJ_DAC_RECORD) dac->ready = false;
}

static void approximate(pssj_dac_t *dac, uint8_t audio_in) {
    const unsigned stage = dac->stage++;
    if (stage == 0) {
        dac->held = audio_in;
        dac->sample = MIDDLE;
    } else if (stage == LAST_STAGE) {
        dac->ready = true;
        dac->stage = 0;
    } else {
        const uint8_t trial = MIDDLE >> (stage - 1);
        if (dac->sample > dac->held) dac->sample &= (uint8_t)~trial;
        dac->sample |= trial >> 1;
    }
}

void pssj_dac_run(pssj_dac_t *dac, uint8_t audio_in, uint32_t steps) {
    uint32_t expiries = divider_run(&dac->count, period(dac), steps);
    if (expiries == 0) return;
    switch (function(dac)) {
    case PSSJ_DAC_JOYSTICK: dac->ramp = (uint8_t)divider_sooner(dac->ramp + expiries, TOP); break;
    case PSSJ_DAC_WAVEFORM: dac->phase = (dac->phase + expiries) % PHASES; break;
    case PSSJ_DAC_RECORD:
        for (; expiries != 0 && !dac->ready; expiries--)
            approximate(dac, audio_in);
        break;
    default: dac->ready = true; break;
    }
}

static uint8_t waveform(uint8_t shape, unsigned phase) {
    switch (shape >> SHAPE_SHIFT) {
    case SHAPE_PULSE: return phase / 2 <= (shape & SHAPE_PULSE_WIDTH) ? TOP : 0;
    case SHAPE_RAMP: return (uint8_t)(phase << 3);
    case SHAPE_TRIANGLE: return (uint8_t)((phase < PHASES / 2 ? phase : PHASES - 1 - phase) << 4);
    default: return MIDDLE;
    }
}

uint8_t pssj_dac_code(const pssj_dac_t *dac) {
    switch (function(dac)) {
    case PSSJ_DAC_JOYSTICK: return dac->ramp;
    case PSSJ_DAC_WAVEFORM: return waveform(dac->shape, dac->phase);
    default: return dac->sample;
    }
}

int pssj_dac_level(const pssj_dac_t *dac) {
    if (function(dac) == PSSJ_DAC_JOYSTICK || function(dac) == PSSJ_DAC_RECORD) return 0;
    return (pssj_dac_code(dac) - MIDDLE) * GAINS[dac->high >> AMPLITUDE_SHIFT];
}

static uint32_t steps_to_waveform_change(const pssj_dac_t *dac) {
    const uint8_t code = waveform(dac->shape, dac->phase);
    for (unsigned ahead = 1; ahead < PHASES; ahead++)
        if (waveform(dac->shape, (dac->phase + ahead) % PHASES) != code)
            return divider_pulses_to(dac->count, period(dac), ahead);
    return DIVIDER_NEVER;
}

uint32_t pssj_dac_steps_to_event(const pssj_dac_t *dac) {
    bool at_expiry = false;
    switch (function(dac)) {
    case PSSJ_DAC_JOYSTICK: at_expiry = dac->ramp != TOP; break;
    case PSSJ_DAC_WAVEFORM: return steps_to_waveform_change(dac);
    case PSSJ_DAC_RECORD: at_expiry = !dac->ready; break;
    default: at_expiry = !dac->ready && pssj_dac_uses_dma(dac); break;
    }
    return at_expiry ? dac->count + 1U : DIVIDER_NEVER;
}
