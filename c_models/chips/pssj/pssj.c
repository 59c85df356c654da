// PSSJ's bus interface, clocks, printer port and mixer.
#include "chips/pssj/pssj.h"

#include "common/divider.h"
#include "common/timebase.h"

enum { SEL_SOUND = 1, SEL_PPI = 2, SEL_JOYSTICK = 4, SEL_PORTS = 5, SEL_SYSTEM = 6 };
enum { ADDRESS_PORT_B = 1, ADDRESS_PLANAR = 5, ADDRESS_OPTIONS = 3 };

enum { PORT_B_MUTE = 0x10 };
enum {
    PLANAR_PRINTER = 0x02,
    PLANAR_SERIAL = 0x10,
    PLANAR_PRINTER_OUTPUT = 0x80,
    PLANAR_ALL = PLANAR_PRINTER | PLANAR_SERIAL | PLANAR_PRINTER_OUTPUT,
};
enum { OPTION_UNDIVIDED = 0x01, OPTION_JOYSTICK = 0x02, OPTION_SOUND = 0x04, OPTION_ALL = 0x07 };

enum { PRINTER_DATA, PRINTER_STATUS, PRINTER_CONTROL };
enum {
    STATUS_NO_FAULT = 0x08,
    STATUS_SELECTED = 0x10,
    STATUS_PAPER_EMPTY = 0x20,
    STATUS_NO_ACK = 0x40,
    STATUS_NOT_BUSY = 0x80,
    STATUS_ALL = 0xF8,
};
enum {
    CONTROL_STROBE = 0x01,
    CONTROL_AUTO_FEED = 0x02,
    CONTROL_NO_INIT = 0x04,
    CONTROL_INTERRUPT = 0x10,
    CONTROL_INPUT = 0x20,
    CONTROL_ALL = 0x3F,
};

enum { STEP_DIVISOR = 4, UART_DIVISOR = 13, SILENCE_IN = 0x80, WHOLE_BYTE = 0xFF };

typedef enum {
    TARGET_NONE,
    TARGET_UART, // has a bus interface of its own
    TARGET_DMA,
    TARGET_VOICES,
    TARGET_DAC,
    TARGET_JOYSTICK,
    TARGET_PRINTER,
    TARGET_PORT_B,
    TARGET_PLANAR,
    TARGET_OPTIONS,
} target_t;

static target_t decode(const pssj_t *chip, const pssj_in_t *in) {
    if (!in->dack1b_i && pssj_dac_uses_dma(&chip->dac)) return TARGET_DMA;
    switch (in->sel_i) {
    case SEL_SOUND:
        if (!in->a7_i || !(chip->options & OPTION_SOUND)) return TARGET_NONE;
        return in->a_i < PSSJ_DAC_CONTROL ? TARGET_VOICES : TARGET_DAC;
    case SEL_PPI:
        if (in->a_i == ADDRESS_PORT_B) return TARGET_PORT_B;
        return in->a_i == ADDRESS_PLANAR ? TARGET_PLANAR : TARGET_NONE;
    case SEL_JOYSTICK: return chip->options & OPTION_JOYSTICK ? TARGET_JOYSTICK : TARGET_NONE;
    case SEL_PORTS:
        if (in->a7_i) return chip->planar & PLANAR_SERIAL ? TARGET_UART : TARGET_NONE;
        if (in->a_i > PRINTER_CONTROL) return TARGET_NONE;
        return chip->planar & PLANAR_PRINTER ? TARGET_PRINTER : TARGET_NONE;
    case SEL_SYSTEM: return in->a_i == ADDRESS_OPTIONS ? TARGET_OPTIONS : TARGET_NONE;
    default: return TARGET_NONE;
    }
}

static bool strobed(target_t target, uint8_t strobeb) {
    return target > TARGET_UART && !strobeb;
}

static bool must_wait(const pssj_t *chip, const pssj_in_t *in, target_t target) {
    return target == TARGET_VOICES && !in->iowb_i && chip->voices.busy != 0;
}

static bool extra_divide(const pssj_t *chip) {
    return chip->dac.control & PSSJ_DAC_SEDE;
}

static void drive_bus(pssj_t *chip, unsigned value, uint8_t driven) {
    chip->read_data = (uint8_t)(value & driven);
    chip->driven = driven;
}

