#include "chips/video2/video2_ahead.h"

#include "chips/video2/video2_display.h"

// In every layout these bits of a word's address come from MA alone.
enum { WITHIN_BANK = 0x0FFF };

bool video2_predictable(const video2_t *chip) {
    return !chip->cpu.strobe && !video2_cpu_wants_slot(chip) &&
           chip->cell_dots == chip->regs.setup.cell_dots &&
           chip->cell_dots % VIDEO2_SLOT_PERIOD == 0;
}

static uint64_t dots_within(const video2_t *chip, uint32_t clocks) {
    return (chip->phase + (uint64_t)clocks * chip->regs.setup.dot_rate) / VIDEO2_DOT_PERIOD;
}

uint32_t video2_slot_end(const video2_t *chip, uint32_t clocks) {
    const uint64_t passed = dots_within(chip, clocks);
    const uint64_t start = passed + (VIDEO2_SLOT_START - chip->dot - passed) % VIDEO2_SLOT_PERIOD;
    const uint64_t end = start + VIDEO2_SLOT_PERIOD - VIDEO2_SLOT_START;
    return video2_clocks_before_dot(chip, end + 1) + 1;
}

// MA only counts up: from where it is, from the start of the row, or from the start of a field.
bool video2_may_fetch(const video2_t *chip, uint16_t word, uint32_t clocks) {
    const video2_setup_t *setup = &chip->regs.setup;
    const mc6845_t *crtc = &chip->crtc;
    const unsigned start = crtc->out.start_o, next_start = mc6845_address(crtc, MC6845_START_HIGH);
    const uint64_t cells = (uint32_t)dots_within(chip, clocks) / chip->cell_dots + 1;
    const uint64_t words = setup->twice_mask ? 2 * cells : cells;
#define WITHIN(count, first) ((((unsigned)word - (first)) & WITHIN_BANK) <= (count))
    return WITHIN(1, chip->fetched.address) ||
           WITHIN(words, video2_display_address(setup, start, crtc->out.ma_o, 0)) ||
           WITHIN(words, video2_display_address(setup, start, crtc->row_address, 0)) ||
           WITHIN(words, video2_display_address(setup, next_start, next_start, 0));
}

void video2_write_early(video2_t *chip, uint16_t *vram, uint16_t word, const video2_in_t *in) {
    const unsigned lanes = video2_lanes(in);
    chip->cpu.posted_address = word;
    chip->cpu.posted_data = in->ad_i;
    if (lanes) chip->out.vram_data_o = in->ad_i;
    write_lanes(&vram[word], in->ad_i, lanes);
}
