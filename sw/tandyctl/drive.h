// The board's diskette drives. A unit is 0 for A and 1 for B.
#ifndef TANDYCTL_DRIVE_H
#define TANDYCTL_DRIVE_H

#include "media/disk.h"
#include "tandyctl/session.h"

enum { DRIVES = 2 };

// "a", "B" or "b:".
bool drive_parse(const char *text, unsigned *unit);

static inline char drive_letter(unsigned unit) {
    return (char)('A' + unit);
}

// `state` is the drive's register.
bool drive_read_state(session_t *session, unsigned unit, uint16_t *state);
bool drive_read_name(session_t *session, uint16_t state, file_name_t *name);

// Fails, and tells the user what to do, if the drive's disk has writes that are in no file.
bool drive_check_saved(session_t *session, unsigned unit);

// Both leave a disk with unsaved writes where it is, unless forced.
bool drive_insert(session_t *session, unsigned unit, const disk_t *disk, bool force);
bool drive_eject(session_t *session, unsigned unit, bool force);

// Makes `disk` what the drive holds at one moment, fetching only the tracks that differ.
bool drive_fetch(session_t *session, unsigned unit, disk_t *disk);

// Tells the board that what was fetched is safely in a file.
bool drive_mark_saved(session_t *session, unsigned unit);

#endif
