#include "media/disk.h"

#include "media/image.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FILE_LIMIT = 16 << 20, MAX_COPIES = 9999, NEW_FILE_MODE = 0666 };

const char *disk_format_name(disk_format_t format) {
    static const char *const names[] = {
        [DISK_RAW] = "raw", [DISK_IMD] = "IMD", [DISK_TD0] = "TD0", [DISK_HFE] = "HFE"};
    return names[format];
}

// FNV-1a, a word at a time.
static uint64_t digest(const uint16_t *track) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (size_t i = 0; i < MFM_TRACK_WORDS; i++)
        hash = (hash ^ track[i]) * 0x100000001B3U;
    return hash;
}

static void mark_unchanged(disk_t *disk) {
    for (unsigned cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++)
        for (unsigned head = 0; head < DISK_HEADS; head++)
            disk->digests[cylinder][head] = digest(disk->tracks[cylinder][head]);
}

bool disk_track_changed(const disk_t *disk, unsigned cylinder, unsigned head) {
    return disk->digests[cylinder][head] != digest(disk->tracks[cylinder][head]);
}

bool disk_changed(const disk_t *disk) {
    for (unsigned cylinder = 0; cylinder < DISK_CYLINDERS; cylinder++)
        for (unsigned head = 0; head < DISK_HEADS; head++)
            if (disk_track_changed(disk, cylinder, head)) return true;
    return false;
}

void disk_blank(disk_t *disk, bool eighty_track) {
    memset(disk, 0, sizeof *disk);
    disk->eighty_track = eighty_track;
    mark_unchanged(disk);
}

// The superuser may write anything, so the permission bits are looked at as well.
static bool is_read_only(const char *path) {
    struct stat status;
    return stat(path, &status) != 0 || !(status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) ||
           access(path, W_OK) != 0;
}

bool disk_load(disk_t *disk, const char *path, problem_t *problem) {
    blob_t image;
    if (!file_read(path, FILE_LIMIT, &image, problem)) return false;
    disk_t *fresh = calloc(1, sizeof *fresh);
    problem_t cause = {IMAGE_NO_MEMORY};
    const bool loaded = fresh && image_decode(&image, fresh, &cause);
    if (loaded) {
        snprintf(fresh->path, sizeof fresh->path, "%s", path);
        fresh->write_protected = is_read_only(path);
        mark_unchanged(fresh);
        memcpy(disk, fresh, sizeof *disk);
    }
    free(fresh);
    free(image.data);
    return loaded || problem_set(problem, "%s: %s", path, cause.text);
}

// The dot that starts the suffix, or the end of the path.
static const char *suffix_of(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot && !strchr(dot, '/') ? dot : path + strlen(path);
}

// Creates NAME.hfe, or NAME-2.hfe and so on, empty. Creating it is what makes sure that the name
// is nobody else's.
static bool claim_name_beside(const char *path, char claimed[PATH_MAX], problem_t *problem) {
    const int stem = (int)(suffix_of(path) - path);
    for (int copy = 1; copy <= MAX_COPIES; copy++) {
        const int length = copy == 1 ? snprintf(claimed, PATH_MAX, "%.*s.hfe", stem, path)
                                     : snprintf(claimed, PATH_MAX, "%.*s-%d.hfe", stem, path, copy);
        if (length >= PATH_MAX) return problem_set(problem, "%s: %s", path, strerror(ENAMETOOLONG));
        const int file = open(claimed, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
        if (file >= 0) {
            close(file);
            return true;
        }
        if (errno != EEXIST) break;
    }
    return problem_set(problem, "%s: %s", claimed, strerror(errno));
}

static bool save_beside(const disk_t *disk, const char *path, char copy[PATH_MAX],
                        problem_t *problem) {
    blob_t image;
    problem_t cause;
    bool saved = (image_encode(disk, DISK_HFE, &image, &cause) ||
                  problem_set(problem, "%s: %s", path, cause.text)) &&
                 claim_name_beside(path, copy, problem);
    if (saved && !file_write(copy, image.data, image.size, problem)) {
        unlink(copy);
        saved = false;
    }
    free(image.data);
    return saved;
}

static bool save(const disk_t *disk, const char *path, disk_format_t format, disk_saved_t *saved,
                 problem_t *problem) {
    blob_t image;
    problem_t cause;
    *saved = (disk_saved_t){.diverted = !image_encode(disk, format, &image, &cause)};
    snprintf(saved->path, sizeof saved->path, "%s", path);
    const bool written = saved->diverted ? save_beside(disk, path, saved->path, problem)
                                         : file_write(path, image.data, image.size, problem);
    free(image.data);
    if (written && saved->diverted)
        problem_set(
            &saved->note,
            "%s: left as it was, since the %s format cannot hold this disk (%s); saved as %s", path,
            disk_format_name(format), cause.text, saved->path);
    return written;
}

bool disk_save(disk_t *disk, disk_saved_t *saved, problem_t *problem) {
    if (disk->write_protected) return problem_set(problem, "%s: write-protected", disk->path);
    if (!save(disk, disk->path, disk->format, saved, problem)) return false;
    mark_unchanged(disk);
    return true;
}

bool disk_save_as(const disk_t *disk, const char *path, disk_saved_t *saved, problem_t *problem) {
    const char *suffix = suffix_of(path);
    disk_format_t format = DISK_RAW;
    for (disk_format_t named = DISK_IMD; *suffix && named <= DISK_HFE; named++)
        if (strcasecmp(suffix + 1, disk_format_name(named)) == 0) format = named;
    return save(disk, path, format, saved, problem);
}
