// Runs the CPU alone, a CPU clock at a time, while it needs nothing but DRAM and ROM.
#ifndef MACHINES_TANDY1000SL_SPRINT_H
#define MACHINES_TANDY1000SL_SPRINT_H

#include "machines/tandy1000sl/memories.h"

enum { SPRINT_BLOCKS = 16, SPRINT_BLOCK_SHIFT = 16 };

// What each 64K of the address space holds, kept until the settings behind it change.
typedef struct {
    uint32_t base[SPRINT_BLOCKS]; // a word address on the memory port, if the block is plain memory
    uint8_t waits;
    uint64_t settings;
} sprint_map_t;

// Call just after a CPU edge, with no device due to act for `clocks` clocks. It stops between bus
// cycles, and returns the number of clocks that passed, which may be 0.
uint32_t sprint(tandy1000sl_t *machine, sprint_map_t *map, tandy1000sl_memories_t *memories,
                const tandy1000sl_in_t *in, uint32_t clocks);

#endif
