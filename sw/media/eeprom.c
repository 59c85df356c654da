#include "media/eeprom.h"

#include "common/file.h"
#include "media/bytes.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum {
    FILE_LIMIT = 0x100000,
    WORD_START = 0x01,
    WORD_DRIVES = 0x02,
    WORD_DOS = 0x04,
    WORD_PORTS = 0x0D,
    DRIVE_3_5_INCH = 3,
    WAIT_STATES_AT_RESET = 0x80,
    ALL_PORTS_ENABLED = 0x9F,
    MAX_NAMED_VALUES = sizeof eeprom_settings[0].values / sizeof(char *),
};

enum { BOOT, DRIVES, DRIVE_A, DRIVE_B, WAIT_STATES, PORTS }; // those that have defaults

// clang-format off
const eeprom_setting_t eeprom_settings[] = {
    [BOOT]        = {"boot", WORD_START, 4, 1, {"diskette", "rom"}, "what to boot from first"},
    [DRIVES]      = {"drives", WORD_DRIVES, 0, 2, {"1", "2", "3"}, "number of diskette drives"},
    [DRIVE_A]     = {"drive-a", WORD_DRIVES, 4, 4, {"360k", [DRIVE_3_5_INCH] = "720k"}, "type of the first drive"},
    [DRIVE_B]     = {"drive-b", WORD_DRIVES, 8, 4, {"360k", [DRIVE_3_5_INCH] = "720k"}, "type of the second drive"},
    [WAIT_STATES] = {"wait-states", WORD_PORTS, 0, 8, {NULL}, "copied to port FFE9"},
    [PORTS]       = {"ports", WORD_PORTS, 8, 8, {NULL}, "copied to port 65, which enables on-board devices"},
    {"video", WORD_START, 7, 1, {"colour", "mono"}, "the monitor"},
    {"speed", WORD_START, 3, 1, {"fast", "slow"}, "CPU clock, 8 or 4 MHz"},
    {"video-ram", WORD_START, 8, 2, {"16k", "32k", "64k", "128k"}, "video RAM withheld from DOS"},
    {"swap-drives", WORD_START, 2, 1, {"no", "yes"}, "exchange drives A and B"},
    {"ram-test", WORD_START, 5, 1, {"no", "yes"}, "test all memory at power-on"},
    {"deskmate", WORD_DOS, 1, 1, {"no", "yes"}, "the original ROM starts DeskMate"},
};
// clang-format on
const size_t eeprom_setting_count = sizeof eeprom_settings / sizeof eeprom_settings[0];

static unsigned field_max(const eeprom_setting_t *setting) {
    return (1U << setting->bits) - 1;
}

static void put_field(eeprom_image_t *image, const eeprom_setting_t *setting, unsigned value) {
    uint16_t *word = &image->words[setting->word];
    *word = (uint16_t)((*word & ~(field_max(setting) << setting->shift)) | value << setting->shift);
}

void eeprom_image_defaults(eeprom_image_t *image, eeprom_fitted_t fitted) {
    // DeskMate keeps its colours here, a byte each for red, green and blue (inferred). With zeros
    // it draws black on black, so give it red, yellow and white.
    *image = (eeprom_image_t){{[0x16] = 0xFF00, [0x18] = 0xFFFF, 0xFF00, 0xFFFF}};
    put_field(image, &eeprom_settings[BOOT], !fitted.diskette);
    put_field(image, &eeprom_settings[DRIVES], fitted.drives > 1);
    put_field(image, &eeprom_settings[DRIVE_A], fitted.eighty_track[0] ? DRIVE_3_5_INCH : 0);
    put_field(image, &eeprom_settings[DRIVE_B], fitted.eighty_track[1] ? DRIVE_3_5_INCH : 0);
    put_field(image, &eeprom_settings[WAIT_STATES], WAIT_STATES_AT_RESET);
    put_field(image, &eeprom_settings[PORTS], ALL_PORTS_ENABLED);
}

bool eeprom_image_load(eeprom_image_t *image, const char *path, problem_t *problem) {
    blob_t file;
    if (!file_read(path, FILE_LIMIT, &file, problem)) return false;
    const bool right_size = file.size == EEPROM_IMAGE_BYTES;
    for (size_t i = 0; right_size && i < EEPROM_IMAGE_WORDS; i++)
        image->words[i] = le16_get(file.data + 2 * i);
    free(file.data);
    return right_size ||
           problem_set(problem, "%s: wrong size for an EEPROM image, %zu bytes, not %d", path,
                       file.size, EEPROM_IMAGE_BYTES);
}

