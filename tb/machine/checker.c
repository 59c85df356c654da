#include "machine/checker.h"

#include "common/timebase.h"

bool checker_open(checker_t *checker, const sim_t *sim, problem_t *problem) {
    const char *plant = sim->options.plant.pin;
    checker->trace = &sim->trace;
    checker->options = &sim->options;
    if (*plant && !(checker->planted_part = trace_find(&sim->trace, plant, &checker->planted_pin)))
        return problem_set(problem, "--plant: no chip has an output %s", plant);
    tandy1000sl_init(&checker->machine);
    history_open(&checker->history, &sim->trace.layout);
    return true;
}

__attribute__((format(printf, 2, 3))) static void note(checker_t *checker, const char *format,
                                                       ...) {
    va_list args;
    va_start(args, format);
    history_note(&checker->history, format, args);
    va_end(args);
}

// Notes each I/O cycle of the CPU as its strobe ends. Video II sees all of the bus.
static void watch_ports(checker_t *checker) {
    const video2_in_t *bus = &checker->machine.wires.video2;
    const buffer_blue_out_t *blue = &checker->machine.buffer_blue.out;
    if (bus->hlda_i) return;
    if (!bus->iowb_i && blue->iowb_o)
        note(checker, "out %02Xh,%02Xh", bus->a_i & 0xFFFF, bus->iod_i);
    if (!bus->iorb_i && blue->iorb_o)
        note(checker, "in %02Xh=%02Xh", bus->a_i & 0xFFFF, bus->iod_i);
}

static void plant(const checker_t *checker, record_t *record) {
    void *pins = (uint8_t *)record + checker->planted_part->out_offset[1];
    pin_set(checker->planted_pin, pins, pin_get(checker->planted_pin, pins) ^ 1);
}

static bool surely_agree(const tandy1000sl_t *machine, const probes_t *rtl) {
    bool same = true;
#define SAME_CHIP(id, ID) same &= same_bytes(&machine->id.out, &rtl->id, sizeof rtl->id);
    TANDY1000SL_CHIPS(SAME_CHIP)
    return same & same_bytes(&machine->out, &rtl->tandy1000sl, sizeof machine->out);
}

// Adds a clock to the history, with the C machine's outputs for both sides.
static record_t *record_clock(history_t *history, uint64_t clock, const tandy1000sl_t *machine,
                              const tandy1000sl_in_t *in) {
    record_t *record = (record_t *)history_next(history, clock);
    record->in = *in;
    record->wires = machine->wires;
    trace_probe(machine, &record->out[1]);
    record->out[0] = record->out[1];
    return record;
}

// Fills the history with the clocks before the newest, in all of which the sides agreed.
static void replay(checker_t *checker) {
    const uint64_t newest = checker->compared - 1, stretch = newest / HISTORY_CLOCKS;
    const uint64_t first_stretch = stretch ? stretch - 1 : 0;
    tandy1000sl_t machine = checker->past[first_stretch % CHECKER_STRETCHES].start;
    checker->history.count = 0;
    for (uint64_t n = first_stretch * HISTORY_CLOCKS; n < newest; n++) {
        const tandy1000sl_in_t *in =
            &checker->past[n / HISTORY_CLOCKS % CHECKER_STRETCHES].in[n % HISTORY_CLOCKS];
        tandy1000sl_tick(&machine, in);
        record_clock(&checker->history, checker->clock - checker->compared + n, &machine, in);
    }
}

// Compares the clock `now` pin by pin.
static bool inspect(checker_t *checker, const observation_t *seen, uint64_t now, bool planted) {
    record_t *record = record_clock(&checker->history, now, &checker->machine, &seen->in);
    record->out[0] = seen->out;
    if (planted) plant(checker, record);
    if (trace_wants(checker->trace, now)) waves_write(checker->trace->waves, now, record);
    checker->differing = history_mismatch(&checker->history, &checker->report);
    if (!checker->differing) return true;

    const record_t last = *record;
    replay(checker);
    *(record_t *)history_next(&checker->history, now) = last;
    return false;
}

static void remember(checker_t *checker, const tandy1000sl_in_t *in) {
    const uint64_t n = checker->compared++;
    checker_stretch_t *stretch = &checker->past[n / HISTORY_CLOCKS % CHECKER_STRETCHES];
    if (n % HISTORY_CLOCKS == 0) stretch->start = checker->machine;
    stretch->in[n % HISTORY_CLOCKS] = *in;
}

// The first clock from the next on that is compared pin by pin even if the sides agree.
static uint64_t next_inspection(const checker_t *checker) {
    const uint64_t now = checker->clock, planted = checker->options->plant.clock;
    const uint64_t traced = now + trace_limit(checker->trace, now, UINT32_MAX);
    if (trace_wants(checker->trace, now)) return now;
    return checker->planted_part && planted >= now ? earlier(planted, traced) : traced;
}

bool checker_check(checker_t *checker, const observation_t *seen, size_t count) {
    uint64_t inspection = next_inspection(checker);
    for (const observation_t *end = seen + count; seen < end; seen++) {
        if (end - seen > OBSERVATIONS_AHEAD) observation_prefetch(seen + OBSERVATIONS_AHEAD, false);
        const uint64_t now = checker->clock++;
        remember(checker, &seen->in);
        tandy1000sl_tick(&checker->machine, &seen->in);
        watch_ports(checker);
        if (now != inspection && surely_agree(&checker->machine, &seen->out)) continue;

        const bool planted = checker->planted_part && now == checker->options->plant.clock;
        if (!inspect(checker, seen, now, planted)) return false;
        inspection = next_inspection(checker);
    }
    return true;
}

void checker_close(checker_t *checker, sim_t *sim) {
    sim->compared = checker->compared;
    sim->failed = checker->differing != NULL;
    if (sim->failed) {
        history_explain(&checker->history, checker->differing, checker->options->command_line,
                        "machine", &checker->report);
        sim->report = checker->report;
    }
    history_close(&checker->history);
}
