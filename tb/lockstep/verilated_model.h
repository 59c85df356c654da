// C++: a Verilated module with a context of its own.
#ifndef LOCKSTEP_VERILATED_MODEL_H
#define LOCKSTEP_VERILATED_MODEL_H

#include "strength/coverage_log.h"

#include <verilated.h>

extern "C" {
#include "lockstep/rtl_model.h"
}

template <class Top> class VerilatedPart {
    VerilatedContext context;

    VerilatedContext *seeded(uint32_t seed) {
        enum { ZEROS = 0, RANDOM = 2 };
        context.threads(1);
        context.randReset(seed ? RANDOM : ZEROS);
        context.randSeed(static_cast<int>(seed % INT32_MAX) + 1);
        return &context;
    }

  public:
    Top top;
    CoverageLog coverage{context};

    explicit VerilatedPart(uint32_t seed) : top(seeded(seed)) {}

    void clock() {
        top.clk_i = 0;
        top.eval();
        top.clk_i = 1;
        top.eval();
        coverage.clocked();
    }
};

#endif
