// Tells the user how far a run has come, and at the end how fast it was.
#ifndef HOST_PROGRESS_H
#define HOST_PROGRESS_H

#include "machine/sim.h"

typedef struct {
    const sim_t *sim;
    uint64_t first_clock, clock_limit;
    double started, shown; // host seconds
    bool on_terminal;
} progress_t;

void progress_start(progress_t *progress, const sim_t *sim, uint64_t clock_limit);

// Rewrites one line of standard error a few times a second, if that is a terminal.
void progress_show(progress_t *progress);
void progress_erase(const progress_t *progress);

void progress_summary(const progress_t *progress, double seconds);

#endif
