#include "chips/kfit/kfit.h"

#include "common/timebase.h"

#include <string.h>

// The codes on C, B and A.
enum { SEL_PIC, SEL_TIMER, SEL_PPI, SEL_FLOPPY, SEL_JOYSTICK, SEL_PRINTER, SEL_SYSTEM };

// KFIT's own registers, numbered by SEL and SA2:0.
enum {
    REG_PORT_A = SEL_PPI << 3 | 0,        // 60
    REG_PORT_B = SEL_PPI << 3 | 1,        // 61
    REG_PORT_C = SEL_PPI << 3 | 2,        // 62
    REG_PLANAR = SEL_PPI << 3 | 5,        // 65
    REG_DRIVE_SWAP = SEL_FLOPPY << 3 | 1, // 3F1
    REG_DOR = SEL_FLOPPY << 3 | 2,        // 3F2
    REG_FDC_STATUS = SEL_FLOPPY << 3 | 4, // 3F4
    REG_FDC_DATA = SEL_FLOPPY << 3 | 5,   // 3F5
    REG_DATA_RATE = SEL_FLOPPY << 3 | 7,  // 3F7
    REG_NOVRAM = SEL_PRINTER << 3 | 4,    // 37C
    REG_CONFIG = SEL_SYSTEM << 3 | 3,     // FFEB
    REG_NONE = 0xFF,
};

enum { B_GATE2 = 0x01, B_SPEAKER = 0x02, B_RELEASE_CLOCK = 0x40, B_KEYBOARD_CLEAR = 0x80 };
enum { C_LATCHED = 0x0F, C_NOVDI = 0x10, C_OUT2 = 0x20, C_MONO = 0x40, C_PARITY = 0x80 };
enum { PLANAR_FLOPPY = 0x08, SWAP_DRIVES = 0x02, RATE_250K = 0x02, DISK_CHANGED = 0x80 };
enum { DOR_DRIVE = 0x03, DOR_RUN = 0x04, DOR_DMA = 0x08, DOR_MOTORS = 0x30 };
enum { NOV_DATA = 0x01, NOV_SELECT = 0x02, NOV_CLOCK = 0x04 };
enum { CONFIG_KEYBOARD = 0x20, CONFIG_RTC = 0x40, CONFIG_ENHANCED = 0x80 };

enum { TIMER_TICK, TIMER_REFRESH, TIMER_SPEAKER };
enum { ALL_TIMERS = (1 << I8254_COUNTERS) - 1, TIMER_DIVIDER = 12 };

// What the outputs see of the inputs during reset.
static const kfit_in_t RESET_INPUTS = {.kybdtyp_i = 1, .fdackib_i = 1};

static uint8_t bit_if(bool condition, uint8_t bit) {
    return condition ? bit : 0;
}

static bool timer_out(const kfit_t *chip, unsigned timer) {
    return chip->pit.out.out_o >> timer & 1;
}

static unsigned decode(const kfit_t *chip, const kfit_in_t *in) {
    if (in->sel_i == SEL_FLOPPY && !chip->floppy_enabled) return REG_NONE;
    if (in->sel_i == SEL_PRINTER && in->sa7_i) return REG_NONE; // the serial port
    return (unsigned)in->sel_i << 3 | in->sa_i;
}

// ---- Registers

static void drive_bus(kfit_out_t *out, uint8_t value, uint8_t lines) {
    out->xd_o |= value;
    out->xd_oe |= lines;
}

static uint8_t read_port_c(const kfit_t *chip, const kfit_in_t *in) {
    return chip->port_c | bit_if(in->novdi_i, C_NOVDI) |
           bit_if(timer_out(chip, TIMER_SPEAKER), C_OUT2) | bit_if(in->colmon_i, C_MONO) |
           bit_if(in->parchk_i, C_PARITY);
}

static uint8_t read_config(const kfit_t *chip, const kfit_in_t *in) {
    return bit_if(chip->keyboard.full, CONFIG_KEYBOARD) | bit_if(!in->rtcintb_i, CONFIG_RTC) |
           bit_if(in->kybdtyp_i, CONFIG_ENHANCED);
}

// Ports 65, 3F7 and FFEB are shared with other chips, so KFIT drives only its own bits.
static void read_register(kfit_t *chip, const kfit_in_t *in, unsigned reg) {
    kfit_out_t *out = &chip->out;
    switch (reg) {
    case REG_PORT_A: drive_bus(out, chip->keyboard.code, 0xFF); break;
    case REG_PORT_B: drive_bus(out, chip->port_b, 0xFF); break;
    case REG_PORT_C: drive_bus(out, read_port_c(chip, in), 0xFF); break;
    case REG_PLANAR:
        drive_bus(out, bit_if(chip->floppy_enabled, PLANAR_FLOPPY), PLANAR_FLOPPY);
        break;
    case REG_DATA_RATE: drive_bus(out, bit_if(!in->dcb_i, DISK_CHANGED), DISK_CHANGED); break;
    case REG_CONFIG:
        drive_bus(out, read_config(chip, in), CONFIG_KEYBOARD | CONFIG_RTC | CONFIG_ENHANCED);
        break;
    default: break;
    }
}