static void read_printer(pssj_t *chip, const pssj_in_t *in) {
    if (in->a_i == PRINTER_DATA) {
        drive_bus(chip, chip->out.pd_oe ? chip->printer_data : in->pd_i, WHOLE_BYTE);
    } else if (in->a_i == PRINTER_STATUS) {
        const unsigned status = in->faultb_i * STATUS_NO_FAULT |
                                (in->slctinb_i ? 0 : STATUS_SELECTED) |
                                in->pe_i * STATUS_PAPER_EMPTY | in->ackb_i * STATUS_NO_ACK |
                                in->busyb_i * STATUS_NOT_BUSY;
        drive_bus(chip, status, STATUS_ALL);
    } else {
        drive_bus(chip, chip->printer_control, CONTROL_ALL);
    }
}

static void read_port(pssj_t *chip, const pssj_in_t *in, target_t target) {
    switch (target) {
    case TARGET_DMA: drive_bus(chip, pssj_dac_read(&chip->dac, PSSJ_DAC_DATA), WHOLE_BYTE); break;
    case TARGET_DAC: drive_bus(chip, pssj_dac_read(&chip->dac, in->a_i), WHOLE_BYTE); break;
    case TARGET_JOYSTICK: drive_bus(chip, in->jsw_i << 4 | in->jpos_i, WHOLE_BYTE); break;
    case TARGET_PRINTER: read_printer(chip, in); break;
    case TARGET_PLANAR: drive_bus(chip, chip->planar, PLANAR_ALL); break;
    case TARGET_OPTIONS: drive_bus(chip, chip->options, OPTION_ALL); break;
    default: break;
    }
}

static void write_port(pssj_t *chip, target_t target, unsigned address, uint8_t value) {
    switch (target) {
    case TARGET_DMA: pssj_dac_write(&chip->dac, PSSJ_DAC_DATA, value); break;
    case TARGET_VOICES: pssj_voices_write(&chip->voices, value); break;
    case TARGET_DAC:
        pssj_dac_write(&chip->dac, address, value);
        if (address >= PSSJ_DAC_LOW && (chip->dac.control & PSSJ_DAC_SDSE))
            pssj_voices_synchronize(&chip->voices, extra_divide(chip));
        break;
    case TARGET_JOYSTICK: pssj_dac_clear_ramp(&chip->dac); break;
    case TARGET_PRINTER:
        if (address == PRINTER_DATA) chip->printer_data = value;
        if (address == PRINTER_CONTROL) chip->printer_control = value & CONTROL_ALL;
        break;
    case TARGET_PORT_B: chip->muted = value & PORT_B_MUTE; break;
    case TARGET_PLANAR: chip->planar = value & PLANAR_ALL; break;
    case TARGET_OPTIONS: chip->options = value & OPTION_ALL; break;
    default: break;
    }
}

// What the bus does to the registers, which overrides what a step did at the same edge.
static void follow_strobes(pssj_t *chip, const pssj_in_t *in, target_t target) {
    const bool reading = strobed(target, in->iorb_i);
    const bool writing = strobed(target, in->iowb_i);
    const bool read_begins = reading && !chip->reading;
    if (chip->writing && in->iowb_i) write_port(chip, target, in->a_i, in->iod_i);
    if (target == TARGET_DAC && read_begins) pssj_dac_begin_read(&chip->dac, in->a_i);
    if (target == TARGET_DMA && (read_begins || (writing && !chip->writing)))
        pssj_dac_begin_dma(&chip->dac, in->tc_i);
    chip->reading = reading;
    chip->writing = writing;
}

static bool sound_is_heard(const pssj_t *chip) {
    return !chip->muted && (chip->options & OPTION_SOUND);
}

static uint16_t mix(const pssj_t *chip, const pssj_in_t *in) {
    int level = in->ppitim_i && !chip->muted ? PSSJ_FULL_LEVEL : 0;
    if (sound_is_heard(chip))
        level += pssj_voices_level(&chip->voices) + pssj_dac_level(&chip->dac);
    return (uint16_t)level;
}

static void run_steps(pssj_t *chip, const pssj_in_t *in, uint32_t steps) {
    pssj_voices_run(&chip->voices, extra_divide(chip), steps);
    pssj_dac_run(&chip->dac, in->audio_in_i, steps);
}

static void take_step(pssj_t *chip, const pssj_in_t *in) {
    chip->out.snd_out_o = mix(chip, in);
    chip->out.gain_out_o = in->audio_in_i;
    run_steps(chip, in, 1);
}

// Turns cycles of 24 MHz into cycles of the UART's crystal.
static uint32_t run_uart_divider(pssj_t *chip, uint32_t cycles) {
    const uint32_t divided = divider_run(&chip->uart_count, UART_DIVISOR, cycles);
    return chip->options & OPTION_UNDIVIDED ? cycles : divided;
}

