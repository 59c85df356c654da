// Video II many clocks at a time. Whole cells bypass the shifter and the memory ports; the ends of
// a run, and cells with a CPU access in them, go dot by dot.
#include "chips/video2/video2_display.h"

#include <string.h>

typedef struct {
    uint16_t *vram;
    const uint8_t *chargen;
} memories_t;

static inline void store_eight(uint8_t *dots, uint64_t eight) {
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    eight = __builtin_bswap64(eight);
#endif
    memcpy(dots, &eight, sizeof eight);
}

static inline void store_cell(uint8_t *dots, video2_dots_t cell, unsigned length) {
    store_eight(dots, cell.left);
    if (length == VIDEO2_WIDE_CELL) store_eight(dots + VIDEO2_NARROW_CELL, cell.right);
    if (length == VIDEO2_MONO_CELL) dots[VIDEO2_NARROW_CELL] = (uint8_t)cell.right;
}

static void draw_surround(video2_t *chip, size_t cells, uint8_t *dots) {
    chip->out.rgbi_o = video2_surround(chip);
    memset(dots, video2_dot(&chip->out), cells * chip->cell_dots);
}

// Reads a cell's words, and returns the address of its glyph.
static inline uint16_t read_cell(video2_cell_t *cell, const uint16_t *vram, bool mono) {
    cell->word[0] = vram[cell->address];
    cell->word[1] = vram[video2_second_address(cell->address)];
    return video2_glyph_address(mono, cell->line, cell->word[0]);
}

static void draw_fetched(video2_t *chip, memories_t memories, uint8_t *dots) {
    video2_show_timing(chip);
    if (!video2_in_picture(chip)) {
        draw_surround(chip, 1, dots);
        return;
    }
    const uint8_t glyph = memories.chargen[chip->out.chargen_address_o];
    const video2_dots_t cell =
        video2_pixels(&chip->regs, &chip->fetched, glyph, chip->frames, chip->regs.setup.shade);
    store_cell(dots, cell, chip->cell_dots);
}

// Fetches and draws cells that differ from the CRTC's present one only in their address.
static void draw_span(video2_t *chip, memories_t memories, unsigned cells, uint8_t *restrict dots) {
    video2_start_fetch(chip);
    video2_show_timing(chip);
    if (!video2_in_picture(chip)) {
        draw_surround(chip, cells, dots);
        return;
    }
    const video2_registers_t *regs = &chip->regs;
    const video2_setup_t *setup = &regs->setup;
    const unsigned start = chip->crtc.out.start_o, first = chip->crtc.out.ma_o;
    video2_cell_t cell = {.line = chip->fetched.line}; // a span never holds the cursor
    for (unsigned ma = first; ma < first + cells; ma++, dots += setup->cell_dots) {
        cell.address = video2_display_address(setup, start, ma, cell.line);
        const uint8_t glyph = memories.chargen[read_cell(&cell, memories.vram, setup->mono)];
        const video2_dots_t drawn = video2_pixels(regs, &cell, glyph, chip->frames, setup->shade);
        store_cell(dots, drawn, setup->cell_dots);
    }
}

// Draws the cell in hand and then as many as the CRTC allows, `limit` at most, and fetches the
// next. Returns the number of dots.
static size_t run_cells(video2_t *chip, memories_t memories, size_t limit, uint8_t *dots) {
    draw_fetched(chip, memories, dots);
    unsigned span = limit > 1 ? mc6845_steady(&chip->crtc) : 0;
    if (span >= limit) span = (unsigned)limit - 1;
    if (span) {
        draw_span(chip, memories, span, dots + chip->cell_dots);
        mc6845_coast(&chip->crtc, span);
    }
    video2_start_fetch(chip);
    mc6845_advance(&chip->crtc);
    chip->out.chargen_address_o = read_cell(&chip->fetched, memories.vram, chip->regs.setup.mono);
    chip->out.vram_address_o = video2_second_address(chip->fetched.address);

    const size_t count = (size_t)(span + 1) * chip->cell_dots;
    chip->out.rgbi_o = dots[count - 1] & VIDEO2_DOT_RGBI;
    return count;
}

static video2_in_t serve(video2_t *chip, memories_t memories) {
    video2_in_t data;
    video2_serve(&chip->out, memories.vram, memories.chargen, &data);
    chip->out.vram_we_o = 0;
    return data;
}

static uint8_t run_dot(video2_t *chip, memories_t memories) {
    const video2_in_t data = serve(chip, memories);
    const bool new_cell = chip->dot == 0;
    video2_step_dot(chip, data.vram_data_i, data.chargen_data_i);
    if (new_cell) mc6845_advance(&chip->crtc);
    return video2_dot(&chip->out);
}

size_t video2_run(video2_t *chip, uint16_t *vram, const uint8_t *chargen, uint32_t clocks,
                  uint8_t *dots) {
    if (clocks == 0) return 0;
    const memories_t memories = {vram, chargen};
    const video2_setup_t *setup = &chip->regs.setup;
    const uint64_t phase = chip->phase + (uint64_t)clocks * setup->dot_rate;
    const size_t count = phase / VIDEO2_DOT_PERIOD;
    chip->phase = phase % VIDEO2_DOT_PERIOD;
    chip->out.dot_o = chip->phase < setup->dot_rate;

    mc6845_sense_pen(&chip->crtc, chip->regs.pen_latch);
    for (size_t done = 0; done < count;) {
        const uint32_t left = (uint32_t)(count - done);
        if (chip->dot == 0 && left >= setup->cell_dots && !video2_cpu_wants_slot(chip))
            done += run_cells(chip, memories, left / setup->cell_dots, dots + done);
        else
            dots[done++] = run_dot(chip, memories);
    }
    // A write stays on the port only if the very last clock put it there.
    if (!chip->out.dot_o) serve(chip, memories);
    chip->out.irq_o = chip->irq_jumper && chip->out.vsync_o;
    return count;
}

static unsigned dots_left_in_cell(const video2_t *chip) {
    return chip->dot == 0 ? 0 : (unsigned)chip->cell_dots - chip->dot;
}

uint32_t video2_quiet(const video2_t *chip) {
    if (chip->out.iod_oe) return 0;
    // Both the end of a CPU slot and the start of a cell fall on a multiple of four dots.
    if (!chip->out.vidwtb_o) {
        const unsigned to_slot_end = (0U - chip->dot) % VIDEO2_SLOT_PERIOD;
        return video2_clocks_before_dot(chip, to_slot_end + 1);
    }
    if (!chip->irq_jumper) return QUIET_FOREVER;
    unsigned cells = 0;
    if (chip->fetched.vsync == chip->out.vsync_o) {
        cells = 1;
        if (chip->crtc.out.vsync_o == chip->out.vsync_o)
            cells += 1 + mc6845_vsync_steady(&chip->crtc);
    }
    const unsigned dots = dots_left_in_cell(chip) + cells * chip->regs.setup.cell_dots;
    return video2_clocks_before_dot(chip, dots + 1);
}
