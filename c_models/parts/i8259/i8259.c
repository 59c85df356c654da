#include "parts/i8259/i8259.h"

enum {
    ICW1_IC4 = 0x01,
    ICW1_SINGLE = 0x02,
    ICW1_INTERVAL_4 = 0x04,
    ICW1_LEVEL = 0x08,
    ICW1_MARK = 0x10,
};
enum {
    ICW4_8086 = 0x01,
    ICW4_AUTO_EOI = 0x02,
    ICW4_MASTER = 0x04,
    ICW4_BUFFERED = 0x08,
    ICW4_SPECIAL_NESTED = 0x10,
};
enum { OCW2_EOI = 0x20, OCW2_SPECIFIC = 0x40, OCW2_ROTATE = 0x80 };
enum {
    OCW3_ISR = 0x01,
    OCW3_READ = 0x02,
    OCW3_POLL = 0x04,
    OCW3_MARK = 0x08,
    OCW3_SPECIAL_MASK = 0x20,
    OCW3_SET_MASK_MODE = 0x40,
};
enum { LEVELS = 8, LEVEL_MASK = 7, DEFAULT_LEVEL = 7, NO_LEVEL = 8 };
enum { CALL_OPCODE = 0xCD, POLL_REQUEST = 0x80 };

// ---- Role

static bool is_master(const i8259_t *chip, const i8259_in_t *in) {
    if (chip->icw1 & ICW1_SINGLE) return false;
    return chip->icw4 & ICW4_BUFFERED ? chip->icw4 & ICW4_MASTER : in->spb_i;
}

static bool is_slave(const i8259_t *chip, const i8259_in_t *in) {
    return !(chip->icw1 & ICW1_SINGLE) && !is_master(chip, in);
}

static uint8_t slave_lines(const i8259_t *chip, const i8259_in_t *in) {
    return is_master(chip, in) ? chip->icw3 : 0;
}

// ---- Priority

// A request must stay high until it is acknowledged, in edge mode too.
static uint8_t irr(const i8259_t *chip, const i8259_in_t *in) {
    return chip->icw1 & ICW1_LEVEL ? in->ir_i : in->ir_i & chip->armed;
}

static uint8_t in_service(const i8259_t *chip) {
    return chip->special_mask ? chip->isr & ~chip->imr : chip->isr;
}

static unsigned highest(const i8259_t *chip, uint8_t levels) {
    if (!levels) return NO_LEVEL;
    unsigned level = chip->top;
    while (!(levels >> level & 1))
        level = (level + 1) % LEVELS;
    return level;
}

// The level that may interrupt now, or NO_LEVEL.
static unsigned winner(const i8259_t *chip, const i8259_in_t *in) {
    const uint8_t requests = irr(chip, in) & ~chip->imr;
    if (!requests) return NO_LEVEL;
    // In special fully nested mode a slave in service may still bring a higher request of its own.
    const uint8_t reentrant = chip->icw4 & ICW4_SPECIAL_NESTED ? slave_lines(chip, in) : 0;
    const uint8_t eligible = requests & (~in_service(chip) | reentrant);
    const unsigned level = highest(chip, requests | in_service(chip));
    return eligible >> level & 1 ? level : NO_LEVEL;
}

static void freeze(i8259_t *chip, const i8259_in_t *in) {
    const unsigned level = winner(chip, in);
    chip->genuine = level != NO_LEVEL;
    chip->level = chip->genuine ? level : DEFAULT_LEVEL;
}

static void accept(i8259_t *chip) {
    if (!chip->genuine) return;
    chip->isr |= 1U << chip->level;
    chip->armed &= ~(1U << chip->level);
}

static void make_lowest(i8259_t *chip, unsigned level) {
    chip->top = (level + 1) % LEVELS;
}

// ---- Acknowledge

static void drive(i8259_t *chip, bool enable, uint8_t value) {
    chip->out.d_oe = enable;
    chip->out.d_o = enable ? value : 0;
}

static uint8_t vector_byte(const i8259_t *chip) {
    if (chip->icw4 & ICW4_8086) return (chip->icw2 & ~LEVEL_MASK) | chip->level;
    if (chip->icw1 & ICW1_INTERVAL_4) return (chip->icw1 & 0xE0) | chip->level << 2;
    return (chip->icw1 & 0xC0) | chip->level << 3;
}

static void begin_first_pulse(i8259_t *chip, const i8259_in_t *in) {
    const bool slave = is_slave(chip, in);
    freeze(chip, in);
    chip->poll = false;
    if (!slave) accept(chip);
    const bool cascaded = slave_lines(chip, in) >> chip->level & 1;
    chip->addressed = !slave && !cascaded;
    chip->out.cas_o = cascaded ? chip->level : 0;
    drive(chip, !slave && !(chip->icw4 & ICW4_8086), CALL_OPCODE);
}

static void begin_second_pulse(i8259_t *chip, const i8259_in_t *in) {
    if (is_slave(chip, in)) {
        chip->addressed = in->cas_i == (chip->icw3 & LEVEL_MASK);
        chip->genuine = chip->genuine && chip->addressed;
        accept(chip);
    }
    drive(chip, chip->addressed, vector_byte(chip));
}

