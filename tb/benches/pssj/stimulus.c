// PSSJ's random stimulus. Dividers are mostly small and the sound is mostly on, so that every
// counter soon shows at a pin.
#include "benches/pssj/pssj_bench.h"
#include "benches/random_reset.h"
#include "parts/ins8250/ins8250_registers.h"

enum {
    PORT_B = 0x61,
    PORT_PLANAR = 0x65,
    PORT_VOICES = 0xC0,
    PORT_DAC_CONTROL = PORT_VOICES + PSSJ_DAC_CONTROL,
    PORT_DAC_DATA,
    PORT_DAC_LOW,
    PORT_DAC_HIGH,
    PORT_JOYSTICK = 0x201,
    PORT_PRINTER = 0x378,
    PORT_UART = 0x3F8,
    PORT_OPTIONS = 0xFFEB,
};
enum { PLANAR_PORTS = 0x12, OPTIONS_PORTS = 0x06, PORT_B_MUTE = 0x10 };
enum { FIRST_BYTE = 0x80, ATTENUATION = 0x10, VOICE_SHIFT = 5, NOISE_CONTROL = 0xE0 };
enum { STEP_CLOCKS = 8, RAMP_CLOCKS = 256 * 24 * STEP_CLOCKS };

void pssj_bench_disturb_pins(rig_t *rig) {
    rng_t *rng = &rig->rng;
    if (!rng_one_in(rng, 40)) return;
    pssj_in_t *in = rig->in;
    uint8_t *const lines[] = {&in->ppitim_i, &in->ackb_i,   &in->pe_i,   &in->slctinb_i,
                              &in->busyb_i,  &in->faultb_i, &in->rxdb_i, &in->ctsb_i,
                              &in->dsrb_i,   &in->rib_i,    &in->dcdb_i};
    const uint8_t byte = rng_byte(rng);
    switch (rng_below(rng, 12)) {
    case 0: in->audio_in_i = byte; break;
    case 1: in->pd_i = byte; break;
    case 2: in->jpos_i = byte >> 4; break;
    case 3: in->jsw_i = byte >> 4; break;
    default: *RNG_PICK(rng, lines) ^= 1; break;
    }
}

static void put(rig_t *rig, unsigned port, uint32_t value) {
    pssj_bench_write(rig, (uint16_t)port, (uint8_t)value);
}

static void put_random(rig_t *rig, unsigned port) {
    put(rig, port, rng_byte(&rig->rng));
}

static uint16_t any_port(rng_t *rng) {
    static const uint16_t groups[] = {0x20,  0x40,  0x60,  0xC0,  0xC0,  0x200,
                                      0x378, 0x378, 0x3F0, 0x3F8, 0x3F8, 0xFFE8};
    const uint16_t group = RNG_PICK(rng, groups);
    return (uint16_t)(group + rng_below(rng, 8));
}

static void read_any(rig_t *rig) {
    pssj_bench_read(rig, any_port(&rig->rng));
}

static void write_any(rig_t *rig) {
    put_random(rig, any_port(&rig->rng));
}

static void read_all(rig_t *rig) {
    static const uint16_t ports[] = {
        PORT_PLANAR,   PORT_DAC_CONTROL, PORT_DAC_DATA,    PORT_DAC_LOW,     PORT_DAC_HIGH,
        PORT_JOYSTICK, PORT_PRINTER,     PORT_PRINTER + 1, PORT_PRINTER + 2, PORT_OPTIONS};
    for (size_t i = 0; i < sizeof ports / sizeof ports[0]; i++)
        pssj_bench_read(rig, ports[i]);
}

static void enable_all(rig_t *rig) {
    put(rig, PORT_B, rng_byte(&rig->rng) & ~PORT_B_MUTE);
    put(rig, PORT_PLANAR, rng_byte(&rig->rng) | PLANAR_PORTS);
    put(rig, PORT_OPTIONS, rng_byte(&rig->rng) | OPTIONS_PORTS);
}

static void disable_some(rig_t *rig) {
    put_random(rig, PORT_B);
    put_random(rig, PORT_PLANAR);
    put_random(rig, PORT_OPTIONS);
    for (unsigned i = 0; i < 6; i++)
        write_any(rig);
    read_all(rig);
    enable_all(rig);
}

// Half the time in the middle of a strobe.
static void reset(rig_t *rig) {
    pssj_in_t *in = rig->in;
    if (rng_one_in(&rig->rng, 2)) *(rng_one_in(&rig->rng, 2) ? &in->iorb_i : &in->iowb_i) = 0;
    rig_tick(rig);
    random_reset(rig);
    in->iorb_i = in->iowb_i = 1;
    rig_wait(rig, 2);
    read_all(rig);
}

