// Numbers as users write them.
#ifndef COMMON_NUMBER_H
#define COMMON_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

// Decimal, or hexadecimal as 3Fh or 0x3F. Underscores may group the digits.
bool number_parse(const char *text, uint64_t *value);

// A decimal number with an optional fraction and no sign. Sets `end` to what follows it.
bool number_parse_real(const char *text, double *value, const char **end);

// 1204551 as "1,204,551".
typedef struct {
    char text[28];
} grouped_t;
grouped_t number_grouped(uint64_t value);

#endif
