// The machine on one of the engines, behind its pins and memories.
#ifndef MACHINE_SIM_H
#define MACHINE_SIM_H

#include "lockstep/rig_run.h"
#include "machine/trace.h"

enum { SIM_SLICE = 1 << 15 }; // the most clocks in one call

typedef struct {
    engine_t engine;
    uint64_t seed; // of the RTL's power-on register values
    wave_window_t fst;
    plant_t plant;
    const char *command_line; // for a report
} sim_options_t;

typedef struct sim {
    tandy1000sl_in_t in; // the owner sets all but the memories' read data, between runs
    tandy1000sl_out_t out;
    tandy1000sl_memories_t memories;
    tandy1000sl_video_t video; // the owner takes the dots and clears the count
    tandy1000sl_sound_t sound; // the changes at which the last run did not stop
    uint64_t clock;

    bool failed; // the sides differ, as the report says
    uint64_t compared;
    report_t report;

    sim_options_t options;
    trace_t trace;
    void *engine; // the engine's own state
    uint8_t dots[2 * SIM_SLICE];
    tandy1000sl_level_t levels[TANDY1000SL_MOST_CHANGES(SIM_SLICE)];
} sim_t;

// The registers of the machine, for a snapshot.
typedef struct {
    tandy1000sl_t *c; // to save, room for the C side; it becomes NULL if the engine has none
    blob_t rtl;       // empty if it has no RTL side
} sim_state_t;

// What each engine provides.
typedef struct {
    bool (*open)(sim_t *sim, problem_t *problem);
    // As tandy1000sl_run, for 1 to SIM_SLICE clocks. It may stop sooner, but not before one. It
    // may also go past changes of the sound, and list them.
    uint32_t (*run)(sim_t *sim, uint32_t clocks);
    void (*save)(sim_t *sim, sim_state_t *state);
    void (*load)(sim_t *sim, const sim_state_t *state);
    void (*close)(sim_t *sim);
} sim_engine_t;

extern const sim_engine_t ENGINE_FOR_C, ENGINE_FOR_RTL, ENGINE_FOR_LOCKSTEP, ENGINE_FOR_SKIP;

// Leaves the memories as they are: fill them before or after.
bool sim_open(sim_t *sim, const sim_options_t *options, problem_t *problem);

// Runs until `clock`, or less far if a signal changes. At most SIM_SLICE / 2 dots may be waiting.
void sim_run(sim_t *sim, uint64_t clock);

// Saving waits for the comparison, and so may set `failed`. To load, set the pins, the memories and
// the clock first.
void sim_save(sim_t *sim, sim_state_t *state);
void sim_load(sim_t *sim, const sim_state_t *state);

// A comparison may lag behind the run, so `failed` is final only after this.
bool sim_close(sim_t *sim, problem_t *problem);

#endif
