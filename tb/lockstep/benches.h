// The benches that this program was built with.
#ifndef LOCKSTEP_BENCHES_H
#define LOCKSTEP_BENCHES_H

#include "common/problem.h"
#include "lockstep/bench.h"

extern const bench_t *const BENCHES[]; // ends with NULL

// Letter case does not matter, and "-" may stand for "_". The problem lists the known names.
const bench_t *bench_find(const char *name, problem_t *problem);

#endif
