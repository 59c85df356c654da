// PSSJ's 76496: three tones and noise. Time is in steps of 3.579545 MHz.
#ifndef PSSJ_VOICES_H
#define PSSJ_VOICES_H

#include <stdbool.h>
#include <stdint.h>

enum { PSSJ_TONES = 3, PSSJ_VOICES = 4, PSSJ_FULL_LEVEL = 5120 };

typedef struct {
    uint16_t period, count;
    bool high;
} pssj_tone_t;

typedef struct {
    pssj_tone_t tones[PSSJ_TONES];
    uint8_t attenuation[PSSJ_VOICES];
    uint8_t noise_control;
    uint16_t noise;
    uint16_t prescaler;
    uint8_t latched; // the register that the last first byte named
    uint8_t busy;    // steps until it can take another byte
} pssj_voices_t;

// `extra_divide` is port C4h's SEDE.
void pssj_voices_init(pssj_voices_t *voices);
void pssj_voices_write(pssj_voices_t *voices, uint8_t value);
void pssj_voices_synchronize(pssj_voices_t *voices, bool extra_divide);
void pssj_voices_run(pssj_voices_t *voices, bool extra_divide, uint32_t steps);
int pssj_voices_level(const pssj_voices_t *voices);

// The step, counting from 1, that may next change the level, or DIVIDER_NEVER.
uint32_t pssj_voices_steps_to_event(const pssj_voices_t *voices, bool extra_divide);

#endif
