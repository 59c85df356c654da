// The contents of the configuration EEPROM: its file, its defaults, and its settings by name.
#ifndef MEDIA_EEPROM_H
#define MEDIA_EEPROM_H

#include "common/problem.h"

#include <stddef.h>
#include <stdint.h>

enum {
    EEPROM_IMAGE_WORDS = 64,
    EEPROM_IMAGE_BYTES = 2 * EEPROM_IMAGE_WORDS, // a file holds little-endian words
    EEPROM_TEXT_SIZE = 64,                       // room for any value or list of choices
};

typedef struct {
    uint16_t words[EEPROM_IMAGE_WORDS];
} eeprom_image_t;

// What is fitted, as far as the defaults depend on it.
typedef struct {
    bool diskette;        // there is one in drive A, so boot from it and not from ROM
    unsigned drives;      // 1 or 2; 0 counts as 1
    bool eighty_track[2]; // drive A or B is 3.5-inch
} eeprom_fitted_t;

// Colour, 8 MHz, and all on-board ports enabled.
void eeprom_image_defaults(eeprom_image_t *image, eeprom_fitted_t fitted);

bool eeprom_image_load(eeprom_image_t *image, const char *path, problem_t *problem);
bool eeprom_image_save(const eeprom_image_t *image, const char *path, problem_t *problem);

// A named field of one word.
typedef struct {
    const char *name;
    uint8_t word, shift, bits;
    const char *values[4]; // a name for each value; with none, the value is a hexadecimal number
    const char *help;
} eeprom_setting_t;

extern const eeprom_setting_t eeprom_settings[];
extern const size_t eeprom_setting_count;

// A setting's present value ("mono"), or those that it can take ("colour|mono"). Return `text`.
const char *eeprom_setting_show(const eeprom_setting_t *setting, const eeprom_image_t *image,
                                char text[EEPROM_TEXT_SIZE]);
const char *eeprom_setting_choices(const eeprom_setting_t *setting, char text[EEPROM_TEXT_SIZE]);

// Applies "NAME=VALUE", in either letter case. "word1A=BEEF" sets a whole word, in hexadecimal.
bool eeprom_image_set(eeprom_image_t *image, const char *assignment, problem_t *problem);

#endif
