// Random stimulus. The screens are tiny, so that thousands of frames go by, and the memories full
// of noise, so that a wrong address or colour reaches the pins.
#include "benches/random_reset.h"
#include "benches/video2/video2_bench.h"
#include "devices/video_modes.h"

enum { PLANAR_PORT = 0x65, PLANAR_VIDEO = 0x04, RELOCATION_PORT = 0xFFE8 };

static void fill_memories(rig_t *rig) {
    // Monochrome gives these attributes a meaning of their own, with any blink and intensity.
    static const uint16_t special[] = {0x0000, 0x0100, 0x7000};
    video2_bench_t *bench = rig->state;
    for (size_t i = 0; i < VIDEO2_RAM_WORDS; i++) {
        bench->vram[i] = (uint16_t)rng_next(&rig->rng);
        if (rng_one_in(&rig->rng, 3))
            bench->vram[i] = (bench->vram[i] & 0x88FF) | RNG_PICK(&rig->rng, special);
    }
    for (size_t i = 0; i < VIDEO2_CHARGEN_BYTES; i++)
        bench->chargen[i] = rng_byte(&rig->rng);
}

// Mostly picture. Now and then one dimension is large and the others as small as can be.
static void load_timing(rig_t *rig) {
    rng_t *rng = &rig->rng;
    const unsigned large = rng_below(rng, 16);
    const unsigned columns = large == 1 ? 2 : rng_between(rng, 3, large == 0 ? 255 : 9);
    const unsigned rows = rng_between(rng, 1, large == 1 ? 255 : 2);
    const unsigned lines = large < 2 ? 0 : rng_below(rng, large < 8 ? 18 : 4);
    const unsigned cursor_mode = rng_one_in(rng, 2) ? rng_byte(rng) & 0xE0 : 0;
    video2_bench_crtc(rig, MC6845_H_TOTAL, columns);
    video2_bench_crtc(rig, MC6845_H_DISPLAYED, columns - rng_below(rng, 2));
    video2_bench_crtc(rig, MC6845_HSYNC_POSITION, columns);
    video2_bench_crtc(rig, MC6845_SYNC_WIDTHS, large == 0 ? rng_byte(rng) : 0x11);
    video2_bench_crtc(rig, MC6845_V_TOTAL, rows);
    video2_bench_crtc(rig, MC6845_V_ADJUST, rng_between(rng, 1, large == 2 ? 31 : 2));
    video2_bench_crtc(rig, MC6845_V_DISPLAYED, rows + rng_below(rng, 2));
    video2_bench_crtc(rig, MC6845_VSYNC_POSITION, rows + 1);
    video2_bench_crtc(rig, MC6845_INTERLACE, rng_one_in(rng, 4) ? rng_byte(rng) : 0);
    video2_bench_crtc(rig, MC6845_MAX_LINE, lines);
    video2_bench_crtc(rig, MC6845_CURSOR_START, cursor_mode | rng_below(rng, lines / 2 + 1));
    video2_bench_crtc(rig, MC6845_CURSOR_END, rng_between(rng, lines / 2, lines + 1));
}

static void move_screen(rig_t *rig) {
    const unsigned start = rng_next(&rig->rng);
    const unsigned cursor = start + rng_below(&rig->rng, 4);
    video2_bench_crtc(rig, MC6845_START_HIGH, start >> 8);
    video2_bench_crtc(rig, MC6845_START_LOW, start);
    video2_bench_crtc(rig, MC6845_CURSOR_HIGH, cursor >> 8);
    video2_bench_crtc(rig, MC6845_CURSOR_LOW, cursor);
}

// Any mode, with the picture on.
static void change_mode(rig_t *rig) {
    const video2_bench_t *bench = rig->state;
    rng_t *rng = &rig->rng;
    video2_bench_out(rig, PLANAR_PORT, rng_byte(rng) | PLANAR_VIDEO);
    video2_bench_array(rig, VIDEO_ARRAY_DECODE, rng_byte(rng) & (rng_one_in(rng, 2) ? 0xEF : 0xFF));
    video2_bench_in(rig, 0x3BA); // whose video bit may still show a dot of the mode before
    video2_bench_array(rig, VIDEO_ARRAY_EXTRA, rng_byte(rng) & (rng_one_in(rng, 2) ? 0xFE : 0xFF));
    video2_bench_array(rig, VIDEO_ARRAY_CONTROL,
                       rng_byte(rng) & (rng_one_in(rng, 2) ? 0xE7 : 0xFF));
    video2_bench_array(rig, VIDEO_ARRAY_MASK, rng_one_in(rng, 4) ? rng_byte(rng) : 0xFF);
    video2_bench_out(rig, VIDEO_PORT_MONO_CONFIG, rng_byte(rng));
    const uint16_t port = bench->mono ? VIDEO_PORT_MONO_MODE : VIDEO_PORT_MODE;
    video2_bench_out(rig, port, rng_byte(rng) | VIDEO2_MODE_ENABLE);
}

static void reset_under_strobe(rig_t *rig, uint8_t *strobe) {
    video2_in_t *in = rig->in;
    in->a_i = strobe == &in->iorb_i || strobe == &in->iowb_i ? VIDEO_PORT_INDEX : 0xB8000;
    *strobe = 0;
    rig_wait(rig, rng_between(&rig->rng, 1, 6));
    rig_reset(rig, rng_between(&rig->rng, 1, 3));
    *strobe = 1;
    rig_tick(rig);
}

