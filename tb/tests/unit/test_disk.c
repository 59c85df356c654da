#include "media/bytes.h"
#include "media/image.h"
#include "media_fixture.h"

#include <sys/stat.h>

enum { K = 1024 };

static disk_t disk, copy;
static disk_saved_t saved;
static mfm_list_t list, other;
static uint8_t bytes[1440 * K];
static char sector_test_folder[PATH_MAX];

static const char *const names[] = {
    [DISK_RAW] = "a.img", [DISK_IMD] = "a.IMD", [DISK_TD0] = "a.td0", [DISK_HFE] = "a.hfe"};

static void format_disk(rng_t *rng, unsigned cylinders, unsigned heads, unsigned sectors) {
    for (unsigned cylinder = 0; cylinder < cylinders; cylinder++)
        for (unsigned head = 0; head < heads; head++) {
            make_plain_track(rng, &list, cylinder, head, sectors);
            assert_true(mfm_build(&list, disk.tracks[cylinder][head]));
        }
}

static void make_360k(void) {
    disk_blank(&disk, false);
    format_disk(&(rng_t){360}, 40, 2, 9);
}

static void assert_same_sectors(unsigned cylinders) {
    assert_int_equal(disk.eighty_track, copy.eighty_track);
    for (unsigned track = 0; track < cylinders * DISK_HEADS; track++) {
        assert_true(mfm_decode(disk.tracks[track / 2][track % 2], &list));
        assert_true(mfm_decode(copy.tracks[track / 2][track % 2], &other));
        if (!mfm_list_equal(&list, &other)) fail_msg("track %u differs", track);
    }
}

// Saves `disk`, and loads it into `copy` under a name that gives nothing away.
static void go_through(disk_format_t format) {
    assert_ok(disk_save_as(&disk, names[format], &saved, &problem));
    if (saved.diverted) fail_msg("%s", saved.note.text);
    assert_int_equal(rename(names[format], "disk"), 0);
    assert_ok(disk_load(&copy, "disk", &problem));
    assert_int_equal(copy.format, format);
}

static blob_t encoded(disk_format_t format) {
    blob_t image;
    assert_ok(image_encode(&disk, format, &image, &problem));
    return image;
}

static void raw_images_survive_every_format(void **state) {
    (void)state;
    static const size_t sizes[] = {160 * K, 180 * K, 320 * K, 360 * K, 720 * K};
    for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++) {
        fill_random(&(rng_t){i}, bytes, sizes[i]);
        put_file("raw.hfe", bytes, sizes[i]);
        assert_ok(disk_load(&disk, "raw.hfe", &problem));
        assert_int_equal(disk.eighty_track, sizes[i] == 720 * K);
        for (disk_format_t format = DISK_IMD; format <= DISK_HFE; format++) {
            go_through(format);
            disk = copy;
        }
        go_through(DISK_RAW);
        assert_file_holds("disk", bytes, sizes[i]);
    }
}

static void raw_sectors_lie_in_dos_order(void **state) {
    (void)state;
    fill_random(&(rng_t){1}, bytes, 320 * K);
    put_file("order", bytes, 320 * K);
    assert_ok(disk_load(&disk, "order", &problem));
    assert_true(mfm_decode(disk.tracks[3][1], &list));
    assert_int_equal(list.count, 8);
    assert_memory_equal(mfm_data(&list, mfm_list_find(&list, 5)), bytes + (7 * 8 + 4) * 512, 512);
}

static void odd_disks_survive_the_formats_that_have_ids(void **state) {
    (void)state;
    for (disk_format_t format = DISK_IMD; format <= DISK_HFE; format++) {
        rng_t rng = {format};
        disk_blank(&disk, false);
        for (unsigned track = 0; track < 41 * DISK_HEADS; track++) {
            make_odd_track(&rng, &list, format == DISK_HFE);
            assert_true(mfm_build(&list, disk.tracks[track / 2][track % 2]));
        }
        go_through(format);
        assert_same_sectors(DISK_CYLINDERS);
    }
    assert_memory_equal(disk.tracks, copy.tracks, sizeof disk.tracks); // HFE keeps every cell
}

