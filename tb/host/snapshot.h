// The whole computer in a file, disks included (docs/running.md).
#ifndef HOST_SNAPSHOT_H
#define HOST_SNAPSHOT_H

#include "machine/computer.h"
#include "machine/drives.h"

// Saves nothing, and succeeds, if the engine turns out to have found a mismatch.
bool snapshot_save(const char *path, computer_t *computer, const drives_t *drives,
                   problem_t *problem);

// The engine must be open and not yet have run, and the drives must be empty.
bool snapshot_load(const char *path, computer_t *computer, drives_t *drives, problem_t *problem);

#endif
