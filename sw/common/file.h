// Reading and safely replacing a user's files.
#ifndef COMMON_FILE_H
#define COMMON_FILE_H

#include "common/problem.h"

#include <limits.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint8_t *data; // from malloc; a NUL follows the last byte
    size_t size;
} blob_t;

// Reads a whole file, and refuses one of more than `limit` bytes.
bool file_read(const char *path, size_t limit, blob_t *blob, problem_t *problem);

// Reads a text file as UTF-8 with "\n" line ends, whether it was saved with CRLF or CR, with a
// byte-order mark or as UTF-16.
bool file_read_text(const char *path, size_t limit, blob_t *text, problem_t *problem);

// A file being written. The data goes to `temp`, beside the target, and replaces the target by
// rename on commit. A symbolic link is followed and the target's permissions are kept. A target
// that is not a regular file (a pipe, /dev/null) is written directly.
typedef struct {
    const char *name; // as the user gave it
    char target[PATH_MAX];
    char temp[PATH_MAX + 16];
    bool direct;
} draft_t;

bool draft_begin(draft_t *draft, const char *path, problem_t *problem);
bool draft_commit(draft_t *draft, problem_t *problem);
void draft_discard(draft_t *draft);

// Tries a draft, so that a long job can fail at its start and not at its end.
bool file_can_be_written(const char *path, problem_t *problem);

// Replaces a file with `data`, through a draft.
bool file_write(const char *path, const void *data, size_t size, problem_t *problem);

#endif