static void write_back_keeps_the_format_and_the_comment(void **state) {
    (void)state;
    for (disk_format_t format = DISK_RAW; format <= DISK_HFE; format++) {
        make_360k();
        strcpy(disk.comment, "Disk 1 of 2");
        go_through(format);
        disk = copy;
        assert_false(disk_changed(&disk));
        format_disk(&(rng_t){9}, 1, 1, 9);
        assert_true(disk_changed(&disk));
        assert_ok(disk_save(&disk, &saved, &problem));
        assert_false(saved.diverted || disk_changed(&disk));
        assert_ok(disk_load(&copy, "disk", &problem));
        assert_int_equal(copy.format, format);
        assert_same_sectors(DISK_CYLINDERS);
        assert_int_equal(!!strstr(copy.comment, "Disk 1 of 2"),
                         format == DISK_IMD || format == DISK_TD0);
    }
}

static void a_reformatted_raw_image_stays_raw(void **state) {
    (void)state;
    static const unsigned formats[][3] = {
        {1, 8, 160}, {2, 9, 360}, {2, 8, 320}}; // heads, sectors, K
    make_360k();
    go_through(DISK_RAW);
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        assert_ok(disk_load(&disk, "disk", &problem));
        format_disk(&(rng_t){i}, 40, formats[i][0], formats[i][1]);
        assert_ok(disk_save(&disk, &saved, &problem));
        assert_false(saved.diverted);
        struct stat status;
        assert_int_equal(stat("disk", &status), 0);
        assert_int_equal(status.st_size, formats[i][2] * K);
    }
}

static void what_a_format_cannot_hold_is_saved_beside_it(void **state) {
    (void)state;
    static const char *const copies[] = {"game-2.hfe", "game-3.hfe", "game-4.hfe"};
    put_file("game.hfe", "mine", 4);
    for (disk_format_t format = DISK_RAW; format <= DISK_TD0; format++) {
        make_360k();
        blob_t image = encoded(format);
        put_file("game.dsk", image.data, image.size);
        assert_ok(disk_load(&disk, "game.dsk", &problem));
        make_plain_track(&(rng_t){1}, &list, 7, 1, 9);
        list.sectors[3].bad_id_crc = true;
        assert_true(mfm_build(&list, disk.tracks[7][1]));

        assert_ok(disk_save(&disk, &saved, &problem));
        assert_true(saved.diverted);
        assert_string_equal(saved.path, copies[format]);
        assert_non_null(strstr(saved.note.text, "cylinder 7, side 1"));
        assert_file_holds("game.dsk", image.data, image.size);
        assert_ok(disk_load(&copy, saved.path, &problem));
        assert_memory_equal(disk.tracks, copy.tracks, sizeof disk.tracks);
        free(image.data);
    }
    assert_file_holds("game.hfe", "mine", 4);
}

static void raw_never_drops_a_track_that_was_written(void **state) {
    (void)state;
    make_360k();
    format_disk(&(rng_t){1}, 41, 1, 9);
    assert_ok(disk_save_as(&disk, "long.img", &saved, &problem));
    assert_string_equal(saved.path, "long.hfe");
    assert_int_not_equal(access("long.img", F_OK), 0);
}

static void a_read_only_file_is_a_protected_disk(void **state) {
    (void)state;
    put_file("locked", bytes, 160 * K);
    assert_ok(disk_load(&disk, "locked", &problem));
    assert_false(disk.write_protected);
    assert_int_equal(chmod("locked", 0444), 0);
    assert_ok(disk_load(&disk, "locked", &problem));
    assert_true(disk.write_protected);
    assert_refused(disk_save(&disk, &saved, &problem), "locked", "write-protected");
}

static void double_stepped_images_become_40_tracks(void **state) {
    (void)state;
    for (disk_format_t format = DISK_IMD; format <= DISK_HFE; format++) {
        make_360k();
        disk_blank(&copy, true);
        for (size_t cylinder = 0; cylinder < 40; cylinder++)
            memcpy(copy.tracks[2 * cylinder], disk.tracks[cylinder], sizeof disk.tracks[0]);
        blob_t store;
        blob_t image;
        if (format == DISK_HFE) {
            assert_ok(hfe_encode(&copy, &image, &problem));
        } else { // not image_encode, which would see that it does not read back the same
            assert_ok(ldbs_encode(&copy, &store, &problem));
            assert_ok(libdsk_convert(&store, "", "ldbs", &image,
                                     format == DISK_IMD ? "imd" : "tele", &problem));
            free(store.data);
        }
        put_file("wide", image.data, image.size);
        free(image.data);
        assert_ok(disk_load(&copy, "wide", &problem));
        assert_same_sectors(DISK_CYLINDERS);
    }
}

