// The 8250A's registers, interrupts and modem lines.
#include "parts/ins8250/ins8250.h"

#include "common/divider.h"
#include "parts/ins8250/ins8250_registers.h"

// The flags: LSR's low five bits, the THRE interrupt in THRE's place, then MSR's low half.
enum {
    FLAG_DR = INS8250_LSR_DR,
    FLAG_ERRORS = INS8250_LSR_OE | INS8250_LSR_PE | INS8250_LSR_FE | INS8250_LSR_BI,
    FLAG_THRE = INS8250_LSR_THRE,
    FLAG_MODEM_SHIFT = 6,
    FLAG_MODEM = INS8250_MODEM_ALL << FLAG_MODEM_SHIFT,
};

enum { DIVISOR_BITS = 16 };

static bool looped(const ins8250_t *chip) {
    return chip->mcr & INS8250_MCR_LOOP;
}

static bool serial_output(const ins8250_t *chip) {
    return chip->tx.line && !(chip->lcr & INS8250_LCR_BREAK);
}

static bool serial_input(const ins8250_t *chip, const ins8250_in_t *in) {
    return looped(chip) ? serial_output(chip) : in->sin_i;
}

static uint8_t modem_bits(bool cts, bool dsr, bool ri, bool dcd) {
    return (uint8_t)(cts * INS8250_MODEM_CTS | dsr * INS8250_MODEM_DSR | ri * INS8250_MODEM_RI |
                     dcd * INS8250_MODEM_DCD);
}

static uint8_t modem_inputs(const ins8250_t *chip, const ins8250_in_t *in) {
    if (!looped(chip)) return modem_bits(!in->ctsb_i, !in->dsrb_i, !in->rib_i, !in->dcdb_i);
    return modem_bits(chip->mcr & INS8250_MCR_RTS, chip->mcr & INS8250_MCR_DTR,
                      chip->mcr & INS8250_MCR_OUT1, chip->mcr & INS8250_MCR_OUT2);
}

static uint8_t interrupt_id(const ins8250_t *chip) {
    if ((chip->ier & INS8250_IER_LINE) && (chip->flags & FLAG_ERRORS)) return INS8250_IIR_LINE;
    if ((chip->ier & INS8250_IER_RECEIVED) && (chip->flags & FLAG_DR)) return INS8250_IIR_RECEIVED;
    if ((chip->ier & INS8250_IER_THRE) && (chip->flags & FLAG_THRE)) return INS8250_IIR_THRE;
    if ((chip->ier & INS8250_IER_MODEM) && (chip->flags & FLAG_MODEM)) return INS8250_IIR_MODEM;
    return INS8250_IIR_NONE;
}

static uint8_t line_status(const ins8250_t *chip) {
    uint8_t status = chip->flags & (FLAG_DR | FLAG_ERRORS);
    if (!chip->tx.full) status |= INS8250_LSR_THRE;
    if (!chip->tx.full && !chip->tx.busy) status |= INS8250_LSR_TEMT;
    return status;
}

static uint8_t read_register(const ins8250_t *chip, unsigned address) {
    const bool dlab = chip->lcr & INS8250_LCR_DLAB;
    switch (address) {
    case INS8250_DATA: return dlab ? (uint8_t)chip->divisor : chip->rbr;
    case INS8250_IER: return dlab ? (uint8_t)(chip->divisor >> 8) : chip->ier;
    case INS8250_IIR: return interrupt_id(chip);
    case INS8250_LCR: return chip->lcr;
    case INS8250_MCR: return chip->mcr;
    case INS8250_LSR: return line_status(chip);
    case INS8250_MSR: return (uint8_t)(chip->modem << 4 | chip->flags >> FLAG_MODEM_SHIFT);
    default: return chip->scr;
    }
}

static unsigned flags_cleared_by_read(const ins8250_t *chip, unsigned address) {
    switch (address) {
    case INS8250_DATA: return chip->lcr & INS8250_LCR_DLAB ? 0 : FLAG_DR;
    case INS8250_IIR: return interrupt_id(chip) == INS8250_IIR_THRE ? FLAG_THRE : 0;
    case INS8250_LSR: return FLAG_ERRORS;
    case INS8250_MSR: return FLAG_MODEM;
    default: return 0;
    }
}

static void follow_read(ins8250_t *chip, bool reading, unsigned address) {
    if (reading == chip->out.d_oe) return;
    chip->out.d_oe = reading;
    if (reading) {
        chip->out.d_o = read_register(chip, address);
        chip->seen = (uint16_t)(chip->flags & flags_cleared_by_read(chip, address));
    } else {
        chip->out.d_o = 0;
        chip->flags &= (uint16_t)~chip->seen;
        chip->seen = 0;
    }
}

// An event during a read is news to the reader, so that read must not clear it.
static void raise_flags(ins8250_t *chip, unsigned flags) {
    chip->flags |= (uint16_t)flags;
    chip->seen &= (uint16_t)~flags;
}

static void load_flags(ins8250_t *chip, unsigned mask, unsigned flags) {
    chip->flags = (uint16_t)((chip->flags & ~mask) | (flags & mask));
}

static uint32_t baud_period(const ins8250_t *chip) {
    return divider_period(chip->divisor, DIVISOR_BITS);
}

