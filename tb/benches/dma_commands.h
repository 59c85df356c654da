// What the benches of an 8237A have in common, wherever it sits at ports 0-F.
#ifndef BENCHES_DMA_COMMANDS_H
#define BENCHES_DMA_COMMANDS_H

#include "lockstep/bench.h"

// Bytes in order of arrival. It counts all of them and keeps the first few.
typedef struct {
    uint8_t bytes[32];
    size_t count;
} byte_log_t;

void byte_log_add(byte_log_t *log, uint8_t byte);

// Fails unless the log holds exactly these bytes, and empties it.
void byte_log_expect(rig_t *rig, byte_log_t *log, const argument_t *args, size_t count,
                     const char *what);

// Random stimulus: a short transfer on some channel, any write, and reading everything back.
void dma_random_setup(rig_t *rig);
void dma_random_write(rig_t *rig);
void dma_read_back(rig_t *rig);

void dma_run_channel(rig_t *rig, const argument_t *args, size_t count);
void dma_run_current(rig_t *rig, const argument_t *args, size_t count);
void dma_run_width(rig_t *rig, const argument_t *args, size_t count);

// clang-format off
#define DMA_COMMANDS                                                                             \
    {"channel", "bbww", "N MODE ADDRESS COUNT", "program a DMA channel", dma_run_channel},       \
    {"current", "bmm", "N ADDRESS COUNT", "check its current address and count", dma_run_current}, \
    {"width", "pd", "PIN MIN..MAX", "check the length of the next active-low pulse", dma_run_width}
// clang-format on

#endif
