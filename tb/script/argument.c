#include "script/argument.h"

#include "common/number.h"
#include "common/timebase.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { WORD_LIMIT = 80 };
#define LONGEST_TIME (1e6 * CLOCK_HZ)

bool time_parse(const char *text, uint64_t *clocks) {
    static const struct {
        const char *name;
        double seconds;
    } units[] = {{"ns", 1e-9}, {"us", 1e-6}, {"\xC2\xB5s", 1e-6}, {"ms", 1e-3}, {"s", 1}};
    if (number_parse(text, clocks)) return (double)*clocks <= LONGEST_TIME;
    double value;
    const char *unit;
    if (!number_parse_real(text, &value, &unit)) return false;
    for (size_t i = 0; i < sizeof units / sizeof units[0]; i++) {
        const double exact = value * units[i].seconds * CLOCK_HZ;
        if (strcasecmp(unit, units[i].name) != 0 || exact > LONGEST_TIME) continue;
        *clocks = (uint64_t)(exact + 0.5);
        return true;
    }
    return false;
}

// Cuts `word` at `separator` and returns what follows, or NULL if it is not there.
static char *split(char *word, const char *separator) {
    char *at = strstr(word, separator);
    if (!at) return NULL;
    *at = 0;
    return at + strlen(separator);
}

static bool parse_range(char *word, bool (*parse)(const char *, uint64_t *), argument_t *argument) {
    const char *high = split(word, "..");
    return parse(word, &argument->low) && parse(high ? high : word, &argument->high) &&
           argument->low <= argument->high;
}

static bool parse_match(char *word, argument_t *argument) {
    const char *mask = split(word, "/");
    if (mask && !number_parse(mask, &argument->mask)) return false;
    if (!parse_range(word, number_parse, argument)) return false;
    if (argument->low == argument->high) argument->high = argument->low &= argument->mask;
    return true;
}

static bool parse_bits(char *bits, argument_t *argument) {
    uint64_t top = argument->pin->width - 1U, bottom = 0;
    if (bits) {
        const char *rest = split(bits, "]"), *low = split(bits, ":");
        if (!rest || *rest || !number_parse(bits, &top) || !number_parse(low ? low : bits, &bottom))
            return false;
    }
    if (top >= argument->pin->width || bottom > top) return false;
    argument->shift = (uint8_t)bottom;
    argument->mask = (UINT64_C(2) << (top - bottom)) - 1;
    return true;
}

static bool parse_pin(char *word, bool must_be_input, const part_t *part, argument_t *argument,
                      problem_t *problem) {
    char *bits = split(word, "[");
    argument->pin = pin_find(&part->inputs, word);
    argument->is_input = argument->pin != NULL;
    if (!argument->pin) argument->pin = pin_find(&part->outputs, word);
    if (!argument->pin)
        return problem_set(problem, "%s has no pin \"%s\" (`tandysim pins %s` lists them)",
                           part->name, word, part->name);
    if (must_be_input && !argument->is_input)
        return problem_set(problem, "%s is an output, so it cannot be set", word);
    return parse_bits(bits, argument) ||
           problem_set(problem, "\"%s\" is not a range of bits within %s[%d:0]", argument->text,
                       word, argument->pin->width - 1);
}

static bool parse_number(uint64_t limit, argument_t *argument, problem_t *problem) {
    if (!number_parse(argument->text, &argument->low))
        return problem_set(problem, "\"%s\" is not a number such as 63, 3Fh or 0x3F",
                           argument->text);
    argument->high = argument->low;
    return argument->low <= limit ||
           problem_set(problem, "%s is too large: the limit here is %" PRIX64 "h", argument->text,
                       limit);
}

bool argument_parse(char kind, const char *text, const part_t *part, argument_t *argument,
                    problem_t *problem) {
    *argument = (argument_t){.text = text, .mask = UINT64_MAX};
    if (kind == 's') return true;
    char word[WORD_LIMIT + 1];
    if (snprintf(word, sizeof word, "%s", text) > WORD_LIMIT)
        return problem_set(problem, "\"%.20s...\" is longer than %d characters", text, WORD_LIMIT);

    switch (kind) {
    case 'f': return parse_number(1, argument, problem);
    case 'b': return parse_number(UINT8_MAX, argument, problem);
    case 'w': return parse_number(UINT16_MAX, argument, problem);
    case 'a': return parse_number(0xFFFFF, argument, problem);
    case 'n': return parse_number(UINT32_MAX, argument, problem);
    case 'm':
        return parse_match(word, argument) ||
               problem_set(problem, "\"%s\" is not a match such as 3Fh, 80h/C0h or 10..12", text);
    case 't':
        return (!strstr(word, "..") && parse_range(word, time_parse, argument)) ||
               problem_set(problem, "\"%s\" is not a time such as 100 (clocks), 15.6us or 2ms",
                           text);
    case 'd':
        return parse_range(word, time_parse, argument) ||
               problem_set(problem, "\"%s\" is not a time or range such as 100 or 1ms..2ms", text);
    default: return parse_pin(word, kind == 'i', part, argument, problem);
    }
}

bool argument_matches(const argument_t *match, uint64_t value) {
    value &= match->mask;
    return value >= match->low && value <= match->high;
}

void argument_expect(rig_t *rig, const argument_t *match, uint64_t value, const char *what) {
    if (argument_matches(match, value)) return;
    if (strpbrk(match->text, "hHxX"))
        rig_fail(rig, "%s is %02" PRIX64 "h, expected %s", what, value, match->text);
    rig_fail(rig, "%s is %" PRIu64 ", expected %s", what, value, match->text);
}

uint32_t argument_level(const rig_t *rig, const argument_t *pin) {
    const uint32_t level = pin_get(pin->pin, pin->is_input ? rig->in : rig->out);
    return (uint32_t)((level >> pin->shift) & pin->mask);
}
