// A diskette as MFM tracks, and the image files it comes from and goes back to (docs/media.md).
#ifndef MEDIA_DISK_H
#define MEDIA_DISK_H

#include "common/problem.h"
#include "media/mfm.h"

#include <limits.h>

enum { DISK_CYLINDERS = 84, DISK_HEADS = 2, DISK_COMMENT_SIZE = 4096 };

typedef enum { DISK_RAW, DISK_IMD, DISK_TD0, DISK_HFE } disk_format_t;

// Over 2 MB: keep it off the stack.
typedef struct {
    uint16_t tracks[DISK_CYLINDERS][DISK_HEADS][MFM_TRACK_WORDS];
    bool eighty_track; // for a 3.5-inch 720K drive; otherwise for a 5.25-inch 360K one
    bool write_protected;
    disk_format_t format;
    char path[PATH_MAX];
    char comment[DISK_COMMENT_SIZE];              // of an IMD or TD0 image, kept for write-back
    uint64_t digests[DISK_CYLINDERS][DISK_HEADS]; // of the tracks as last loaded or saved
} disk_t;

// Where a disk was saved.
typedef struct {
    bool diverted; // the format could not hold the disk, so `path` is a new file beside the target
    char path[PATH_MAX];
    problem_t note; // if diverted, a sentence for the user that gives the reason and `path`
} disk_saved_t;

// An unformatted disk with no file.
void disk_blank(disk_t *disk, bool eighty_track);

// Reads an image of any format, which it tells by content. On failure `disk` is left as it was.
bool disk_load(disk_t *disk, const char *path, problem_t *problem);

// Do the tracks, or does one track, differ from what was last loaded or saved?
bool disk_changed(const disk_t *disk);
bool disk_track_changed(const disk_t *disk, unsigned cylinder, unsigned head);

// Replaces the disk's own file, in its own format and by rename. If the format cannot hold the
// tracks, the file is kept and an HFE image is saved beside it, under a name not yet in use.
bool disk_save(disk_t *disk, disk_saved_t *saved, problem_t *problem);

// The same for any `path`, in the format that its suffix names: .imd, .td0, .hfe, or else raw.
// Only `tracks` and `eighty_track` need be filled in, after disk_blank.
bool disk_save_as(const disk_t *disk, const char *path, disk_saved_t *saved, problem_t *problem);

const char *disk_format_name(disk_format_t format); // "raw", "IMD", "TD0" or "HFE"

#endif
