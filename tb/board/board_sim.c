#include "board/board_sim.h"

#include "board/blocks/replica.h"
#include "board/sdram_chip.h"
#include "common/memory.h"

#include <stdlib.h>

struct board_sim {
    board_pins_t pins;
    void *fpga;
    replica_in_t in;
    bool watching;
    dvi_monitor_t monitor;
    sdram_chip_t sdram;
};

// Configuration clears the FPGA's flip-flops, so they are not drawn at random.
board_sim_t *board_sim_create(uint32_t seed) {
    board_sim_t *board = must_allocate(sizeof *board);
    board->pins =
        (board_pins_t){.ftdi_txd = true, .ps2_clock = true, .ps2_data = true, .ftdi_rxd = true};
    board->fpga = replica_rtl.create(0);
    board->in.clocks_locked_i = 1;
    sdram_chip_power_on(&board->sdram, seed);
    return board;
}

void board_sim_destroy(board_sim_t *board) {
    replica_rtl.destroy(board->fpga);
    free(board);
}

board_pins_t *board_sim_pins(board_sim_t *board) {
    return &board->pins;
}

void board_sim_run(board_sim_t *board, uint64_t clocks) {
    board_pins_t *pins = &board->pins;
    replica_in_t *in = &board->in;
    in->ftdi_txd_i = pins->ftdi_txd;
    in->ps2_clock_i = pins->ps2_clock;
    in->ps2_data_i = pins->ps2_data;
    in->buttons_i = pins->buttons;
    for (; clocks > 0; clocks--) {
        replica_out_t out;
        if (board->watching)
            replica_tick_dvi(board->fpga, in, &out, &board->monitor, false);
        else
            replica_rtl.tick(board->fpga, in, &out);
        in->sdram_dq_i = sdram_chip_clock(&board->sdram, &SDRAM_PINS_OF(out));
        pins->ftdi_rxd = out.ftdi_rxd_o;
        pins->leds = out.leds_o;
        pins->audio = out.audio_o;
    }
}

uint64_t board_sim_clocks(const board_sim_t *board) {
    return board->sdram.clock;
}

void board_sim_watch_dvi(board_sim_t *board, bool watch) {
    if (watch && !board->watching) dvi_monitor_init(&board->monitor);
    board->watching = watch;
}

const dvi_monitor_t *board_sim_dvi(const board_sim_t *board) {
    return &board->monitor;
}

const char *board_sim_sdram_violation(const board_sim_t *board) {
    return board->sdram.violation;
}
