// Video II between its two buses, its two memories and a monitor.
#include "benches/video2/video2_bench.h"

#include "benches/io_bus.h"
#include "devices/video_modes.h"

DEFINE_PART(video2, VIDEO2);

enum { SHORTEST_STROBE = 6, WAIT_LIMIT = 64, ADDRESS_MASK = 0xFFFFF };

static void power_on(rig_t *rig) {
    video2_bench_t *bench = rig->state;
    video2_in_t *in = rig->in;
    in->iorb_i = in->iowb_i = in->memrb_i = in->memwb_i = in->bheb_i = in->lpswb_i = 1;
    monitor_init(&bench->monitor);
}

// The chip must not care whether its memories answer like block RAM or a clock sooner. A twin gets
// the same inputs but the sooner data, and has to give the same outputs.
static void check_twin(rig_t *rig) {
    video2_bench_t *bench = rig->state;
    const video2_out_t *out = rig->out;
#define COMPARE(name, width)                                    \
    if (bench->twin_reset && out->name != bench->twin.out.name) \
        rig_fail(rig, #name " depends on how soon the memories answer");
    VIDEO2_OUTPUTS(COMPARE)
#undef COMPARE
    video2_in_t sooner = *(const video2_in_t *)rig->in;
    sooner.vram_data_i = bench->word;
    sooner.chargen_data_i = bench->glyph;
    bench->twin_reset |= sooner.reset_i;
    if (bench->twin_reset) video2_tick(&bench->twin, &sooner);
}

static void surround(rig_t *rig) {
    video2_bench_t *bench = rig->state;
    const video2_out_t *out = rig->out;
    video2_in_t *in = rig->in;

    // Block RAM's timing is video2_serve's and a register.
    video2_in_t read;
    video2_serve(out, bench->vram, bench->chargen, &read);
    in->vram_data_i = bench->word;
    in->chargen_data_i = bench->glyph;
    bench->word = read.vram_data_i;
    bench->glyph = read.chargen_data_i;

    if (bench->random) {
        if (rng_one_in(&rig->rng, 300)) in->lpstb_i = !in->lpstb_i;
        check_twin(rig);
    } else if (out->dot_o) {
        const uint8_t dot = video2_dot(out);
        monitor_feed(&bench->monitor, &dot, 1);
    }
}

static uint32_t rubbish(rig_t *rig) {
    const video2_bench_t *bench = rig->state;
    return bench->random ? rng_next(&rig->rng) : 0;
}

static void put_port(rig_t *rig, uint16_t port) {
    video2_in_t *in = rig->in;
    in->a_i = (rubbish(rig) << 16 | port) & ADDRESS_MASK;
}

static io_bus_t io_bus(rig_t *rig) {
    const video2_bench_t *bench = rig->state;
    const video2_out_t *out = rig->out;
    video2_in_t *in = rig->in;
    return (io_bus_t){.address = put_port,
                      .iorb = &in->iorb_i,
                      .iowb = &in->iowb_i,
                      .data_i = &in->iod_i,
                      .data_o = &out->iod_o,
                      .data_oe = &out->iod_oe,
                      .vary = bench->random};
}

void video2_bench_out(rig_t *rig, uint16_t port, uint8_t value) {
    const io_bus_t bus = io_bus(rig);
    io_bus_write(rig, &bus, port, value);
}

uint8_t video2_bench_in(rig_t *rig, uint16_t port) {
    const io_bus_t bus = io_bus(rig);
    return io_bus_read(rig, &bus, port);
}

void video2_bench_crtc(rig_t *rig, unsigned index, unsigned value) {
    const video2_bench_t *bench = rig->state;
    const uint16_t port = bench->mono ? VIDEO_PORT_MONO_CRTC : VIDEO_PORT_CRTC;
    video2_bench_out(rig, port, (uint8_t)index);
    video2_bench_out(rig, port + 1, (uint8_t)value);
}

void video2_bench_array(rig_t *rig, unsigned index, unsigned value) {
    video2_bench_t *bench = rig->state;
    video2_bench_out(rig, VIDEO_PORT_INDEX, (uint8_t)index);
    video2_bench_out(rig, VIDEO_PORT_ARRAY, (uint8_t)value);
    if (index == VIDEO_ARRAY_DECODE) bench->mono = value & VIDEO_DECODE_MONO;
}

// Holds a memory strobe low up to, but not including, its last clock.
static void hold_strobe(rig_t *rig, video2_cycle_t *cycle) {
    const video2_out_t *out = rig->out;
    const unsigned length = cycle->ignore_wait ? rubbish(rig) % 8 : SHORTEST_STROBE - 1;
    cycle->waited = 0;
    for (unsigned held = 0; held < length || !(out->vidwtb_o || cycle->ignore_wait); held++) {
        if (held == WAIT_LIMIT) rig_fail(rig, "the wait at %05Xh does not end", cycle->address);
        rig_tick(rig);
        cycle->waited += !out->vidwtb_o;
    }
    if (!cycle->ignore_wait && rubbish(rig) & 1) rig_wait(rig, rubbish(rig) % 12);
}

void video2_bench_memory(rig_t *rig, video2_cycle_t *cycle) {
    const video2_out_t *out = rig->out;
    video2_in_t *in = rig->in;
    const unsigned shift = cycle->address & 1 ? 8 : 0;
    uint8_t *strobe = cycle->write ? &in->memwb_i : &in->memrb_i;
    if (cycle->write)
        rig_note(rig, "write %05Xh,%02Xh", cycle->address, cycle->data);
    else
        rig_note(rig, "read %05Xh", cycle->address);

    in->a_i = cycle->address;
    in->bheb_i = !cycle->whole_word && !shift;
    in->ad_i = (uint16_t)rubbish(rig);
    rig_tick(rig);
    *strobe = 0;
    hold_strobe(rig, cycle);
    cycle->answered = out->ad_oe;
    if (cycle->write)
        in->ad_i = (uint16_t)(cycle->data << shift);
    else
        cycle->data = out->ad_o >> shift & (cycle->whole_word ? UINT16_MAX : UINT8_MAX);
    rig_tick(rig);
    *strobe = 1;
    rig_tick(rig);
    in->a_i = rubbish(rig) & ADDRESS_MASK;
    in->ad_i = (uint16_t)rubbish(rig);
}

const bench_t video2_bench = {
    .part = &part,
    .state_size = sizeof(video2_bench_t),
    .reset_pin = "reset_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = video2_bench_stimulate,
    .port_write = video2_bench_out,
    .port_read = video2_bench_in,
    .commands = video2_bench_commands,
};
