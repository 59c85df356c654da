// What surrounds Buffer Blue on its bench: a CPU's bus unit, memories, a card, and a watch on the
// bus contract. Each takes an edge together with the chip, from the same levels on the wires.
#ifndef BENCHES_BUFFER_BLUE_BOARD_H
#define BENCHES_BUFFER_BLUE_BOARD_H

#include "benches/dma_commands.h"
#include "chips/buffer_blue/buffer_blue.h"

typedef struct {
    uint16_t value, enable;
} bb_driver_t;

typedef struct {
    bb_kind_t status;
    uint32_t address;
    bool word;
    uint16_t data; // as on AD
} bb_access_t;

typedef enum { CPU_TI, CPU_T1, CPU_T2, CPU_T3, CPU_T4 } bb_cpu_state_t; // T2 includes the waits
typedef enum { HOLD_NONE, HOLD_ASKED, HOLD_GRANTING, HOLD_GRANTED } bb_cpu_hold_t;

typedef struct {
    bb_access_t access;
    bool pending; // `access` has not reached T4
    bool locked;
    bb_cpu_state_t state;
    bb_cpu_hold_t hold;
    unsigned clocks; // of the last cycle
    unsigned edges;  // since the one that started its T1
} bb_cpu_t;

typedef struct {
    uint8_t dram[640 << 10], video[128 << 10], card[64 << 10], registers[16];
    unsigned fitted; // the DRAM option that the banks are meant for
    unsigned slow;   // clocks for which the video, the card and the DMA device ask to wait
    uint8_t supply;
    byte_log_t received;

    uint32_t high_address; // the latch
    bool bhe, video_off;
    unsigned video_block;
    uint16_t row;
    unsigned read_age, write_age, cas_age; // edges that have seen those strobes low
    bb_driver_t ad, iod;
    bool waiting;
} bb_devices_t;

typedef struct {
    unsigned low[5], high[5];  // how long each strobe has been so
    unsigned rows, next_row;   // of refresh
    buffer_blue_out_t strobed; // the pins at the end of the last strobe, refresh apart
} bb_watch_t;

typedef struct {
    bb_cpu_t cpu;
    bb_devices_t devices;
    bb_watch_t watch;
    buffer_blue_out_t before; // the chip's outputs one clock ago
    bool random;              // undriven lines and the asynchronous pins move by themselves
    unsigned unrest;          // those pins change once in about this many clocks
    uint64_t calms;           // long stretches without a reset so far
    uint64_t reset_at;        // a clock on which reset strikes, if the CPU is then in a cycle
} bb_board_t;

// cpu.c
bb_driver_t bb_cpu_drive(const bb_cpu_t *cpu, buffer_blue_in_t *in);
void bb_cpu_edge(bb_cpu_t *cpu, const buffer_blue_in_t *in, const buffer_blue_out_t *out);

// devices.c
void bb_devices_edge(bb_board_t *board, const buffer_blue_in_t *in, const buffer_blue_out_t *out);

// board.c
void bb_board_surround(rig_t *rig);

// Runs one CPU cycle into its T4. Returns the byte or word read.
uint16_t bb_board_access(rig_t *rig, bb_kind_t status, uint32_t address, bool word, uint16_t data);

// stimulus.c
void bb_stimulate(rig_t *rig);

#endif
