#include "lockstep/rtl_model.h"
#include "vectors/cpu_engine.h"
#include "vectors/rtl_probe.h"

extern const rtl_model_t i8086_rtl __attribute__((weak));
extern const rtl_probe_t i8086_rtl_probe __attribute__((weak));

static void *create(void) {
    enum { SEED = 8086 }; // so that a register which reset misses does not start as 0
    return i8086_rtl.create(SEED);
}

static void destroy(void *model) {
    i8086_rtl.destroy(model);
}

static void step(void *model, const i8086_in_t *in, i8086_out_t *out) {
    i8086_rtl.tick(model, in, out);
}

static void load(void *model, const moo_state_t *state) {
    i8086_out_t out;
    step(model, &(i8086_in_t){.reset_i = 1}, &out);
    i8086_rtl_probe.load(model, state->reg, state->queue.data, state->queue.count);
}

static uint16_t read_register(void *model, i8086_operand_t reg) {
    return i8086_rtl_probe.read(model, reg);
}

const cpu_engine_t *cpu_engine_rtl(void) {
    static const cpu_engine_t engine = {create, destroy, load, step, read_register};
    return &i8086_rtl ? &engine : NULL;
}
