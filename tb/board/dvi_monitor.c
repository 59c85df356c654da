#include "board/dvi_monitor.h"

#include <stdlib.h>
#include <string.h>

enum {
    SYMBOL_BITS = 10,
    CLOCK_SYMBOL = 0x01F, // high for five bits and low for five
    USES_XOR = 1 << 8,
    INVERTED = 1 << 9,
    HSYNCB = 1,
    VSYNCB = 2,
    NOT_CONTROL = 4,
    SETTLING_SYMBOLS = 16, // the first after the cable is plugged in are not judged
    MOST_DISPARITY = 10,
};

static const uint16_t CONTROL_SYMBOLS[NOT_CONTROL] = {0x354, 0x0AB, 0x154, 0x2AB};

void dvi_monitor_init(dvi_monitor_t *monitor) {
    memset(monitor, 0, sizeof *monitor);
}

static void require(dvi_monitor_t *monitor, bool good, const char *fault) {
    if (!good && !monitor->fault) monitor->fault = fault;
}

static unsigned control_of(uint16_t symbol) {
    unsigned control = 0;
    while (control < NOT_CONTROL && CONTROL_SYMBOLS[control] != symbol)
        control++;
    return control;
}

static uint8_t decode(dvi_monitor_t *monitor, unsigned lane) {
    const uint16_t symbol = monitor->shift[lane];
    const uint8_t word = (uint8_t)(symbol & INVERTED ? ~symbol : symbol);
    const uint8_t data = (uint8_t)(word ^ word << 1 ^ (symbol & USES_XOR ? 0 : 0xFE));
    if (!monitor->in_frame) return data;

    require(monitor, control_of(symbol) == NOT_CONTROL, "only some channels are blanked");
    const int ones = __builtin_popcount(data);
    const bool wants_xor = ones < 4 || (ones == 4 && (data & 1));
    require(monitor, wants_xor == !!(symbol & USES_XOR), "a symbol has needless transitions");
    monitor->disparity[lane] += 2 * __builtin_popcount(symbol) - SYMBOL_BITS;
    require(monitor, abs(monitor->disparity[lane]) <= MOST_DISPARITY, "a lane is out of balance");
    return data;
}

static void take_pixel(dvi_monitor_t *monitor) {
    dvi_frame_t *next = &monitor->next;
    uint32_t pixel = 0;
    for (unsigned lane = DVI_BLUE; lane <= DVI_RED; lane++)
        pixel |= (uint32_t)decode(monitor, lane) << 8 * lane;
    if (!monitor->in_frame) return;
    const bool fits = monitor->x < DVI_MAX_WIDTH && next->height < DVI_MAX_HEIGHT;
    require(monitor, fits, "the picture is too large");
    if (fits) next->pixels[next->height * next->width + monitor->x++] = pixel;
}

static void end_row(dvi_monitor_t *monitor) {
    dvi_frame_t *next = &monitor->next;
    if (next->height++ == 0) next->width = monitor->x;
    require(monitor, monitor->x == next->width, "the rows differ in width");
    monitor->x = 0;
}

static void end_line(dvi_monitor_t *monitor) {
    dvi_frame_t *next = &monitor->next;
    if (monitor->in_frame && next->lines++ > 1)
        require(monitor, monitor->line_clocks == next->line_clocks, "the lines differ in length");
    next->line_clocks = monitor->line_clocks;
    monitor->line_clocks = 0;
}

static void end_frame(dvi_monitor_t *monitor) {
    if (monitor->in_frame) {
        monitor->frame = monitor->next;
        monitor->frames++;
    }
    monitor->in_frame = true;
    monitor->next.width = monitor->next.height = monitor->next.lines = 0;
}

static void take_control(dvi_monitor_t *monitor, uint8_t control) {
    require(monitor,
            control_of(monitor->shift[DVI_GREEN]) == 0 && control_of(monitor->shift[DVI_RED]) == 0,
            "green or red is not idle in the blanking");
    memset(monitor->disparity, 0, sizeof monitor->disparity);
    if (monitor->x) end_row(monitor);
    const unsigned fallen = monitor->control & ~(unsigned)control;
    monitor->control = control;
    if (fallen & HSYNCB) end_line(monitor);
    if (fallen & VSYNCB) end_frame(monitor);
}

void dvi_monitor_feed(dvi_monitor_t *monitor, unsigned lanes) {
    for (unsigned lane = 0; lane < DVI_LANES; lane++)
        monitor->shift[lane] =
            (uint16_t)(monitor->shift[lane] >> 1 | (lanes >> lane & 1) << (SYMBOL_BITS - 1));
    monitor->bits++;
    if (monitor->shift[DVI_CLOCK] != CLOCK_SYMBOL) return;

    const unsigned bits = monitor->bits;
    monitor->bits = 0;
    if (monitor->symbols < SETTLING_SYMBOLS) {
        monitor->symbols++;
        return;
    }
    require(monitor, bits == SYMBOL_BITS, "the clock lane is uneven");
    monitor->line_clocks++;
    const unsigned control = control_of(monitor->shift[DVI_BLUE]);
    if (control == NOT_CONTROL)
        take_pixel(monitor);
    else
        take_control(monitor, (uint8_t)control);
}

unsigned dvi_frame_differences(const dvi_frame_t *frame, const monitor_frame_t *picture) {
    const unsigned repeat = picture->mono ? 1 : 2;
    const unsigned width = picture->width, height = picture->height * repeat;
    if (frame->width < width || frame->height < height) return width * height;
    const unsigned left = (frame->width - width) / 2, top = (frame->height - height) / 2;
    unsigned differences = 0;
    for (unsigned y = 0; y < frame->height; y++) {
        for (unsigned x = 0; x < frame->width; x++) {
            uint32_t wanted = 0;
            if (x >= left && x < left + width && y >= top && y < top + height)
                wanted = picture->palette[picture->pixels[(y - top) / repeat * width + x - left]];
            differences += frame->pixels[y * frame->width + x] != wanted;
        }
    }
    return differences;
}
