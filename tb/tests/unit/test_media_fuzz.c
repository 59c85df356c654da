// Seeded damage to valid images. A parser may accept or refuse the result; the sanitizers watch
// what it does on the way.
#include "media/image.h"
#include "media/rom.h"
#include "media_fixture.h"

typedef bool decoder_t(const blob_t *image, disk_t *disk, problem_t *cause);

static disk_t disk;
static mfm_list_t list;

static void make_small_disk(void) {
    rng_t rng = {1};
    disk_blank(&disk, false);
    for (unsigned track = 0; track < 2 * DISK_HEADS; track++) {
        make_odd_track(&rng, &list, false);
        assert_true(mfm_build(&list, disk.tracks[track / 2][track % 2]));
    }
}

// An exact allocation, so that a read past the end is seen. Headers and tables lie at either end.
static blob_t damage(rng_t *rng, const blob_t *image) {
    blob_t damaged = {.size = image->size};
    if (rng_one_in(rng, 5)) damaged.size = rng_between(rng, 1, (uint32_t)image->size);
    damaged.data = malloc(damaged.size);
    assert_non_null(damaged.data);
    memcpy(damaged.data, image->data, damaged.size);
    for (uint32_t hits = rng_between(rng, 1, 12); hits; hits--) {
        size_t at = (rng_one_in(rng, 3) ? rng_next(rng) : 7 + rng_skewed(rng, 11)) % damaged.size;
        if (rng_one_in(rng, 2)) at = damaged.size - 1 - at;
        damaged.data[at] = rng_one_in(rng, 4) ? 0xFF : (uint8_t)rng_skewed(rng, 8);
    }
    return damaged;
}

// Frees the image.
static void fuzz(decoder_t *decode, blob_t image, unsigned rounds) {
    rng_t rng = {2};
    unsigned refused = 0;
    for (unsigned round = 0; round < rounds; round++) {
        blob_t damaged = damage(&rng, &image);
        problem.text[0] = '\0';
        const bool accepted = decode(&damaged, &disk, &problem);
        assert_true(accepted || problem.text[0]);
        refused += !accepted;
        free(damaged.data);
    }
    assert_in_range(refused, 1, rounds - 1); // both paths were taken
    free(image.data);
}

static void hfe(void **state) {
    (void)state;
    enum { AT_CYLINDERS = 9, TWO_CYLINDERS = (2 + 2 * 49) * 512 };
    static const char *const signatures[] = {"HXCPICFE", "HXCHFEV3"};
    for (size_t i = 0; i < 2; i++) {
        blob_t image;
        make_small_disk();
        assert_ok(hfe_encode(&disk, &image, &problem));
        memcpy(image.data, signatures[i], 8);
        image.data[AT_CYLINDERS] = 2;
        image.size = TWO_CYLINDERS;
        fuzz(hfe_decode, image, 150);
    }
}

static void ldbs(void **state) {
    (void)state;
    blob_t image;
    make_small_disk();
    strcpy(disk.comment, "A comment");
    assert_ok(ldbs_encode(&disk, &image, &problem));
    fuzz(ldbs_decode, image, 1000);
}

static void raw(void **state) {
    (void)state;
    enum { SIZE = 160 * 1024 };
    fuzz(raw_decode, (blob_t){calloc(1, SIZE), SIZE}, 40);
}

// libdsk does crash on some of these, in its own process.
static void imd_and_td0(void **state) {
    (void)state;
    for (disk_format_t format = DISK_IMD; format <= DISK_TD0; format++) {
        blob_t image;
        make_small_disk();
        assert_ok(image_encode(&disk, format, &image, &problem));
        fuzz(image_decode, image, 60);
    }
}

static bool decode_rom(const blob_t *image, disk_t *unused, problem_t *cause) {
    static uint8_t rom[ROM_SIZE];
    (void)unused;
    return rom_from_memory(rom, "rom", image->data, image->size, cause);
}

static void rom(void **state) {
    (void)state;
    enum { SIZE = 8 * 1024 };
    fuzz(decode_rom, (blob_t){calloc(1, SIZE), SIZE}, 500);
}

// Noise with address marks in it, as thick as to overflow the list.
static void tracks(void **state) {
    (void)state;
    static const uint16_t marks[] = {0x5554, 0x5545, 0x554A}; // FE, FB, F8
    rng_t rng = {3};
    uint16_t track[MFM_TRACK_WORDS];
    unsigned overflows = 0;
    for (unsigned round = 0; round < 100; round++) {
        fill_random(&rng, (uint8_t *)track, sizeof track);
        for (uint32_t count = rng_skewed(&rng, 11); count; count--) {
            uint16_t *at = track + rng_below(&rng, MFM_TRACK_WORDS - 3);
            at[0] = at[1] = at[2] = 0x4489;
            at[3] = RNG_PICK(&rng, marks);
        }
        overflows += !mfm_decode(track, &list);
        assert_true(list.count <= MFM_MAX_SECTORS && list.used <= MFM_LIST_BYTES);
        mfm_build(&list, track);
    }
    assert_in_range(overflows, 1, 99);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hfe),         cmocka_unit_test(ldbs), cmocka_unit_test(raw),
        cmocka_unit_test(imd_and_td0), cmocka_unit_test(rom),  cmocka_unit_test(tracks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
