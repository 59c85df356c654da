#include "media_fixture.h"

// The IBM layout with nine sectors of 512 bytes, in bytes from the index.
enum { FIRST_ID_MARK = 158, FIRST_DATA_SYNC = 190, SECTOR_PITCH = 654, DATA_FIELD = 530 };

static mfm_list_t list, decoded;
static uint16_t track[MFM_TRACK_WORDS], other[MFM_TRACK_WORDS];

static void assert_decodes_to_list(const uint16_t *cells) {
    assert_true(mfm_decode(cells, &decoded));
    assert_true(mfm_list_equal(&list, &decoded));
}

static void cells_are_the_ibm_format(void **state) {
    (void)state;
    make_plain_track(&(rng_t){1}, &list, 0, 0, 9);
    assert_true(mfm_build(&list, track));
    // 4E; 00 C2 C2 C2 FC; A1 A1 A1 FE 00 00 01 02 and the CRC of that ID, CA6F.
    static const uint16_t index[] = {0xAAAA, 0x5224, 0x5224, 0x5224, 0x5552};
    static const uint16_t id[] = {0x4489, 0x4489, 0x4489, 0x5554, 0xAAAA,
                                  0xAAAA, 0xAAA9, 0x2AA4, 0x5244, 0x9455};
    assert_int_equal(track[0], 0x9254);
    assert_memory_equal(track + 91, index, sizeof index);
    assert_memory_equal(track + FIRST_ID_MARK, id, sizeof id);
    assert_memory_equal(track + FIRST_ID_MARK + 8 * SECTOR_PITCH, id, 6 * sizeof id[0]);
}

static void assert_obeys_run_lengths(void) {
    uint32_t recent = 0x2;
    for (size_t cell = 0; cell < MFM_TRACK_CELLS; cell++) {
        recent = recent << 1 | (track[cell / 16] >> (15 - cell % 16) & 1);
        assert_true((recent & 0x3) != 0x3 && (recent & 0xF) != 0);
    }
}

static void odd_tracks_come_back_at_any_alignment(void **state) {
    (void)state;
    rng_t rng = {2};
    for (size_t round = 0; round < 200; round++) {
        make_odd_track(&rng, &list, true);
        assert_true(mfm_build(&list, track));
        assert_obeys_run_lengths();
        turn_track(track, round % 32, other);
        assert_decodes_to_list(other);
    }
}

static void fields_may_cross_the_index(void **state) {
    (void)state;
    make_plain_track(&(rng_t){3}, &list, 0, 0, 1);
    assert_true(mfm_build(&list, track));
    for (size_t cells = 16 * (FIRST_ID_MARK - 1); cells < 16 * (FIRST_DATA_SYNC + 20); cells += 7) {
        turn_track(track, cells, other);
        assert_decodes_to_list(other);
    }
}

// A controller rewrites only the data field, and never in step with the cells around it.
static void rewritten_fields_decode_across_their_splices(void **state) {
    (void)state;
    rng_t rng = {4};
    make_plain_track(&rng, &list, 5, 1, 9);
    assert_true(mfm_build(&list, track));
    make_plain_track(&rng, &list, 5, 1, 9);
    uint16_t fresh[MFM_TRACK_WORDS];
    assert_true(mfm_build(&list, fresh));
    for (size_t sector = 0; sector < list.count; sector++) {
        turn_track(fresh, MFM_TRACK_CELLS - 1 - 5 * sector, other);
        const size_t at = FIRST_DATA_SYNC + sector * SECTOR_PITCH;
        memcpy(track + at, other + at, (DATA_FIELD + 4) * sizeof *track);
        track[at] = (uint16_t)rng_next(&rng);
    }
    assert_decodes_to_list(track);
}

static void gaps_shrink_until_nothing_fits(void **state) {
    (void)state;
    make_plain_track(&(rng_t){5}, &list, 0, 0, 10);
    assert_true(mfm_build(&list, track));
    assert_decodes_to_list(track);
    add_random_sector(&(rng_t){5}, &list, (mfm_sector_t){.record = 11, .size_code = 1});
    assert_true(mfm_build(&list, track));
    assert_decodes_to_list(track);
    make_plain_track(&(rng_t){5}, &list, 0, 0, 12);
    assert_false(mfm_build(&list, track));
}

static void a_long_bad_sector_runs_over_its_neighbours(void **state) {
    (void)state;
    rng_t rng = {6};
    make_plain_track(&rng, &list, 0, 0, 8);
    add_random_sector(&rng, &list,
                      (mfm_sector_t){.record = 9, .size_code = 6, .bad_data_crc = true});
    assert_true(mfm_build(&list, track));
    assert_true(mfm_decode(track, &decoded));
    assert_int_equal(decoded.count, 9);
    assert_true(mfm_sector_equal(&list, &list.sectors[0], &decoded, &decoded.sectors[0]));
    assert_true(decoded.sectors[8].bad_data_crc);
    assert_memory_equal(mfm_data(&list, &list.sectors[8]), mfm_data(&decoded, &decoded.sectors[8]),
                        512);
}

static void a_flipped_cell_is_a_crc_error(void **state) {
    (void)state;
    make_plain_track(&(rng_t){7}, &list, 0, 0, 9);
    assert_true(mfm_build(&list, track));
    track[FIRST_DATA_SYNC + 100] ^= 1;
    track[FIRST_ID_MARK + SECTOR_PITCH + 4] ^= 1;
    assert_true(mfm_decode(track, &decoded));
    assert_true(decoded.sectors[0].bad_data_crc && !decoded.sectors[0].bad_id_crc);
    assert_true(decoded.sectors[1].bad_id_crc && !decoded.sectors[1].bad_data_crc);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cells_are_the_ibm_format),
        cmocka_unit_test(odd_tracks_come_back_at_any_alignment),
        cmocka_unit_test(fields_may_cross_the_index),
        cmocka_unit_test(rewritten_fields_decode_across_their_splices),
        cmocka_unit_test(gaps_shrink_until_nothing_fits),
        cmocka_unit_test(a_long_bad_sector_runs_over_its_neighbours),
        cmocka_unit_test(a_flipped_cell_is_a_crc_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
