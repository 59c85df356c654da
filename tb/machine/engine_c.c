// The C model alone.
#include "common/memory.h"
#include "machine/sim.h"
#include "machines/tandy1000sl/fast.h"

#include <stdlib.h>

static bool open_c(sim_t *sim, problem_t *problem) {
    (void)problem;
    sim->engine = must_allocate(sizeof(tandy1000sl_fast_t));
    tandy1000sl_fast_init(sim->engine);
    return true;
}

static void tick_traced(sim_t *sim, tandy1000sl_fast_t *fast) {
    const tandy1000sl_t *machine = &fast->machine;
    tandy1000sl_fast_tick(fast, &sim->memories, &sim->in, &sim->video);
    record_t record = {.in = sim->in, .wires = machine->wires};
    trace_probe(machine, &record.out[0]);
    waves_write(sim->trace.waves, sim->clock, &record);
    tandy1000sl_follow(&machine->out, &sim->memories, &sim->in, &sim->video);
}

static uint32_t run_c(sim_t *sim, uint32_t clocks) {
    tandy1000sl_fast_t *fast = sim->engine;
    if (trace_wants(&sim->trace, sim->clock)) {
        tick_traced(sim, fast);
        clocks = 1;
    } else {
        clocks =
            tandy1000sl_fast_play(fast, &sim->memories, &sim->in, clocks, &sim->video, &sim->sound);
    }
    sim->out = fast->machine.out;
    return clocks;
}

static void save_c(sim_t *sim, sim_state_t *state) {
    tandy1000sl_fast_t *fast = sim->engine;
    tandy1000sl_fast_wake(fast, &sim->memories, &sim->in, &sim->video);
    *state->c = fast->machine;
}

static void load_c(sim_t *sim, const sim_state_t *state) {
    tandy1000sl_fast_adopt(sim->engine, state->c);
}

static void close_c(sim_t *sim) {
    free(sim->engine);
}

const sim_engine_t ENGINE_FOR_C = {open_c, run_c, save_c, load_c, close_c};
