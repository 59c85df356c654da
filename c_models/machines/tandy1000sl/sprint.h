// Runs the machine a CPU clock at a time, for as long as the bus carries nothing but refresh, DMA
// and the CPU's cycles to DRAM, ROM, video RAM and the video status port.
#ifndef MACHINES_TANDY1000SL_SPRINT_H
#define MACHINES_TANDY1000SL_SPRINT_H

#include "machines/tandy1000sl/sleep.h"

enum { SPRINT_BLOCKS = 16, SPRINT_BLOCK_SHIFT = 16 };

// What each 64K of the address space holds, kept until the settings behind it change.
typedef struct {
    uint32_t base[SPRINT_BLOCKS]; // a word address on the memory port, if the block is plain memory
    uint8_t waits;
    uint64_t settings;
} sprint_map_t;

// Call just after a CPU edge, with no device awake or rewired. It moves the machine's `now` on, to
// `end` at most, and stops between bus cycles and before any signal can change.
void sprint(const run_t *run, sprint_map_t *map, uint64_t end);

// The same with a device awake, if that is PSSJ and it is making the CPU wait for the voices. It
// stops before any device is due.
void sprint_through_wait(const run_t *run, uint64_t end);

#endif
