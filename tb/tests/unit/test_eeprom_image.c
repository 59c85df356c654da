#include "media/eeprom.h"
#include "media_fixture.h"

static eeprom_image_t image;

#define DESKMATE_COLOURS [0x16] = 0xFF00, [0x18] = 0xFFFF, [0x19] = 0xFF00, [0x1A] = 0xFFFF

static void defaults_follow_what_is_fitted(void **state) {
    (void)state;
    static const eeprom_image_t bare = {{[1] = 0x0010, [0x0D] = 0x9F80, DESKMATE_COLOURS}};
    static const eeprom_image_t two_drives = {{[2] = 0x0301, [0x0D] = 0x9F80, DESKMATE_COLOURS}};
    eeprom_image_defaults(&image, (eeprom_fitted_t){0});
    assert_memory_equal(&image, &bare, sizeof image);
    eeprom_image_defaults(
        &image, (eeprom_fitted_t){.diskette = true, .drives = 2, .eighty_track = {false, true}});
    assert_memory_equal(&image, &two_drives, sizeof image);
}

static void the_file_is_little_endian_words(void **state) {
    (void)state;
    static const uint8_t bytes[EEPROM_IMAGE_BYTES] = {[126] = 0x34, [127] = 0x12};
    image = (eeprom_image_t){{[63] = 0x1234}};
    assert_ok(eeprom_image_save(&image, "eeprom", &problem));
    assert_file_holds("eeprom", bytes, sizeof bytes);
    image.words[63] = 0;
    assert_ok(eeprom_image_load(&image, "eeprom", &problem));
    assert_int_equal(image.words[63], 0x1234);
    put_file("eeprom", bytes, sizeof bytes - 1);
    assert_refused(eeprom_image_load(&image, "eeprom", &problem), "eeprom", "127 bytes");
}

static void settings_change_only_their_own_bits(void **state) {
    (void)state;
    static const char *const assignments[] = {"video=mono",    "SPEED=Slow",   "boot=rom",
                                              "video-ram=64k", "drive-a=720K", "ports=9Bh",
                                              "word3F=0xBEEF"};
    static const eeprom_image_t expected = {
        {[1] = 0x0298, [2] = 0x0030, [0x0D] = 0x9B00, [0x3F] = 0xBEEF}};
    image = (eeprom_image_t){{0}};
    for (size_t i = 0; i < sizeof assignments / sizeof assignments[0]; i++)
        assert_ok(eeprom_image_set(&image, assignments[i], &problem));
    assert_memory_equal(&image, &expected, sizeof image);
    assert_ok(eeprom_image_set(&image, "video=color", &problem));
    assert_int_equal(image.words[1], 0x0218);
}

static void what_is_shown_can_be_set(void **state) {
    (void)state;
    const eeprom_image_t shown = {{[1] = 0x03BC, [2] = 0x0332, [4] = 0x0002, [0x0D] = 0x1234}};
    image = (eeprom_image_t){{0}};
    for (size_t i = 0; i < eeprom_setting_count; i++) {
        char value[EEPROM_TEXT_SIZE];
        char assignment[2 * EEPROM_TEXT_SIZE];
        snprintf(assignment, sizeof assignment, "%s=%s", eeprom_settings[i].name,
                 eeprom_setting_show(&eeprom_settings[i], &shown, value));
        assert_ok(eeprom_image_set(&image, assignment, &problem));
    }
    assert_memory_equal(&image, &shown, sizeof image);
}

static void bad_settings_say_what_would_do(void **state) {
    (void)state;
    static const char *const cases[][2] = {
        {"video", "NAME=VALUE"},   {"video=vga", "colour|mono"}, {"vidoe=mono", "video, speed"},
        {"ports=100", "00h..FFh"}, {"ports=-1", "00h..FFh"},     {"ports=", "00h..FFh"},
        {"word40=0", "word3F"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++)
        assert_refused(eeprom_image_set(&image, cases[i][0], &problem), cases[i][0], cases[i][1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(defaults_follow_what_is_fitted),
        cmocka_unit_test(the_file_is_little_endian_words),
        cmocka_unit_test(settings_change_only_their_own_bits),
        cmocka_unit_test(what_is_shown_can_be_set),
        cmocka_unit_test(bad_settings_say_what_would_do),
    };
    return cmocka_run_group_tests(tests, enter_scratch, remove_scratch);
}
