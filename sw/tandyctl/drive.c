#include "tandyctl/drive.h"

#include <ctype.h>
#include <string.h>

enum {
    REACH_40_TRACK = 44, // cylinders that such a drive's head can get to
    BUFFERS = 3,         // numbered from 1: one for each drive, and a spare
    MAX_PASSES = 20,
    SETTLE_US = 250000, // more than a turn of the disk
    DISK_BITS = DRIVE_PRESENT | DRIVE_PROTECTED | DRIVE_80_TRACK | DRIVE_BUFFER,
};

bool drive_parse(const char *text, unsigned *unit) {
    *unit = (unsigned)(toupper((unsigned char)text[0]) - 'A');
    return *unit < DRIVES && (!text[1] || strcmp(text + 1, ":") == 0);
}

static unsigned buffer_of(uint16_t state) {
    return (state & DRIVE_BUFFER) >> DRIVE_BUFFER_SHIFT;
}

static region_t tracks_of(uint16_t state) {
    const size_t cylinders = state & DRIVE_80_TRACK ? DISK_CYLINDERS : REACH_40_TRACK;
    return (region_t){buffer_of(state) * MAP_DISK_BUFFER, MFM_TRACK_WORDS, cylinders * DISK_HEADS};
}

static uint32_t name_of(uint16_t state) {
    return MAP_DISK_NAMES + buffer_of(state) * MAP_NAME_WORDS;
}

bool drive_read_state(session_t *session, unsigned unit, uint16_t *state) {
    return remote_get(session->link, REG_DRIVE + unit, state, &session->problem);
}

bool drive_read_name(session_t *session, uint16_t state, file_name_t *name) {
    return remote_read_name(session->link, name_of(state), name, &session->problem);
}

bool drive_check_saved(session_t *session, unsigned unit) {
    uint16_t state;
    file_name_t name;
    if (!drive_read_state(session, unit, &state)) return false;
    if (!(state & DRIVE_UNSAVED)) return true;
    return drive_read_name(session, state, &name) &&
           problem_set(&session->problem,
                       "drive %c has unsaved writes to %s; keep them with `tandyctl disk %c --save "
                       "FILE`, or lose them with --force",
                       drive_letter(unit), name.text, drive_letter(unit));
}

// The board has the last word, since the machine may write up to the moment that the door opens.
static bool change(session_t *session, unsigned unit, uint16_t wanted, bool force) {
    uint16_t state;
    session->outcome =
        "the drive holds either its old disk or the new state; see `tandyctl status`";
    if (!remote_set(session->link, REG_DRIVE + unit, wanted | (force ? DRIVE_FORCE : 0),
                    &session->problem) ||
        !drive_read_state(session, unit, &state))
        return false;
    session->outcome = NULL;
    return (state & DISK_BITS) == wanted ||
           (drive_check_saved(session, unit) &&
            problem_set(&session->problem, "drive %c did not change its disk", drive_letter(unit)));
}

static unsigned spare_buffer(const uint16_t states[DRIVES]) {
    unsigned buffer = 1;
    while (buffer < BUFFERS && (buffer == buffer_of(states[0]) || buffer == buffer_of(states[1])))
        buffer++;
    return buffer;
}

bool drive_insert(session_t *session, unsigned unit, const disk_t *disk, bool force) {
    uint16_t states[DRIVES];
    if (!force && !drive_check_saved(session, unit)) return false;
    session->outcome = "the drive is as it was";
    if (!remote_read(session->link, REG_DRIVE, states, DRIVES, NULL, &session->problem))
        return false;
    const uint16_t wanted = (uint16_t)(spare_buffer(states) << DRIVE_BUFFER_SHIFT | DRIVE_PRESENT |
                                       (disk->write_protected ? DRIVE_PROTECTED : 0) |
                                       (disk->eighty_track ? DRIVE_80_TRACK : 0));
    const region_t tracks = tracks_of(wanted);
    progress_t progress = {"Loading", 0, tracks.rows * tracks.row_words};
    return remote_write_name(session->link, name_of(wanted), disk->path, &session->problem) &&
           remote_load(session->link, tracks, (const uint16_t *)disk->tracks, &progress,
                       &session->problem) &&
           change(session, unit, wanted, force);
}

bool drive_eject(session_t *session, unsigned unit, bool force) {
    uint16_t state;
    return drive_read_state(session, unit, &state) &&
           change(session, unit, state & (DRIVE_BUFFER | DRIVE_80_TRACK), force);
}

static bool fetch_differences(session_t *session, region_t tracks, disk_t *disk) {
    bool same[DISK_CYLINDERS * DISK_HEADS];
    if (!remote_compare(session->link, tracks, (const uint16_t *)disk->tracks, same,
                        &session->problem))
        return false;
    progress_t progress = {"Saving", 0, 0};
    for (size_t track = 0; track < tracks.rows; track++)
        progress.total += same[track] ? 0 : MFM_TRACK_WORDS;
    for (uint32_t track = 0; track < tracks.rows; track++)
        if (!same[track] && !remote_read(session->link, tracks.address + track * MAP_DISK_TRACK,
                                         disk->tracks[track / DISK_HEADS][track % DISK_HEADS],
                                         MFM_TRACK_WORDS, &progress, &session->problem))
            return false;
    return true;
}

// The machine goes on running, so only a pass during which it wrote nothing gives a whole disk.
bool drive_fetch(session_t *session, unsigned unit, disk_t *disk) {
    uint16_t state;
    if (!drive_read_state(session, unit, &state)) return false;
    if (!(state & DRIVE_PRESENT))
        return problem_set(&session->problem, "drive %c is empty", drive_letter(unit));
    const region_t tracks = tracks_of(state);
    disk->eighty_track = state & DRIVE_80_TRACK;
    for (size_t cylinder = tracks.rows / DISK_HEADS; cylinder < DISK_CYLINDERS; cylinder++)
        memset(disk->tracks[cylinder], 0, sizeof disk->tracks[cylinder]);
    for (int pass = 0; pass < MAX_PASSES; pass++) {
        if (!remote_set(session->link, REG_SAVE + unit, SAVE_BEGIN, &session->problem) ||
            (pass && !link_pause(session->link, SETTLE_US, &session->problem)) ||
            !drive_read_state(session, unit, &state))
            return false;
        if (state & DRIVE_WRITTEN) continue;
        if (!fetch_differences(session, tracks, disk) || !drive_read_state(session, unit, &state))
            return false;
        if (!(state & DRIVE_WRITTEN)) return true;
    }
    return problem_set(&session->problem,
                       "the machine keeps writing to drive %c; try again when it has finished",
                       drive_letter(unit));
}

bool drive_mark_saved(session_t *session, unsigned unit) {
    return remote_set(session->link, REG_SAVE + unit, SAVE_END, &session->problem);
}
