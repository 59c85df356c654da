// Random stimulus for KFIT. The 8259A and 8254 have benches of their own for their corners; here
// they are used as software would use them, with some wild cycles in between.
#include "benches/kfit/kfit_bench.h"
#include "benches/random_reset.h"

#include "common/timebase.h"

enum {
    PORT_PIC = 0x20,
    PORT_PIC_MASK = 0x21,
    PORT_TIMER = 0x40,
    PORT_TIMER_CONTROL = 0x43,
    PORT_A = 0x60,
    PORT_B = 0x61,
    PORT_C = 0x62,
    PORT_CONFIG = 0xFFEB,
};
enum { ICW1 = 0x10, ICW1_SINGLE = 0x02, ICW1_IC4 = 0x01, ICW4_8086 = 0x01, EOI = 0x20 };
enum { READ_BACK = 0xC0, ACCESS_BOTH = 0x30 };
enum { B_SOUND = 0x03, B_RELEASE_CLOCK = 0x40, B_KEYBOARD_CLEAR = 0x80 };

void kfit_disturb_pin(rig_t *rig) {
    kfit_in_t *in = rig->in;
    uint8_t *const pins[] = {
        &in->irq2_i,   &in->irq3_i,    &in->irq4_i,    &in->irq5_i,   &in->irq6_i,
        &in->irq7_i,   &in->rtcintb_i, &in->kybdtyp_i, &in->kbdclk_i, &in->kbddata_i,
        &in->dcb_i,    &in->fdhseli_i, &in->fdwrei_i,  &in->fddiri_i, &in->fdackib_i,
        &in->fdcint_i, &in->fdcdmrq_i, &in->novdi_i,   &in->rfrshb_i, &in->colmon_i,
        &in->parchk_i,
    };
    *RNG_PICK(&rig->rng, pins) ^= 1;
}

static uint16_t random_port(rig_t *rig) {
    static const uint16_t groups[] = {0x20,  0x40,  0xC0,  0x60,   0x3F0,
                                      0x200, 0x378, 0x3F8, 0xFFE8, 0x100};
    static const uint16_t own[] = {0x60, 0x61, 0x62, 0x65, 0x3F1, 0x3F2, 0x3F7, 0x37C, 0xFFEB};
    if (rng_one_in(&rig->rng, 2)) return RNG_PICK(&rig->rng, own);
    const uint16_t group = RNG_PICK(&rig->rng, groups);
    return group + rng_below(&rig->rng, 8);
}

static void random_write(rig_t *rig) {
    const uint16_t port = random_port(rig);
    kfit_bench_write(rig, port, rng_byte(&rig->rng));
    kfit_bench_read(rig, port);
}

static void initialize_pic(rig_t *rig) {
    const bool usual = !rng_one_in(&rig->rng, 3);
    const uint8_t icw1 = ICW1 | (usual ? ICW1_SINGLE | ICW1_IC4 : 0) | rng_byte(&rig->rng);
    const uint8_t icw4 = (usual ? ICW4_8086 : 0) | rng_byte(&rig->rng);
    kfit_bench_write(rig, PORT_PIC, icw1);
    kfit_bench_write(rig, PORT_PIC_MASK, rng_byte(&rig->rng));
    if (!(icw1 & ICW1_SINGLE)) kfit_bench_write(rig, PORT_PIC_MASK, rng_byte(&rig->rng));
    if (icw1 & ICW1_IC4) kfit_bench_write(rig, PORT_PIC_MASK, icw4);
    if (rng_one_in(&rig->rng, 2)) kfit_bench_write(rig, PORT_PIC_MASK, rng_byte(&rig->rng));
}

static void serve_interrupt(rig_t *rig) {
    if (rng_one_in(&rig->rng, 3)) kfit_bench_write(rig, PORT_PIC, rng_byte(&rig->rng) & ~ICW1);
    kfit_bench_read(rig, PORT_PIC);
    kfit_bench_acknowledge(rig);
    if (!rng_one_in(&rig->rng, 8)) kfit_bench_write(rig, PORT_PIC, EOI);
}

static void program_timer(rig_t *rig) {
    const unsigned timer = rng_below(&rig->rng, I8254_COUNTERS);
    const uint32_t count = rng_skewed(&rig->rng, rng_one_in(&rig->rng, 4) ? 16 : 5);
    const unsigned access =
        rng_one_in(&rig->rng, 3) ? rng_byte(&rig->rng) & ACCESS_BOTH : ACCESS_BOTH;
    kfit_bench_write(rig, PORT_TIMER_CONTROL, timer << 6 | access | rng_below(&rig->rng, 16));
    kfit_bench_write(rig, PORT_TIMER + timer, (uint8_t)count);
    kfit_bench_write(rig, PORT_TIMER + timer, (uint8_t)(count >> 8));
}

