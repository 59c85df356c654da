// What the files of Buffer Blue's model share.
#ifndef CHIPS_BUFFER_BLUE_INTERNAL_H
#define CHIPS_BUFFER_BLUE_INTERNAL_H

#include "chips/buffer_blue/buffer_blue.h"

enum { BB_FAST_DIVISOR = 3, BB_SLOW_DIVISOR = 6 }; // of OSCIN

// decode.c: the ports and the memory map.
bb_ports_t bb_ports_after_reset(void);
bb_decode_t bb_decode_port(uint16_t port);
bb_decode_t bb_decode_dma(const bb_ports_t *ports, uint32_t address);
uint32_t bb_dma_address(const buffer_blue_t *chip, bool dack2, bool dack3);
uint8_t bb_read_port(const buffer_blue_t *chip, uint16_t port, uint8_t from_bus);
void bb_write_port(bb_ports_t *ports, uint16_t port, uint8_t value);

// cycle.c: one edge of the bus cycle. `dma_ce` is the 8237A's clock, which has yet to take it.
void bb_cycle_tick(buffer_blue_t *chip, const buffer_blue_in_t *in, bool dma_ce);
void bb_start_refresh(buffer_blue_t *chip);

// pins.c: the outputs that follow from the cycle and the 8237A.
void bb_drive_bus(buffer_blue_t *chip);

static inline bool bb_is_io(const bb_cycle_t *cycle) {
    return cycle->kind == BB_IO_READ || cycle->kind == BB_IO_WRITE;
}

static inline bool bb_is_wide(const bb_cycle_t *cycle) {
    return cycle->decode.target >= BB_TARGET_DRAM;
}

static inline bool bb_is_odd(const bb_cycle_t *cycle) {
    return cycle->address & 1;
}

static inline bool bb_in_strobe(const bb_cycle_t *cycle) {
    return cycle->phase == BB_T2 || cycle->phase == BB_T3;
}

static inline bool bb_in_refresh(const bb_cycle_t *cycle) {
    return cycle->kind == BB_REFRESH && cycle->phase != BB_IDLE;
}

// The 8237A answers at 00-1F.
static inline bool bb_selects_dma(const bb_cycle_t *cycle) {
    enum { DMA_PORTS = 0x20 };
    return bb_is_io(cycle) && cycle->phase != BB_IDLE && (uint16_t)cycle->address < DMA_PORTS;
}

#endif
