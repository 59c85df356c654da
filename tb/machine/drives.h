// The image files in the two drives: inserting, ejecting and writing back.
#ifndef MACHINE_DRIVES_H
#define MACHINE_DRIVES_H

#include "common/timebase.h"
#include "machine/sim.h"
#include "media/disk.h"

#define DISK_SWAP_CLOCKS CLOCKS_FROM_US(250000)

typedef struct {
    disk_t *disk;       // NULL if the drive is empty
    uint64_t closes_at; // the clock from which the machine sees the disk
    bool fileless;      // it came from a snapshot, so its path may hold anything by now
} drive_t;

typedef struct {
    sim_t *sim;
    bool write_back;
    drive_t drive[DISKETTE_DRIVES];
} drives_t;

// Ejects what the drive holds and inserts an image. The door stays open for `delay` clocks, so that
// the guest sees the change. If the image is refused or the old disk cannot be saved, the old disk
// stays.
bool drives_insert(drives_t *drives, unsigned unit, const char *path, uint64_t delay,
                   problem_t *problem);

// The same at the start of a run. If the drive holds a snapshot's disk that was read from this very
// image, that disk stays, with its changes, and the image becomes its file.
bool drives_mount(drives_t *drives, unsigned unit, const char *path, problem_t *problem);

// Saves the disk, or says on standard error that its changes are dropped. If it cannot be saved,
// it stays in the drive.
bool drives_eject(drives_t *drives, unsigned unit, problem_t *problem);

// Shows the machine the drives as they now are. Returns whether a door is still open.
bool drives_update(drives_t *drives);

// Ejects both at exit. A disk that cannot be saved in its place is saved to the temporary folder.
// Returns false, having printed why, if that was needed.
bool drives_close(drives_t *drives);

#endif
