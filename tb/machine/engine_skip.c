// The fast C machine against one that ticks on every clock, each with its own memories.
//
// After every run the two must have stopped on the same clock with the same signals and sound, and
// their dots must agree as far as both have come. Every so often the fast one is woken, and then
// all of their state and memories must be equal too.
#include "common/memory.h"
#include "machine/sim.h"
#include "machines/tandy1000sl/fast.h"

#include <stdlib.h>

enum { AUDIT_CLOCKS = 20011, WAKING_TICKS = 2 };

// After one audit in this many, the sound is a signal, as it is to tandy1000sl_fast_run.
enum { SOUND_STOPS_EVERY = 4 };

typedef struct {
    tandy1000sl_fast_t fast;
    tandy1000sl_t plain;
    tandy1000sl_in_t in;
    tandy1000sl_memories_t memories;
    tandy1000sl_cylinder_t disks[DISKETTE_DRIVES][TANDY1000SL_CYLINDERS];
    uint8_t dots[2 * SIM_SLICE]; // those of the plain machine that the fast one still owes
    size_t dot_count;
    tandy1000sl_level_t levels[TANDY1000SL_MOST_CHANGES(SIM_SLICE)];
    uint64_t audit_at, audits;
    unsigned ticks; // since the audit began
    bool loaded;
} skip_t;

static bool open_skip(sim_t *sim, problem_t *problem) {
    if (sim->options.fst.path) return problem_set(problem, "--fst: the skip engine writes none");
    skip_t *self = must_allocate(sizeof *self);
    tandy1000sl_fast_init(&self->fast);
    tandy1000sl_init(&self->plain);
    sim->engine = self;
    return true;
}

static void copy_inputs(skip_t *self, const sim_t *sim) {
    if (!self->loaded) {
        self->memories = sim->memories;
        memset(self->memories.disks, 0, sizeof self->memories.disks);
        self->loaded = true;
    }
    for (size_t unit = 0; unit < DISKETTE_DRIVES; unit++) {
        if (sim->memories.disks[unit] && !self->memories.disks[unit])
            memcpy(self->disks[unit], sim->memories.disks[unit], sizeof self->disks[unit]);
        self->memories.disks[unit] = sim->memories.disks[unit] ? self->disks[unit] : NULL;
    }
    tandy1000sl_in_t in = sim->in;
    in.mem_rdata_i = self->in.mem_rdata_i;
    in.vram_rdata_i = self->in.vram_rdata_i;
    in.chargen_rdata_i = self->in.chargen_rdata_i;
    in.eeprom_rdata_i = self->in.eeprom_rdata_i;
    in.track_rdata_i = self->in.track_rdata_i;
    self->in = in;
}

static void expect_same(sim_t *sim, const void *a, const void *b, size_t size, const char *what) {
    if (sim->failed || memcmp(a, b, size) == 0) return;
    size_t offset = 0;
    while (((const uint8_t *)a)[offset] == ((const uint8_t *)b)[offset])
        offset++;
    sim->failed = true;
    snprintf(sim->report.headline, sizeof sim->report.headline,
             "tandy1000sl: %s differ after %s: %s, at byte %zu", ENGINES[ENGINE_SKIP].rivals,
             moment_of(sim->clock).text, what, offset);
    snprintf(sim->report.details, sizeof sim->report.details, "  repeat: %s\n",
             sim->options.command_line);
}