static void assert_image_refused(const uint8_t *data, size_t size, const char *cause) {
    put_file("bad image", data, size);
    assert_refused(disk_load(&copy, "bad image", &problem), "bad image: ", cause);
}

static void bad_raw_images_are_refused_with_their_cause(void **state) {
    (void)state;
    make_360k();
    copy = disk;
    memset(bytes, 0, sizeof bytes);
    assert_refused(disk_load(&copy, "absent", &problem), "absent", "No such file");
    assert_image_refused(bytes, 0, "empty");
    assert_image_refused(bytes, 360 * K - 1, "truncated");
    assert_image_refused(bytes, 720 * K + 512, "oversized");
    assert_image_refused(bytes, 1200 * K, "high-density");
    assert_image_refused(bytes, 1440 * K, "high-density");
    // The parameter block and FAT of a 720K DOS disk.
    static const uint8_t bpb[] = {0, 2, 2, 1, 0, 2, 0x70, 0, 0xA0, 5, 0xF9, 3, 0, 9, 0, 2, 0};
    memcpy(bytes + 11, bpb, sizeof bpb);
    le32_put(bytes + 512, 0xFFFFF9);
    assert_image_refused(bytes, 360 * K, "truncated");
    assert_memory_equal(disk.tracks, copy.tracks, sizeof disk.tracks); // left as it was
}

static void cut_images_are_refused(void **state) {
    (void)state;
    make_360k();
    for (disk_format_t format = DISK_IMD; format <= DISK_HFE; format++) {
        blob_t image = encoded(format);
        for (size_t size = 13; size < image.size - K; size = size * 3 + 1)
            assert_image_refused(image.data, size, "truncated");
        free(image.data);
    }
}

static void imd_images_are_read_as_their_specification_says(void **state) {
    (void)state;
    // Two tracks at 250 kbit/s MFM, with compressed sectors: normal, deleted, bad, and missing.
    uint8_t imd[] = "IMD 1.18: 01/01/1990 00:00:00\r\n\x1A"
                    "\5\0\0\4\2"
                    "\4\3\2\1"
                    "\2\xAA\4\xBB\6\xCC\0"
                    "\5\1\0\1\1"
                    "\1"
                    "\2\xDD";
    enum { FIRST_TRACK = 32, SECOND_TRACK = FIRST_TRACK + 16, MODE_500_MFM = 3, MODE_250_FM = 2 };
    const size_t size = sizeof imd - 1;
    put_file("small", imd, size);
    assert_ok(disk_load(&disk, "small", &problem));
    assert_true(mfm_decode(disk.tracks[0][0], &list));
    assert_int_equal(list.count, 4);
    assert_int_equal(mfm_data(&list, mfm_list_find(&list, 3))[511], 0xBB);
    assert_true(list.sectors[1].deleted && list.sectors[2].bad_data_crc && list.sectors[3].no_data);

    for (size_t cut = SECOND_TRACK + 1; cut < size; cut++)
        assert_image_refused(imd, cut, "truncated");
    imd[SECOND_TRACK + 1] = DISK_CYLINDERS;
    assert_image_refused(imd, size, "oversized");
    imd[FIRST_TRACK] = MODE_500_MFM;
    assert_image_refused(imd, size, "high-density");
    imd[FIRST_TRACK] = MODE_250_FM;
    assert_image_refused(imd, size, "single-density");
}

// A one-track HFE image of `cells` (whole bytes), with `prefix` before them.
static size_t make_hfe(const char *signature, const char *prefix, const uint16_t *track,
                       size_t cells) {
    memset(bytes, 0, 64 * K);
    memcpy(bytes, signature, 8);
    bytes[9] = bytes[10] = bytes[18] = 1;
    bytes[12] = 250;
    const size_t skip = strlen(prefix);
    const size_t length = skip + cells / 8;
    le32_put(bytes + 512, 2 | 2 * length << 16);
    for (size_t i = 0; i < length; i++) {
        uint8_t *byte = bytes + K + i / 256 * 512 + i % 256;
        if (i < skip) *byte = (uint8_t)prefix[i];
        for (size_t bit = 0; i >= skip && bit < 8; bit++) {
            const size_t cell = ((i - skip) * 8 + bit) % MFM_TRACK_CELLS;
            *byte |= (uint8_t)((track[cell / 16] >> (15 - cell % 16) & 1) << bit);
        }
    }
    return 64 * K;
}

