// The RTL alone.
#include "machine/rtl_side.h"
#include "machine/sim.h"

static bool open_rtl(sim_t *sim, problem_t *problem) {
    if (!rtl_side_present(problem)) return false;
    sim->engine = tandy1000sl_rtl.create(rtl_seed(sim->options.seed));
    return true;
}

static uint32_t run_rtl(sim_t *sim, uint32_t clocks) {
    if (!trace_wants(&sim->trace, sim->clock))
        return tandy1000sl_rtl_run(sim->engine, &sim->memories, &sim->in, &sim->out, clocks,
                                   &sim->video, NULL);
    observation_t seen;
    tandy1000sl_rtl_run(sim->engine, &sim->memories, &sim->in, &sim->out, 1, &sim->video, &seen);
    const record_t record = {.in = seen.in, .out = {seen.out}};
    waves_write(sim->trace.waves, sim->clock, &record);
    return 1;
}

static void save_rtl(sim_t *sim, sim_state_t *state) {
    *state = (sim_state_t){.rtl = tandy1000sl_rtl_save(sim->engine)};
}

static void load_rtl(sim_t *sim, const sim_state_t *state) {
    tandy1000sl_rtl_load(sim->engine, state->rtl);
}

static void close_rtl(sim_t *sim) {
    tandy1000sl_rtl.destroy(sim->engine);
}

const sim_engine_t ENGINE_FOR_RTL = {open_rtl, run_rtl, save_rtl, load_rtl, close_rtl};