static void write_register(kfit_t *chip, unsigned reg, uint8_t value) {
    switch (reg) {
    case REG_PORT_B: chip->port_b = value; break;
    case REG_PORT_C: chip->port_c = value & C_LATCHED; break;
    case REG_PLANAR: chip->floppy_enabled = value & PLANAR_FLOPPY; break;
    case REG_DRIVE_SWAP: chip->drives_swapped = value & SWAP_DRIVES; break;
    case REG_DOR: chip->dor = value; break;
    case REG_DATA_RATE: chip->out.drate_o = (value & RATE_250K) != 0; break;
    case REG_CONFIG: chip->rtc_enabled = value & CONFIG_RTC; break;
    case REG_NOVRAM:
        chip->out.novdo_o = (value & NOV_DATA) != 0;
        chip->out.novce_o = (value & NOV_SELECT) != 0;
        chip->out.novck_o = (value & NOV_CLOCK) != 0;
        break;
    default: break;
    }
}

// ---- The standard parts

static uint8_t requests(const kfit_t *chip, const kfit_in_t *in) {
    const unsigned irq1 = chip->keyboard.full | (chip->rtc_enabled & ~in->rtcintb_i);
    return (uint8_t)(timer_out(chip, TIMER_TICK) + 2 * irq1 + 4 * in->irq2_i + 8 * in->irq3_i +
                     16 * in->irq4_i + 32 * in->irq5_i + 64 * in->irq6_i + 128 * in->irq7_i);
}

static void tick_pic(kfit_t *chip, const kfit_in_t *in, uint8_t ir) {
    const i8259_in_t pic = {
        .csb_i = in->sel_i != SEL_PIC || in->sa_i > 1,
        .rdb_i = in->iorb_i,
        .wrb_i = in->iowb_i,
        .a0_i = in->sa_i & 1,
        .d_i = in->xd_i,
        .intab_i = in->intab_i,
        .ir_i = ir,
        .spb_i = 1,
    };
    i8259_tick(&chip->pic, &pic);
    drive_bus(&chip->out, chip->pic.out.d_o, bit_if(chip->pic.out.d_oe, 0xFF));
}

// Returns whether the timers get a pulse.
static bool prescale(kfit_t *chip, const kfit_in_t *in) {
    chip->prescaler += in->ce_14m_i;
    if (chip->prescaler != TIMER_DIVIDER) return false;
    chip->prescaler = 0;
    return true;
}

static void tick_timer(kfit_t *chip, const kfit_in_t *in, bool pulse) {
    const i8254_in_t pit = {
        .csb_i = in->sel_i != SEL_TIMER || in->sa7_i, // SA7 tells the sound chip from the timer
        .rdb_i = in->iorb_i,
        .wrb_i = in->iowb_i,
        .a_i = in->sa_i & 3,
        .d_i = in->xd_i,
        .pulse_i = bit_if(pulse, ALL_TIMERS),
        .gate_i = 1 << TIMER_TICK | 1 << TIMER_REFRESH |
                  bit_if(chip->port_b & B_GATE2, 1 << TIMER_SPEAKER),
    };
    i8254_tick(&chip->pit, &pit);
    drive_bus(&chip->out, chip->pit.out.d_o, bit_if(chip->pit.out.d_oe, 0xFF));
}

// Each rise of timer 1 asks for a refresh, and the request stands until it is acknowledged.
static void tick_refresh(kfit_t *chip, const kfit_in_t *in) {
    const bool timer = timer_out(chip, TIMER_REFRESH);
    chip->out.refreq_o = in->rfrshb_i && (chip->out.refreq_o || (timer && !chip->refresh_timer));
    chip->refresh_timer = timer;
}

// ---- Outputs that follow the registers

void kfit_relay_dma(kfit_t *chip, bool fdcdmrq, bool fdackib) {
    const bool dma = chip->dor & DOR_DMA;
    chip->out.fdcdrq_o = dma && fdcdmrq;
    chip->out.fdackob_o = !dma || fdackib;
}

// These change only with a write.
static void drive_from_dor(kfit_t *chip) {
    kfit_out_t *out = &chip->out;
    const unsigned drive = chip->dor & DOR_DRIVE;
    out->ds0b_o = drive != (chip->drives_swapped ? 1 : 0);
    out->ds1b_o = drive != (chip->drives_swapped ? 0 : 1);
    out->ds2b_o = drive != 2;
    out->mtronb_o = !(chip->dor & DOR_MOTORS);
    out->fdcrst_o = !(chip->dor & DOR_RUN);
    out->irq6_oe = (chip->dor & DOR_DMA) != 0;
}

static void drive_floppy(kfit_t *chip, const kfit_in_t *in) {
    kfit_out_t *out = &chip->out;
    const unsigned reg = decode(chip, in);
    out->fdcchpb_o = reg != REG_FDC_STATUS && reg != REG_FDC_DATA;

    kfit_relay_dma(chip, in->fdcdmrq_i, in->fdackib_i);
    out->irq6_o = out->irq6_oe & in->fdcint_i;

    out->fdhselob_o = in->fdhseli_i ^ 1;
    out->fdwreob_o = in->fdwrei_i ^ 1;
    out->fddirob_o = in->fddiri_i ^ 1;
}

