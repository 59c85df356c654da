// C++: where probes.sv.in writes. The Verilated machine's own code is compiled with this first.
#ifndef MACHINE_PROBE_TARGET_H
#define MACHINE_PROBE_TARGET_H

extern "C" {
#include "machine/probes.h"
}

inline probes_t &probes_at(uintptr_t address) {
    return *reinterpret_cast<probes_t *>(address);
}

#endif
