// What the tests of sw/media share: a scratch folder to work in, and made-up sectors.
#ifndef TESTS_UNIT_MEDIA_FIXTURE_H
#define TESTS_UNIT_MEDIA_FIXTURE_H

#include "common/file.h"
#include "common/rng.h"
#include "media/mfm.h"

#include <ftw.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

static problem_t problem;

#define assert_ok(call)                            \
    do {                                           \
        if (!(call)) fail_msg("%s", problem.text); \
    } while (0)

// The call fails, with a message that starts with `name` and mentions `cause`.
#define assert_refused(call, name, cause)                                                   \
    do {                                                                                    \
        assert_false(call);                                                                 \
        if (strncmp(problem.text, name, strlen(name)) != 0 || !strstr(problem.text, cause)) \
            fail_msg("wrong message: %s", problem.text);                                    \
    } while (0)

static inline int enter_scratch(void **state) {
    static char folder[] = "/tmp/tandy test XXXXXX";
    *state = folder;
    return mkdtemp(folder) ? chdir(folder) : -1;
}

static inline int remove_entry(const char *path, const struct stat *status, int type,
                               struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static inline int remove_scratch(void **state) {
    return nftw(*state, remove_entry, 1, FTW_DEPTH | FTW_PHYS);
}

static inline void put_file(const char *path, const void *data, size_t size) {
    assert_ok(file_write(path, data, size, &problem));
}

static inline void assert_file_holds(const char *path, const void *data, size_t size) {
    blob_t file = {0};
    assert_ok(file_read(path, size, &file, &problem));
    assert_int_equal(file.size, size);
    assert_memory_equal(file.data, data, size);
    free(file.data);
}

static inline void fill_random(rng_t *rng, uint8_t *data, size_t size) {
    for (size_t i = 0; i < size; i++)
        data[i] = rng_byte(rng);
}

// Some are one byte throughout, which the compressed formats store differently.
static inline void add_random_sector(rng_t *rng, mfm_list_t *list, mfm_sector_t sector) {
    uint8_t data[128 << MFM_MAX_SIZE_CODE];
    const size_t size = mfm_size(sector.size_code);
    fill_random(rng, data, size);
    if (rng_one_in(rng, 4)) memset(data, data[0], size);
    assert_true(mfm_list_add(list, sector, data));
}

// Sectors of 512 bytes, numbered from 1.
static inline void make_plain_track(rng_t *rng, mfm_list_t *list, unsigned cylinder, unsigned head,
                                    unsigned count) {
    mfm_list_clear(list);
    for (unsigned record = 1; record <= count; record++)
        add_random_sector(rng, list,
                          (mfm_sector_t){.cylinder = (uint8_t)cylinder,
                                         .head = (uint8_t)head,
                                         .record = (uint8_t)record,
                                         .size_code = 2});
}

// As on a protected disk: any IDs, some repeated, in mixed sizes and with faults.
static inline void make_odd_track(rng_t *rng, mfm_list_t *list, bool bad_ids) {
    enum { SECTOR_OVERHEAD = 64 };
    mfm_list_clear(list);
    uint32_t room = rng_below(rng, MFM_TRACK_WORDS - SECTOR_OVERHEAD);
    for (;;) {
        mfm_sector_t sector = {.cylinder = rng_byte(rng)};
        sector.head = rng_byte(rng);
        sector.record = (uint8_t)rng_below(rng, 20);
        sector.size_code = (uint8_t)rng_below(rng, 4);
        sector.deleted = rng_one_in(rng, 5);
        sector.bad_data_crc = rng_one_in(rng, 5);
        sector.no_data = rng_one_in(rng, 8);
        sector.bad_id_crc = bad_ids && rng_one_in(rng, 8);
        if (list->count && rng_one_in(rng, 8)) sector = list->sectors[0];
        const uint32_t needed = SECTOR_OVERHEAD + mfm_size(sector.size_code);
        if (needed > room) return;
        room -= needed;
        add_random_sector(rng, list, sector);
    }
}

// Turns a track by `cells`, so that every field has a new alignment.
static inline void turn_track(const uint16_t *track, size_t cells, uint16_t *turned) {
    const size_t words = cells / 16;
    for (size_t i = 0; i < MFM_TRACK_WORDS; i++) {
        const uint32_t pair = (uint32_t)track[(i + words) % MFM_TRACK_WORDS] << 16 |
                              track[(i + words + 1) % MFM_TRACK_WORDS];
        turned[i] = (uint16_t)(pair >> (16 - cells % 16));
    }
}

#endif