static ins8250_in_t uart_inputs(const pssj_in_t *in, target_t target, bool xtal) {
    return (ins8250_in_t){
        .mr_i = in->rst_i,
        .xtal_i = xtal,
        .cs_i = target == TARGET_UART,
        .a_i = in->a_i,
        .rdb_i = in->iorb_i,
        .wrb_i = in->iowb_i,
        .d_i = in->iod_i,
        .sin_i = in->rxdb_i,
        .ctsb_i = in->ctsb_i,
        .dsrb_i = in->dsrb_i,
        .rib_i = in->rib_i,
        .dcdb_i = in->dcdb_i,
    };
}

static void drive_dac_outputs(pssj_t *chip) {
    pssj_out_t *out = &chip->out;
    out->drq_oe = pssj_dac_uses_dma(&chip->dac);
    out->drq_o = out->drq_oe && chip->dac.ready;
    out->dac_out_o = pssj_dac_code(&chip->dac);
}

static void drive_outputs(pssj_t *chip) {
    pssj_out_t *out = &chip->out;
    const ins8250_out_t *uart = &chip->uart.out;
    const uint8_t control = chip->printer_control;
    const bool printer_interrupts = control & CONTROL_INTERRUPT;
    const bool dac_interrupts = chip->dac.control & PSSJ_DAC_DIEN;

    out->iod_o = chip->read_data | uart->d_o;
    out->iod_oe = uart->d_oe ? WHOLE_BYTE : chip->driven;
    out->pint_oe = printer_interrupts || dac_interrupts;
    out->pint_o =
        (printer_interrupts && chip->acknowledged) || (dac_interrupts && chip->dac.interrupt);
    out->sint_oe = !uart->out2b_o;
    out->sint_o = out->sint_oe && uart->intrpt_o;
    drive_dac_outputs(chip);

    out->pd_oe = (chip->planar & PLANAR_PRINTER_OUTPUT) || !(control & CONTROL_INPUT);
    out->pd_o = out->pd_oe ? chip->printer_data : 0;
    out->strobeb_o = !(control & CONTROL_STROBE);
    out->afxtb_o = !(control & CONTROL_AUTO_FEED);
    out->init_o = (control & CONTROL_NO_INIT) != 0;

    out->txdb_o = uart->sout_o;
    out->dtrb_o = uart->dtrb_o;
    out->rtsb_o = uart->rtsb_o;
}

void pssj_init(pssj_t *chip) {
    *chip = (pssj_t){
        .out = {.waitb_o = 1, .gain_out_o = SILENCE_IN},
        .planar = PLANAR_ALL,
        .options = OPTION_JOYSTICK | OPTION_SOUND,
        .printer_control = CONTROL_NO_INIT,
    };
    pssj_voices_init(&chip->voices);
    pssj_dac_init(&chip->dac);
    ins8250_init(&chip->uart);
    drive_outputs(chip);
}

// Whether all that this edge does is to count the two dividers down, as most do.
static bool only_counts(const pssj_t *chip, const pssj_in_t *in) {
    const bool xtal_next = !chip->uart_count || chip->options & OPTION_UNDIVIDED;
    if (in->rst_i | (in->ce_14m_i > chip->step_count) | (in->ce_24m_i & xtal_next)) return false;
    const ins8250_in_t uart_in = uart_inputs(in, TARGET_NONE, false);
    return in->iorb_i && in->iowb_i && !chip->reading && !chip->writing &&
           chip->acknowledged != in->ackb_i && ins8250_at_rest(&chip->uart, &uart_in);
}

void pssj_tick(pssj_t *chip, const pssj_in_t *in) {
    if (only_counts(chip, in)) {
        chip->step_count -= in->ce_14m_i;
        chip->uart_count -= in->ce_24m_i;
        return;
    }
    const target_t target = decode(chip, in);
    const ins8250_in_t uart_in = uart_inputs(in, target, run_uart_divider(chip, in->ce_24m_i));
    if (in->rst_i) pssj_init(chip);
    ins8250_tick(&chip->uart, &uart_in);
    if (in->rst_i) return;

    if (!strobed(target, in->iorb_i))
        drive_bus(chip, 0, 0);
    else if (!chip->reading)
        read_port(chip, in, target);
    chip->out.waitb_o = !must_wait(chip, in, target);
    chip->acknowledged = !in->ackb_i;

    if (divider_run(&chip->step_count, STEP_DIVISOR, in->ce_14m_i)) take_step(chip, in);
    follow_strobes(chip, in, target);
    drive_outputs(chip);
}

