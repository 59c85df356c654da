#include "lockstep/pin.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

uint32_t pin_get(const pin_t *pin, const void *pins) {
    const void *field = (const uint8_t *)pins + pin->offset;
    if (pin->width <= 8) return *(const uint8_t *)field;
    return pin->width <= 16 ? *(const uint16_t *)field : *(const uint32_t *)field;
}

void pin_set(const pin_t *pin, void *pins, uint32_t value) {
    void *field = (uint8_t *)pins + pin->offset;
    if (pin->width <= 8)
        *(uint8_t *)field = (uint8_t)value;
    else if (pin->width <= 16)
        *(uint16_t *)field = (uint16_t)value;
    else
        *(uint32_t *)field = value;
}

const pin_t *pin_find(const pin_list_t *list, const char *name) {
    for (size_t i = 0; i < list->count; i++)
        if (strcasecmp(list->pins[i].name, name) == 0) return &list->pins[i];
    return NULL;
}

bool pin_differences(const pin_list_t *list, const char *const labels[2], const void *a,
                     const void *b, char *text, size_t size) {
    bool differ = false;
    for (const pin_t *pin = list->pins; pin < list->pins + list->count; pin++) {
        const uint32_t first = pin_get(pin, a), second = pin_get(pin, b);
        if (first == second) continue;
        const size_t used = differ ? strlen(text) : 0;
        const char *suffix = pin->width > 3 ? "h" : "";
        const int digits = (pin->width + 3) / 4;
        snprintf(text + used, size - used, "%s %s  %s=%0*X%s  %s=%0*X%s", differ ? ";" : "",
                 pin->name, labels[0], digits, first, suffix, labels[1], digits, second, suffix);
        differ = true;
    }
    return differ;
}
