#include "chips/video2/video2_registers.h"

#include <string.h>

enum {
    COLOUR_PORTS = 0x3D0,
    MONO_PORTS = 0x3B0,
    PLANAR_PORT = 0x65,
    RELOCATION_PORT = 0xFFE8,
    PORTS_PER_BLOCK = 16,
    CRTC_PORTS = 8,
};

enum {
    ARRAY_MASK = 0x01,
    ARRAY_BORDER = 0x02,
    ARRAY_CONTROL = 0x03,
    ARRAY_EXTRA = 0x05,
    ARRAY_DECODE = 0x08,
    ARRAY_PALETTE = 0x10,
    ARRAY_INDEX_MASK = 0x1F,
};

enum {
    RGBI = 0x0F,
    INTENSITY = 0x08,
    WHITE = 0x07,
    COLOUR_BRIGHT = 0x10,
    COLOUR_ADD_BLUE = 0x20,
    CONTROL_BORDER = 0x04,
    CONTROL_FOUR_PLANAR = 0x08,
    CONTROL_SIXTEEN = 0x10,
    EXTRA_LINEAR = 0x01,
    EXTRA_MONO_CLOCK = 0x80,
    DECODE_MONO = 0x10,
    EXTENDED_ADDRESSING = 0x01,
    CONFIG_GRAPHICS = 0x01,
    CONFIG_SECOND_PAGE = 0x02,
    PLANAR_VIDEO = 0x04,
    RELOCATION_NOWHERE = 7,
    RELOCATION_LAST = 4, // above it, Buffer Blue may drive AD itself
    PAGE_MASK = 7,
    PAGE_CPU_SHIFT = 3,
    PAGE_LAYOUT_SHIFT = 6,
    PAGE_RESET = 0x3F,
    PAGE_OF_64K = 4,
    PAGE_WORDS = 0x2000,
};

// ---- What the registers select

typedef struct {
    uint16_t ma_mask, twice_mask;
    uint8_t page_mask, bank_mask, bank_shift;
} layout_t;

// The first six are in the order of 3DD bit 0 and 3DF bits 7:6.
enum { ONE_16K, TWO_8K, TWO_16K, FOUR_8K, ONE_32K, TWO_32K, LINEAR_64K, MONO_16K, MONO_FOUR_8K };

static const layout_t LAYOUTS[] = {
    [ONE_16K] = {.page_mask = 7, .ma_mask = 0x1FFF},
    [TWO_8K] = {.page_mask = 7, .ma_mask = 0x0FFF, .bank_mask = 1, .bank_shift = 12},
    [TWO_16K] = {.page_mask = 6, .ma_mask = 0x1FFF, .bank_mask = 1, .bank_shift = 13},
    [FOUR_8K] = {.page_mask = 6, .ma_mask = 0x0FFF, .bank_mask = 3, .bank_shift = 12},
    [ONE_32K] = {.page_mask = 6, .ma_mask = 0x3FFF},
    [TWO_32K] = {.page_mask = 4, .ma_mask = 0x3FFF, .bank_mask = 1, .bank_shift = 14},
    [LINEAR_64K] = {.page_mask = 4, .ma_mask = 0x7FFF, .twice_mask = 0x7FFF},
    [MONO_16K] = {.page_mask = 4, .ma_mask = 0x1FFF},
    [MONO_FOUR_8K] = {.page_mask = 4, .ma_mask = 0x0FFF, .bank_mask = 3, .bank_shift = 12},
};

static unsigned choose_layout(const video2_registers_t *regs) {
    const bool graphics = regs->mode & VIDEO2_MODE_GRAPHICS;
    const unsigned layout = regs->page >> PAGE_LAYOUT_SHIFT;
    if (regs->setup.mono) return graphics ? MONO_FOUR_8K : MONO_16K;
    if (graphics && (regs->extra & EXTRA_LINEAR)) return LINEAR_64K;
    if (regs->extended & EXTENDED_ADDRESSING) return ONE_32K + (layout & 1);
    // The BIOS leaves the text layout selected in the CGA's graphics modes.
    return graphics && layout == ONE_16K ? TWO_8K : layout;
}

static void set_up_addresses(video2_registers_t *regs) {
    video2_setup_t *setup = &regs->setup;
    const layout_t *layout = &LAYOUTS[choose_layout(regs)];
    const bool second_page = setup->mono && (regs->mode & VIDEO2_MODE_MONO_PAGE);
    setup->base = (uint16_t)(((regs->page & layout->page_mask) + 2 * second_page) * PAGE_WORDS);
    setup->ma_mask = layout->ma_mask;
    setup->twice_mask = layout->twice_mask;
    setup->bank_mask = layout->bank_mask;
    setup->bank_shift = layout->bank_shift;
}