// Rare, so that the frame count gets far, and thorough when it comes.
static void restart(rig_t *rig) {
    video2_bench_t *bench = rig->state;
    video2_in_t *in = rig->in;
    uint8_t *const strobes[] = {&in->iorb_i, &in->iowb_i, &in->memrb_i, &in->memwb_i};
    if (rng_one_in(&rig->rng, 2)) random_reset(rig);
    for (unsigned resets = rng_between(&rig->rng, 1, 6); resets > 0; resets--)
        reset_under_strobe(rig, RNG_PICK(&rig->rng, strobes));
    bench->mono = false;
    rig_wait(rig, 2);
    load_timing(rig);
    // Shows the other registers' reset values.
    video2_bench_out(rig, VIDEO_PORT_MODE, rng_byte(&rig->rng) | VIDEO2_MODE_ENABLE);
}

// One of the chip's ports, or an address that misses it by a bit.
static uint16_t any_port(rng_t *rng) {
    static const uint16_t others[] = {PLANAR_PORT, RELOCATION_PORT};
    uint16_t port = rng_one_in(rng, 2) ? 0x3D0 : 0x3B0;
    port += rng_below(rng, 16);
    if (rng_one_in(rng, 4)) port = RNG_PICK(rng, others);
    return rng_one_in(rng, 2) ? port ^ 1U << rng_below(rng, 16) : port;
}

static void write_any_port(rig_t *rig) {
    const video2_bench_t *bench = rig->state;
    video2_in_t *in = rig->in;
    // Keeps a stray write to the CRTC from wrecking the frame for long.
    const uint16_t crtc = bench->mono ? VIDEO_PORT_MONO_CRTC : VIDEO_PORT_CRTC;
    video2_bench_out(rig, crtc, (uint8_t)rng_between(&rig->rng, MC6845_CURSOR_START, 31));
    in->hlda_i = rng_one_in(&rig->rng, 6);
    const uint16_t port = any_port(&rig->rng);
    video2_bench_out(rig, port, rng_byte(&rig->rng));
    in->hlda_i = 0;
}

static void write_register(rig_t *rig) {
    static const uint16_t ports[] = {0x3D9, 0x3D9, 0x3DB, 0x3DB, 0x3DC, 0x3DD,          0x3DF,
                                     0x3DF, 0x3B9, 0x3BB, 0x3BF, 0x3DE, RELOCATION_PORT};
    rng_t *rng = &rig->rng;
    const uint8_t value = rng_byte(rng);
    switch (rng_below(rng, 8)) {
    case 0: video2_bench_array(rig, VIDEO_ARRAY_PALETTE | rng_byte(rng), value); break;
    case 1: video2_bench_array(rig, rng_below(rng, VIDEO_ARRAY_PALETTE), value); break;
    case 2: video2_bench_array(rig, VIDEO_ARRAY_BORDER, value); break;
    default: video2_bench_out(rig, RNG_PICK(rng, ports), value);
    }
}

static void read_port(rig_t *rig) {
    const video2_bench_t *bench = rig->state;
    video2_in_t *in = rig->in;
    rng_t *rng = &rig->rng;
    const uint16_t crtc = bench->mono ? VIDEO_PORT_MONO_CRTC : VIDEO_PORT_CRTC;
    const uint16_t ports[] = {0x3DA, 0x3DA, 0x3BA, crtc + 1, any_port(rng)};
    const uint16_t port = RNG_PICK(rng, ports);
    if (port == crtc + 1) video2_bench_out(rig, crtc, (uint8_t)rng_between(rng, 11, 18));
    in->hlda_i = rng_one_in(rng, 10);
    video2_bench_in(rig, port);
    in->hlda_i = 0;
}

// A few cycles back to back around one address, so that reads meet posted writes.
static void access_memory(rig_t *rig) {
    static const uint32_t windows[] = {0xA0000, 0xA8000, 0xB0000, 0xB8000, 0xB8000};
    video2_in_t *in = rig->in;
    rng_t *rng = &rig->rng;
    uint32_t base = rng_below(rng, 1U << 20);
    if (!rng_one_in(rng, 3)) base = RNG_PICK(rng, windows) | (base & 0x7FFF);
    in->hlda_i = rng_one_in(rng, 8);
    for (unsigned cycles = rng_between(rng, 1, 4); cycles > 0; cycles--) {
        video2_cycle_t cycle = {.address = base ^ rng_below(rng, 4)};
        cycle.write = rng_one_in(rng, 2);
        cycle.whole_word = !(cycle.address & 1) && rng_one_in(rng, 2);
        cycle.ignore_wait = rng_one_in(rng, 8);
        cycle.data = (uint16_t)rng_next(rng);
        video2_bench_memory(rig, &cycle);
    }
    in->hlda_i = 0;
}

void video2_bench_stimulate(rig_t *rig) {
    video2_bench_t *bench = rig->state;
    video2_in_t *in = rig->in;
    rng_t *rng = &rig->rng;
    const unsigned choice = bench->random ? rng_below(rng, 2000) : 0;
    if (!bench->random) fill_memories(rig);
    bench->random = true;

    if (choice < 2) {
        restart(rig);
    } else if (choice < 12) {
        load_timing(rig);
    } else if (choice < 40) {
        move_screen(rig);
    } else if (choice < 120) {
        change_mode(rig);
    } else if (choice < 220) {
        write_any_port(rig);
    } else if (choice < 620) {
        write_register(rig);
    } else if (choice < 1000) {
        read_port(rig);
    } else if (choice < 1500) {
        access_memory(rig);
    } else {
        in->irq_jumper_i = !rng_one_in(rng, 4);
        in->lpswb_i = rng_one_in(rng, 2);
        rig_wait(rig, 1 + rng_skewed(rng, 10));
    }
}
