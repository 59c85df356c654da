// A Verilated module behind the interface of a C model. The shim defines one, NAME_rtl, per part.
#ifndef LOCKSTEP_RTL_MODEL_H
#define LOCKSTEP_RTL_MODEL_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    // Registers start with random values drawn from `seed`, or as zeros if it is 0.
    void *(*create)(uint32_t seed);
    void (*destroy)(void *model);
    // One rising clock edge. `in` and `out` are the C model's pin structs.
    void (*tick)(void *model, const void *in, void *out);
} rtl_model_t;

// A run's seed as one for `create`: never 0, so that the registers always start at random.
static inline uint32_t rtl_seed(uint64_t seed) {
    return (uint32_t)seed * 2 + 1;
}

#endif
