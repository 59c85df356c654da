// Lets Buffer Blue pass whole CPU clocks at once, while the CPU does nothing but idle or run
// cycles to DRAM and ROM, which need no help from it.
#ifndef CHIPS_BUFFER_BLUE_PASS_H
#define CHIPS_BUFFER_BLUE_PASS_H

#include "chips/buffer_blue/buffer_blue.h"

// A CPU memory cycle to DRAM or ROM.
typedef struct {
    uint32_t address;
    uint8_t kind; // bb_kind_t
    bool bheb;
} bb_plain_cycle_t;

// Call just after a CPU edge, with that edge's inputs; `now` is the number of the next clock.
// Returns how many CPU clocks may pass within `clocks` before the chip has work of its own.
uint32_t buffer_blue_passable(const buffer_blue_t *chip, const buffer_blue_in_t *in, uint64_t now,
                              uint32_t clocks);

// Passes that many or fewer, ending between cycles. `last` is the last cycle among them, or NULL.
// Returns the number of clocks.
uint32_t buffer_blue_pass(buffer_blue_t *chip, uint64_t now, uint32_t cpu_clocks,
                          const bb_plain_cycle_t *last);

#endif
