// Pins by name: where each one lies in a model's input or output struct.
#ifndef LOCKSTEP_PIN_H
#define LOCKSTEP_PIN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *name;
    uint16_t offset;
    uint8_t width;
} pin_t;

typedef struct {
    const pin_t *pins;
    size_t count;
    size_t size; // of the struct
} pin_list_t;

#define PIN_ENTRY(type, name, width) {#name, offsetof(type, name), width},
#define PIN_LIST(array, type) \
    { array, sizeof(array) / sizeof((array)[0]), sizeof(type) }

uint32_t pin_get(const pin_t *pin, const void *pins);
void pin_set(const pin_t *pin, void *pins, uint32_t value);

// Letter case does not matter. Returns NULL if there is no such pin.
const pin_t *pin_find(const pin_list_t *list, const char *name);

// Writes " NAME  rtl=1  c=0" for each pin that differs, with the two labels given, and returns
// whether any does.
bool pin_differences(const pin_list_t *list, const char *const labels[2], const void *a,
                     const void *b, char *text, size_t size);

#endif
