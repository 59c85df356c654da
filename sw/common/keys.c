#include "common/keys.h"

#include "common/keymap.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { CHORD_LIMIT = KEYS_MAX_CODES / 4, GREY = KEYS_EXTENDED << 8 };

// The cursor keys are those of the number pad's own cluster, with the prefix E0.
static const struct {
    const char *name;
    uint16_t code;
} NAMED_KEYS[] = {
    {"esc", 0x01},          {"backspace", 0x0E},
    {"tab", 0x0F},          {"enter", 0x1C},
    {"ctrl", 0x1D},         {"shift", 0x2A},
    {"alt", 0x38},          {"space", 0x39},
    {"capslock", 0x3A},     {"numlock", 0x45},
    {"scrolllock", 0x46},   {"f1", 0x3B},
    {"f2", 0x3C},           {"f3", 0x3D},
    {"f4", 0x3E},           {"f5", 0x3F},
    {"f6", 0x40},           {"f7", 0x41},
    {"f8", 0x42},           {"f9", 0x43},
    {"f10", 0x44},          {"f11", 0x57},
    {"f12", 0x58},          {"home", GREY | 0x47},
    {"up", GREY | 0x48},    {"pgup", GREY | 0x49},
    {"left", GREY | 0x4B},  {"right", GREY | 0x4D},
    {"end", GREY | 0x4F},   {"down", GREY | 0x50},
    {"pgdn", GREY | 0x51},  {"ins", GREY | 0x52},
    {"del", GREY | 0x53},   {"prtsc", GREY | 0x37},
    {"break", GREY | 0x46}, {"kp0", 0x52},
    {"kp1", 0x4F},          {"kp2", 0x50},
    {"kp3", 0x51},          {"kp4", 0x4B},
    {"kp5", 0x4C},          {"kp6", 0x4D},
    {"kp7", 0x47},          {"kp8", 0x48},
    {"kp9", 0x49},          {"kpenter", GREY | 0x1C},
    {"sysrq", 0x54},
};

// Returns 0 for no such key.
static uint16_t find_key(const char *name, size_t length) {
    uint8_t codes[KEYMAP_MAX_CODES];
    if (length == 1 && keymap_codes((char)tolower((unsigned char)*name), codes) == 2)
        return codes[0];
    for (size_t i = 0; i < sizeof NAMED_KEYS / sizeof NAMED_KEYS[0]; i++)
        if (strlen(NAMED_KEYS[i].name) == length && !strncasecmp(NAMED_KEYS[i].name, name, length))
            return NAMED_KEYS[i].code;
    return 0;
}

static void add_key(keystroke_t *stroke, uint16_t key, uint8_t release) {
    if (key & GREY) stroke->codes[stroke->count++] = KEYS_EXTENDED;
    stroke->codes[stroke->count++] = (uint8_t)key | release;
}

static bool read_chord(const char **text, keystroke_t *stroke, problem_t *problem) {
    uint16_t keys[CHORD_LIMIT];
    size_t count = 0;
    const char *at = *text;
    do {
        const size_t length = strcspn(++at, "+}");
        if (!at[length]) return problem_set(problem, "a { has no }; {{ types a brace");
        if (count == CHORD_LIMIT)
            return problem_set(problem, "more than %d keys at once", CHORD_LIMIT);
        if (!(keys[count++] = find_key(at, length)))
            return problem_set(problem, "no key is called \"%.*s\"; {{ types a brace", (int)length,
                               at);
        at += length;
    } while (*at == '+');
    *text = at + 1;
    for (size_t i = 0; i < count; i++)
        add_key(stroke, keys[i], 0);
    while (count--)
        add_key(stroke, keys[count], KEYMAP_BREAK);
    return true;
}

static char read_character(const char **text) {
    static const char escapes[] = "nrtbe\\", meanings[] = "\n\r\t\b\x1B\\";
    const char *at = *text;
    const char *escape = at[0] == '\\' && at[1] ? strchr(escapes, at[1]) : NULL;
    if (escape) {
        *text += 2;
        return meanings[escape - escapes];
    }
    if (at[0] == '\\' && at[1] == 'x' && isxdigit((unsigned char)at[2]) &&
        isxdigit((unsigned char)at[3])) {
        const char digits[] = {at[2], at[3], 0};
        *text += 4;
        return (char)strtol(digits, NULL, 16);
    }
    const bool pair = strncmp(at, "{{", 2) == 0 || strncmp(at, "\r\n", 2) == 0;
    *text += pair ? 2 : 1;
    return at[0];
}

bool keys_next(const char **text, keystroke_t *stroke, problem_t *problem) {
    stroke->count = 0;
    const char *start = *text;
    if (start[0] == '{' && start[1] != '{') return read_chord(text, stroke, problem);
    stroke->count = keymap_codes(read_character(text), stroke->codes);
    return stroke->count ||
           problem_set(problem, "the keyboard has only ASCII, so cannot type from \"%s\"", start);
}

bool keys_check(const char *text, problem_t *problem) {
    keystroke_t stroke;
    while (*text)
        if (!keys_next(&text, &stroke, problem)) return false;
    return true;
}
