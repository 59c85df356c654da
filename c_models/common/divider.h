// A down counter that expires on the pulse that finds it at 0, and then reloads with its period
// less one.
#ifndef COMMON_DIVIDER_H
#define COMMON_DIVIDER_H

#include <stdint.h>

// The period of a `bits`-wide divider programmed with `value`, where 0 wraps to the longest.
static inline uint32_t divider_period(uint32_t value, unsigned bits) {
    return ((value - 1) & ((1U << bits) - 1)) + 1;
}

// Applies any number of pulses and returns how often the divider expired.
static inline uint32_t divider_run(uint16_t *count, uint32_t period, uint32_t pulses) {
    if (pulses <= *count) {
        *count = (uint16_t)(*count - pulses);
        return 0;
    }
    uint32_t rest = pulses - *count - 1;
    uint32_t expiries = 1;
    if (rest >= period) {
        expiries += rest / period;
        rest %= period;
    }
    *count = (uint16_t)(period - 1 - rest);
    return expiries;
}

// The pulse, counting from 1, that brings the nth expiry (n >= 1).
static inline uint32_t divider_pulses_to(uint32_t count, uint32_t period, uint32_t n) {
    return count + 1 + (n - 1) * period;
}

// In place of such a number of pulses: the event will not come by itself.
#define DIVIDER_NEVER UINT32_MAX

static inline uint32_t divider_sooner(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

#endif
