#include "devices/video_modes.h"

#include <stddef.h>
#include <strings.h>

enum { TIMING_REGISTERS = 12, ALLOW_GRAPHICS_AND_PAGE = 0x03 };

typedef const uint8_t timing_t[TIMING_REGISTERS];

static timing_t TEXT_40 = {0x38, 0x28, 0x2D, 0xF8, 0x1C, 1, 0x19, 0x1A, 2, 8, 6, 7};
static timing_t TEXT_80 = {0x71, 0x50, 0x5A, 0xFE, 0x1C, 1, 0x19, 0x1A, 2, 8, 6, 7};
static timing_t TWO_BANKS = {0x38, 0x28, 0x2D, 0xF8, 0x7F, 6, 0x64, 0x70, 2, 1, 6, 7};
static timing_t FOUR_BANKS = {0x71, 0x50, 0x5A, 0xFE, 0x3F, 6, 0x32, 0x38, 2, 3, 6, 7};
static timing_t LINEAR = {0x71, 0x50, 0x5A, 0xFE, 0xFF, 6, 0xC8, 0xE2, 0, 0, 0, 0};
static timing_t MONO_TEXT = {0x61, 0x50, 0x52, 0xFF, 0x19, 6, 0x19, 0x19, 2, 13, 11, 12};
static timing_t HERCULES = {0x35, 0x2D, 0x2E, 0x07, 0x5B, 2, 0x57, 0x57, 2, 3, 0, 0};

typedef struct {
    const char *name;
    const uint8_t *timing;
    uint8_t mode, colour, page, control, extra, decode, config;
} video_mode_t;

static const video_mode_t MODES[] = {
    {"0", TEXT_40, 0x2C, 0x30, 0x3F, 0x00, 0, 0, 0},
    {"1", TEXT_40, 0x28, 0x30, 0x3F, 0x00, 0, 0, 0},
    {"2", TEXT_80, 0x2D, 0x30, 0x3F, 0x00, 0, 0, 0},
    {"3", TEXT_80, 0x29, 0x30, 0x3F, 0x00, 0, 0, 0},
    {"4", TWO_BANKS, 0x2A, 0x30, 0x3F, 0x00, 0, 0, 0},
    {"5", TWO_BANKS, 0x2E, 0x30, 0x3F, 0x00, 0, 0, 0},
    {"6", TWO_BANKS, 0x1E, 0x3F, 0x3F, 0x00, 0, 0, 0},
    {"7", MONO_TEXT, 0x29, 0x00, 0x24, 0x00, 0x80, VIDEO_DECODE_MONO, 0},
    {"8", TWO_BANKS, 0x2A, 0x3F, 0x3F, 0x14, 0, 0, 0},
    {"9", FOUR_BANKS, 0x2B, 0x3F, 0xF6, 0x14, 0, 0, 0},
    {"A", FOUR_BANKS, 0x3B, 0x00, 0xF6, 0x0C, 0, 0, 0},
    {"640x200x16", LINEAR, 0x1B, 0x00, 0x24, 0x10, 0x01, 0x02, 0},
    {"hercules", HERCULES, 0x0A, 0x00, 0x24, 0x00, 0x80, VIDEO_DECODE_MONO,
     ALLOW_GRAPHICS_AND_PAGE},
};

static void write_array(video_port_writer_t *write, void *context, uint8_t index, uint8_t value) {
    write(context, VIDEO_PORT_INDEX, index);
    write(context, VIDEO_PORT_ARRAY, value);
}

static void set_mode(const video_mode_t *mode, video_port_writer_t *write, void *context) {
    const bool mono = mode->decode & VIDEO_DECODE_MONO;
    const uint16_t crtc = mono ? VIDEO_PORT_MONO_CRTC : VIDEO_PORT_CRTC;
    write(context, VIDEO_PORT_PAGE, mode->page);
    write(context, VIDEO_PORT_COLOUR, mode->colour);
    write_array(write, context, VIDEO_ARRAY_DECODE, mode->decode);
    write_array(write, context, VIDEO_ARRAY_EXTRA, mode->extra);
    write_array(write, context, VIDEO_ARRAY_CONTROL, mode->control);
    for (unsigned index = 0; index < TIMING_REGISTERS; index++) {
        write(context, crtc, (uint8_t)index);
        write(context, crtc + 1, mode->timing[index]);
    }
    if (mono) write(context, VIDEO_PORT_MONO_CONFIG, mode->config);
    write(context, mono ? VIDEO_PORT_MONO_MODE : VIDEO_PORT_MODE, mode->mode);
}

bool video_mode_set(const char *name, video_port_writer_t *write, void *context) {
    for (size_t i = 0; i < sizeof MODES / sizeof MODES[0]; i++) {
        if (strcasecmp(name, MODES[i].name) != 0) continue;
        set_mode(&MODES[i], write, context);
        return true;
    }
    return false;
}
