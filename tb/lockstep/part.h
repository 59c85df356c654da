// A part as the harness sees it: its pins, its C model and its RTL.
#ifndef LOCKSTEP_PART_H
#define LOCKSTEP_PART_H

#include "lockstep/pin.h"
#include "lockstep/rtl_model.h"

typedef struct {
    const char *name;
    pin_list_t inputs, outputs;

    size_t state_size, out_offset;
    void (*init)(void *state);
    void (*tick)(void *state, const void *in);
    // Both NULL for a model that cannot skip.
    uint32_t (*quiet)(const void *state, const void *in, uint64_t now);
    void (*skip)(void *state, const void *in, uint64_t now, uint32_t clocks);

    const rtl_model_t *rtl;
} part_t;

// Defines `static const part_t part` from a model's header, e.g. DEFINE_PART(kfit, KFIT).
#define DEFINE_PART(id, ID) PART_DEFINITION(id, ID, NULL, NULL)

// The same for a model that has quiet() and skip().
#define DEFINE_SKIPPING_PART(id, ID)                                                    \
    static uint32_t part_quiet(const void *state, const void *in, uint64_t now) {       \
        return id##_quiet(state, in, now);                                              \
    }                                                                                   \
    static void part_skip(void *state, const void *in, uint64_t now, uint32_t clocks) { \
        id##_skip(state, in, now, clocks);                                              \
    }                                                                                   \
    PART_DEFINITION(id, ID, part_quiet, part_skip)

#define PART_INPUT(name, width) PIN_ENTRY(part_in_t, name, width)
#define PART_OUTPUT(name, width) PIN_ENTRY(part_out_t, name, width)
#define PART_DEFINITION(id, ID, quiet_fn, skip_fn)                   \
    typedef id##_in_t part_in_t;                                     \
    typedef id##_out_t part_out_t;                                   \
    static const pin_t part_inputs[] = {ID##_INPUTS(PART_INPUT)};    \
    static const pin_t part_outputs[] = {ID##_OUTPUTS(PART_OUTPUT)}; \
    static void part_init(void *state) {                             \
        id##_init(state);                                            \
    }                                                                \
    static void part_tick(void *state, const void *in) {             \
        id##_tick(state, in);                                        \
    }                                                                \
    extern const rtl_model_t id##_rtl __attribute__((weak));         \
    static const part_t part = {                                     \
        .name = #id,                                                 \
        .inputs = PIN_LIST(part_inputs, part_in_t),                  \
        .outputs = PIN_LIST(part_outputs, part_out_t),               \
        .state_size = sizeof(id##_t),                                \
        .out_offset = offsetof(id##_t, out),                         \
        .init = part_init,                                           \
        .tick = part_tick,                                           \
        .quiet = quiet_fn,                                           \
        .skip = skip_fn,                                             \
        .rtl = &id##_rtl,                                            \
    }

#endif
