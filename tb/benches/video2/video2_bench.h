// What the files of Video II's bench share.
#ifndef BENCHES_VIDEO2_BENCH_H
#define BENCHES_VIDEO2_BENCH_H

#include "chips/video2/video2.h"
#include "devices/monitor.h"
#include "lockstep/bench.h"

typedef struct {
    uint16_t vram[VIDEO2_RAM_WORDS];
    uint8_t chargen[VIDEO2_CHARGEN_BYTES];
    uint16_t word; // the memories' output registers
    uint8_t glyph;
    video2_t twin; // see check_twin
    bool twin_reset;
    monitor_t monitor;
    uint32_t origin_x, origin_y;
    bool random; // the stimulus has started
    bool mono;   // the CRTC is at 3B4
} video2_bench_t;

typedef struct {
    uint32_t address;
    bool write, whole_word;
    bool ignore_wait; // as no legal bus master would
    uint16_t data;    // the byte or word to write, or the one read
    // Filled in by the cycle.
    bool answered;
    unsigned waited; // clocks with vidwtb_o low
} video2_cycle_t;

void video2_bench_memory(rig_t *rig, video2_cycle_t *cycle);
void video2_bench_out(rig_t *rig, uint16_t port, uint8_t value);
uint8_t video2_bench_in(rig_t *rig, uint16_t port);
void video2_bench_crtc(rig_t *rig, unsigned index, unsigned value);
void video2_bench_array(rig_t *rig, unsigned index, unsigned value);

void video2_bench_stimulate(rig_t *rig);
extern const command_t video2_bench_commands[];

#endif
