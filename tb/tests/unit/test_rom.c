#include "media/rom.h"
#include "media_fixture.h"

enum { K = 1024 };

static uint8_t image[ROM_SIZE], rom[ROM_SIZE];

// An image with a reset jump and a date in the 16 bytes before `end`.
static void make_image(size_t end) {
    static const uint8_t reset[] = "\xEA\x5B\xE0\x00\xF0"
                                   "01/02/89";
    fill_random(&(rng_t){end}, image, sizeof image);
    memcpy(image + end - 16, reset, sizeof reset);
}

static void put_files(size_t size) {
    static uint8_t halves[2][ROM_SIZE / 2];
    for (size_t i = 0; i < size; i++)
        halves[i % 2][i / 2] = image[i];
    put_file("whole", image, size);
    put_file("even", halves[0], size / 2);
    put_file("odd", halves[1], size / 2);
}

static bool load(const char *first, const char *second) {
    const char *const paths[] = {first, second};
    memset(rom, 0, sizeof rom);
    return rom_load(rom, paths, second ? 2 : 1, &problem);
}

static const char *const ways[][2] = {{"whole", NULL}, {"even", "odd"}, {"odd", "even"}};

static void a_set_has_its_bios_in_page_7(void **state) {
    (void)state;
    for (size_t flip = 0; flip <= 4; flip += 4) {
        make_image(((7 ^ flip) + 1) * ROM_PAGE_SIZE);
        put_files(ROM_SIZE);
        for (size_t way = 0; way < 3; way++) {
            assert_ok(load(ways[way][0], ways[way][1]));
            for (size_t page = 0; page < 8; page++)
                assert_memory_equal(rom + page * ROM_PAGE_SIZE,
                                    image + (page ^ flip) * ROM_PAGE_SIZE, ROM_PAGE_SIZE);
        }
    }
}

static void a_plain_bios_ends_at_the_top(void **state) {
    (void)state;
    for (size_t size = 8 * K; size <= 64 * K; size *= 2) {
        make_image(size);
        put_files(size);
        for (size_t way = 0; way < 3; way++) {
            assert_ok(load(ways[way][0], ways[way][1]));
            assert_memory_equal(rom + ROM_SIZE - size, image, size);
            assert_int_equal(rom[0] & rom[ROM_SIZE - size - 1], 0xFF);
        }
    }
}

static void half_a_pair_is_refused(void **state) {
    (void)state;
    static const size_t sizes[] = {8 * K, 32 * K, 64 * K, ROM_SIZE};
    for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++) {
        make_image(sizes[i]);
        put_files(sizes[i]);
        assert_refused(load("even", NULL), "even", "half of an even/odd pair");
        assert_refused(load("odd", NULL), "odd", "half of an even/odd pair");
        assert_refused(load("odd", "odd"), "odd and odd", "same half");
        assert_int_equal(rename("even", "older"), 0);
        image[0] ^= 1;
        put_files(sizes[i]);
        assert_refused(load("even", "older"), "even and older", "not one even and one odd");
        assert_int_equal(rom[ROM_SIZE - 16], 0); // left as it was
    }
}

static void wrong_sizes_and_missing_files_are_refused(void **state) {
    (void)state;
    make_image(16 * K);
    put_files(16 * K);
    static const size_t sizes[] = {0, 100, 8 * K + 1, 128 * K, ROM_SIZE - 1};
    for (size_t i = 0; i < sizeof sizes / sizeof sizes[0]; i++) {
        put_file("bad", image, sizes[i]);
        assert_refused(load("bad", NULL), "bad", "wrong size");
        assert_refused(load("even", "bad"), "bad", "wrong size");
    }
    assert_refused(load("even", "whole"), "even and whole", "sizes differ");
    assert_refused(load("even", "absent"), "absent", "No such file");
}

static void small_character_dumps_replace_only_their_fonts(void **state) {
    (void)state;
    uint8_t chargen[CHARGEN_SIZE];
    fill_random(&(rng_t){1}, image, CHARGEN_SIZE);
    put_file("font", image, CHARGEN_SIZE);
    assert_ok(chargen_load(chargen, "font", &problem));
    assert_memory_equal(chargen, image, CHARGEN_SIZE);

    put_file("font", image, 2 * K);
    assert_ok(chargen_load(chargen, "font", &problem));
    assert_int_equal(chargen[0x300 + 'A'], image['A' * 8 + 3]);
    assert_int_equal(chargen[0x800 + 'A'], 0);
    assert_int_equal(chargen[0x800 + 0xB3], image[0xB3 * 8 + 7]);
    assert_memory_equal(chargen + 4 * K, image + 4 * K, 12 * K);

    put_file("font", image, 3 * K);
    assert_refused(chargen_load(chargen, "font", &problem), "font", "not a character ROM");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_set_has_its_bios_in_page_7),
        cmocka_unit_test(a_plain_bios_ends_at_the_top),
        cmocka_unit_test(half_a_pair_is_refused),
        cmocka_unit_test(wrong_sizes_and_missing_files_are_refused),
        cmocka_unit_test(small_character_dumps_replace_only_their_fonts),
    };
    return cmocka_run_group_tests(tests, enter_scratch, remove_scratch);
}