static void read_timer(rig_t *rig) {
    const unsigned timer = rng_below(&rig->rng, I8254_COUNTERS);
    kfit_bench_write(rig, PORT_TIMER_CONTROL, READ_BACK | 2U << timer);
    for (int n = 0; n < 3; n++)
        kfit_bench_read(rig, PORT_TIMER + timer);
    kfit_bench_read(rig, PORT_C);
}

// As the BIOS does: read the code, then pulse the clear bit.
static void take_code(rig_t *rig) {
    const uint8_t port_b = B_RELEASE_CLOCK | (rng_byte(&rig->rng) & B_SOUND);
    kfit_bench_read(rig, PORT_CONFIG);
    kfit_bench_read(rig, PORT_A);
    kfit_bench_write(rig, PORT_B, port_b | B_KEYBOARD_CLEAR);
    kfit_bench_write(rig, PORT_B, port_b);
}

// A 101-key frame, far faster than the keyboard would send it.
static void quick_frame(rig_t *rig, uint8_t code, uint64_t step) {
    kfit_in_t *in = rig->in;
    for (unsigned bits = code << 1U | 1U, n = 0; n < 9; n++, bits >>= 1) {
        in->kbdclk_i = 0;
        in->kbddata_i = bits & 1;
        rig_wait(rig, step);
        in->kbdclk_i = 1;
        rig_wait(rig, step);
    }
}

static void type_quickly(rig_t *rig) {
    kfit_in_t *in = rig->in;
    const uint8_t code = rng_byte(&rig->rng);
    const uint64_t step = rng_between(&rig->rng, 1, 3);
    if (!rng_one_in(&rig->rng, 4)) take_code(rig);
    in->kybdtyp_i = rng_one_in(&rig->rng, 2);
    (in->kybdtyp_i ? quick_frame : kfit_bench_tandy_key)(rig, code, step);
    kfit_bench_read(rig, PORT_A);
}

// The keyboard itself, from power-on to its first code.
static void plug_keyboard(rig_t *rig) {
    kfit_in_t *in = rig->in;
    kfit_bench_t *state = rig->state;
    state->noise_odds = 0;
    in->kybdtyp_i = 1;
    keyboard_init(&state->keyboard);
    state->plugged = true;
    take_code(rig);
    rig_wait(rig, CLOCKS_FROM_US(3200));
    take_code(rig);
    state->plugged = false;
}

// The strobe rises just as reset ends, and must write nothing.
static void reset_in_mid_write(rig_t *rig) {
    kfit_in_t *in = rig->in;
    const uint16_t port = random_port(rig);
    kfit_bench_address(rig, port);
    in->xd_i = rng_byte(&rig->rng);
    in->iowb_i = 0;
    rig_wait(rig, 2);
    rig_reset(rig, 1);
    in->iowb_i = 1;
    rig_tick(rig);
    kfit_bench_read(rig, port);
}

static void stimulate_rarely(rig_t *rig) {
    static const uint32_t noise_odds[] = {0, 0, 2, 10, 100};
    kfit_bench_t *state = rig->state;
    if (rng_one_in(&rig->rng, 16)) state->noise_odds = RNG_PICK(&rig->rng, noise_odds);
    if (rng_one_in(&rig->rng, 40)) initialize_pic(rig);
    if (rng_one_in(&rig->rng, 250)) random_reset(rig);
    if (rng_one_in(&rig->rng, 400)) reset_in_mid_write(rig);
    if (rng_one_in(&rig->rng, 8000)) plug_keyboard(rig);
}

void kfit_stimulate(rig_t *rig) {
    kfit_bench_t *state = rig->state;
    state->random = true;
    stimulate_rarely(rig);
    switch (rng_below(&rig->rng, 12)) {
    case 0: program_timer(rig); break;
    case 1: read_timer(rig); break;
    case 2: type_quickly(rig); break;
    case 3:
    case 4: serve_interrupt(rig); break;
    case 5: rig_wait(rig, 1 + rng_skewed(&rig->rng, 12)); break;
    case 6:
    case 7: kfit_bench_read(rig, random_port(rig)); break;
    default: random_write(rig); break;
    }
}