static video2_format_t choose_format(const video2_registers_t *regs) {
    const bool mono = regs->setup.mono;
    if (!(regs->mode & VIDEO2_MODE_GRAPHICS)) return mono ? VIDEO2_MONO_TEXT : VIDEO2_TEXT;
    if (mono) return VIDEO2_TWO_COLOURS;
    if (regs->control & CONTROL_SIXTEEN)
        return regs->extra & EXTRA_LINEAR ? VIDEO2_SIXTEEN_DOUBLE : VIDEO2_SIXTEEN_COLOURS;
    if (regs->control & CONTROL_FOUR_PLANAR) return VIDEO2_FOUR_PLANAR;
    return regs->mode & VIDEO2_MODE_640_DOTS ? VIDEO2_TWO_COLOURS : VIDEO2_FOUR_COLOURS;
}

static uint8_t choose_cell_dots(const video2_registers_t *regs) {
    if (regs->setup.format == VIDEO2_MONO_TEXT) return VIDEO2_MONO_CELL;
    const bool narrow = !regs->setup.mono && (regs->mode & VIDEO2_MODE_HIGH_CLOCK);
    return narrow ? VIDEO2_NARROW_CELL : VIDEO2_WIDE_CELL;
}

static uint8_t choose_ink(const video2_registers_t *regs, unsigned pixel) {
    const uint8_t selected = regs->colour & RGBI;
    if (regs->setup.format == VIDEO2_FOUR_PLANAR) return (uint8_t)pixel;
    if (regs->setup.format == VIDEO2_TWO_COLOURS) {
        if (pixel == 0) return 0;
        return regs->setup.mono ? WHITE : selected;
    }
    if (pixel == 0) return selected;
    // The pixel's two bits drive red and green.
    const bool blue =
        regs->mode & VIDEO2_MODE_BLACK_AND_WHITE ? pixel & 1 : regs->colour & COLOUR_ADD_BLUE;
    return (uint8_t)((regs->colour & COLOUR_BRIGHT ? INTENSITY : 0) | pixel << 1 | blue);
}

static uint8_t choose_border(const video2_registers_t *regs) {
    const unsigned wide_graphics = VIDEO2_MODE_GRAPHICS | VIDEO2_MODE_640_DOTS;
    if (regs->setup.mono) return 0;
    if (regs->control & CONTROL_BORDER) return regs->border;
    return (regs->mode & wide_graphics) == wide_graphics ? 0 : regs->colour & RGBI;
}

static void set_up_colours(video2_registers_t *regs) {
    video2_setup_t *setup = &regs->setup;
    const uint8_t lit = regs->mode & VIDEO2_MODE_ENABLE ? RGBI : 0;
    for (unsigned pixel = 0; pixel < sizeof setup->ink; pixel++)
        setup->ink[pixel] = choose_ink(regs, pixel);
    for (unsigned colour = 0; colour < VIDEO2_COLOURS; colour++)
        setup->shade[colour] = lit & (setup->mono ? colour : regs->palette[colour & regs->mask]);
    setup->border = lit & choose_border(regs);
}

static void set_up(video2_registers_t *regs) {
    video2_setup_t *setup = &regs->setup;
    setup->mono = regs->decode & DECODE_MONO;
    setup->dot_rate = regs->extra & EXTRA_MONO_CLOCK ? VIDEO2_MONO_RATE : VIDEO2_COLOUR_RATE;
    setup->format = (uint8_t)choose_format(regs);
    setup->cell_dots = choose_cell_dots(regs);
    set_up_addresses(regs);
    set_up_colours(regs);
}

void video2_registers_init(video2_registers_t *regs) {
    memset(regs, 0, sizeof *regs);
    regs->enabled = true;
    regs->relocation = RELOCATION_NOWHERE;
    regs->page = PAGE_RESET;
    regs->mask = RGBI;
    for (unsigned colour = 0; colour < VIDEO2_COLOURS; colour++)
        regs->palette[colour] = (uint8_t)colour;
    set_up(regs);
}

// ---- Ports

static video2_port_t decode_colour_port(bool mono, unsigned offset) {
    switch (offset) {
    case 0x8: return mono ? VIDEO2_PORT_NONE : VIDEO2_PORT_MODE;
    case 0x9: return VIDEO2_PORT_COLOUR;
    case 0xA: return VIDEO2_PORT_STATUS;
    case 0xB: return VIDEO2_PORT_PEN_CLEAR;
    case 0xC: return VIDEO2_PORT_PEN_SET;
    case 0xD: return VIDEO2_PORT_EXTENDED;
    case 0xE: return VIDEO2_PORT_ARRAY;
    case 0xF: return VIDEO2_PORT_PAGE;
    default: return mono ? VIDEO2_PORT_NONE : VIDEO2_PORT_CRTC;
    }
}

