// The two byte lanes of a 16-bit memory.
#ifndef COMMON_LANES_H
#define COMMON_LANES_H

#include <stdint.h>

// Writes the bytes of `data` that the two bits of `lanes` select.
static inline void write_lanes(uint16_t *word, uint16_t data, unsigned lanes) {
    const unsigned mask = (lanes & 1 ? 0x00FF : 0) | (lanes & 2 ? 0xFF00 : 0);
    *word = (uint16_t)((*word & ~mask) | (data & mask));
}

#endif
