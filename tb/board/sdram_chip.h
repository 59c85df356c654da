// The board's SDRAM chip at 28.63636 MHz, which checks its user against the slowest figures of the
// chips that have been fitted.
//
// Not modelled, and so counted as violations: bursts, any CAS latency but 2, and rows left open.
#ifndef BOARD_SDRAM_CHIP_H
#define BOARD_SDRAM_CHIP_H

#include "common/rng.h"

enum { SDRAM_BANKS = 4, SDRAM_ROWS = 8192, SDRAM_COLUMNS = 512 };
enum { SDRAM_WORDS = SDRAM_BANKS * SDRAM_ROWS * SDRAM_COLUMNS };

// {RAS, CAS, WE}, each active low.
enum {
    SDRAM_LOAD_MODE,
    SDRAM_REFRESH,
    SDRAM_PRECHARGE,
    SDRAM_ACTIVE,
    SDRAM_WRITE,
    SDRAM_READ,
    SDRAM_NOP = 7,
};

typedef struct {
    uint8_t command, ba, dqm;
    uint16_t a, dq;
    bool dq_oe; // the FPGA drives the data lines
} sdram_pins_t;

// From the outputs of a module that has the SDRAM's pins.
#define SDRAM_PINS_OF(out)                                                                       \
    ((sdram_pins_t){(out).sdram_command_o, (out).sdram_ba_o, (out).sdram_dqm_o, (out).sdram_a_o, \
                    (out).sdram_dq_o, (out).sdram_dq_oe})

typedef struct {
    bool open;
    uint16_t row;
    uint64_t opened, idle_from; // clock numbers
} sdram_bank_t;

// About 32M. It must start as zeros, as from calloc, which then costs only the pages in use.
typedef struct {
    const char *violation; // the first, or NULL
    uint64_t clock, refreshes;

    rng_t noise;
    uint32_t seed;
    bool precharged, mode_loaded;
    uint64_t idle_from, refresh_due;
    sdram_bank_t banks[SDRAM_BANKS];
    bool reading, driving;
    uint16_t read_data;
    uint16_t changes[SDRAM_WORDS]; // XOR what each word held at power-on
} sdram_chip_t;

void sdram_chip_power_on(sdram_chip_t *chip, uint32_t seed);

// One rising edge of the chip's clock, a quarter period after the FPGA's. Returns what the FPGA's
// next edge finds on the data lines, which is noise unless a read is due.
uint16_t sdram_chip_clock(sdram_chip_t *chip, const sdram_pins_t *pins);

// The word at {bank, row, column}.
uint16_t sdram_chip_peek(const sdram_chip_t *chip, uint32_t address);

#endif
