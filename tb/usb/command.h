// What a test or the demo can ask of a simulated board, apart from USB.
#ifndef USB_COMMAND_H
#define USB_COMMAND_H

#include "common/problem.h"

#include <stdint.h>

enum { COMMAND_MAX_ARGUMENTS = 4 };

typedef struct {
    uint64_t number;
    const char *text;
} argument_t;

typedef struct {
    const char *name;
    const char *arguments; // a letter for each: n for a number, t for text
    // The text of `answer` goes back whether the command fails or not.
    bool (*run)(const argument_t *arguments, problem_t *answer);
} board_command_t;

// Sets the answer of a command that has succeeded.
#define ANSWER(answer, ...) (!problem_set(answer, __VA_ARGS__))

#endif
