// Text to type, as scan codes of set 1.
//
// \n is Enter, \t Tab, \b Backspace, \e Esc, \xNN a character by its code, and \\ a backslash. Any
// other backslash stands for itself. Braces name keys: {f1}, {up}, {ctrl+alt+del}; {{ is a brace.
#ifndef COMMON_KEYS_H
#define COMMON_KEYS_H

#include "common/problem.h"

#include <stddef.h>
#include <stdint.h>

enum { KEYS_MAX_CODES = 16, KEYS_EXTENDED = 0xE0 };

// One key or chord, pressed and released.
typedef struct {
    uint8_t codes[KEYS_MAX_CODES];
    size_t count;
} keystroke_t;

// Reads the next keystroke and moves `text` past it. The text must not be empty.
bool keys_next(const char **text, keystroke_t *stroke, problem_t *problem);

// Whether all of a text can be typed.
bool keys_check(const char *text, problem_t *problem);

#endif
