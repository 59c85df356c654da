#include "machine/checker.h"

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

bool checker_check(checker_t *checker, const observation_t *seen, size_t count) {
    for (const observation_t *end = seen + count; seen < end; seen++) {
        const uint64_t now = checker->clock++;
        tandy1000sl_tick(&checker->machine, &seen->in);
        watch_ports(checker);

        record_t *record = (record_t *)history_next(&checker->history, now);
        record->in = seen->in;
        record->wires = checker->machine.wires;
        record->out[0] = seen->out;
        trace_probe(&checker->machine, &record->out[1]);
        if (checker->planted_part && now == checker->options->plant.clock) plant(checker, record);
        if (trace_wants(checker->trace, now)) waves_write(checker->trace->waves, now, record);

        // Padding may differ too, so memcmp can only prove the sides equal.
        const void *sides[2] = {&record->out[0], &record->out[1]};
        if (memcmp(sides[0], sides[1], sizeof(probes_t)) == 0) continue;
        checker->differing = history_mismatch(&checker->history, &checker->report);
        if (checker->differing) return false;
    }
    return true;
}

void checker_close(checker_t *checker, sim_t *sim) {
    sim->compared = checker->history.count;
    sim->failed = checker->differing != NULL;
    if (sim->failed) {
        history_explain(&checker->history, checker->differing, checker->options->command_line,
                        "machine", &checker->report);
        sim->report = checker->report;
    }
    history_close(&checker->history);
}
