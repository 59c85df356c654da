// C++: saves a Verilated model's coverage counts when its run ends. It does nothing unless the
// model is built for `make coverage`.
#ifndef STRENGTH_COVERAGE_LOG_H
#define STRENGTH_COVERAGE_LOG_H

#include <verilated.h>

#if VM_COVERAGE
#include <string>
#include <unistd.h>
#include <verilated_cov.h>

class CoverageLog {
    // The step from random values to those of reset would pass for a toggle of half of all bits.
    enum { CLOCKS_IGNORED = 2 };

    VerilatedContext &context;
    uint64_t clocks = 0;

  public:
    explicit CoverageLog(VerilatedContext &of) : context(of) {}

    ~CoverageLog() {
        static unsigned runs;
        const std::string name = std::to_string(getpid()) + "-" + std::to_string(runs++) + ".dat";
        if (clocks > CLOCKS_IGNORED) context.coveragep()->write(name.c_str());
    }

    void clocked() {
        if (++clocks == CLOCKS_IGNORED) context.coveragep()->zero();
    }
};
#else
struct CoverageLog {
    explicit CoverageLog(VerilatedContext &) {}
    void clocked() {}
};
#endif

#endif
