// Gives one Verilated module the interface of its C model. The Makefile compiles this once per
// part, with PART (kfit), PART_CAPS (KFIT), PART_HEADER and MODEL_HEADER defined.
#include "lockstep/verilated_model.h"

#include MODEL_HEADER
extern "C" {
#include PART_HEADER
}

#define JOIN_EXPANDED(a, b) a##b
#define JOIN(a, b) JOIN_EXPANDED(a, b)

namespace {

using Model = VerilatedPart<JOIN(V, PART)>;

void *create(uint32_t seed) {
    return new Model(seed);
}

void destroy(void *model) {
    delete static_cast<Model *>(model);
}

void tick(void *model, const void *inputs, void *outputs) {
    auto &top = static_cast<Model *>(model)->top;
    const auto *in = static_cast<const JOIN(PART, _in_t) *>(inputs);
    auto *out = static_cast<JOIN(PART, _out_t) *>(outputs);

#define DRIVE(name, width) top.name = in->name;
    JOIN(PART_CAPS, _INPUTS)(DRIVE);
    static_cast<Model *>(model)->clock();
#define SAMPLE(name, width)                                                        \
    static_assert(sizeof top.name == sizeof out->name, #name " differs in width"); \
    out->name = top.name;
    JOIN(PART_CAPS, _OUTPUTS)(SAMPLE);
}

} // namespace

extern "C" const rtl_model_t JOIN(PART, _rtl) = {create, destroy, tick};

// What one part needs beyond its pins, such as a way to load registers.
#ifdef SHIM_EXTENSION
#include SHIM_EXTENSION
#endif
