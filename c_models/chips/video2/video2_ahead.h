// Answers for a CPU cycle that lies ahead of the chip, so that the display need not be drawn up to
// it. Clocks are counted from the chip's present one, and only the memory strobes change meanwhile.
#ifndef CHIPS_VIDEO2_AHEAD_H
#define CHIPS_VIDEO2_AHEAD_H

#include "chips/video2/video2.h"

// Whether the others apply: no cycle is under way, and the CPU's slots are evenly spaced.
bool video2_predictable(const video2_t *chip);

// The clocks after which the first slot is over that begins after `clocks`.
uint32_t video2_slot_end(const video2_t *chip, uint32_t clocks);

// False if the display will certainly not read this word within `clocks`.
bool video2_may_fetch(const video2_t *chip, uint16_t word, uint32_t clocks);

// Carries out a write to a word that the display will not read before the write's own time. The
// chip must see a later cycle before its address pins are right again.
void video2_write_early(video2_t *chip, uint16_t *vram, uint16_t word, const video2_in_t *in);

#endif