static uint32_t steps_to_event(const pssj_t *chip, const pssj_in_t *in) {
    if (chip->out.snd_out_o != mix(chip, in) || chip->out.gain_out_o != in->audio_in_i) return 1;
    uint32_t steps = pssj_dac_steps_to_event(&chip->dac);
    if (!chip->out.waitb_o) steps = divider_sooner(steps, chip->voices.busy);
    if (sound_is_heard(chip)) {
        // The mixer shows a voice's change one step later.
        const uint32_t change = pssj_voices_steps_to_event(&chip->voices, extra_divide(chip));
        if (change < steps) steps = change + 1;
    }
    return steps;
}

// The clocks that pass before the nth expiry of a divider that counts an oscillator's enables.
static uint32_t clocks_before(rate_t rate, uint64_t now, uint32_t count, uint32_t period,
                              uint32_t n) {
    if (n == DIVIDER_NEVER) return QUIET_FOREVER;
    return (uint32_t)rate_clocks_before(rate, now, divider_pulses_to(count, period, n));
}

// Of the UART's crystal, until an output other than the sound's may change; 0 if one is about to.
static uint32_t cycles_to_event(const pssj_t *chip, const pssj_in_t *in) {
    const target_t target = decode(chip, in);
    if (chip->reading != strobed(target, in->iorb_i) ||
        chip->writing != strobed(target, in->iowb_i) || chip->acknowledged == in->ackb_i ||
        chip->out.waitb_o == must_wait(chip, in, target))
        return 0;
    const ins8250_in_t uart_in = uart_inputs(in, target, false);
    return ins8250_cycles_to_event(&chip->uart, &uart_in);
}

static uint32_t quiet_sound(const pssj_t *chip, const pssj_in_t *in, uint64_t now) {
    return clocks_before(RATE_14M, now, chip->step_count, STEP_DIVISOR, steps_to_event(chip, in));
}

uint32_t pssj_quiet(const pssj_t *chip, const pssj_in_t *in, uint64_t now) {
    if (in->rst_i) return QUIET_FOREVER;
    const uint32_t cycles = cycles_to_event(chip, in);
    if (cycles == 0) return 0;
    const uint32_t serial =
        chip->options & OPTION_UNDIVIDED
            ? clocks_before(RATE_24M, now, 0, 1, cycles)
            : clocks_before(RATE_24M, now, chip->uart_count, UART_DIVISOR, cycles);
    return divider_sooner(serial, quiet_sound(chip, in, now));
}

void pssj_skip(pssj_t *chip, const pssj_in_t *in, uint64_t now, uint32_t clocks) {
    if (in->rst_i) return;
    const uint32_t cycles_14m = (uint32_t)rate_count(RATE_14M, now, clocks);
    const uint32_t cycles_24m = (uint32_t)rate_count(RATE_24M, now, clocks);
    run_steps(chip, in, divider_run(&chip->step_count, STEP_DIVISOR, cycles_14m));
    ins8250_skip_cycles(&chip->uart, run_uart_divider(chip, cycles_24m));
}

bool pssj_settled(const pssj_t *chip, const pssj_in_t *in) {
    return !in->rst_i && chip->out.waitb_o && cycles_to_event(chip, in) == DIVIDER_NEVER;
}

uint32_t pssj_run_sound(pssj_t *chip, const pssj_in_t *in, uint64_t now, uint32_t clocks) {
    pssj_skip(chip, in, now, clocks - 1);
    const uint64_t last = now + clocks - 1;
    ins8250_skip_cycles(&chip->uart, run_uart_divider(chip, rate_enabled(RATE_24M, last)));
    if (divider_run(&chip->step_count, STEP_DIVISOR, rate_enabled(RATE_14M, last)))
        take_step(chip, in);
    drive_dac_outputs(chip);
    return quiet_sound(chip, in, last + 1);
}

uint32_t pssj_awaits_sample(const pssj_t *chip, uint64_t now) {
    const bool playing = (chip->dac.control & PSSJ_DAC_FUNCTION) == PSSJ_DAC_DIRECT;
    if (!playing || !chip->out.drq_o) return 0;
    return clocks_before(RATE_14M, now, chip->step_count, STEP_DIVISOR, chip->dac.count + 1U);
}

uint32_t pssj_take_sample(pssj_t *chip, uint8_t sample, uint64_t now) {
    pssj_dac_begin_dma(&chip->dac, false);
    pssj_dac_write(&chip->dac, PSSJ_DAC_DATA, sample);
    drive_dac_outputs(chip);
    return clocks_before(RATE_14M, now, chip->step_count, STEP_DIVISOR, 1);
}

bool pssj_only_sounds(const pssj_t *chip) {
    return ins8250_transmitter_ticks_to_event(&chip->uart.tx) == DIVIDER_NEVER;
}
