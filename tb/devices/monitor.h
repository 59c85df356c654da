// A monitor: makes pictures from a stream of dots and syncs, and knows nothing of their source.
//
// It has two standards, 15.7 kHz RGBI and 18 kHz monochrome. Dots carry no time, so it tells them
// apart by the number of lines between vertical syncs.
#ifndef DEVICES_MONITOR_H
#define DEVICES_MONITOR_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A dot is a byte: I R G B in bits 3:0, and the syncs, active high.
enum { MONITOR_RGBI = 0x0F, MONITOR_HSYNC = 0x10, MONITOR_VSYNC = 0x20 };

enum {
    MONITOR_COLOUR_WIDTH = 704, // its pixels are about 2.2 times as tall as they are wide
    MONITOR_COLOUR_HEIGHT = 240,
    MONITOR_MONO_WIDTH = 752,
    MONITOR_MONO_HEIGHT = 360,
    MONITOR_MAX_WIDTH = MONITOR_MONO_WIDTH,
    MONITOR_MAX_HEIGHT = MONITOR_MONO_HEIGHT,
    MONITOR_COLOURS = 16,
    MONITOR_SCAN_DOTS = 1024, // the longest line and frame that it can follow
    MONITOR_SCAN_LINES = 420,
};

typedef struct {
    unsigned width, height;
    bool mono;
    bool locked;                       // false, and all black, without usable syncs
    uint32_t palette[MONITOR_COLOURS]; // 0xRRGGBB
    uint8_t pixels[MONITOR_MAX_WIDTH * MONITOR_MAX_HEIGHT]; // rows of `width` colour indexes
} monitor_frame_t;

// Sets a frame's standard, and the size and palette that go with it.
void monitor_frame_describe(monitor_frame_t *frame, bool mono);

// About 700K: too large for most stacks.
typedef struct {
    monitor_frame_t frame; // the last complete one
    uint64_t frames;       // counts on without syncs too, more slowly

    uint8_t syncs;
    size_t x, line, frame_dots; // since the leading edge of each sync
    uint8_t scan[MONITOR_SCAN_LINES][MONITOR_SCAN_DOTS];
} monitor_t;

void monitor_init(monitor_t *monitor);
void monitor_feed(monitor_t *monitor, const uint8_t *dots, size_t count);

#endif