static void audit(skip_t *self, sim_t *sim) {
    const tandy1000sl_t *fast = &self->fast.machine, *plain = &self->plain;
#define SAME_CHIP(id, ID) \
    expect_same(sim, &fast->id, &plain->id, sizeof fast->id, "the state of " #id);
    TANDY1000SL_CHIPS(SAME_CHIP)
#define SAME_REGISTER(id) \
    expect_same(sim, &fast->id, &plain->id, sizeof fast->id, "the board's " #id)
    SAME_REGISTER(memory_port);
    SAME_REGISTER(address_high);
    SAME_REGISTER(bheb);
    SAME_REGISTER(port_writing);
    SAME_REGISTER(now);
    expect_same(sim, &sim->memories, &self->memories, offsetof(tandy1000sl_memories_t, disks),
                "the memories");
    for (size_t unit = 0; unit < DISKETTE_DRIVES; unit++)
        if (sim->memories.disks[unit])
            expect_same(sim, sim->memories.disks[unit], self->disks[unit], sizeof self->disks[unit],
                        "a disk");
    expect_same(sim, &self->dot_count, &(size_t){0}, sizeof(size_t), "the number of dots");
}

// Does what tandy1000sl_fast_play must.
static uint32_t run_plain(skip_t *self, uint32_t clocks, tandy1000sl_video_t *video,
                          tandy1000sl_sound_t *sound) {
    const tandy1000sl_out_t *out = &self->plain.out;
    const uint64_t signals = tandy1000sl_signals(out);
    uint32_t done = 0;
    do {
        const uint16_t level = out->audio_o;
        done += tandy1000sl_run(&self->plain, &self->memories, &self->in, clocks - done, video);
        if (sound && out->audio_o != level)
            sound->changes[sound->count++] = (tandy1000sl_level_t){done, out->audio_o};
    } while (sound && done < clocks &&
             !((tandy1000sl_signals(out) ^ signals) & tandy1000sl_silent_signals()));
    return done;
}

static void expect_same_sound(sim_t *sim, const tandy1000sl_sound_t *expected) {
    expect_same(sim, &sim->sound.count, &expected->count, sizeof(size_t), "the sound's changes");
    for (size_t i = 0; i < expected->count; i++) {
        const tandy1000sl_level_t *a = &sim->sound.changes[i], *b = &expected->changes[i];
        expect_same(sim, &a->clocks, &b->clocks, sizeof a->clocks, "the clock of a sound");
        expect_same(sim, &a->level, &b->level, sizeof a->level, "the sound");
    }
}

static uint32_t run_fast(skip_t *self, sim_t *sim, uint32_t clocks, bool waking, bool listing) {
    if (!waking)
        return tandy1000sl_fast_play(&self->fast, &sim->memories, &sim->in, clocks, &sim->video,
                                     listing ? &sim->sound : NULL);
    tandy1000sl_fast_tick(&self->fast, &sim->memories, &sim->in, &sim->video);
    tandy1000sl_follow(&self->fast.machine.out, &sim->memories, &sim->in, &sim->video);
    return 1;
}

static uint32_t run_skip(sim_t *sim, uint32_t clocks) {
    skip_t *self = sim->engine;
    const bool waking = sim->clock >= self->audit_at;
    if (waking) clocks = 1;
    if (!waking && clocks > self->audit_at - sim->clock)
        clocks = (uint32_t)(self->audit_at - sim->clock);
    copy_inputs(self, sim);

    tandy1000sl_video_t video = {self->dots, self->dot_count};
    tandy1000sl_sound_t sound = {self->levels, 0};
    const bool listing = !waking && self->audits % SOUND_STOPS_EVERY != 0;
    const uint32_t expected = run_plain(self, clocks, &video, listing ? &sound : NULL);
    const size_t old_dots = sim->video.count;
    const uint32_t done = run_fast(self, sim, clocks, waking, listing);
    sim->out = self->fast.machine.out;
    sim->compared += done;

    expect_same(sim, &done, &expected, sizeof done, "the clock of a signal's change");
    expect_same(sim, &sim->out, &self->plain.out, sizeof tandy1000sl_signals(&sim->out),
                "the signals");
    if (done == clocks)
        expect_same(sim, &sim->out, &self->plain.out, sizeof sim->out, "the outputs");
    expect_same_sound(sim, &sound);
    const size_t dots = sim->video.count - old_dots;
    expect_same(sim, sim->video.dots + old_dots, self->dots, dots, "the dots");
    self->dot_count = video.count > dots ? video.count - dots : 0;
    memmove(self->dots, self->dots + dots, self->dot_count);

    if (waking && ++self->ticks == WAKING_TICKS) {
        audit(self, sim);
        self->ticks = 0;
        self->audits++;
        self->audit_at = sim->clock + AUDIT_CLOCKS;
    }
    return done;
}

static void save_skip(sim_t *sim, sim_state_t *state) {
    *state->c = ((skip_t *)sim->engine)->plain;
}

static void load_skip(sim_t *sim, const sim_state_t *state) {
    skip_t *self = sim->engine;
    tandy1000sl_fast_adopt(&self->fast, state->c);
    self->plain = *state->c;
    self->in = sim->in;
}

static void close_skip(sim_t *sim) {
    free(sim->engine);
}

const sim_engine_t ENGINE_FOR_SKIP = {open_skip, run_skip, save_skip, load_skip, close_skip};
