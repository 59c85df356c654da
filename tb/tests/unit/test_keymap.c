// The expected codes are those of the manual's "Keyboard Scan Codes", XT column.
#include "common/keymap.h"

#include <setjmp.h>
#include <stdarg.h>

#include <cmocka.h>

#define ASSERT_TYPES(character, ...)                                       \
    do {                                                                   \
        const uint8_t expected[] = {__VA_ARGS__};                          \
        uint8_t codes[KEYMAP_MAX_CODES];                                   \
        assert_int_equal(keymap_codes(character, codes), sizeof expected); \
        assert_memory_equal(codes, expected, sizeof expected);             \
    } while (0)

static void plain_keys(void **state) {
    (void)state;
    ASSERT_TYPES('\033', 0x01, 0x81);
    ASSERT_TYPES('0', 0x0B, 0x8B);
    ASSERT_TYPES('\b', 0x0E, 0x8E);
    ASSERT_TYPES('\t', 0x0F, 0x8F);
    ASSERT_TYPES('\n', 0x1C, 0x9C);
    ASSERT_TYPES('\r', 0x1C, 0x9C);
    ASSERT_TYPES('`', 0x29, 0xA9);
    ASSERT_TYPES('\\', 0x2B, 0xAB);
    ASSERT_TYPES('/', 0x35, 0xB5);
    ASSERT_TYPES(' ', 0x39, 0xB9);
}

static void shifted_keys(void **state) {
    (void)state;
    ASSERT_TYPES('+', 0x2A, 0x0D, 0x8D, 0xAA);
    ASSERT_TYPES('}', 0x2A, 0x1B, 0x9B, 0xAA);
    ASSERT_TYPES(':', 0x2A, 0x27, 0xA7, 0xAA);
    ASSERT_TYPES('?', 0x2A, 0x35, 0xB5, 0xAA);
}

static void control_codes(void **state) {
    (void)state;
    ASSERT_TYPES('\003', 0x1D, 0x2E, 0xAE, 0x9D);
    ASSERT_TYPES('\035', 0x1D, 0x1B, 0x9B, 0x9D);
    ASSERT_TYPES('\177', 0x1D, 0x0E, 0x8E, 0x9D);
    ASSERT_TYPES('\0', 0x1D, 0x2A, 0x03, 0x83, 0xAA, 0x9D);
}

static void all_of_ascii_and_no_more(void **state) {
    (void)state;
    uint8_t codes[KEYMAP_MAX_CODES];
    for (int character = 0; character < 0x100; character++) {
        const size_t count = keymap_codes((char)character, codes);
        assert_int_equal(count != 0, character < 0x80);
        for (size_t i = 0; i < count; i++)
            assert_int_not_equal(codes[i] & ~KEYMAP_BREAK, 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(plain_keys),
        cmocka_unit_test(shifted_keys),
        cmocka_unit_test(control_codes),
        cmocka_unit_test(all_of_ascii_and_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
