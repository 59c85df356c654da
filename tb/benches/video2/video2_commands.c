// The script commands of Video II's bench (docs/chips/video2.md).
#include "benches/video2/video2_bench.h"
#include "devices/video_modes.h"

#include <ctype.h>
#include <limits.h>

enum {
    DRAIN_CLOCKS = 16,      // a posted write reaches the RAM within this many
    SYNC_PATIENCE = 700000, // dots: more than two frames
    CELL_PHASES = 144,      // clocks: a multiple of every cell time
};

#define COMMAND(name) \
    static void name(rig_t *rig, const argument_t *args, __attribute__((unused)) size_t count)

// ---- Registers

COMMAND(run_crtc) {
    for (size_t i = 1; i < count; i++)
        video2_bench_crtc(rig, (unsigned)(args[0].low + i - 1), (unsigned)args[i].low);
}

COMMAND(run_array) {
    for (size_t i = 1; i < count; i++)
        video2_bench_array(rig, (unsigned)(args[0].low + i - 1), (unsigned)args[i].low);
}

static void write_port(void *context, uint16_t port, uint8_t value) {
    rig_t *rig = context;
    video2_bench_t *bench = rig->state;
    if (port == VIDEO_PORT_CRTC || port == VIDEO_PORT_MONO_CRTC)
        bench->mono = port == VIDEO_PORT_MONO_CRTC;
    video2_bench_out(rig, port, value);
}

COMMAND(run_mode) {
    if (!video_mode_set(args[0].text, write_port, rig))
        rig_fail(rig, "there is no mode %s: try 0 to A, 640x200x16 or hercules", args[0].text);
}

// ---- Memory

static video2_cycle_t run_cycle(rig_t *rig, uint64_t address, bool whole_word,
                                const argument_t *data) {
    if (whole_word && address & 1) rig_fail(rig, "a word cycle needs an even address");
    video2_cycle_t cycle = {.address = (uint32_t)address, .whole_word = whole_word};
    if (data) {
        cycle.write = true;
        cycle.data = (uint16_t)data->low;
    }
    video2_bench_memory(rig, &cycle);
    return cycle;
}

static void expect_memory(rig_t *rig, const argument_t *args, bool whole_word) {
    const video2_cycle_t cycle = run_cycle(rig, args[0].low, whole_word, NULL);
    if (!cycle.answered) rig_fail(rig, "nothing answers at %s", args[0].text);
    argument_expect(rig, &args[1], cycle.data, args[0].text);
}

COMMAND(run_poke) {
    for (size_t i = 1; i < count; i++)
        run_cycle(rig, args[0].low + i - 1, false, &args[i]);
}

COMMAND(run_pokew) {
    run_cycle(rig, args[0].low, true, &args[1]);
}

COMMAND(run_peek) {
    expect_memory(rig, args, false);
}

COMMAND(run_peekw) {
    expect_memory(rig, args, true);
}

COMMAND(run_absent) {
    const video2_cycle_t cycle = run_cycle(rig, args[0].low, false, NULL);
    if (cycle.answered || cycle.waited) rig_fail(rig, "the chip answers at %s", args[0].text);
}

COMMAND(run_waits) {
    unsigned shortest = UINT_MAX, longest = 0;
    for (unsigned pause = 0; pause < CELL_PHASES; pause++) {
        rig_wait(rig, pause);
        const unsigned waited = run_cycle(rig, args[0].low, false, NULL).waited;
        if (waited < shortest) shortest = waited;
        if (waited > longest) longest = waited;
    }
    if (shortest != args[1].low || longest != args[1].high)
        rig_fail(rig, "waits last %u..%u clocks, expected %s", shortest, longest, args[1].text);
}

static uint16_t *ram_word(rig_t *rig, uint64_t offset) {
    video2_bench_t *bench = rig->state;
    if (offset >= sizeof bench->vram) rig_fail(rig, "the video RAM ends at offset 1FFFFh");
    return &bench->vram[offset / 2];
}

COMMAND(run_ram) {
    for (size_t i = 1; i < count; i++) {
        const uint64_t offset = args[0].low + i - 1;
        const unsigned shift = offset % 2 * 8;
        uint16_t *word = ram_word(rig, offset);
        *word = (uint16_t)((*word & ~(0xFFU << shift)) | args[i].low << shift);
    }
}

COMMAND(run_expect_ram) {
    rig_wait(rig, DRAIN_CLOCKS);
    const uint8_t byte = (uint8_t)(*ram_word(rig, args[0].low) >> args[0].low % 2 * 8);
    argument_expect(rig, &args[1], byte, args[0].text);
}

