// Why a call failed, in words for the user. Libraries fill one in; only commands print it.
#ifndef COMMON_PROBLEM_H
#define COMMON_PROBLEM_H

#include <stdbool.h>

typedef struct {
    char text[1024]; // "FILE: cause", with no final newline
} problem_t;

// Always returns false, so that a caller can `return problem_set(...)`.
bool problem_set(problem_t *problem, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