static void assert_hfe_gives_list(size_t size) {
    put_file("one track", bytes, size);
    assert_ok(disk_load(&copy, "one track", &problem));
    assert_true(mfm_decode(copy.tracks[0][0], &other));
    assert_int_equal(other.count, list.count);
    for (uint8_t record = 1; record <= (uint8_t)list.count; record++)
        assert_true(mfm_sector_equal(&list, mfm_list_find(&list, record), &other,
                                     mfm_list_find(&other, record)));
}

static void hfe_tracks_of_other_lengths_are_fitted(void **state) {
    (void)state;
    uint16_t track[MFM_TRACK_WORDS];
    uint16_t turned[MFM_TRACK_WORDS];
    make_plain_track(&(rng_t){1}, &list, 0, 0, 9);
    assert_true(mfm_build(&list, track));
    assert_hfe_gives_list(make_hfe("HXCPICFE", "", track, MFM_TRACK_CELLS - 2000));
    assert_hfe_gives_list(make_hfe("HXCPICFE", "", track, MFM_TRACK_CELLS + 2000));
    // A slow turn whose last sector ends after cell 100,000.
    turn_track(track, MFM_TRACK_CELLS - 4480, turned);
    char lead_in[101] = {0};
    memset(lead_in, 0x55, sizeof lead_in - 1);
    assert_hfe_gives_list(make_hfe("HXCPICFE", lead_in, turned, MFM_TRACK_CELLS));

    // Version 3's index, bit rate, nothing, and a byte less all but one cell; bit 0 is first.
    assert_hfe_gives_list(
        make_hfe("HXCHFEV3", "\x8F\x4F\x12\x0F\xCF\xE0\x01", track, MFM_TRACK_CELLS));
    assert_int_equal(copy.tracks[0][0][0], track[0] >> 1);
    assert_image_refused(bytes, make_hfe("HXCPICFE", "", track, 2 * MFM_TRACK_CELLS),
                         "high-density");

    // An unformatted track is noise, of any length.
    mfm_list_clear(&list);
    fill_random(&(rng_t){1}, (uint8_t *)track, sizeof track);
    assert_hfe_gives_list(make_hfe("HXCPICFE", "", track, 2 * MFM_TRACK_CELLS));
}

static void sector_test_is_the_same_in_every_form(void **state) {
    (void)state;
    if (!sector_test_folder[0]) {
        print_message("Set SECTOR_TEST_DIR to tests/images/sector_test of dbalsom/fluxfox\n");
        skip();
    }
    assert_int_equal(chdir(sector_test_folder), 0);
    assert_ok(disk_load(&disk, "sector_test_360k.img", &problem));
    static const char *const forms[] = {"sector_test_360k.imd", "sector_test_360k.td0",
                                        "sector_test_360k.hfe"};
    for (size_t i = 0; i < sizeof forms / sizeof forms[0]; i++) {
        assert_ok(disk_load(&copy, forms[i], &problem));
        assert_same_sectors(DISK_CYLINDERS);
    }
    assert_refused(disk_load(&copy, "sector_test_1200k.imd", &problem), "sector", "high-density");
}

int main(void) {
    const char *folder = getenv("SECTOR_TEST_DIR");
    if (folder && *folder && !realpath(folder, sector_test_folder)) {
        perror(folder);
        return EXIT_FAILURE;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(raw_images_survive_every_format),
        cmocka_unit_test(raw_sectors_lie_in_dos_order),
        cmocka_unit_test(odd_disks_survive_the_formats_that_have_ids),
        cmocka_unit_test(write_back_keeps_the_format_and_the_comment),
        cmocka_unit_test(a_reformatted_raw_image_stays_raw),
        cmocka_unit_test(what_a_format_cannot_hold_is_saved_beside_it),
        cmocka_unit_test(raw_never_drops_a_track_that_was_written),
        cmocka_unit_test(a_read_only_file_is_a_protected_disk),
        cmocka_unit_test(double_stepped_images_become_40_tracks),
        cmocka_unit_test(bad_raw_images_are_refused_with_their_cause),
        cmocka_unit_test(cut_images_are_refused),
        cmocka_unit_test(imd_images_are_read_as_their_specification_says),
        cmocka_unit_test(hfe_tracks_of_other_lengths_are_fitted),
        cmocka_unit_test(
            sector_test_is_the_same_in_every_form), // last: it leaves the scratch folder
    };
    return cmocka_run_group_tests(tests, enter_scratch, remove_scratch);
}
