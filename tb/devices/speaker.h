// A speaker: turns a level that steps at any clock into PCM.
//
// Each step is band-limited, so that tones above the audible range do not fold back into it, and a
// coupling capacitor takes out the constant part.
#ifndef DEVICES_SPEAKER_H
#define DEVICES_SPEAKER_H

#include <stddef.h>
#include <stdint.h>

enum { SPEAKER_RATE = 48000, SPEAKER_TAPS = 16, SPEAKER_PHASES = 64, SPEAKER_BLOCK = 512 };

typedef void speaker_sink_t(void *context, const int16_t *samples, size_t count);

typedef struct {
    speaker_sink_t *sink; // NULL if nobody listens
    void *context;
    int16_t level;
    float output;
    uint64_t first; // the number of the sample that rises[0] belongs to
    float rises[SPEAKER_BLOCK + SPEAKER_TAPS];
    float kernel[SPEAKER_PHASES][SPEAKER_TAPS];
} speaker_t;

void speaker_init(speaker_t *speaker, speaker_sink_t *sink, void *context);

// The level from `clock` on. Clocks must not go back.
void speaker_set(speaker_t *speaker, uint64_t clock, int16_t level);

// Delivers every sample before `clock`.
void speaker_flush(speaker_t *speaker, uint64_t clock);

#endif