bool eeprom_image_save(const eeprom_image_t *image, const char *path, problem_t *problem) {
    uint8_t bytes[EEPROM_IMAGE_BYTES];
    for (size_t i = 0; i < EEPROM_IMAGE_WORDS; i++)
        le16_put(bytes + 2 * i, image->words[i]);
    return file_write(path, bytes, sizeof bytes, problem);
}

const char *eeprom_setting_show(const eeprom_setting_t *setting, const eeprom_image_t *image,
                                char text[EEPROM_TEXT_SIZE]) {
    const unsigned value =
        (unsigned)image->words[setting->word] >> setting->shift & field_max(setting);
    if (value < MAX_NAMED_VALUES && setting->values[value])
        snprintf(text, EEPROM_TEXT_SIZE, "%s", setting->values[value]);
    else
        snprintf(text, EEPROM_TEXT_SIZE, "%02Xh", value);
    return text;
}

static void append(char *text, size_t size, const char *separator, const char *word) {
    const size_t length = strlen(text);
    snprintf(text + length, size - length, "%s%s", length ? separator : "", word);
}

const char *eeprom_setting_choices(const eeprom_setting_t *setting, char text[EEPROM_TEXT_SIZE]) {
    text[0] = '\0';
    for (size_t i = 0; i < MAX_NAMED_VALUES; i++)
        if (setting->values[i]) append(text, EEPROM_TEXT_SIZE, "|", setting->values[i]);
    if (!text[0]) snprintf(text, EEPROM_TEXT_SIZE, "00h..%Xh", field_max(setting));
    return text;
}

// Takes 9F, 9Fh or 0x9F.
static bool parse_hex(const char *text, unsigned max, unsigned *value) {
    char *end;
    const unsigned long number = strtoul(text, &end, 16);
    *value = (unsigned)number;
    return isxdigit((unsigned char)text[0]) && number <= max && (!*end || !strcasecmp(end, "h"));
}

static bool parse_value(const eeprom_setting_t *setting, const char *text, unsigned *value) {
    if (!setting->values[0]) return parse_hex(text, field_max(setting), value);
    if (!strcasecmp(text, "color")) text = "colour";
    for (*value = 0; *value < MAX_NAMED_VALUES; ++*value)
        if (setting->values[*value] && !strcasecmp(text, setting->values[*value])) return true;
    return false;
}

static bool find_setting(const char *name, eeprom_setting_t *setting) {
    for (size_t i = 0; i < eeprom_setting_count; i++) {
        *setting = eeprom_settings[i];
        if (!strcasecmp(name, setting->name)) return true;
    }
    static const char prefix[] = "word";
    unsigned word;
    if (strncasecmp(name, prefix, strlen(prefix)) != 0 ||
        !parse_hex(name + strlen(prefix), EEPROM_IMAGE_WORDS - 1, &word))
        return false;
    *setting = (eeprom_setting_t){.word = (uint8_t)word, .bits = 16};
    return true;
}

static bool refuse_name(const char *assignment, problem_t *problem) {
    char names[sizeof problem->text / 2] = "";
    for (size_t i = 0; i < eeprom_setting_count; i++)
        append(names, sizeof names, ", ", eeprom_settings[i].name);
    return problem_set(problem, "%s: no such setting; there are %s, and word00 to word3F",
                       assignment, names);
}

bool eeprom_image_set(eeprom_image_t *image, const char *assignment, problem_t *problem) {
    const char *equals = strchr(assignment, '=');
    if (!equals) return problem_set(problem, "%s: a setting is NAME=VALUE", assignment);
    char name[EEPROM_TEXT_SIZE];
    snprintf(name, sizeof name, "%.*s", (int)(equals - assignment), assignment);
    eeprom_setting_t setting;
    if (!find_setting(name, &setting)) return refuse_name(assignment, problem);

    unsigned value;
    char choices[EEPROM_TEXT_SIZE];
    if (!parse_value(&setting, equals + 1, &value))
        return problem_set(problem, "%s: %s takes %s", assignment, name,
                           eeprom_setting_choices(&setting, choices));
    put_field(image, &setting, value);
    return true;
}
