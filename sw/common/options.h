// Command lines, described by a table from which the help text is printed too.
#ifndef COMMON_OPTIONS_H
#define COMMON_OPTIONS_H

#include "common/problem.h"
#include "common/status.h"

#include <stddef.h>

// Takes an option's value (NULL for a flag) into `target`. The problem need only give the cause.
typedef bool option_reader_t(const char *value, void *target, problem_t *problem);

typedef struct {
    const char *name;  // "--seed"
    const char *value; // "N", or NULL for a flag
    const char *help;
    option_reader_t *read;
    void *target;
} option_t;

typedef struct {
    const char *name;     // "tandysim check"
    const char *operands; // "[CHIP]...", or NULL if it takes none
    const char *summary;
    const option_t *options; // ends with an entry of zeros
} usage_t;

// Reads "--name value" and "--name=value" in the order given, and moves the operands to argv[1]
// and up. Returns false, with the status to exit with, after printing an error or the help.
bool options_parse(const usage_t *usage, int *argc, char **argv, status_t *status);

// Prints "NAME: message" and a pointer to the help, and returns STATUS_BAD_INPUT.
status_t usage_error(const usage_t *usage, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

option_reader_t option_flag;   // bool
option_reader_t option_text;   // const char *
option_reader_t option_number; // uint64_t

#endif
