// Video II: the CRTC, the gate array and the controller of the shared 128K (docs/chips/video2.md).
//
// Not modelled: DRAM strobes and refresh, composite video, memories larger than 128K, and the CRTC
// registers above R17, whose function is unknown.
#ifndef CHIPS_VIDEO2_H
#define CHIPS_VIDEO2_H

#include "chips/video2/video2_registers.h"
#include "common/lanes.h"
#include "common/pins.h"
#include "parts/mc6845/mc6845.h"

#include <stddef.h>

// clang-format off
#define VIDEO2_INPUTS(X)                                                           \
    X(reset_i, 1) X(a_i, 20) X(bheb_i, 1) X(hlda_i, 1)                             \
    X(iorb_i, 1) X(iowb_i, 1) X(iod_i, 8) X(memrb_i, 1) X(memwb_i, 1) X(ad_i, 16)  \
    X(vram_data_i, 16) X(chargen_data_i, 8)                                        \
    X(irq_jumper_i, 1) X(lpstb_i, 1) X(lpswb_i, 1)
#define VIDEO2_OUTPUTS(X)                                                          \
    X(ad_o, 16) X(vram_address_o, 16) X(vram_data_o, 16) X(chargen_address_o, 14)  \
    X(ad_oe, 1) X(vidwtb_o, 1) X(iod_o, 8) X(iod_oe, 1) X(vram_we_o, 2)            \
    X(rgbi_o, 4) X(hsync_o, 1) X(vsync_o, 1) X(dot_o, 1) X(irq_o, 1)
typedef struct { VIDEO2_INPUTS(PIN_FIELD) } video2_in_t;
typedef struct { VIDEO2_OUTPUTS(PIN_FIELD) } video2_out_t;
// clang-format on

enum { VIDEO2_RAM_WORDS = 0x10000, VIDEO2_CHARGEN_BYTES = 0x4000 };

// A dot as a byte.
enum { VIDEO2_DOT_RGBI = 0x0F, VIDEO2_DOT_HSYNC = 0x10, VIDEO2_DOT_VSYNC = 0x20 };

// A character cell on its way from the CRTC to the shifter.
typedef struct {
    uint16_t address, word[2];
    uint8_t line;
    bool display, hsync, vsync, cursor;
} video2_cell_t;

// Up to 16 dots of a byte each, the leftmost in the low byte of `left`.
typedef struct {
    uint64_t left, right;
} video2_dots_t;

// The CPU's side of the video RAM.
typedef struct {
    uint16_t address;
    uint16_t posted_address, posted_data;
    uint8_t posted_lanes; // not 0 while a write waits for its slot
    bool strobe;          // as of the last edge
    bool writing, in_slot;
} video2_access_t;

typedef struct {
    video2_out_t out;
    video2_registers_t regs;
    mc6845_t crtc;
    video2_access_t cpu;
    video2_cell_t fetched;
    video2_dots_t shifter;
    uint8_t phase;          // of the dot clock
    uint8_t dot, cell_dots; // the next dot's place in its cell, and that cell's length
    uint8_t frames;
    bool display;
    bool port_writing, lpstb, irq_jumper; // as of the last edge
} video2_t;

void video2_init(video2_t *chip);
void video2_tick(video2_t *chip, const video2_in_t *in);

// The two memories. Call this once before each tick: it carries out the write that `out` asks for
// and puts the read data in `in`. The data comes a clock sooner than block RAM would give it, which
// the chip cannot tell, since it never looks that early. So the ports have no state, and a caller
// may switch between video2_tick and video2_run at any clock.
static inline void video2_serve(const video2_out_t *out, uint16_t *vram, const uint8_t *chargen,
                                video2_in_t *in) {
    uint16_t *word = &vram[out->vram_address_o];
    if (out->vram_we_o) write_lanes(word, out->vram_data_o, out->vram_we_o);
    in->vram_data_i = *word;
    in->chargen_data_i = chargen[out->chargen_address_o];
}

// The dot on the pins. It is a new one after each tick that leaves dot_o high.
static inline uint8_t video2_dot(const video2_out_t *out) {
    return (uint8_t)(out->rgbi_o | out->hsync_o * VIDEO2_DOT_HSYNC |
                     out->vsync_o * VIDEO2_DOT_VSYNC);
}

// Does what `clocks` calls of video2_serve and video2_tick would, with reset low and the strobes,
// light pen and jumper as the last tick saw them. That tick must not have left iod_oe high.
// Stores each new dot in `dots`, which needs room for `clocks` of them, and returns their number.
size_t video2_run(video2_t *chip, uint16_t *vram, const uint8_t *chargen, uint32_t clocks,
                  uint8_t *dots);

// What the last clock of a run would have done besides, had the memory strobes been as in `in`.
void video2_sense_memory_bus(video2_t *chip, const video2_in_t *in);

// What the next tick would put on IOD for a read of either status port.
uint8_t video2_status(const video2_t *chip, video2_port_t port, bool pen_released);

// How many clocks may pass, with the inputs held likewise, before irq_o or a bus output (ad, iod,
// vidwtb) can change. QUIET_FOREVER with the bus idle and the jumper open.
uint32_t video2_quiet(const video2_t *chip);

#endif