static void begin_pulse(i8259_t *chip, const i8259_in_t *in) {
    switch (chip->pulse++) {
    case 0: begin_first_pulse(chip, in); break;
    case 1: begin_second_pulse(chip, in); break;
    default: drive(chip, chip->addressed, chip->icw2); break;
    }
}

static void end_pulse(i8259_t *chip) {
    if (chip->pulse < (chip->icw4 & ICW4_8086 ? 2 : 3)) return;
    chip->pulse = 0;
    chip->out.cas_o = 0;
    if (!chip->genuine || !(chip->icw4 & ICW4_AUTO_EOI)) return;
    chip->isr &= ~(1U << chip->level);
    if (chip->rotate_on_auto_eoi) make_lowest(chip, chip->level);
}

// ---- Commands

static void write_icw1(i8259_t *chip, uint8_t value) {
    chip->icw1 = value;
    chip->icw3 = DEFAULT_LEVEL;
    chip->next_icw = 2;
    chip->icw4 = chip->imr = chip->isr = chip->armed = chip->top = 0;
    chip->special_mask = chip->rotate_on_auto_eoi = chip->read_isr = chip->poll = false;
    chip->pulse = chip->out.cas_o = 0;
}

static void write_odd_port(i8259_t *chip, uint8_t value) {
    const uint8_t after_icw3 = chip->icw1 & ICW1_IC4 ? 4 : 0;
    switch (chip->next_icw) {
    case 2:
        chip->icw2 = value;
        chip->next_icw = chip->icw1 & ICW1_SINGLE ? after_icw3 : 3;
        break;
    case 3:
        chip->icw3 = value;
        chip->next_icw = after_icw3;
        break;
    case 4:
        chip->icw4 = value;
        chip->next_icw = 0;
        break;
    default: chip->imr = value; break;
    }
}

static void write_ocw2(i8259_t *chip, uint8_t value) {
    if (!(value & (OCW2_SPECIFIC | OCW2_EOI))) {
        chip->rotate_on_auto_eoi = value & OCW2_ROTATE;
        return;
    }
    const unsigned level =
        value & OCW2_SPECIFIC ? value & LEVEL_MASK : highest(chip, in_service(chip));
    if (level == NO_LEVEL) return;
    if (value & OCW2_EOI) chip->isr &= ~(1U << level);
    if (value & OCW2_ROTATE) make_lowest(chip, level);
}

static void write_ocw3(i8259_t *chip, const i8259_in_t *in) {
    chip->poll = in->d_i & OCW3_POLL;
    if (chip->poll) freeze(chip, in);
    if (in->d_i & OCW3_READ) chip->read_isr = in->d_i & OCW3_ISR;
    if (in->d_i & OCW3_SET_MASK_MODE) chip->special_mask = in->d_i & OCW3_SPECIAL_MASK;
}

static void end_write(i8259_t *chip, const i8259_in_t *in) {
    if (in->a0_i) {
        write_odd_port(chip, in->d_i);
    } else if (in->d_i & ICW1_MARK) {
        write_icw1(chip, in->d_i);
    } else if (in->d_i & OCW3_MARK) {
        write_ocw3(chip, in);
    } else {
        write_ocw2(chip, in->d_i);
    }
}

static uint8_t read_value(const i8259_t *chip, const i8259_in_t *in) {
    if (chip->poll) return (chip->genuine ? POLL_REQUEST : 0) | chip->level;
    if (in->a0_i) return chip->imr;
    return chip->read_isr ? chip->isr : irr(chip, in);
}

static void run_event(i8259_t *chip, const i8259_in_t *in) {
    if (!in->intab_i) {
        if (!chip->inta) begin_pulse(chip, in);
    } else if (chip->inta) {
        end_pulse(chip);
    } else if (chip->writing && in->wrb_i) {
        end_write(chip, in);
    } else if (chip->reading && in->rdb_i && chip->poll) {
        accept(chip);
        chip->poll = false;
    }
}

void i8259_init(i8259_t *chip) {
    *chip = (i8259_t){.icw1 = ICW1_SINGLE, .imr = 0xFF};
}

void i8259_tick(i8259_t *chip, const i8259_in_t *in) {
    if (in->reset_i) {
        i8259_init(chip);
        return;
    }
    i8259_out_t *out = &chip->out;
    const bool reading = !in->csb_i && !in->rdb_i;
    out->int_o = in->intab_i && chip->pulse == 0 && winner(chip, in) != NO_LEVEL;
    out->cas_oe = is_master(chip, in);
    if (in->intab_i) drive(chip, reading, reading ? read_value(chip, in) : 0);

    run_event(chip, in);
    chip->armed |= ~in->ir_i;
    chip->reading = reading;
    chip->writing = !in->csb_i && !in->wrb_i;
    chip->inta = !in->intab_i;

    if (!out->cas_oe) out->cas_o = 0;
    out->enb_oe = (chip->icw4 & ICW4_BUFFERED) != 0;
    out->enb_o = out->enb_oe && !out->d_oe;
}
