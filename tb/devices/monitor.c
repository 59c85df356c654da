#include "devices/monitor.h"

#include <string.h>

enum {
    SYNCS = MONITOR_HSYNC | MONITOR_VSYNC,
    FEWEST_LINES = 220,
    FEWEST_MONO_LINES = 330, // the standards have 262 and 370
    FREE_RUNNING_DOTS = MONITOR_SCAN_DOTS * MONITOR_SCAN_LINES,
    BLUE = 1,
    GREEN = 2,
    RED = 4,
    INTENSITY = 8,
};

static const uint64_t EACH_BYTE = 0x0101010101010101U;

// The visible part of the scan, from the leading edges of the syncs.
typedef struct {
    unsigned left, top, width, height;
} raster_t;

static const raster_t COLOUR_RASTER = {160, 20, MONITOR_COLOUR_WIDTH, MONITOR_COLOUR_HEIGHT};
static const raster_t MONO_RASTER = {120, 15, MONITOR_MONO_WIDTH, MONITOR_MONO_HEIGHT};

static uint32_t rgbi_colour(unsigned index) {
    // An RGBI monitor halves the green of dark yellow.
    if (index == (RED | GREEN)) return 0xAA5500;
    return (index & RED ? 0xAA0000U : 0) + (index & GREEN ? 0x00AA00U : 0) +
           (index & BLUE ? 0x0000AAU : 0) + (index & INTENSITY ? 0x555555U : 0);
}

// Green phosphor.
static uint32_t mono_colour(unsigned index) {
    if (index & (RED | GREEN | BLUE)) return index & INTENSITY ? 0x66FF66 : 0x00BB00;
    return index & INTENSITY ? 0x004400 : 0;
}

static void copy_line(uint8_t *restrict pixels, const uint8_t *restrict dots, size_t width) {
    for (size_t x = 0; x < width; x += sizeof(uint64_t)) {
        uint64_t eight;
        memcpy(&eight, dots + x, sizeof eight);
        eight &= MONITOR_RGBI * EACH_BYTE;
        memcpy(pixels + x, &eight, sizeof eight);
    }
}

void monitor_frame_describe(monitor_frame_t *frame, bool mono) {
    const raster_t *raster = mono ? &MONO_RASTER : &COLOUR_RASTER;
    frame->mono = mono;
    frame->width = raster->width;
    frame->height = raster->height;
    for (unsigned index = 0; index < MONITOR_COLOURS; index++)
        frame->palette[index] = mono ? mono_colour(index) : rgbi_colour(index);
}

// Crops the first `lines` lines of the scan into the frame.
static void show(monitor_t *monitor, size_t lines) {
    monitor_frame_t *frame = &monitor->frame;
    frame->locked = lines >= FEWEST_LINES && lines < MONITOR_SCAN_LINES;
    monitor_frame_describe(frame, frame->locked ? lines >= FEWEST_MONO_LINES : frame->mono);
    const raster_t *raster = frame->mono ? &MONO_RASTER : &COLOUR_RASTER;
    for (size_t y = 0; y < raster->height; y++) {
        uint8_t *row = &frame->pixels[y * raster->width];
        if (frame->locked && raster->top + y < lines)
            copy_line(row, &monitor->scan[raster->top + y][raster->left], raster->width);
        else
            memset(row, 0, raster->width);
    }
}

void monitor_init(monitor_t *monitor) {
    memset(monitor, 0, sizeof *monitor);
    show(monitor, 0);
}

static void end_frame(monitor_t *monitor, size_t lines) {
    // Syncs that come too fast leave the screen black; there is no need to blacken it again.
    if (monitor->frame.locked || lines >= FEWEST_LINES) show(monitor, lines);
    monitor->frames++;
    monitor->line = 0;
    monitor->frame_dots = 0;
}

// Paints dots at the beam, or darkness if there are none.
static void paint(monitor_t *monitor, const uint8_t *dots, size_t count) {
    if (monitor->line >= MONITOR_SCAN_LINES || monitor->x >= MONITOR_SCAN_DOTS) return;
    const size_t room = MONITOR_SCAN_DOTS - monitor->x;
    uint8_t *beam = &monitor->scan[monitor->line][monitor->x];
    if (count > room) count = room;
    if (dots)
        memcpy(beam, dots, count);
    else
        memset(beam, 0, count);
    monitor->x += count;
}

static void change_syncs(monitor_t *monitor, uint8_t syncs) {
    const unsigned rising = syncs & ~(unsigned)monitor->syncs;
    monitor->syncs = syncs;
    if (rising & MONITOR_HSYNC) {
        paint(monitor, NULL, MONITOR_SCAN_DOTS);
        monitor->x = 0;
        monitor->line++;
    }
    if (rising & MONITOR_VSYNC) end_frame(monitor, monitor->line);
}

// How many of the dots have these syncs before one does not.
static size_t run_length(const uint8_t *dots, size_t count, uint8_t syncs) {
    size_t length = 0;
    for (uint64_t eight; length + sizeof eight <= count; length += sizeof eight) {
        memcpy(&eight, dots + length, sizeof eight);
        if ((eight & SYNCS * EACH_BYTE) != syncs * EACH_BYTE) break;
    }
    while (length < count && (dots[length] & SYNCS) == syncs)
        length++;
    return length;
}

void monitor_feed(monitor_t *monitor, const uint8_t *dots, size_t count) {
    while (count > 0) {
        if ((*dots & SYNCS) != monitor->syncs) change_syncs(monitor, *dots & SYNCS);
        const size_t patience = FREE_RUNNING_DOTS - monitor->frame_dots;
        const size_t length = run_length(dots, count < patience ? count : patience, monitor->syncs);
        paint(monitor, dots, length);
        monitor->frame_dots += length;
        if (monitor->frame_dots == FREE_RUNNING_DOTS) end_frame(monitor, 0);
        dots += length;
        count -= length;
    }
}
