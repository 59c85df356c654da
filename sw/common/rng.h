// Seeded random numbers (SplitMix64), the same on every host.
//
// C leaves the order of a call's arguments and of most operands open, so draw at most one number
// per expression: otherwise a seed means different things to different compilers.
#ifndef COMMON_RNG_H
#define COMMON_RNG_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t state; // any value is a good seed
} rng_t;

static inline uint32_t rng_next(rng_t *rng) {
    uint64_t z = rng->state += 0x9E3779B97F4A7C15U;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9U;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EBU;
    return (uint32_t)((z ^ (z >> 31)) >> 32);
}

// 0 to bound - 1.
static inline uint32_t rng_below(rng_t *rng, uint32_t bound) {
    return (uint32_t)(((uint64_t)rng_next(rng) * bound) >> 32);
}

// `low` to `high`, both included.
static inline uint32_t rng_between(rng_t *rng, uint32_t low, uint32_t high) {
    return low + rng_below(rng, high - low + 1);
}

static inline bool rng_one_in(rng_t *rng, uint32_t n) {
    return rng_below(rng, n) == 0;
}

static inline uint8_t rng_byte(rng_t *rng) {
    return (uint8_t)rng_next(rng);
}

// Up to `bits` bits, every length as likely as any other, so that small values are common.
static inline uint32_t rng_skewed(rng_t *rng, unsigned bits) {
    const unsigned length = rng_between(rng, 1, bits);
    return rng_next(rng) >> (32 - length);
}

#define RNG_PICK(rng, array) ((array)[rng_below(rng, sizeof(array) / sizeof((array)[0]))])

#endif
