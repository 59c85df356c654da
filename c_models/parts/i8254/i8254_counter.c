#include "parts/i8254/i8254_counter.h"

enum { CONTROL_BCD = 0x01, MODE_SHIFT = 1, ACCESS_SHIFT = 4, CONTROL_AT_RESET = 0x36 };
enum { ACCESS_LOW = 1, ACCESS_HIGH, ACCESS_BOTH };
enum { STATUS_NULL_COUNT = 0x40, STATUS_OUT = 0x80 };
enum { BINARY_MODULUS = 0x10000, BCD_MODULUS = 10000, DIGITS = 4 };

typedef enum {
    MODE_TERMINAL_COUNT,
    MODE_ONE_SHOT,
    MODE_RATE,
    MODE_SQUARE_WAVE,
    MODE_SOFTWARE_STROBE,
    MODE_HARDWARE_STROBE,
} counter_mode_t;

static counter_mode_t mode_of(const i8254_counter_t *counter) {
    const unsigned mode = counter->control >> MODE_SHIFT & 7;
    return (counter_mode_t)(mode > MODE_HARDWARE_STROBE ? mode - 4 : mode);
}

static unsigned access_of(const i8254_counter_t *counter) {
    return counter->control >> ACCESS_SHIFT;
}

static bool is_periodic(counter_mode_t mode) {
    return mode == MODE_RATE || mode == MODE_SQUARE_WAVE;
}

static bool is_strobe(counter_mode_t mode) {
    return mode >= MODE_SOFTWARE_STROBE;
}

// The modes in which a count starts when it is written, and a rising GATE means nothing.
static bool is_software_started(counter_mode_t mode) {
    return mode == MODE_TERMINAL_COUNT || mode == MODE_SOFTWARE_STROBE;
}

// The modes that only a rising GATE starts, and a low one does not stop.
static bool is_hardware_started(counter_mode_t mode) {
    return mode == MODE_ONE_SHOT || mode == MODE_HARDWARE_STROBE;
}

static bool is_counting(const i8254_counter_t *counter) {
    return counter->running && (counter->gate || is_hardware_started(mode_of(counter)));
}

// ---- Arithmetic

// A digit that borrows becomes 9. One above 9 simply counts down from there.
static uint16_t bcd_subtract(uint16_t value, uint32_t amount) {
    unsigned result = 0;
    for (unsigned shift = 0; shift < 4 * DIGITS; shift += 4) {
        const uint64_t digit = value >> shift & 0xF;
        const uint64_t borrows = amount > digit ? (amount - digit + 9) / 10 : 0;
        result |= (unsigned)(digit + 10 * borrows - amount) << shift;
        amount = (uint32_t)borrows;
    }
    return (uint16_t)result;
}

static void count_down(i8254_counter_t *counter, uint32_t pulses) {
    const uint32_t amount = mode_of(counter) == MODE_SQUARE_WAVE ? 2 * pulses : pulses;
    counter->element = counter->control & CONTROL_BCD ? bcd_subtract(counter->element, amount)
                                                      : (uint16_t)(counter->element - amount);
}

// How many decrements take `value` to 0. From 0 they go all the way round.
static uint32_t distance(const i8254_counter_t *counter, uint16_t value) {
    if (!(counter->control & CONTROL_BCD)) return value ? value : BINARY_MODULUS;
    if (!value) return BCD_MODULUS;
    return (value >> 12) * 1000 + (value >> 8 & 0xF) * 100 + (value >> 4 & 0xF) * 10 +
           (value & 0xF);
}

// ---- Counting

static void load_element(i8254_counter_t *counter) {
    const bool square = mode_of(counter) == MODE_SQUARE_WAVE;
    counter->element = square ? counter->count & ~1U : counter->count;
    counter->odd = counter->count & 1;
    counter->null_count = false;
}

static void start(i8254_counter_t *counter) {
    load_element(counter);
    counter->running = counter->fresh = true;
    counter->out = mode_of(counter) > MODE_ONE_SHOT;
}

// The last value of CE in this half of a square wave. An odd count stays high one pulse longer.
static unsigned half_period_end(const i8254_counter_t *counter) {
    return counter->odd && counter->out ? 0 : 2;
}

static void count_periodic(i8254_counter_t *counter) {
    const bool square = mode_of(counter) == MODE_SQUARE_WAVE;
    if (counter->element == (square ? half_period_end(counter) : 1)) {
        load_element(counter);
        counter->out = !square || !counter->out;
    } else {
        count_down(counter, 1);
        if (counter->element == 1) counter->out = false;
    }
}

static void count_once(i8254_counter_t *counter) {
    count_down(counter, 1);
    if (counter->element != 0 || !counter->fresh) return;
    counter->out = !is_strobe(mode_of(counter));
    counter->fresh = false;
}

