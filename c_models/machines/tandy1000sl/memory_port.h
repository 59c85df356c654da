// Stands in for the DRAM and ROM chips: turns Buffer Blue's strobes and multiplexed addresses into
// requests to one linear memory (docs/chips/tandy1000sl.md).
#ifndef MACHINES_TANDY1000SL_MEMORY_PORT_H
#define MACHINES_TANDY1000SL_MEMORY_PORT_H

#include "chips/buffer_blue/buffer_blue.h"

// The banks on the board, numbered like the options of port FFEA.
typedef enum {
    DRAM_256K,
    DRAM_512K_FOUR_BANKS,
    DRAM_512K,
    DRAM_640K,
} dram_fitted_t;

enum {
    MEMORY_PORT_ROM = 1 << 19, // in a word address
    MEMORY_PORT_LATENCY = 4,   // edges from a request to the one that takes its data
};

typedef struct {
    const buffer_blue_out_t *control;
    uint16_t address; // A15:0
    uint16_t ad, rdata;
    uint8_t fitted; // dram_fitted_t
} memory_port_in_t;

typedef struct {
    uint32_t address;
    uint16_t wdata, row;
    uint16_t ad; // FFFFh unless it drives
    uint8_t we, age;
    bool request;
} memory_port_t;

void memory_port_init(memory_port_t *port);
void memory_port_tick(memory_port_t *port, const memory_port_in_t *in);

// Whether a request is on its way.
bool memory_port_soon(const memory_port_t *port, const buffer_blue_out_t *control);

// The number of the lowest RAS line that is active, given as active-high bits.
static inline unsigned memory_port_bank(unsigned ras) {
    return ras & 1 ? 0 : ras & 2 ? 1 : ras & 4 ? 2 : 3;
}

// The word that a bank gives for a row and column. Returns false if that bank is not fitted.
bool memory_port_locate(dram_fitted_t fitted, unsigned bank, unsigned row, unsigned column,
                        uint32_t *word);

#endif
