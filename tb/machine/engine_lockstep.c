// RTL against C. The RTL runs the machine on this thread and hands batches of observations to the
// checker on another.
#include "common/memory.h"
#include "machine/checker.h"
#include "machine/rtl_side.h"

#include <pthread.h>
#include <stdlib.h>

enum { BATCH_CLOCKS = 2048, BATCHES = 8 };

typedef struct {
    observation_t seen[BATCH_CLOCKS];
    size_t count;
} batch_t;

typedef struct {
    void *rtl;
    batch_t batches[BATCHES];
    checker_t checker;
    pthread_t thread;

    pthread_mutex_t lock;
    pthread_cond_t changed;
    uint64_t filled, checked; // counts of batches
    bool closing, differ;
} lockstep_t;

static void *check_batches(void *context) {
    lockstep_t *self = context;
    pthread_mutex_lock(&self->lock);
    while (!self->differ && !self->closing) {
        if (self->checked == self->filled) {
            pthread_cond_wait(&self->changed, &self->lock);
            continue;
        }
        const batch_t *batch = &self->batches[self->checked % BATCHES];
        pthread_mutex_unlock(&self->lock);
        const bool same = checker_check(&self->checker, batch->seen, batch->count);
        pthread_mutex_lock(&self->lock);
        self->differ = !same;
        self->checked++;
        pthread_cond_signal(&self->changed);
    }
    pthread_mutex_unlock(&self->lock);
    return NULL;
}

static bool open_lockstep(sim_t *sim, problem_t *problem) {
    if (!rtl_side_present(problem)) return false;
    lockstep_t *self = must_allocate(sizeof *self);
    if (!checker_open(&self->checker, sim, problem)) {
        free(self);
        return false;
    }
    pthread_mutex_init(&self->lock, NULL);
    pthread_cond_init(&self->changed, NULL);
    if (pthread_create(&self->thread, NULL, check_batches, self) != 0) {
        checker_close(&self->checker, sim);
        free(self);
        return problem_set(problem, "cannot start a thread for the C side");
    }
    self->rtl = tandy1000sl_rtl.create(rtl_seed(sim->options.seed));
    sim->engine = self;
    return true;
}

// Hands over the batch being filled and waits until at most `backlog` are unchecked. Returns
// whether the sides differ.
static bool hand_over(lockstep_t *self, uint64_t backlog) {
    pthread_mutex_lock(&self->lock);
    self->filled++;
    pthread_cond_signal(&self->changed);
    while (self->filled - self->checked > backlog && !self->differ)
        pthread_cond_wait(&self->changed, &self->lock);
    const bool differ = self->differ;
    pthread_mutex_unlock(&self->lock);
    self->batches[self->filled % BATCHES].count = 0;
    return differ;
}

static uint32_t run_lockstep(sim_t *sim, uint32_t clocks) {
    lockstep_t *self = sim->engine;
    batch_t *batch = &self->batches[self->filled % BATCHES];
    const uint32_t room = (uint32_t)(BATCH_CLOCKS - batch->count);
    clocks =
        tandy1000sl_rtl_run(self->rtl, &sim->memories, &sim->in, &sim->out,
                            clocks < room ? clocks : room, &sim->video, batch->seen + batch->count);
    batch->count += clocks;
    if (batch->count == BATCH_CLOCKS) sim->failed = hand_over(self, BATCHES - 1);
    return clocks;
}

static void save_lockstep(sim_t *sim, sim_state_t *state) {
    lockstep_t *self = sim->engine;
    sim->failed = hand_over(self, 0);
    *state->c = self->checker.machine;
    state->rtl = tandy1000sl_rtl_save(self->rtl);
}

static void load_lockstep(sim_t *sim, const sim_state_t *state) {
    lockstep_t *self = sim->engine;
    self->checker.machine = *state->c;
    self->checker.clock = sim->clock;
    tandy1000sl_rtl_load(self->rtl, state->rtl);
}

static void close_lockstep(sim_t *sim) {
    lockstep_t *self = sim->engine;
    hand_over(self, 0);
    pthread_mutex_lock(&self->lock);
    self->closing = true;
    pthread_cond_signal(&self->changed);
    pthread_mutex_unlock(&self->lock);
    pthread_join(self->thread, NULL);
    pthread_cond_destroy(&self->changed);
    pthread_mutex_destroy(&self->lock);
    checker_close(&self->checker, sim);
    tandy1000sl_rtl.destroy(self->rtl);
    free(self);
}

const sim_engine_t ENGINE_FOR_LOCKSTEP = {open_lockstep, run_lockstep, save_lockstep, load_lockstep,
                                          close_lockstep};
