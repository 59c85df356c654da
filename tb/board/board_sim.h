// The simulated board (docs/board.md): the Verilated FPGA with its SDRAM chip and a DVI monitor.
// Link with $(BOARD_SIM) and $(BOARD_SIM_LDLIBS).
#ifndef BOARD_BOARD_SIM_H
#define BOARD_BOARD_SIM_H

#include "board/dvi_monitor.h"

#include <stdbool.h>
#include <stdint.h>

typedef struct board_sim board_sim_t;

// As numbered on the board.
enum {
    BOARD_BUTTON_POWER = 1 << 0, // resets the machine
    BOARD_BUTTON_FIRE1 = 1 << 1,
    BOARD_BUTTON_FIRE2 = 1 << 2,
    BOARD_BUTTON_UP = 1 << 3,
    BOARD_BUTTON_DOWN = 1 << 4,
    BOARD_BUTTON_LEFT = 1 << 5,
    BOARD_BUTTON_RIGHT = 1 << 6,
};

typedef struct {
    // The caller's to set, between runs. The lines start high and the buttons released.
    bool ftdi_txd; // from the FT231X to the FPGA
    bool ps2_clock, ps2_data;
    uint8_t buttons; // those that are pressed

    // As the last clock left them.
    bool ftdi_rxd; // from the FPGA to the FT231X
    uint8_t leds;
    uint8_t audio; // the 4-bit DAC's input
} board_pins_t;

// A board just configured. `seed` draws what the SDRAM holds at power-on.
board_sim_t *board_sim_create(uint32_t seed);
void board_sim_destroy(board_sim_t *board);

// Good until the board is destroyed.
board_pins_t *board_sim_pins(board_sim_t *board);

// Runs for this many clocks of 28.63636 MHz. A run of one clock costs no more than its share.
void board_sim_run(board_sim_t *board, uint64_t clocks);
uint64_t board_sim_clocks(const board_sim_t *board);

// The serializer's clock, five times the machine's, runs only while the DVI pins are watched.
// Turning that on plugs in a fresh monitor, whose `frames` counts up from 0 as whole frames arrive.
void board_sim_watch_dvi(board_sim_t *board, bool watch);
const dvi_monitor_t *board_sim_dvi(const board_sim_t *board);

// The first rule of the SDRAM that the FPGA has broken, or NULL.
const char *board_sim_sdram_violation(const board_sim_t *board);

#endif
