#include "vectors/cpu_engine.h"

const cpu_engine_t *cpu_engine_rtl(void) {
    return NULL;
}