static void drive_outputs(kfit_t *chip, const kfit_in_t *in) {
    kfit_out_t *out = &chip->out;
    out->intr_o = chip->pic.out.int_o;
    out->ppitm_o = timer_out(chip, TIMER_SPEAKER) && (chip->port_b & B_SPEAKER);
    out->busy_o = chip->keyboard.full;
    out->kbddata_o = !in->kybdtyp_i || !chip->keyboard.full;
    out->kbdclk_o = !in->kybdtyp_i || (chip->port_b & B_RELEASE_CLOCK);
    drive_floppy(chip, in);
}

void kfit_init(kfit_t *chip) {
    *chip = (kfit_t){.out.drate_o = 1, .floppy_enabled = true, .refresh_timer = true};
    kfit_keyboard_init(&chip->keyboard);
    i8259_init(&chip->pic);
    i8254_init(&chip->pit);
    drive_from_dor(chip);
    drive_outputs(chip, &RESET_INPUTS);
}

// Each step comes before those that change what it reads, so all see the state before the edge.
void kfit_tick(kfit_t *chip, const kfit_in_t *in) {
    if (in->reset_i) {
        kfit_init(chip);
        return;
    }
    // The standard parts have taken in a bus cycle two edges after its end.
    enum { SETTLING_EDGES = 2 };
    const bool strobe = !(in->iorb_i & in->iowb_i & in->intab_i);
    const bool bus_matters = strobe || chip->idle_edges < SETTLING_EDGES;
    const uint8_t ir = requests(chip, in);
    const bool pulse = prescale(chip, in);
    if (bus_matters) {
        chip->idle_edges = strobe ? 0 : chip->idle_edges + 1;
        chip->out.xd_o = chip->out.xd_oe = 0;
        if (!in->iorb_i) read_register(chip, in, decode(chip, in));
    }
    if (bus_matters || ir != chip->ir) tick_pic(chip, in, ir);
    chip->ir = ir;
    tick_refresh(chip, in);
    if (bus_matters || pulse) tick_timer(chip, in, pulse);
    kfit_keyboard_tick(&chip->keyboard, in->kbdclk_i, in->kbddata_i, in->kybdtyp_i,
                       chip->port_b & B_KEYBOARD_CLEAR);
    if (chip->writing && in->iowb_i) {
        write_register(chip, decode(chip, in), in->xd_i);
        drive_from_dor(chip);
    }
    chip->writing = !in->iowb_i;
    drive_outputs(chip, in);
}

// ---- Skipping

// Whether the last change has worked its way through, so that only the timer can move anything.
static bool is_settled(const kfit_t *chip, const kfit_in_t *in) {
    kfit_in_t frozen = *in;
    frozen.ce_14m_i = 0;
    kfit_t next;
    memcpy(&next, chip, sizeof next);
    kfit_tick(&next, &frozen);
    // Padding that differed would only make the answer more cautious.
    return memcmp((const uint8_t *)&next, (const uint8_t *)chip, sizeof next) == 0;
}

// Whether a change of this timer's output could reach a pin.
static bool is_watched(const kfit_t *chip, const kfit_in_t *in, unsigned timer) {
    switch (timer) {
    case TIMER_REFRESH: return in->rfrshb_i && !chip->out.refreq_o;
    case TIMER_SPEAKER: return chip->port_b & B_SPEAKER;
    default: return true;
    }
}

uint32_t kfit_quiet(const kfit_t *chip, const kfit_in_t *in, uint64_t now) {
    if (in->reset_i || chip->out.xd_oe || !is_settled(chip, in)) return 0;
    uint32_t pulses = QUIET_FOREVER;
    for (unsigned timer = 0; timer < I8254_COUNTERS; timer++) {
        if (!is_watched(chip, in, timer)) continue;
        const uint32_t quiet = i8254_counter_quiet(&chip->pit.counter[timer]);
        if (quiet < pulses) pulses = quiet;
    }
    if (pulses == QUIET_FOREVER) return QUIET_FOREVER;
    return (uint32_t)rate_clocks_before(RATE_14M, now,
                                        (pulses + 1) * TIMER_DIVIDER - chip->prescaler);
}

static void run_timer(kfit_t *chip, uint64_t now, uint32_t clocks) {
    const uint64_t count = chip->prescaler + rate_count(RATE_14M, now, clocks);
    chip->prescaler = count % TIMER_DIVIDER;
    if (count >= TIMER_DIVIDER)
        i8254_advance(&chip->pit, ALL_TIMERS, (uint32_t)(count / TIMER_DIVIDER));
}

void kfit_skip(kfit_t *chip, const kfit_in_t *in, uint64_t now, uint32_t clocks) {
    (void)in;
    if (clocks == 0) return;
    run_timer(chip, now, clocks - 1);
    chip->refresh_timer = timer_out(chip, TIMER_REFRESH);
    run_timer(chip, now + clocks - 1, 1);
}
