// The steps of the display pipeline, which video2_tick and video2_run share.
#ifndef CHIPS_VIDEO2_DISPLAY_H
#define CHIPS_VIDEO2_DISPLAY_H

#include "chips/video2/video2_pixels.h"

// What happens at each dot of a cell. The CPU's slots repeat every four dots.
enum {
    VIDEO2_ASK_FIRST = 0,
    VIDEO2_TAKE_FIRST = 2,
    VIDEO2_ASK_SECOND = 4,
    VIDEO2_TAKE_SECOND = 6,
    VIDEO2_SLOT_PERIOD = 4,
    VIDEO2_SLOT_START = 2,
    VIDEO2_FRAMES_MASK = 0x1F,
};

// The fetched cell's syncs and display enable reach the pins.
static inline void video2_show_timing(video2_t *chip) {
    const video2_cell_t *cell = &chip->fetched;
    if (cell->vsync && !chip->out.vsync_o) chip->frames = (chip->frames + 1) & VIDEO2_FRAMES_MASK;
    chip->out.hsync_o = cell->hsync;
    chip->out.vsync_o = cell->vsync;
    chip->display = cell->display;
    chip->cell_dots = chip->regs.setup.cell_dots;
}

// The CRTC's outputs become the cell to fetch.
static inline void video2_start_fetch(video2_t *chip) {
    const mc6845_out_t *crtc = &chip->crtc.out;
    video2_cell_t *cell = &chip->fetched;
    cell->address =
        video2_display_address(&chip->regs.setup, crtc->start_o, crtc->ma_o, crtc->ra_o);
    cell->line = crtc->ra_o % VIDEO2_GLYPH_LINES;
    cell->display = crtc->de_o;
    cell->hsync = crtc->hsync_o;
    cell->vsync = crtc->vsync_o;
    cell->cursor = crtc->cursor_o;
}

static inline bool video2_in_sync(const video2_t *chip) {
    return chip->out.hsync_o | chip->out.vsync_o;
}

static inline bool video2_in_picture(const video2_t *chip) {
    return chip->display && !video2_in_sync(chip);
}

// The colour outside the picture.
static inline uint8_t video2_surround(const video2_t *chip) {
    return video2_in_sync(chip) ? 0 : chip->regs.setup.border;
}

// Clocks before the one that brings the nth dot from now (n >= 1).
static inline uint32_t video2_clocks_before_dot(const video2_t *chip, uint64_t n) {
    return (uint32_t)((n * VIDEO2_DOT_PERIOD - chip->phase - 1) / chip->regs.setup.dot_rate);
}

// The bytes of a word that the CPU addresses, as vram_we_o has them.
static inline uint8_t video2_lanes(const video2_in_t *in) {
    enum { EVEN = 1, ODD = 2 };
    return (in->a_i & 1 ? 0 : EVEN) | (in->bheb_i ? 0 : ODD);
}

static inline bool video2_cpu_wants_slot(const video2_t *chip) {
    return chip->cpu.posted_lanes || !chip->out.vidwtb_o || chip->out.vram_we_o;
}

static inline void video2_start_cpu_slot(video2_t *chip) {
    video2_access_t *cpu = &chip->cpu;
    if (cpu->posted_lanes) {
        chip->out.vram_address_o = cpu->posted_address;
        chip->out.vram_data_o = cpu->posted_data;
        chip->out.vram_we_o = cpu->posted_lanes;
        cpu->posted_lanes = 0;
    } else if (!chip->out.vidwtb_o) {
        chip->out.vram_address_o = cpu->address;
        cpu->in_slot = true;
    }
}

static inline void video2_end_cpu_slot(video2_t *chip, uint16_t word) {
    if (!chip->cpu.in_slot) return;
    chip->cpu.in_slot = false;
    chip->out.vidwtb_o = 1;
    if (chip->out.ad_oe) chip->out.ad_o = word;
}

static inline void video2_step_fetch(video2_t *chip, uint16_t word, uint8_t glyph) {
    video2_cell_t *cell = &chip->fetched;
    switch (chip->dot) {
    case VIDEO2_ASK_FIRST:
        video2_show_timing(chip);
        chip->shifter = video2_pixels(&chip->regs, cell, glyph, chip->frames, VIDEO2_UNSHADED);
        video2_start_fetch(chip);
        chip->out.vram_address_o = cell->address;
        break;
    case VIDEO2_TAKE_FIRST:
        cell->word[0] = word;
        chip->out.chargen_address_o = video2_glyph_address(chip->regs.setup.mono, cell->line, word);
        break;
    case VIDEO2_ASK_SECOND: chip->out.vram_address_o = video2_second_address(cell->address); break;
    case VIDEO2_TAKE_SECOND: cell->word[1] = word; break;
    default: break;
    }
}

// One dot, given the data on the two memory ports. The caller clocks the CRTC after dot 0.
static inline void video2_step_dot(video2_t *chip, uint16_t word, uint8_t glyph) {
    if (chip->dot % 2 == 0) {
        video2_step_fetch(chip, word, glyph);
        if (chip->dot % VIDEO2_SLOT_PERIOD == VIDEO2_SLOT_START)
            video2_start_cpu_slot(chip);
        else
            video2_end_cpu_slot(chip, word);
    }
    video2_dots_t *shifter = &chip->shifter;
    const uint8_t shaded = chip->regs.setup.shade[shifter->left & VIDEO2_DOT_RGBI];
    chip->out.rgbi_o = video2_in_picture(chip) ? shaded : video2_surround(chip);
    shifter->left = shifter->left >> 8 | shifter->right << 56;
    shifter->right >>= 8;
    if (++chip->dot == chip->cell_dots) chip->dot = 0;
}

#endif
