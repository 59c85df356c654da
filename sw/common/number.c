#include "common/number.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool number_parse(const char *text, uint64_t *value) {
    size_t length = strlen(text);
    unsigned base = 10;
    if (length > 2 && text[0] == '0' && tolower((unsigned char)text[1]) == 'x') {
        base = 16;
        text += 2;
        length -= 2;
    } else if (length > 1 && tolower((unsigned char)text[length - 1]) == 'h') {
        base = 16;
        length--;
    }
    *value = 0;
    for (size_t i = 0; i < length; i++) {
        const int c = tolower((unsigned char)text[i]);
        if (c == '_' && i > 0) continue;
        if (!isxdigit(c)) return false;
        const unsigned digit = (unsigned)(isdigit(c) ? c - '0' : c - 'a' + 10);
        if (digit >= base || *value > (UINT64_MAX - digit) / base) return false;
        *value = *value * base + digit;
    }
    return length > 0;
}

bool number_parse_real(const char *text, double *value, const char **end) {
    char *stop = NULL;
    *value = strtod(text, &stop);
    *end = stop;
    // strtod also takes signs, "inf", "nan" and hexadecimal.
    const size_t length = (size_t)(stop - text);
    return length > 0 && (isdigit((unsigned char)text[0]) || text[0] == '.') &&
           strspn(text, "0123456789.eE+-") >= length;
}

grouped_t number_grouped(uint64_t value) {
    char digits[24];
    const int count = snprintf(digits, sizeof digits, "%" PRIu64, value);
    grouped_t grouped = {{0}};
    char *out = grouped.text;
    for (int i = 0; i < count; i++) {
        if (i > 0 && (count - i) % 3 == 0) *out++ = ',';
        *out++ = digits[i];
    }
    return grouped;
}
