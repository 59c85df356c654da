// The ways to simulate, as --engine names them.
#ifndef LOCKSTEP_ENGINE_H
#define LOCKSTEP_ENGINE_H

#include <stdbool.h>

typedef enum {
    ENGINE_C,
    ENGINE_RTL,
    ENGINE_LOCKSTEP, // RTL against C
    ENGINE_SKIP,     // C, skipping what it can, against C stepped on every clock
    ENGINE_COUNT
} engine_t;

typedef struct {
    const char *name;
    const char *labels[2]; // of its sides; the second is NULL if nothing is compared
    const char *rivals;    // the subject of "... differ"
} engine_info_t;

extern const engine_info_t ENGINES[ENGINE_COUNT];

static inline bool engine_compares(engine_t engine) {
    return engine == ENGINE_LOCKSTEP || engine == ENGINE_SKIP;
}

#endif