static video2_port_t decode_mono_port(unsigned offset) {
    switch (offset) {
    case 0x8: return VIDEO2_PORT_MONO_MODE;
    case 0x9: return VIDEO2_PORT_PEN_SET;
    case 0xA: return VIDEO2_PORT_MONO_STATUS;
    case 0xB: return VIDEO2_PORT_PEN_CLEAR;
    case 0xF: return VIDEO2_PORT_MONO_CONFIG;
    default: return offset < CRTC_PORTS ? VIDEO2_PORT_CRTC : VIDEO2_PORT_NONE;
    }
}

video2_port_t video2_decode_port(const video2_registers_t *regs, uint16_t address) {
    const unsigned offset = address % PORTS_PER_BLOCK;
    if (address == PLANAR_PORT) return VIDEO2_PORT_PLANAR;
    if (address == RELOCATION_PORT) return VIDEO2_PORT_RELOCATION;
    if (!regs->enabled) return VIDEO2_PORT_NONE;
    if (address - offset == COLOUR_PORTS) return decode_colour_port(regs->setup.mono, offset);
    if (address - offset == MONO_PORTS && regs->setup.mono) return decode_mono_port(offset);
    return VIDEO2_PORT_NONE;
}

static void write_array(video2_registers_t *regs, uint8_t value) {
    switch (regs->index) {
    case ARRAY_MASK: regs->mask = value & RGBI; break;
    case ARRAY_BORDER: regs->border = value & RGBI; break;
    case ARRAY_CONTROL: regs->control = value; break;
    case ARRAY_EXTRA: regs->extra = value; break;
    case ARRAY_DECODE: regs->decode = value; break;
    default:
        if (regs->index >= ARRAY_PALETTE) regs->palette[regs->index - ARRAY_PALETTE] = value & RGBI;
    }
}

// 3BF guards the two bits that would upset software written for a text-only adapter.
static uint8_t permitted_mono_mode(const video2_registers_t *regs, unsigned value) {
    if (!(regs->mono_config & CONFIG_GRAPHICS)) value &= ~(unsigned)VIDEO2_MODE_GRAPHICS;
    if (!(regs->mono_config & CONFIG_SECOND_PAGE)) value &= ~(unsigned)VIDEO2_MODE_MONO_PAGE;
    return (uint8_t)value;
}

void video2_write_port(video2_registers_t *regs, video2_port_t port, uint8_t value) {
    switch (port) {
    case VIDEO2_PORT_MODE: regs->mode = value; break;
    case VIDEO2_PORT_MONO_MODE: regs->mode = permitted_mono_mode(regs, value); break;
    case VIDEO2_PORT_COLOUR: regs->colour = value; break;
    case VIDEO2_PORT_EXTENDED: regs->extended = value; break;
    case VIDEO2_PORT_ARRAY: write_array(regs, value); break;
    case VIDEO2_PORT_PAGE: regs->page = value; break;
    // The rest leave the picture alone.
    case VIDEO2_PORT_STATUS: regs->index = value & ARRAY_INDEX_MASK; return;
    case VIDEO2_PORT_PEN_CLEAR: regs->pen_latch = false; return;
    case VIDEO2_PORT_PEN_SET: regs->pen_latch = true; return;
    case VIDEO2_PORT_MONO_CONFIG: regs->mono_config = value; return;
    case VIDEO2_PORT_PLANAR: regs->enabled = value & PLANAR_VIDEO; return;
    case VIDEO2_PORT_RELOCATION: regs->relocation = value >> 1 & RELOCATION_NOWHERE; return;
    default: return;
    }
    set_up(regs);
}

// ---- Memory

enum { LINEAR_WINDOW = 0xA0000, MONO_WINDOW = 0xB0000, COLOUR_WINDOW = 0xB8000 };
enum { SIZE_32K = 0x8000, SIZE_64K = 0x10000, SIZE_128K = 0x20000 };

static bool decode_window(const video2_registers_t *regs, uint32_t address, uint16_t *word) {
    unsigned page = regs->page >> PAGE_CPU_SHIFT & PAGE_MASK;
    uint32_t offset;
    if (regs->setup.mono) {
        offset = address - MONO_WINDOW;
        if (offset >= (regs->mono_config & CONFIG_SECOND_PAGE ? SIZE_64K : SIZE_32K)) return false;
        page &= PAGE_OF_64K;
    } else if ((regs->extra & EXTRA_LINEAR) && address - LINEAR_WINDOW < SIZE_64K) {
        offset = address - LINEAR_WINDOW;
        page &= PAGE_OF_64K;
    } else {
        offset = address - COLOUR_WINDOW;
        if (offset >= SIZE_32K) return false;
    }
    *word = (uint16_t)(page * PAGE_WORDS | offset / 2);
    return true;
}

bool video2_decode_memory(const video2_registers_t *regs, uint32_t address, uint16_t *word) {
    if (regs->enabled && decode_window(regs, address, word)) return true;
    if (regs->relocation > RELOCATION_LAST || address / SIZE_128K != regs->relocation) return false;
    *word = (uint16_t)(address / 2);
    return true;
}
