// A bus script (docs/scripts.md), read whole before any of it runs.
#ifndef SCRIPT_SCRIPT_H
#define SCRIPT_SCRIPT_H

#include "common/file.h"
#include "lockstep/bench.h"

enum { SCRIPT_SIZE_LIMIT = 4 << 20, SCRIPT_DEPTH_LIMIT = 16, SCRIPT_WORD_LIMIT = 256 };

typedef enum { STEP_COMMAND, STEP_REPEAT, STEP_END } step_kind_t;

typedef struct {
    step_kind_t kind;
    unsigned line;
    const command_t *command;
    argument_t *args;
    size_t arg_count;
    size_t partner; // the step at the other end of a loop
} step_t;

typedef struct {
    const char *path;
    blob_t text;
    const bench_t *bench;
    step_t *steps;
    size_t step_count;
    unsigned line; // being run, or last run
} script_t;

// The problem names the file and the line. Free the script whether or not this succeeds.
bool script_load(script_t *script, const char *path, problem_t *problem);
void script_free(script_t *script);

void script_run(script_t *script, rig_t *rig);

// The command lists that apply to a bench, most specific first, and then NULL.
typedef struct {
    const command_t *lists[4];
} vocabulary_t;
vocabulary_t script_vocabulary(const bench_t *bench);

#endif