static void idle(rig_t *rig) {
    rig_wait(rig, 1 + rng_skewed(&rig->rng, 12));
}

// Mostly 1 to 4.
static uint32_t divider_value(rng_t *rng, unsigned bits) {
    return rng_one_in(rng, 5) ? rng_skewed(rng, bits) : rng_between(rng, 1, 4);
}

static void set_tone(rig_t *rig, unsigned voice, uint32_t period) {
    put(rig, PORT_VOICES + rng_below(&rig->rng, 4),
        FIRST_BYTE | voice << VOICE_SHIFT | (period & 0x0F));
    put(rig, PORT_VOICES, period >> 4);
}

static void attenuate(rig_t *rig, unsigned voice, unsigned attenuation) {
    put(rig, PORT_VOICES, FIRST_BYTE | voice << VOICE_SHIFT | ATTENUATION | attenuation);
}

// Cuts short any long count that the dividers are in.
static void synchronize(rig_t *rig) {
    put(rig, PORT_DAC_CONTROL, rng_byte(&rig->rng) | PSSJ_DAC_SDSE);
    put_random(rig, PORT_DAC_LOW + rng_below(&rig->rng, 2));
}

static void tone(rig_t *rig) {
    const unsigned voice = rng_below(&rig->rng, PSSJ_TONES);
    if (rng_one_in(&rig->rng, 2)) set_tone(rig, voice, rng_below(&rig->rng, 1U << 11));
    set_tone(rig, voice, divider_value(&rig->rng, 8));
    attenuate(rig, voice, rng_below(&rig->rng, 16));
    if (rng_one_in(&rig->rng, 3)) synchronize(rig);
}

// Three long periods at once, heard until each has had time to flip.
static void low_tones(rig_t *rig) {
    const unsigned bits = rng_between(&rig->rng, 7, 11);
    enable_all(rig);
    for (unsigned voice = 0; voice < PSSJ_TONES; voice++) {
        set_tone(rig, voice, rng_below(&rig->rng, 1U << bits));
        attenuate(rig, voice, rng_below(&rig->rng, 15));
    }
    attenuate(rig, PSSJ_TONES, rng_below(&rig->rng, 16));
    synchronize(rig);
    rig_wait(rig, (16U * STEP_CLOCKS) << bits);
}

static void noise(rig_t *rig) {
    put(rig, PORT_VOICES, NOISE_CONTROL | rng_below(&rig->rng, 16));
    attenuate(rig, PSSJ_TONES, rng_below(&rig->rng, 16));
    if (rng_one_in(&rig->rng, 3)) put(rig, PORT_VOICES, rng_below(&rig->rng, FIRST_BYTE));
}

// On tone 3 at its highest pitch, long enough for the feedback to come out.
static void fast_noise(rig_t *rig) {
    set_tone(rig, PSSJ_TONES - 1, 1);
    put(rig, PORT_VOICES, NOISE_CONTROL | rng_below(&rig->rng, 16) | 3);
    attenuate(rig, PSSJ_TONES, rng_below(&rig->rng, 16));
    synchronize(rig);
    rig_wait(rig, 10000);
}

static void mute_voices(rig_t *rig) {
    for (unsigned voice = 0; voice < PSSJ_VOICES; voice++)
        attenuate(rig, voice, 15);
    idle(rig);
}

// Returns the divider's period in clocks.
static uint32_t set_dac(rig_t *rig, unsigned control, unsigned bits) {
    const uint32_t value = divider_value(&rig->rng, bits);
    put(rig, PORT_DAC_CONTROL, (rng_byte(&rig->rng) & ~PSSJ_DAC_FUNCTION) | control);
    put(rig, PORT_DAC_HIGH, (rng_byte(&rig->rng) & 0xF0) | value >> 8);
    put(rig, PORT_DAC_LOW, value);
    return (value ? value : 1U << bits) * STEP_CLOCKS;
}

static void waveform(rig_t *rig) {
    const uint32_t period = set_dac(rig, PSSJ_DAC_WAVEFORM, 4);
    put_random(rig, PORT_DAC_DATA);
    rig_wait(rig, 34 * period);
}

// Usually in the direction that suits the function.
static void dma_cycle(rig_t *rig, bool write) {
    const bool last = rng_one_in(&rig->rng, 5);
    if (write != rng_one_in(&rig->rng, 16))
        pssj_bench_dma_write(rig, rng_byte(&rig->rng), last);
    else
        pssj_bench_dma_read(rig, last);
}

