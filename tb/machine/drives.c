#include "machine/drives.h"

#include "common/memory.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static void remove_disk(drives_t *drives, unsigned unit) {
    free(drives->drive[unit].disk);
    drives->drive[unit].disk = NULL;
    drives_update(drives);
}

bool drives_update(drives_t *drives) {
    tandy1000sl_in_t *in = &drives->sim->in;
    bool open = false;
    in->disk_present_i = in->disk_protected_i = 0;
    for (unsigned unit = 0; unit < DISKETTE_DRIVES; unit++) {
        const drive_t *drive = &drives->drive[unit];
        const bool present = drive->disk && drives->sim->clock >= drive->closes_at;
        open = open || (drive->disk && !present);
        drives->sim->memories.disks[unit] = present ? drive->disk->tracks : NULL;
        if (!present) continue;
        in->disk_present_i |= 1U << unit;
        in->disk_protected_i |= (unsigned)drive->disk->write_protected << unit;
        in->drive_80_track_i &= ~(1U << unit);
        in->drive_80_track_i |= (unsigned)drive->disk->eighty_track << unit;
    }
    return open;
}

// Does for a disk's changes what the user asked.
static bool settle(const drives_t *drives, const drive_t *drive, problem_t *problem) {
    disk_t *disk = drive->disk;
    if (!disk || !disk_changed(disk)) return true;
    if (!drives->write_back || drive->fileless) {
        fprintf(stderr, "%s: the changes to this disk were dropped; --write-back keeps them\n",
                disk->path);
        return true;
    }
    disk_saved_t saved;
    if (!disk_save(disk, &saved, problem)) return false;
    if (saved.diverted)
        fprintf(stderr, "%s\n", saved.note.text);
    else
        fprintf(stderr, "%s: saved\n", saved.path);
    return true;
}

bool drives_eject(drives_t *drives, unsigned unit, problem_t *problem) {
    if (!settle(drives, &drives->drive[unit], problem)) return false;
    remove_disk(drives, unit);
    return true;
}

static bool holds_file(const drive_t *drive, const char *path) {
    struct stat a, b;
    return drive->disk && !drive->fileless && stat(drive->disk->path, &a) == 0 &&
           stat(path, &b) == 0 && a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

bool drives_insert(drives_t *drives, unsigned unit, const char *path, uint64_t delay,
                   problem_t *problem) {
    if (drives->write_back && holds_file(&drives->drive[!unit], path))
        return problem_set(problem, "%s: already in the other drive, whose writes would be lost",
                           path);
    // The same file again must be read after it has been saved; any other before the old one goes.
    if (holds_file(&drives->drive[unit], path) && !drives_eject(drives, unit, problem))
        return false;
    disk_t *disk = must_allocate(sizeof *disk);
    if (!disk_load(disk, path, problem) || !drives_eject(drives, unit, problem)) {
        free(disk);
        return false;
    }
    drives->drive[unit] = (drive_t){.disk = disk, .closes_at = drives->sim->clock + delay};
    drives_update(drives);
    return true;
}

bool drives_mount(drives_t *drives, unsigned unit, const char *path, problem_t *problem) {
    drive_t *drive = &drives->drive[unit];
    const drive_t saved = *drive;
    drive->disk = NULL;
    const bool ok = drives_insert(drives, unit, path, 0, problem);
    disk_t *disk = drive->disk;
    if (disk && saved.disk) {
        const bool same = memcmp(disk->digests, saved.disk->digests, sizeof disk->digests) == 0;
        if (same) memcpy(disk->tracks, saved.disk->tracks, sizeof disk->tracks);
        drive->closes_at = same ? saved.closes_at : drives->sim->clock + DISK_SWAP_CLOCKS;
    }
    free(saved.disk);
    drives_update(drives);
    return ok;
}

static void rescue(const disk_t *disk) {
    const char *temporary = getenv("TMPDIR");
    char folder[PATH_MAX - 16], path[PATH_MAX];
    snprintf(folder, sizeof folder, "%s/tandysim-XXXXXX", temporary ? temporary : "/tmp");
    if (!mkdtemp(folder)) return;
    snprintf(path, sizeof path, "%s/rescued.hfe", folder);
    disk_saved_t saved;
    problem_t problem;
    if (disk_save_as(disk, path, &saved, &problem))
        fprintf(stderr, "%s: its new contents are in %s\n", disk->path, saved.path);
}

bool drives_close(drives_t *drives) {
    bool ok = true;
    for (unsigned unit = 0; unit < DISKETTE_DRIVES; unit++) {
        problem_t problem;
        if (drives_eject(drives, unit, &problem)) continue;
        fprintf(stderr, "%s\n", problem.text);
        rescue(drives->drive[unit].disk);
        remove_disk(drives, unit);
        ok = false;
    }
    return ok;
}
