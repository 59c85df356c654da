// The one clock, 315/11 MHz, and the enables that stand in for the board's other oscillators.
//
// Clocks are numbered from 0. An enable of rate num/den is high on clock n when
// floor((n + 1) * num / den) exceeds floor(n * num / den), which spreads it as evenly as possible.
#ifndef COMMON_TIMEBASE_H
#define COMMON_TIMEBASE_H

#include <stdbool.h>
#include <stdint.h>

#define CLOCK_HZ (315e6 / 11)
#define CLOCKS_FROM_US(us) (315 * (uint64_t)(us) / 11)

static inline uint64_t earlier(uint64_t a, uint64_t b) {
    return a < b ? a : b;
}

// The pattern of all enables repeats after this many clocks.
enum { TIMEBASE_PERIOD = 630 };

typedef struct {
    uint32_t num, den;
} rate_t;

static const rate_t RATE_14M = {1, 2};     // ce_14m_i
static const rate_t RATE_16M = {176, 315}; // ce_16m_i
static const rate_t RATE_24M = {88, 105};  // ce_24m_i

// How many of the `clocks` clocks that start with clock `now` are enabled.
static inline uint64_t rate_count(rate_t rate, uint64_t now, uint64_t clocks) {
    return (now + clocks) * rate.num / rate.den - now * rate.num / rate.den;
}

static inline bool rate_enabled(rate_t rate, uint64_t now) {
    return now * rate.num % rate.den >= rate.den - rate.num;
}

// How many clocks pass, starting with clock `now`, before the one that carries the nth enable
// (n >= 1).
static inline uint64_t rate_clocks_before(rate_t rate, uint64_t now, uint64_t n) {
    const uint64_t target = now * rate.num / rate.den + n;
    return (target * rate.den + rate.num - 1) / rate.num - 1 - now;
}

#endif
