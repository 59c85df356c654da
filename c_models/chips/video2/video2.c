// Video II a clock at a time: the buses around the display pipeline.
#include "chips/video2/video2.h"

#include "chips/video2/video2_display.h"

#include <string.h>

enum { // 3DA
    STATUS_BLANK = 0x01,
    STATUS_PEN = 0x02,
    STATUS_PEN_RELEASED = 0x04,
    STATUS_VSYNC = 0x08,
    STATUS_UNUSED = 0xF0,
};

enum { MONO_STATUS_HSYNC = 0x01, MONO_STATUS_DOT = 0x08, MONO_STATUS_NO_VSYNC = 0x80 }; // 3BA

void video2_init(video2_t *chip) {
    memset(chip, 0, sizeof *chip);
    video2_registers_init(&chip->regs);
    mc6845_init_rows(&chip->crtc, VIDEO2_ROW_BITS);
    chip->out.vidwtb_o = 1;
}

uint8_t video2_status(const video2_t *chip, video2_port_t port, bool pen_released) {
    const video2_out_t *out = &chip->out;
    const unsigned pen = chip->regs.pen_latch * STATUS_PEN;
    if (port == VIDEO2_PORT_STATUS)
        return (uint8_t)(pen | STATUS_UNUSED | !chip->display * STATUS_BLANK |
                         pen_released * STATUS_PEN_RELEASED | out->vsync_o * STATUS_VSYNC);
    return (uint8_t)(pen | out->hsync_o * MONO_STATUS_HSYNC | (out->rgbi_o & 1) * MONO_STATUS_DOT |
                     !out->vsync_o * MONO_STATUS_NO_VSYNC);
}

static void read_status(video2_t *chip, video2_port_t port, bool pen_released) {
    chip->out.iod_oe = port == VIDEO2_PORT_STATUS || port == VIDEO2_PORT_MONO_STATUS;
    chip->out.iod_o = chip->out.iod_oe ? video2_status(chip, port, pen_released) : 0;
}

// Returns whether this clock starts a cell.
static bool clock_dots(video2_t *chip, const video2_in_t *in) {
    const unsigned phase = chip->phase + chip->regs.setup.dot_rate;
    chip->out.vram_we_o = 0;
    chip->out.dot_o = phase >= VIDEO2_DOT_PERIOD;
    chip->phase = (uint8_t)(chip->out.dot_o ? phase - VIDEO2_DOT_PERIOD : phase);
    if (!chip->out.dot_o) return false;
    const bool new_cell = chip->dot == 0;
    video2_step_dot(chip, in->vram_data_i, in->chargen_data_i);
    return new_cell;
}

static void clock_crtc(video2_t *chip, const video2_in_t *in, bool selected, bool new_cell) {
    const mc6845_in_t pins = {
        .cclk_i = new_cell,
        .lpstb_i = chip->regs.pen_latch,
        .csb_i = !selected,
        .rs_i = in->a_i & 1,
        .rw_i = in->iowb_i,
        .e_i = !in->iorb_i || !in->iowb_i,
        .d_i = in->iod_i,
    };
    mc6845_tick(&chip->crtc, &pins);
    chip->out.iod_o |= chip->crtc.out.d_o;
    chip->out.iod_oe |= chip->crtc.out.d_oe;
}

static void end_memory_cycle(video2_t *chip, const video2_in_t *in) {
    video2_access_t *cpu = &chip->cpu;
    if (cpu->writing) {
        cpu->posted_address = cpu->address;
        cpu->posted_data = in->ad_i;
        cpu->posted_lanes = video2_lanes(in);
    }
    cpu->writing = cpu->in_slot = false;
    chip->out.ad_o = chip->out.ad_oe = 0;
    chip->out.vidwtb_o = 1;
}

void video2_sense_memory_bus(video2_t *chip, const video2_in_t *in) {
    video2_access_t *cpu = &chip->cpu;
    const bool strobe = !in->memrb_i || !in->memwb_i;
    if (strobe == cpu->strobe) return;
    cpu->strobe = strobe;
    if (!strobe) {
        end_memory_cycle(chip, in);
    } else if (video2_decode_memory(&chip->regs, in->a_i, &cpu->address)) {
        cpu->writing = in->memrb_i;
        chip->out.ad_oe = !in->memrb_i;
        chip->out.vidwtb_o = 0;
    }
}

// The part of a clock that differs during a port cycle. Returns the port.
static video2_port_t clock_port_cycle(video2_t *chip, const video2_in_t *in) {
    const video2_port_t port =
        in->hlda_i ? VIDEO2_PORT_NONE : video2_decode_port(&chip->regs, (uint16_t)in->a_i);
    read_status(chip, in->iorb_i ? VIDEO2_PORT_NONE : port, in->lpswb_i);
    const bool new_cell = clock_dots(chip, in);
    clock_crtc(chip, in, port == VIDEO2_PORT_CRTC, new_cell);
    return port;
}

// The same, and much quicker, while the CRTC's bus is idle.
static void clock_between_port_cycles(video2_t *chip, const video2_in_t *in) {
    if (chip->regs.pen_latch != chip->crtc.lpstb)
        mc6845_sense_pen(&chip->crtc, chip->regs.pen_latch);
    if (clock_dots(chip, in)) mc6845_advance(&chip->crtc);
}

void video2_tick(video2_t *chip, const video2_in_t *in) {
    if (in->reset_i) {
        video2_init(chip);
        return;
    }
    video2_port_t port = VIDEO2_PORT_NONE;
    if (!in->iorb_i || !in->iowb_i || chip->port_writing || chip->out.iod_oe)
        port = clock_port_cycle(chip, in);
    else
        clock_between_port_cycles(chip, in);
    video2_sense_memory_bus(chip, in);

    if (chip->port_writing && in->iowb_i) video2_write_port(&chip->regs, port, in->iod_i);
    chip->port_writing = !in->iowb_i;
    if (in->lpstb_i && !chip->lpstb) chip->regs.pen_latch = true;
    chip->lpstb = in->lpstb_i;
    chip->irq_jumper = in->irq_jumper_i;
    chip->out.irq_o = chip->irq_jumper && chip->out.vsync_o;
}
