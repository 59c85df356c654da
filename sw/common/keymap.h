// Types ASCII on the US layout, in scan code set 1.
#ifndef COMMON_KEYMAP_H
#define COMMON_KEYMAP_H

#include <stddef.h>
#include <stdint.h>

enum {
    KEYMAP_BREAK = 0x80,  // added to a key's make code when it is released
    KEYMAP_MAX_CODES = 6, // Ctrl, Shift and a key, each pressed and released
};

// Stores the make and break codes that type `character` and returns their number, or 0 if it is
// not ASCII. \n and \r are Enter, \b is Backspace, \t is Tab, 1B is Esc and 7F is Ctrl-Backspace.
// The other control codes are typed with Ctrl.
size_t keymap_codes(char character, uint8_t codes[KEYMAP_MAX_CODES]);

#endif
