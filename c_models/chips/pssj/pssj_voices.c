#include "chips/pssj/pssj_voices.h"

#include "common/divider.h"

enum { FIRST_BYTE = 0x80, LOW_NIBBLE = 0x0F, BUSY_STEPS = 32 };
enum { NOISE_VOICE = 3, NOISE_CLOCK_TONE = 2, SILENT = 15 };
enum { TONE_BITS = 10, TONE_STEPS = 16, PRESCALER_STEPS = 2048 };
enum {
    NOISE_RATE = 0x03,
    NOISE_RATE_TONE = 0x03,
    NOISE_WHITE = 0x04,
    NOISE_FASTEST_STEPS = 512,
    NOISE_SEED = 0x8000,
    NOISE_BITS = 16,
    NOISE_TAP = 1,
    NOISE_WHITE_TAP = 5,
};

// 2 dB apart.
static const uint16_t LEVELS[] = {
    PSSJ_FULL_LEVEL, 4067, 3231, 2566, 2038, 1619, 1286, 1022, 811, 645, 512, 407, 323, 257, 204, 0,
};

static uint32_t tone_period(const pssj_tone_t *tone, bool extra_divide) {
    return divider_period(tone->period, TONE_BITS + extra_divide);
}

static bool noise_follows_tone(const pssj_voices_t *voices) {
    return (voices->noise_control & NOISE_RATE) == NOISE_RATE_TONE;
}

static unsigned noise_steps(const pssj_voices_t *voices) {
    return (unsigned)NOISE_FASTEST_STEPS << (voices->noise_control & NOISE_RATE);
}

void pssj_voices_init(pssj_voices_t *voices) {
    *voices = (pssj_voices_t){.attenuation = {SILENT, SILENT, SILENT, SILENT}, .noise = NOISE_SEED};
}

void pssj_voices_write(pssj_voices_t *voices, uint8_t value) {
    const bool first = value & FIRST_BYTE;
    if (first) voices->latched = (value >> 4) & 7;
    const unsigned voice = voices->latched >> 1;
    const bool is_attenuation = voices->latched & 1;

    voices->busy = BUSY_STEPS;
    if (is_attenuation) {
        if (first) voices->attenuation[voice] = value & LOW_NIBBLE;
    } else if (voice != NOISE_VOICE) {
        uint16_t *period = &voices->tones[voice].period;
        *period = (uint16_t)(first ? (*period & ~LOW_NIBBLE) | (value & LOW_NIBBLE)
                                   : (*period & LOW_NIBBLE) | value << 4);
    } else if (first) {
        if ((voices->noise_control ^ value) & NOISE_WHITE) voices->noise = NOISE_SEED;
        voices->noise_control = value & (NOISE_WHITE | NOISE_RATE);
    }
}

void pssj_voices_synchronize(pssj_voices_t *voices, bool extra_divide) {
    voices->prescaler = 0;
    for (unsigned i = 0; i < PSSJ_TONES; i++) {
        pssj_tone_t *tone = &voices->tones[i];
        tone->count = (uint16_t)(tone_period(tone, extra_divide) - 1);
        tone->high = false;
    }
}

// Shifts in batches, each as long as new bits take to reach the upper tap.
static void shift_noise(pssj_voices_t *voices, uint32_t shifts) {
    while (shifts != 0) {
        const uint32_t batch = divider_sooner(shifts, NOISE_BITS - NOISE_WHITE_TAP);
        const uint32_t noise = voices->noise;
        uint32_t feedback = noise >> NOISE_TAP;
        if (voices->noise_control & NOISE_WHITE) feedback ^= ~(noise >> NOISE_WHITE_TAP);
        voices->noise = (uint16_t)(noise >> batch | feedback << (NOISE_BITS - batch));
        shifts -= batch;
    }
}

// Returns how often the tone rose.
static uint32_t run_tone(pssj_tone_t *tone, bool extra_divide, uint32_t pulses) {
    const uint32_t flips = divider_run(&tone->count, tone_period(tone, extra_divide), pulses);
    const uint32_t rises = (flips + !tone->high) / 2;
    tone->high ^= flips & 1;
    return rises;
}

void pssj_voices_run(pssj_voices_t *voices, bool extra_divide, uint32_t steps) {
    const uint32_t before = voices->prescaler;
    const uint32_t pulses = (before % TONE_STEPS + steps) / TONE_STEPS;
    voices->prescaler = (before + steps) % PRESCALER_STEPS;
    voices->busy = (uint8_t)(voices->busy - divider_sooner(voices->busy, steps));
    if (pulses == 0) return;

    uint32_t rises[PSSJ_TONES];
    for (unsigned i = 0; i < PSSJ_TONES; i++)
        rises[i] = run_tone(&voices->tones[i], extra_divide, pulses);

    if (noise_follows_tone(voices)) {
        shift_noise(voices, rises[NOISE_CLOCK_TONE]);
    } else {
        const uint32_t elapsed = (before & (noise_steps(voices) - 1)) + steps;
        shift_noise(voices,
                    (elapsed / NOISE_FASTEST_STEPS) >> (voices->noise_control & NOISE_RATE));
    }
}

int pssj_voices_level(const pssj_voices_t *voices) {
    int level = (voices->noise & 1) * LEVELS[voices->attenuation[NOISE_VOICE]];
    for (unsigned i = 0; i < PSSJ_TONES; i++)
        level += voices->tones[i].high * LEVELS[voices->attenuation[i]];
    return level;
}

static uint32_t steps_to_flip(const pssj_voices_t *voices, unsigned index, bool extra_divide,
                              uint32_t flips) {
    const pssj_tone_t *tone = &voices->tones[index];
    const uint32_t pulses = divider_pulses_to(tone->count, tone_period(tone, extra_divide), flips);
    return pulses * TONE_STEPS - voices->prescaler % TONE_STEPS;
}

static uint32_t steps_to_noise_change(const pssj_voices_t *voices, bool extra_divide) {
    uint32_t shifts = 1;
    while (shifts < NOISE_BITS && !((voices->noise ^ voices->noise >> shifts) & 1))
        shifts++;
    if (!noise_follows_tone(voices))
        return shifts * noise_steps(voices) - (voices->prescaler & (noise_steps(voices) - 1));
    const uint32_t flips = 2 * shifts - !voices->tones[NOISE_CLOCK_TONE].high;
    return steps_to_flip(voices, NOISE_CLOCK_TONE, extra_divide, flips);
}

uint32_t pssj_voices_steps_to_event(const pssj_voices_t *voices, bool extra_divide) {
    uint32_t steps = DIVIDER_NEVER;
    if (voices->attenuation[NOISE_VOICE] != SILENT)
        steps = steps_to_noise_change(voices, extra_divide);
    for (unsigned i = 0; i < PSSJ_TONES; i++)
        if (voices->attenuation[i] != SILENT)
            steps = divider_sooner(steps, steps_to_flip(voices, i, extra_divide, 1));
    return steps;
}
