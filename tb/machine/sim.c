#include "machine/sim.h"

static const sim_engine_t *const ENGINE_TABLE[ENGINE_COUNT] = {
    [ENGINE_C] = &ENGINE_FOR_C,
    [ENGINE_RTL] = &ENGINE_FOR_RTL,
    [ENGINE_LOCKSTEP] = &ENGINE_FOR_LOCKSTEP,
    [ENGINE_SKIP] = &ENGINE_FOR_SKIP,
};

bool sim_open(sim_t *sim, const sim_options_t *options, problem_t *problem) {
    sim->options = *options;
    sim->in = tandy1000sl_idle_inputs();
    sim->video = (tandy1000sl_video_t){sim->dots, 0};
    sim->sound = (tandy1000sl_sound_t){sim->levels, 0};
    if (!trace_open(&sim->trace, options->engine, &options->fst, problem)) return false;
    if (ENGINE_TABLE[options->engine]->open(sim, problem)) return true;
    problem_t empty;
    trace_close(&sim->trace, &empty);
    return false;
}

void sim_run(sim_t *sim, uint64_t clock) {
    const uint32_t clocks =
        clock - sim->clock < SIM_SLICE ? (uint32_t)(clock - sim->clock) : SIM_SLICE;
    sim->sound.count = 0;
    sim->clock +=
        ENGINE_TABLE[sim->options.engine]->run(sim, trace_limit(&sim->trace, sim->clock, clocks));
}

void sim_save(sim_t *sim, sim_state_t *state) {
    ENGINE_TABLE[sim->options.engine]->save(sim, state);
}

void sim_load(sim_t *sim, const sim_state_t *state) {
    ENGINE_TABLE[sim->options.engine]->load(sim, state);
}

bool sim_close(sim_t *sim, problem_t *problem) {
    ENGINE_TABLE[sim->options.engine]->close(sim);
    return trace_close(&sim->trace, problem);
}
