#include "machine/trace.h"

#include <string.h>
#include <strings.h>

#define INPUT(name, width) PIN_ENTRY(in_t, name, width)
#define OUTPUT(name, width) PIN_ENTRY(out_t, name, width)
#define DESCRIBE(id, ID, inputs_at)                                                              \
    {                                                                                            \
        typedef id##_in_t in_t;                                                                  \
        typedef id##_out_t out_t;                                                                \
        static const pin_t inputs[] = {ID##_INPUTS(INPUT)}, outputs[] = {ID##_OUTPUTS(OUTPUT)};  \
        static const pin_list_t lists[] = {PIN_LIST(inputs, in_t), PIN_LIST(outputs, out_t)};    \
        *part++ = (wave_part_t){#id,                                                             \
                                &lists[0],                                                       \
                                &lists[1],                                                       \
                                offsetof(record_t, inputs_at),                                   \
                                {offsetof(record_t, out[0].id), offsetof(record_t, out[1].id)}}; \
    }
#define DESCRIBE_CHIP(id, ID) DESCRIBE(id, ID, wires.id)

// The chips come first, so that a mismatch is laid to a chip before the board that holds it.
static void describe_parts(wave_part_t *part) {
    TANDY1000SL_CHIPS(DESCRIBE_CHIP)
    DESCRIBE(tandy1000sl, TANDY1000SL, in)
}

bool trace_open(trace_t *trace, engine_t engine, const wave_window_t *window, problem_t *problem) {
    *trace = (trace_t){.layout = {engine, trace->parts, TRACE_PARTS, sizeof(record_t)},
                       .window = *window};
    describe_parts(trace->parts);
    for (size_t i = 0; engine == ENGINE_RTL && i < TRACE_PARTS - 1; i++)
        trace->parts[i].inputs = NULL;
    return !window->path || (trace->waves = waves_open(window->path, &trace->layout, problem));
}

bool trace_close(trace_t *trace, problem_t *problem) {
    return !trace->waves || waves_close(trace->waves, problem);
}

uint32_t trace_limit(const trace_t *trace, uint64_t clock, uint32_t clocks) {
    const uint64_t from = trace->window.from;
    return trace->waves && clock < from && from - clock < clocks ? (uint32_t)(from - clock)
                                                                 : clocks;
}

void trace_probe(const tandy1000sl_t *machine, probes_t *probes) {
#define COPY(id, ID) probes->id = machine->id.out;
    TANDY1000SL_CHIPS(COPY)
    probes->tandy1000sl = machine->out;
}

const wave_part_t *trace_find(const trace_t *trace, const char *name, const pin_t **pin) {
    const char *dot = strchr(name, '.');
    for (const wave_part_t *part = trace->parts; part < trace->parts + TRACE_PARTS; part++) {
        const size_t length = strlen(part->name);
        if (dot && (dot != name + length || strncasecmp(name, part->name, length) != 0)) continue;
        if ((*pin = pin_find(part->outputs, dot ? dot + 1 : name))) return part;
    }
    return NULL;
}
