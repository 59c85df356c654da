#include "host/microphone.h"

#include "common/timebase.h"

#include <math.h>

enum { SILENCE = 0x80 };

bool microphone_open(microphone_t *microphone, const char *path, problem_t *problem) {
    microphone->file = sf_open(path, SFM_READ, &microphone->info);
    return microphone->file ||
           problem_set(problem, "%s: cannot read as sound: %s", path, sf_strerror(NULL));
}

void microphone_close(microphone_t *microphone) {
    if (microphone->file) sf_close(microphone->file);
}

uint64_t microphone_level(microphone_t *microphone, uint64_t clock, uint8_t *level) {
    const int channels = microphone->info.channels;
    const double clocks_per_frame = CLOCK_HZ / microphone->info.samplerate;
    const uint64_t frame = (uint64_t)((double)clock / clocks_per_frame);
    while (frame >= microphone->first + microphone->count) {
        microphone->first += microphone->count;
        microphone->count = (uint64_t)sf_readf_float(microphone->file, microphone->buffer,
                                                     MICROPHONE_BUFFER / channels);
        if (microphone->count) continue;
        *level = SILENCE;
        return UINT64_MAX;
    }
    const float *samples = &microphone->buffer[(frame - microphone->first) * (size_t)channels];
    float sum = 0;
    for (int channel = 0; channel < channels; channel++)
        sum += samples[channel];
    *level = (uint8_t)fmaxf(0, fminf(UINT8_MAX, roundf(SILENCE * (1 + sum / (float)channels))));
    return (uint64_t)((double)(frame + 1) * clocks_per_frame) + 1;
}
