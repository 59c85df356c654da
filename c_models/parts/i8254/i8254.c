#include "parts/i8254/i8254.h"

enum { CONTROL_PORT = 3 };
enum { SELECT_SHIFT = 6, SELECT_READ_BACK = 3, ACCESS_MASK = 0x30, PROGRAM_MASK = 0x3F };
enum { READ_BACK_COUNTER_0 = 0x02, READ_BACK_NO_STATUS = 0x10, READ_BACK_NO_COUNT = 0x20 };

static bool is_latch_command(uint8_t control) {
    return control >> SELECT_SHIFT == SELECT_READ_BACK || !(control & ACCESS_MASK);
}

static void run_latch_command(i8254_t *chip, uint8_t control) {
    const unsigned select = control >> SELECT_SHIFT;
    if (select != SELECT_READ_BACK) {
        i8254_counter_latch_count(&chip->counter[select]);
        return;
    }
    for (unsigned n = 0; n < I8254_COUNTERS; n++) {
        if (!(control & READ_BACK_COUNTER_0 << n)) continue;
        if (!(control & READ_BACK_NO_COUNT)) i8254_counter_latch_count(&chip->counter[n]);
        if (!(control & READ_BACK_NO_STATUS)) i8254_counter_latch_status(&chip->counter[n]);
    }
}

static void run_write(i8254_t *chip, unsigned port, uint8_t value) {
    if (port == CONTROL_PORT) {
        i8254_counter_program(&chip->counter[value >> SELECT_SHIFT], value & PROGRAM_MASK);
    } else {
        i8254_counter_write(&chip->counter[port], value);
    }
}

static void drive_outs(i8254_t *chip) {
    chip->out.out_o = 0;
    for (unsigned n = 0; n < I8254_COUNTERS; n++)
        chip->out.out_o |= chip->counter[n].out << n;
}

void i8254_init(i8254_t *chip) {
    *chip = (i8254_t){0};
    for (unsigned n = 0; n < I8254_COUNTERS; n++)
        i8254_counter_init(&chip->counter[n]);
    drive_outs(chip);
}

// Reads and latches come before the pulse and writes after it.
void i8254_tick(i8254_t *chip, const i8254_in_t *in) {
    if (in->reset_i) {
        i8254_init(chip);
        return;
    }
    const bool at_counter = in->a_i != CONTROL_PORT;
    const bool write_ends = chip->writing && in->wrb_i;
    const bool read_ends = chip->reading && in->rdb_i && !write_ends;
    const bool latches = write_ends && !at_counter && is_latch_command(in->d_i);
    chip->reading = !in->csb_i && !in->rdb_i;
    chip->writing = !in->csb_i && !in->wrb_i;

    chip->out.d_oe = chip->reading && at_counter;
    chip->out.d_o = chip->out.d_oe ? i8254_counter_peek(&chip->counter[in->a_i]) : 0;
    if (read_ends && at_counter) i8254_counter_end_read(&chip->counter[in->a_i]);
    if (latches) run_latch_command(chip, in->d_i);

    for (unsigned n = 0; n < I8254_COUNTERS; n++) {
        i8254_counter_tick(&chip->counter[n], in->pulse_i >> n & 1, in->gate_i >> n & 1);
    }
    if (write_ends && !latches) run_write(chip, in->a_i, in->d_i);
    drive_outs(chip);
}

void i8254_advance(i8254_t *chip, unsigned counters, uint32_t pulses) {
    for (unsigned n = 0; n < I8254_COUNTERS; n++) {
        if (counters >> n & 1) i8254_counter_advance(&chip->counter[n], pulses);
    }
    drive_outs(chip);
}

uint32_t i8254_quiet(const i8254_t *chip, const i8254_in_t *in, uint64_t now) {
    (void)now;
    if (in->reset_i || chip->reading) return 0;
    uint32_t clocks = QUIET_FOREVER;
    for (unsigned n = 0; n < I8254_COUNTERS; n++) {
        if (!(in->pulse_i >> n & 1)) continue;
        const uint32_t quiet = i8254_counter_quiet(&chip->counter[n]);
        if (quiet < clocks) clocks = quiet;
    }
    return clocks;
}

void i8254_skip(i8254_t *chip, const i8254_in_t *in, uint64_t now, uint32_t clocks) {
    (void)now;
    i8254_advance(chip, in->pulse_i, clocks);
}