static void transfer(rig_t *rig, bool write, uint32_t patience) {
    for (uint32_t left = patience > 2000 ? 2 : 6; left != 0; left--) {
        pssj_bench_await_drq(rig, patience);
        rig_wait(rig, rng_skewed(&rig->rng, 5));
        dma_cycle(rig, write);
        if (rng_one_in(&rig->rng, 3)) pssj_bench_read(rig, PORT_DAC_CONTROL);
    }
}

static void play(rig_t *rig) {
    transfer(rig, true, set_dac(rig, PSSJ_DAC_DIRECT | PSSJ_DAC_DMAEN, 12));
}

static void record(rig_t *rig) {
    transfer(rig, false, 10 * set_dac(rig, PSSJ_DAC_RECORD | PSSJ_DAC_DMAEN, 5));
}

static void without_dma(rig_t *rig) {
    set_dac(rig, rng_between(&rig->rng, PSSJ_DAC_RECORD, PSSJ_DAC_DIRECT), 3);
    for (unsigned i = 0; i < 8; i++) {
        put_random(rig, PORT_DAC_DATA);
        pssj_bench_read(rig, PORT_DAC_CONTROL);
        if (rng_one_in(&rig->rng, 2)) pssj_bench_read(rig, PORT_DAC_DATA);
    }
}

static void stray_dma(rig_t *rig) {
    dma_cycle(rig, rng_one_in(&rig->rng, 2));
}

static void joystick(rig_t *rig) {
    put(rig, PORT_DAC_CONTROL, rng_byte(&rig->rng) & ~PSSJ_DAC_FUNCTION);
    put_random(rig, PORT_JOYSTICK);
    rig_wait(rig, rng_one_in(&rig->rng, 12) ? RAMP_CLOCKS + 1000 : rng_skewed(&rig->rng, 11));
    pssj_bench_read(rig, PORT_JOYSTICK);
}

static void printer(rig_t *rig) {
    put_random(rig, PORT_PRINTER);
    put_random(rig, PORT_PRINTER + 2);
    for (unsigned i = 0; i < 3; i++)
        pssj_bench_read(rig, (uint16_t)(PORT_PRINTER + i));
}

static void serial(rig_t *rig) {
    const uint8_t format = rng_byte(&rig->rng) & (INS8250_LCR_BREAK - 1);
    put(rig, PORT_UART + INS8250_LCR, INS8250_LCR_DLAB);
    put_random(rig, PORT_UART + INS8250_IER);
    put_random(rig, PORT_UART + INS8250_DATA);
    pssj_bench_read(rig, (uint16_t)(PORT_UART + rng_below(&rig->rng, 2)));
    put(rig, PORT_UART + INS8250_IER, 0);
    put(rig, PORT_UART + INS8250_DATA, rng_between(&rig->rng, 1, 2));
    put(rig, PORT_UART + INS8250_LCR, format);
    put_random(rig, PORT_UART + INS8250_IER);
    put_random(rig, PORT_UART + INS8250_MCR);
    put_random(rig, PORT_UART + INS8250_SCR);
    put_random(rig, PORT_UART + INS8250_DATA);
    rig_wait(rig, rng_below(&rig->rng, 600));
    for (unsigned i = 0; i < 8; i++)
        pssj_bench_read(rig, (uint16_t)(PORT_UART + 7 - i));
}

static const struct {
    uint32_t weight;
    void (*run)(rig_t *rig);
} ACTIONS[] = {
    {200, read_any},   {150, write_any},  {40, read_all}, {60, enable_all}, {20, disable_some},
    {6, reset},        {60, idle},        {80, tone},     {3, low_tones},   {30, noise},
    {8, fast_noise},   {15, mute_voices}, {50, waveform}, {60, play},       {30, record},
    {30, without_dma}, {30, stray_dma},   {25, joystick}, {50, printer},    {50, serial},
};

void pssj_bench_stimulate(rig_t *rig) {
    pssj_bench_state_t *state = rig->state;
    state->random = true;
    uint32_t total = 0;
    for (size_t i = 0; i < sizeof ACTIONS / sizeof ACTIONS[0]; i++)
        total += ACTIONS[i].weight;
    size_t chosen = 0;
    for (uint32_t draw = rng_below(&rig->rng, total); draw >= ACTIONS[chosen].weight; chosen++)
        draw -= ACTIONS[chosen].weight;
    ACTIONS[chosen].run(rig);
}
