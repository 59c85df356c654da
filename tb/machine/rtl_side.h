// The RTL machine, which a program may be built without.
#ifndef MACHINE_RTL_SIDE_H
#define MACHINE_RTL_SIDE_H

#include "lockstep/rtl_model.h"
#include "machine/probes.h"

extern const rtl_model_t tandy1000sl_rtl __attribute__((weak));
#pragma weak tandy1000sl_rtl_run
#pragma weak tandy1000sl_rtl_save
#pragma weak tandy1000sl_rtl_load

static inline bool rtl_side_present(problem_t *problem) {
    return &tandy1000sl_rtl || problem_set(problem, "this program was built without the RTL");
}

#endif
