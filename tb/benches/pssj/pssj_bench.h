// What the files of PSSJ's bench share.
#ifndef BENCHES_PSSJ_BENCH_H
#define BENCHES_PSSJ_BENCH_H

#include "chips/pssj/pssj.h"
#include "devices/printer.h"
#include "devices/terminal.h"
#include "lockstep/rig.h"
#include "script/command.h"

enum { PSSJ_BENCH_AXES = 4, PSSJ_BENCH_RECEIVED_LIMIT = 64 };

typedef struct {
    bool random;
    bool has_terminal, has_printer, has_sticks;
    terminal_t terminal;
    printer_t printer;
    uint8_t sticks[PSSJ_BENCH_AXES];
    uint8_t received[PSSJ_BENCH_RECEIVED_LIMIT];
    size_t received_count;
} pssj_bench_state_t;

void pssj_bench_write(rig_t *rig, uint16_t port, uint8_t value);
uint8_t pssj_bench_read(rig_t *rig, uint16_t port);

// Cycles of DMA channel 1, whether or not they were asked for.
void pssj_bench_dma_write(rig_t *rig, uint8_t value, bool terminal_count);
uint8_t pssj_bench_dma_read(rig_t *rig, bool terminal_count);

// Returns whether DRQ came within the time.
bool pssj_bench_await_drq(rig_t *rig, uint32_t clocks);

void pssj_bench_stimulate(rig_t *rig);
void pssj_bench_disturb_pins(rig_t *rig);

extern const command_t PSSJ_BENCH_COMMANDS[];

#endif
