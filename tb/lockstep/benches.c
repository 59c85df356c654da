// The Makefile defines EACH_BENCH(X) as X(kfit) X(pssj) and so on.
#include "lockstep/benches.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define DECLARE(name) extern const bench_t name##_bench;
#define ADDRESS(name) &name##_bench,

EACH_BENCH(DECLARE)
const bench_t *const BENCHES[] = {EACH_BENCH(ADDRESS) NULL};

static bool names_match(const char *typed, const char *name) {
    for (; *typed && *name; typed++, name++)
        if ((*typed == '-' ? '_' : tolower((unsigned char)*typed)) != *name) return false;
    return *typed == *name;
}

const bench_t *bench_find(const char *name, problem_t *problem) {
    for (const bench_t *const *bench = BENCHES; *bench; bench++)
        if (names_match(name, (*bench)->part->name)) return *bench;
    problem_set(problem, "no chip is called \"%.80s\"; the choices are", name);
    for (const bench_t *const *bench = BENCHES; *bench; bench++) {
        const size_t used = strlen(problem->text);
        snprintf(problem->text + used, sizeof problem->text - used, " %s", (*bench)->part->name);
    }
    return NULL;
}