COMMAND(run_glyph) {
    video2_bench_t *bench = rig->state;
    if (args[0].low >= VIDEO2_CHARGEN_BYTES) rig_fail(rig, "the character ROM ends at 3FFFh");
    bench->chargen[args[0].low] = (uint8_t)args[1].low;
}

// ---- The picture

COMMAND(run_frames) {
    const video2_bench_t *bench = rig->state;
    const uint64_t last = bench->monitor.frames + args[0].low;
    while (bench->monitor.frames < last)
        rig_tick(rig);
}

COMMAND(run_origin) {
    video2_bench_t *bench = rig->state;
    bench->origin_x = (uint32_t)args[0].low;
    bench->origin_y = (uint32_t)args[1].low;
}

static void expect_digit(rig_t *rig, const argument_t *args, size_t i, unsigned colour) {
    const char digit = "0123456789ABCDEF"[colour];
    if (toupper((unsigned char)args[2].text[i]) != digit)
        rig_fail(rig, "dot %zu of line %s is %c, expected %c", (size_t)args[0].low + i,
                 args[1].text, digit, args[2].text[i]);
}

COMMAND(run_pixels) {
    const video2_bench_t *bench = rig->state;
    const monitor_frame_t *frame = &bench->monitor.frame;
    const size_t x = bench->origin_x + args[0].low, y = bench->origin_y + args[1].low;
    if (!frame->locked) rig_fail(rig, "the monitor has no sync");
    for (size_t i = 0; args[2].text[i]; i++) {
        if (x + i >= frame->width || y >= frame->height)
            rig_fail(rig, "the frame is only %u by %u", frame->width, frame->height);
        expect_digit(rig, args, i, frame->pixels[y * frame->width + x + i]);
    }
}

static void next_dot(rig_t *rig) {
    const video2_out_t *out = rig->out;
    do
        rig_tick(rig);
    while (!out->dot_o);
}

static void await_sync(rig_t *rig, const uint8_t *sync) {
    for (unsigned dots = 0; dots < SYNC_PATIENCE; dots++) {
        const bool before = *sync;
        next_dot(rig);
        if (*sync && !before) return;
    }
    rig_fail(rig, "the syncs have stopped");
}

COMMAND(run_scan) {
    const video2_bench_t *bench = rig->state;
    const video2_out_t *out = rig->out;
    await_sync(rig, &out->vsync_o);
    for (uint64_t y = bench->origin_y + args[1].low; y > 0; y--)
        await_sync(rig, &out->hsync_o);
    for (uint64_t x = bench->origin_x + args[0].low; x > 0; x--)
        next_dot(rig);
    for (size_t i = 0; args[2].text[i]; i++) {
        expect_digit(rig, args, i, out->rgbi_o);
        next_dot(rig);
    }
}

const command_t video2_bench_commands[] = {
    {"crtc", "bb*", "INDEX BYTE...", "write consecutive CRTC registers", run_crtc},
    {"array", "bb*", "INDEX BYTE...", "write consecutive array registers", run_array},
    {"mode", "s", "NAME", "set up mode 0 to A, 640x200x16 or hercules", run_mode},
    {"poke", "ab*", "ADDRESS BYTE...", "write consecutive bytes", run_poke},
    {"pokew", "aw", "ADDRESS WORD", "write a word", run_pokew},
    {"peek", "am", "ADDRESS MATCH", "read a byte", run_peek},
    {"peekw", "am", "ADDRESS MATCH", "read a word", run_peekw},
    {"absent", "a", "ADDRESS", "check that a read gets no answer", run_absent},
    {"waits", "ad", "ADDRESS MIN..MAX", "check the shortest and longest wait of reads", run_waits},
    {"ram", "ab*", "OFFSET BYTE...", "set the video RAM directly", run_ram},
    {"expect_ram", "am", "OFFSET MATCH", "check the video RAM directly", run_expect_ram},
    {"glyph", "wb", "ADDRESS BYTE", "set a byte of the character ROM", run_glyph},
    {"frames", "n", "N", "run until the monitor has finished N more frames", run_frames},
    {"origin", "ww", "X Y", "set where `pixels` and `scan` count from", run_origin},
    {"pixels", "wws", "X Y DIGITS", "check dots of the monitor's last frame", run_pixels},
    {"scan", "wws", "X Y DIGITS", "check dots of the next frame at the pins", run_scan},
    {0},
};
