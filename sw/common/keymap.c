#include "common/keymap.h"

#include <stdbool.h>
#include <string.h>

enum { KEY_CTRL = 0x1D, KEY_SHIFT = 0x2A };
enum { ASCII_DELETE = 0x7F, CONTROL_OFFSET = 0x40 };

// Runs of neighbouring keys, whose make codes count up from `first`.
static const struct {
    uint8_t first;
    const char *plain, *shifted;
} ROWS[] = {
    {0x01, "\033", ""},
    {0x02, "1234567890-=\b\t", "!@#$%^&*()_+"},
    {0x10, "qwertyuiop[]\n", "QWERTYUIOP{}"},
    {0x1E, "asdfghjkl;'`", "ASDFGHJKL:\"~"},
    {0x2B, "\\zxcvbnm,./", "|ZXCVBNM<>?"},
    {0x39, " ", ""},
};

// The make code of the key that bears `character`, or 0.
static uint8_t find_key(int character, bool shifted) {
    for (size_t row = 0; row < sizeof ROWS / sizeof ROWS[0]; row++) {
        const char *keys = shifted ? ROWS[row].shifted : ROWS[row].plain;
        const char *key = character ? strchr(keys, character) : NULL;
        if (key) return (uint8_t)(ROWS[row].first + (key - keys));
    }
    return 0;
}

// The character whose key gives the control code `code` when Ctrl is down.
static int control_key(int code) {
    if (code == ASCII_DELETE) return '\b';
    const int key = code + CONTROL_OFFSET;
    return key >= 'A' && key <= 'Z' ? key - 'A' + 'a' : key;
}

size_t keymap_codes(char character, uint8_t codes[KEYMAP_MAX_CODES]) {
    int wanted = character == '\r' ? '\n' : (unsigned char)character;
    if (wanted > ASCII_DELETE) return 0;

    size_t keys = 0;
    if (!find_key(wanted, false) && !find_key(wanted, true)) {
        codes[keys++] = KEY_CTRL;
        wanted = control_key(wanted);
    }
    const bool shifted = !find_key(wanted, false);
    if (shifted) codes[keys++] = KEY_SHIFT;
    codes[keys++] = find_key(wanted, shifted);

    for (size_t i = 0; i < keys; i++)
        codes[keys + i] = codes[keys - 1 - i] | KEYMAP_BREAK;
    return 2 * keys;
}
