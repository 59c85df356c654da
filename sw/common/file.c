#include "common/file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include <fcntl.h>

static bool system_problem(problem_t *problem, const char *path, const char *doing) {
    return problem_set(problem, "%s: cannot %s: %s", path, doing, strerror(errno));
}

// Reads by growing, since a pipe or a device does not tell its size.
static bool read_stream(FILE *stream, const char *path, size_t limit, blob_t *blob,
                        problem_t *problem) {
    for (size_t room = 4096;; room *= 4) {
        uint8_t *data = realloc(blob->data, room + 1);
        if (!data) return system_problem(problem, path, "read");
        blob->data = data;
        blob->size += fread(data + blob->size, 1, room - blob->size, stream);
        data[blob->size] = 0;
        if (ferror(stream)) return system_problem(problem, path, "read");
        if (blob->size > limit)
            return problem_set(problem, "%s: too large: the limit is %zu bytes", path, limit);
        if (blob->size < room) return true;
    }
}

bool file_read(const char *path, size_t limit, blob_t *blob, problem_t *problem) {
    *blob = (blob_t){0};
    FILE *stream = fopen(path, "rb");
    if (!stream) return system_problem(problem, path, "open");
    const bool ok = read_stream(stream, path, limit, blob, problem);
    fclose(stream);
    if (!ok) {
        free(blob->data);
        *blob = (blob_t){0};
    }
    return ok;
}

// A rename would succeed over a read-only file, and root may write to one, so ask its mode too.
static bool is_read_only(const char *path, const struct stat *status) {
    return !(status->st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) || access(path, W_OK) != 0;
}

static mode_t mode_of_new_file(void) {
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

bool draft_begin(draft_t *draft, const char *path, problem_t *problem) {
    *draft = (draft_t){.name = path};
    if (strlen(path) >= sizeof draft->target)
        return problem_set(problem, "%.200s...: the path is too long", path);

    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && S_ISDIR(status.st_mode))
        return problem_set(problem, "%s: cannot write: it is a folder", path);
    if (exists && !S_ISREG(status.st_mode)) {
        draft->direct = true;
        snprintf(draft->temp, sizeof draft->temp, "%s", path);
        return true;
    }
    if (exists && is_read_only(path, &status))
        return problem_set(problem, "%s: cannot write: the file is read-only", path);

    if (!exists || !realpath(path, draft->target))
        snprintf(draft->target, sizeof draft->target, "%s", path);
    snprintf(draft->temp, sizeof draft->temp, "%s.XXXXXX", draft->target);
    const int fd = mkstemp(draft->temp);
    if (fd < 0) {
        draft->temp[0] = 0;
        return system_problem(problem, path, "write");
    }
    // Some file systems have no owners or modes, so a refusal here is no reason to stop.
    if (exists) (void)!fchown(fd, status.st_uid, status.st_gid);
    fchmod(fd, exists ? status.st_mode & 0777 : mode_of_new_file());
    close(fd);
    return true;
}

static bool flush_to_disk(const char *path) {
    const int fd = open(path, O_RDONLY);
    if (fd < 0) return false;
    const bool ok = fsync(fd) == 0 || errno == EINVAL;
    return close(fd) == 0 && ok;
}

bool draft_commit(draft_t *draft, problem_t *problem) {
    if (!draft->direct && (!flush_to_disk(draft->temp) || rename(draft->temp, draft->target))) {
        system_problem(problem, draft->name, "write");
        draft_discard(draft);
        return false;
    }
    draft->temp[0] = 0;
    return true;
}

void draft_discard(draft_t *draft) {
    if (!draft->direct && draft->temp[0]) unlink(draft->temp);
    draft->temp[0] = 0;
}

bool file_can_be_written(const char *path, problem_t *problem) {
    draft_t trial;
    if (!draft_begin(&trial, path, problem)) return false;
    draft_discard(&trial);
    return true;
}

bool file_write(const char *path, const void *data, size_t size, problem_t *problem) {
    draft_t draft;
    if (!draft_begin(&draft, path, problem)) return false;
    FILE *stream = fopen(draft.temp, "wb");
    bool ok = stream && fwrite(data, 1, size, stream) == size;
    if (stream && fclose(stream) != 0) ok = false;
    if (ok) return draft_commit(&draft, problem);
    system_problem(problem, path, "write");
    draft_discard(&draft);
    return false;
}
