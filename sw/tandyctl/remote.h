// The board's memory and registers, as words at addresses. Each call is complete when it returns.
#ifndef TANDYCTL_REMOTE_H
#define TANDYCTL_REMOTE_H

#include "tandyctl/link.h"
#include "tandyctl/progress.h"

// Rows of words, which lie MAP_DISK_TRACK apart on the board and together on the host.
typedef struct {
    uint32_t address;
    size_t row_words, rows;
} region_t;

static inline region_t region_at(uint32_t address, size_t words) {
    return (region_t){address, words, 1};
}

bool remote_get(link_t *link, uint32_t address, uint16_t *word, problem_t *problem);
bool remote_set(link_t *link, uint32_t address, uint16_t word, problem_t *problem);

// A write of up to 256 words goes in one request, so that it happens whole or not at all.
bool remote_write(link_t *link, region_t region, const uint16_t *words, progress_t *progress,
                  problem_t *problem);
bool remote_read(link_t *link, uint32_t address, uint16_t *words, size_t count,
                 progress_t *progress, problem_t *problem);

// Compares by checksums that the board works out, and sets an element of `same` for each row.
bool remote_compare(link_t *link, region_t region, const uint16_t *words, bool same[],
                    problem_t *problem);

// Writes, and then fails unless the board's memory holds what was written.
bool remote_load(link_t *link, region_t region, const uint16_t *words, progress_t *progress,
                 problem_t *problem);

// The board keeps the name of each file beside its contents.
typedef struct {
    char text[2 * MAP_NAME_WORDS];
} file_name_t;

bool remote_write_name(link_t *link, uint32_t address, const char *path, problem_t *problem);
bool remote_read_name(link_t *link, uint32_t address, file_name_t *name, problem_t *problem);

#endif
