#include "lockstep/engine.h"

#include <stddef.h>

const engine_info_t ENGINES[ENGINE_COUNT] = {
    [ENGINE_C] = {"c", {"c", NULL}, NULL},
    [ENGINE_RTL] = {"rtl", {"rtl", NULL}, NULL},
    [ENGINE_LOCKSTEP] = {"lockstep", {"rtl", "c"}, "RTL and C"},
    [ENGINE_SKIP] = {"skip", {"skip", "c"}, "skipping and stepping"},
};
