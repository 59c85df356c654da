// Counts the results of `check` and `script`, prints the failures, and writes JUnit XML.
#ifndef COMMANDS_TALLY_H
#define COMMANDS_TALLY_H

#include "common/file.h"
#include "lockstep/rig_run.h"

typedef struct {
    const char *suite;
    unsigned passed, failed;
    status_t status;
    double seconds;

    const char *junit_path; // NULL for none
    FILE *cases;
    char *cases_text;
    size_t cases_size;
} tally_t;

// Fails at once, with a message, if the JUnit file could not be written later.
bool tally_begin(tally_t *tally, const char *suite, const char *junit_path);

// Runs a plan and counts it as one case. `place` may give the "FILE:LINE: " of a failure.
typedef void place_t(const void *context, char *text, size_t size);
bool tally_run(tally_t *tally, const char *name, const rig_plan_t *plan, place_t *place,
               uint64_t *clocks);

// Prints "N passed, N failed" and returns the exit status.
status_t tally_end(tally_t *tally);

#endif
