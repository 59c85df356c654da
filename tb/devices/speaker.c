#include "devices/speaker.h"

#include <math.h>
#include <string.h>

// 48,000 * 11 / 315,000,000 samples in a clock.
enum { SAMPLES_PER_SPAN = 22, CLOCKS_PER_SPAN = 13125 };

#define CUTOFF 0.42   // of the sample rate
#define HEADROOM 0.84 // a band-limited square wave overshoots by 18%
#define LEAK 0.99935F // a high-pass at 5 Hz

static double windowed_sinc(double t) {
    const double x = 2 * M_PI * CUTOFF * t, w = 2 * M_PI * t / SPEAKER_TAPS;
    return (x == 0 ? 1 : sin(x) / x) * (0.42 + 0.5 * cos(w) + 0.08 * cos(2 * w));
}

void speaker_init(speaker_t *speaker, speaker_sink_t *sink, void *context) {
    *speaker = (speaker_t){.sink = sink, .context = context};
    for (int phase = 0; phase < SPEAKER_PHASES; phase++) {
        double taps[SPEAKER_TAPS], sum = 0;
        for (int tap = 0; tap < SPEAKER_TAPS; tap++)
            sum += taps[tap] =
                windowed_sinc(tap + 1 - SPEAKER_TAPS / 2.0 - (double)phase / SPEAKER_PHASES);
        for (int tap = 0; tap < SPEAKER_TAPS; tap++)
            speaker->kernel[phase][tap] = (float)(HEADROOM * taps[tap] / sum);
    }
}

static int16_t clipped(float level) {
    return (int16_t)(level < INT16_MIN ? INT16_MIN : level > INT16_MAX ? INT16_MAX : level);
}

static void deliver(speaker_t *speaker, size_t count) {
    int16_t samples[SPEAKER_BLOCK];
    for (size_t i = 0; i < count; i++) {
        speaker->output = speaker->output * LEAK + speaker->rises[i];
        if (fabsf(speaker->output) < 1e-3F) speaker->output = 0; // denormals are slow
        samples[i] = clipped(speaker->output);
    }
    const size_t kept = SPEAKER_BLOCK + SPEAKER_TAPS - count;
    memmove(speaker->rises, speaker->rises + count, kept * sizeof(float));
    memset(speaker->rises + kept, 0, count * sizeof(float));
    speaker->first += count;
    speaker->sink(speaker->context, samples, count);
}

static uint64_t position(uint64_t clock) {
    return clock * SAMPLES_PER_SPAN * SPEAKER_PHASES / CLOCKS_PER_SPAN;
}

// Returns the place in `rises` of the sample at `clock`, having made room for it.
static size_t make_room(speaker_t *speaker, uint64_t clock) {
    const uint64_t sample = position(clock) / SPEAKER_PHASES;
    while (sample - speaker->first >= SPEAKER_BLOCK)
        deliver(speaker, SPEAKER_BLOCK);
    return (size_t)(sample - speaker->first);
}

static void add_step(float *restrict rises, const float *restrict kernel, float rise) {
    for (int tap = 0; tap < SPEAKER_TAPS; tap++)
        rises[tap] += rise * kernel[tap];
}

void speaker_set(speaker_t *speaker, uint64_t clock, int16_t level) {
    if (level == speaker->level || !speaker->sink) return;
    add_step(speaker->rises + make_room(speaker, clock),
             speaker->kernel[position(clock) % SPEAKER_PHASES], (float)(level - speaker->level));
    speaker->level = level;
}

void speaker_flush(speaker_t *speaker, uint64_t clock) {
    const size_t count = speaker->sink ? make_room(speaker, clock) : 0;
    if (count) deliver(speaker, count);
}
