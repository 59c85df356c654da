// The far end of the DVI cable: finds the symbols in the four serial lanes, decodes and checks
// them by DVI 1.0, measures the raster and keeps the last frame.
#ifndef BOARD_DVI_MONITOR_H
#define BOARD_DVI_MONITOR_H

#include "devices/monitor.h"

#include <stdbool.h>
#include <stdint.h>

enum { DVI_BLUE, DVI_GREEN, DVI_RED, DVI_CLOCK, DVI_LANES };
enum { DVI_MAX_WIDTH = 800, DVI_MAX_HEIGHT = 600 };

typedef struct {
    unsigned width, height;
    unsigned line_clocks, lines;                     // with the blanking
    uint32_t pixels[DVI_MAX_WIDTH * DVI_MAX_HEIGHT]; // rows of `width`, 0xRRGGBB
} dvi_frame_t;

// About 4M: too large for most stacks.
typedef struct {
    dvi_frame_t frame; // the last complete one
    uint64_t frames;
    const char *fault; // the first thing that was wrong with the signal, or NULL

    uint16_t shift[DVI_LANES];
    unsigned bits; // since the last symbol
    unsigned symbols;
    int disparity[DVI_CLOCK];
    uint8_t control;
    bool in_frame;
    unsigned x, line_clocks;
    dvi_frame_t next;
} dvi_monitor_t;

void dvi_monitor_init(dvi_monitor_t *monitor);

// One bit time. Bit n of `lanes` is the level of lane n.
void dvi_monitor_feed(dvi_monitor_t *monitor, unsigned lanes);

// How many pixels of `frame` differ from `picture` as the board shows it: centred on black, with
// each line of a colour picture twice.
unsigned dvi_frame_differences(const dvi_frame_t *frame, const monitor_frame_t *picture);

#endif