static void run_pulse(i8254_counter_t *counter) {
    const counter_mode_t mode = mode_of(counter);
    if (is_strobe(mode)) counter->out = true;
    if (counter->load || (counter->trigger && counter->armed && !is_software_started(mode))) {
        start(counter);
    } else if (is_counting(counter)) {
        (is_periodic(mode) ? count_periodic : count_once)(counter);
    }
    counter->load = counter->trigger = false;
}

void i8254_counter_tick(i8254_counter_t *counter, bool pulse, bool gate) {
    if (gate && !counter->gate) counter->trigger = true;
    counter->gate = gate;
    if (pulse) run_pulse(counter);
    if (!gate && is_periodic(mode_of(counter))) counter->out = true;
}

// ---- The bus side

void i8254_counter_init(i8254_counter_t *counter) {
    *counter = (i8254_counter_t){.control = CONTROL_AT_RESET, .out = true, .null_count = true};
}

// CE keeps its value, which the power-on test of some machines depends on.
void i8254_counter_program(i8254_counter_t *counter, uint8_t control) {
    counter->control = control;
    counter->out = mode_of(counter) != MODE_TERMINAL_COUNT;
    counter->null_count = true;
    counter->armed = counter->load = counter->running = false;
    counter->count_latched = counter->status_latched = false;
    counter->read_high = counter->write_high = false;
}

static void accept_count(i8254_counter_t *counter, uint16_t count) {
    const counter_mode_t mode = mode_of(counter);
    if (is_software_started(mode) || (is_periodic(mode) && !counter->armed)) counter->load = true;
    counter->count = count;
    counter->armed = counter->null_count = true;
}

void i8254_counter_write(i8254_counter_t *counter, uint8_t value) {
    if (mode_of(counter) == MODE_TERMINAL_COUNT)
        counter->out = counter->running = counter->load = false;
    if (access_of(counter) != ACCESS_BOTH) {
        accept_count(counter, access_of(counter) == ACCESS_LOW ? value : value << 8);
        return;
    }
    if (counter->write_high) {
        accept_count(counter, value << 8 | counter->low_byte);
    } else {
        counter->low_byte = value;
    }
    counter->write_high = !counter->write_high;
}

void i8254_counter_latch_count(i8254_counter_t *counter) {
    if (counter->count_latched) return;
    counter->count_latched = true;
    counter->latch = counter->element;
}

void i8254_counter_latch_status(i8254_counter_t *counter) {
    if (counter->status_latched) return;
    counter->status_latched = true;
    counter->status = counter->control | (counter->out ? STATUS_OUT : 0) |
                      (counter->null_count ? STATUS_NULL_COUNT : 0);
}

uint8_t i8254_counter_peek(const i8254_counter_t *counter) {
    if (counter->status_latched) return counter->status;
    const uint16_t value = counter->count_latched ? counter->latch : counter->element;
    return (uint8_t)(counter->read_high || access_of(counter) == ACCESS_HIGH ? value >> 8 : value);
}

void i8254_counter_end_read(i8254_counter_t *counter) {
    if (counter->status_latched) {
        counter->status_latched = false;
        return;
    }
    counter->read_high = access_of(counter) == ACCESS_BOTH && !counter->read_high;
    if (!counter->read_high) counter->count_latched = false;
}

// ---- Skipping

uint32_t i8254_counter_quiet(const i8254_counter_t *counter) {
    const counter_mode_t mode = mode_of(counter);
    if (counter->load || counter->trigger || (is_strobe(mode) && !counter->out)) return 0;
    if (!is_counting(counter)) return QUIET_FOREVER;
    const uint32_t left = distance(counter, counter->element);
    switch (mode) {
    case MODE_RATE: return left == 1 ? 0 : left - 2;
    case MODE_SQUARE_WAVE:
        return counter->element == half_period_end(counter) ? 0
                                                            : (left - half_period_end(counter)) / 2;
    default: return counter->fresh ? left - 1 : QUIET_FOREVER;
    }
}

// Pulses after which a periodic counter that has loaded its count is back where it was.
static uint32_t period(const i8254_counter_t *counter) {
    if (mode_of(counter) == MODE_SQUARE_WAVE && counter->count == 1)
        return 1 + distance(counter, 0) / 2;
    return distance(counter, counter->count);
}

void i8254_counter_advance(i8254_counter_t *counter, uint32_t pulses) {
    for (;;) {
        const uint32_t quiet = i8254_counter_quiet(counter);
        const uint32_t plain = pulses < quiet ? pulses : quiet;
        if (is_counting(counter)) count_down(counter, plain);
        if (plain == pulses) return;
        i8254_counter_tick(counter, true, counter->gate);
        pulses -= plain + 1;
        if (is_periodic(mode_of(counter)) && !counter->null_count) pulses %= period(counter);
    }
}