static void write_divisor(ins8250_t *chip, unsigned address, uint8_t value) {
    chip->divisor = (uint16_t)(address == INS8250_DATA ? (chip->divisor & 0xFF00) | value
                                                       : (chip->divisor & 0x00FF) | value << 8);
    chip->baud_count = (uint16_t)(baud_period(chip) - 1);
}

static void write_register(ins8250_t *chip, unsigned address, uint8_t value) {
    if ((chip->lcr & INS8250_LCR_DLAB) && address <= INS8250_IER) {
        write_divisor(chip, address, value);
        return;
    }
    switch (address) {
    case INS8250_DATA:
        chip->tx.thr = value;
        chip->tx.full = true;
        load_flags(chip, FLAG_THRE, 0);
        break;
    case INS8250_IER:
        if ((value & ~chip->ier & INS8250_IER_THRE) && !chip->tx.full) chip->flags |= FLAG_THRE;
        chip->ier = value & INS8250_IER_ALL;
        break;
    case INS8250_LCR: chip->lcr = value; break;
    case INS8250_MCR: chip->mcr = value & INS8250_MCR_ALL; break;
    case INS8250_LSR:
        if (looped(chip)) load_flags(chip, FLAG_DR | FLAG_ERRORS | FLAG_THRE, value);
        break;
    case INS8250_MSR:
        if (looped(chip)) load_flags(chip, FLAG_MODEM, (unsigned)value << FLAG_MODEM_SHIFT);
        break;
    case INS8250_SCR: chip->scr = value; break;
    default: break;
    }
}

static void follow_modem(ins8250_t *chip, uint8_t modem) {
    // Only the end of a ring counts as a change.
    const unsigned changes = (chip->modem ^ modem) & ~(modem & INS8250_MODEM_RI);
    raise_flags(chip, changes << FLAG_MODEM_SHIFT);
    chip->modem = modem;
}

static void run_cycles(ins8250_t *chip, uint32_t cycles) {
    const uint32_t ticks = divider_run(&chip->baud_count, baud_period(chip), cycles);
    if (ticks == 0) return;
    unsigned events = ins8250_receiver_run(&chip->rx, chip->lcr, ticks, &chip->rbr);
    if (events & chip->flags & ~chip->seen & FLAG_DR) events |= INS8250_LSR_OE;
    if (ins8250_transmitter_run(&chip->tx, chip->lcr, ticks)) events |= FLAG_THRE;
    raise_flags(chip, events);
}

static void drive_outputs(ins8250_t *chip) {
    const uint8_t active = looped(chip) ? 0 : chip->mcr;
    chip->out.intrpt_o = interrupt_id(chip) != INS8250_IIR_NONE;
    chip->out.sout_o = looped(chip) || serial_output(chip);
    chip->out.dtrb_o = !(active & INS8250_MCR_DTR);
    chip->out.rtsb_o = !(active & INS8250_MCR_RTS);
    chip->out.out1b_o = !(active & INS8250_MCR_OUT1);
    chip->out.out2b_o = !(active & INS8250_MCR_OUT2);
}

void ins8250_init(ins8250_t *chip) {
    *chip = (ins8250_t){.tx.line = true, .rx.line = true};
    drive_outputs(chip);
}

void ins8250_tick(ins8250_t *chip, const ins8250_in_t *in) {
    if (in->mr_i) {
        ins8250_init(chip);
        chip->modem = modem_inputs(chip, in); // so that the end of reset shows no change
        return;
    }
    const bool sin = serial_input(chip, in);
    follow_read(chip, in->cs_i && !in->rdb_i, in->a_i);
    follow_modem(chip, modem_inputs(chip, in));
    if (in->xtal_i) run_cycles(chip, 1);
    if (chip->writing && in->cs_i && in->wrb_i) write_register(chip, in->a_i, in->d_i);
    chip->writing = in->cs_i && !in->wrb_i;
    chip->rx.line = sin;
    drive_outputs(chip);
}

bool ins8250_at_rest(const ins8250_t *chip, const ins8250_in_t *in) {
    return chip->rx.line == serial_input(chip, in) && chip->modem == modem_inputs(chip, in) &&
           chip->out.d_oe == (in->cs_i && !in->rdb_i) && chip->writing == (in->cs_i && !in->wrb_i);
}

uint32_t ins8250_cycles_to_event(const ins8250_t *chip, const ins8250_in_t *in) {
    if (!ins8250_at_rest(chip, in)) return 0;
    const uint32_t ticks = divider_sooner(ins8250_transmitter_ticks_to_event(&chip->tx),
                                          ins8250_receiver_ticks_to_event(&chip->rx));
    if (ticks == DIVIDER_NEVER) return DIVIDER_NEVER;
    return divider_pulses_to(chip->baud_count, baud_period(chip), ticks);
}

void ins8250_skip_cycles(ins8250_t *chip, uint32_t cycles) {
    run_cycles(chip, cycles);
}

uint32_t ins8250_quiet(const ins8250_t *chip, const ins8250_in_t *in, uint64_t now) {
    (void)now;
    if (in->mr_i) return QUIET_FOREVER;
    const uint32_t cycles = ins8250_cycles_to_event(chip, in);
    if (cycles == 0) return 0;
    return in->xtal_i && cycles != DIVIDER_NEVER ? cycles - 1 : QUIET_FOREVER;
}

void ins8250_skip(ins8250_t *chip, const ins8250_in_t *in, uint64_t now, uint32_t clocks) {
    (void)now;
    if (in->xtal_i && !in->mr_i) run_cycles(chip, clocks);
}
