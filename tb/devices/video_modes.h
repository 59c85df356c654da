// The port writes that put Video II in each standard mode, for benches and tests.
#ifndef DEVICES_VIDEO_MODES_H
#define DEVICES_VIDEO_MODES_H

#include <stdbool.h>
#include <stdint.h>

enum {
    VIDEO_PORT_MONO_CRTC = 0x3B4,
    VIDEO_PORT_MONO_MODE = 0x3B8,
    VIDEO_PORT_MONO_CONFIG = 0x3BF,
    VIDEO_PORT_CRTC = 0x3D4,
    VIDEO_PORT_MODE = 0x3D8,
    VIDEO_PORT_COLOUR = 0x3D9,
    VIDEO_PORT_INDEX = 0x3DA,
    VIDEO_PORT_ARRAY = 0x3DE,
    VIDEO_PORT_PAGE = 0x3DF,
};

enum {
    VIDEO_ARRAY_MASK = 0x01,
    VIDEO_ARRAY_BORDER = 0x02,
    VIDEO_ARRAY_CONTROL = 0x03,
    VIDEO_ARRAY_EXTRA = 0x05,
    VIDEO_ARRAY_DECODE = 0x08,
    VIDEO_ARRAY_PALETTE = 0x10,
};

enum { VIDEO_DECODE_MONO = 0x10 };

typedef void video_port_writer_t(void *context, uint16_t port, uint8_t value);

// `name` is 0 to A, 640x200x16 or hercules; returns false for any other. The palette, mask, border
// and the CRTC's addresses are left as they are.
bool video_mode_set(const char *name, video_port_writer_t *write, void *context);

#endif
