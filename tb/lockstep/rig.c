#include "lockstep/rig_run.h"

#include "common/memory.h"
#include "common/timebase.h"
#include "lockstep/side.h"

#include <setjmp.h>
#include <stdlib.h>
#include <string.h>

enum { ENABLE_COUNT = 3, POWER_ON_CLOCKS = 8 };

typedef struct {
    rig_t rig; // first, so that a rig_t * leads here
    const rig_plan_t *plan;
    rig_result_t *result;
    jmp_buf finish;

    side_t sides[2];
    size_t side_count;
    uint8_t *record; // the inputs, then each side's outputs
    wave_part_t wave_part;
    wave_layout_t layout;
    history_t history;
    waves_t *waves;

    const pin_t *reset, *planted;
    uint8_t *enables[ENABLE_COUNT]; // the pins, or `no_enable` for those that the part lacks
    uint8_t no_enable, pattern[TIMEBASE_PERIOD][ENABLE_COUNT];
} session_t;

static _Noreturn void finish(session_t *session, status_t status) {
    session->result->status = status;
    longjmp(session->finish, 1);
}

static void compare(session_t *session, const uint8_t *first, const uint8_t *second) {
    // Padding may differ too, so memcmp can only prove the sides equal.
    if (memcmp(first, second, session->wave_part.outputs->size) == 0) return;
    if (!history_mismatch(&session->history, &session->result->report)) return;
    session->result->mismatch = true;
    finish(session, STATUS_FAILED);
}

void rig_tick(rig_t *rig) {
    session_t *session = (session_t *)rig;
    const rig_plan_t *plan = session->plan;
    const uint64_t now = rig->clock;
    if (now >= plan->clock_limit) finish(session, STATUS_OK);

    for (size_t i = 0; i < ENABLE_COUNT; i++)
        *session->enables[i] = session->pattern[now % TIMEBASE_PERIOD][i];
    if (rig->bench->surround) rig->bench->surround(rig);

    uint8_t *out[2] = {session->record + session->wave_part.out_offset[0],
                       session->record + session->wave_part.out_offset[1]};
    side_tick(&session->sides[0], now, rig->in, out[0]);
    if (session->side_count == 2) side_tick(&session->sides[1], now, rig->in, out[1]);
    if (session->planted && now == plan->plant.clock)
        pin_set(session->planted, out[1], pin_get(session->planted, out[1]) ^ 1);
    rig->clock++;

    if (session->waves && now >= plan->fst.from && now < plan->fst.to)
        waves_write(session->waves, now, session->record);
    if (session->side_count == 2) {
        memcpy(history_next(&session->history, now), session->record, session->layout.record_size);
        compare(session, out[0], out[1]);
    }
}

void rig_wait(rig_t *rig, uint64_t clocks) {
    while (clocks--)
        rig_tick(rig);
}

void rig_reset(rig_t *rig, uint64_t clocks) {
    const pin_t *reset = ((session_t *)rig)->reset;
    pin_set(reset, rig->in, rig->bench->reset_level);
    rig_wait(rig, clocks);
    pin_set(reset, rig->in, !rig->bench->reset_level);
}

void rig_note(rig_t *rig, const char *format, ...) {
    va_list args;
    va_start(args, format);
    history_note(&((session_t *)rig)->history, format, args);
    va_end(args);
}

void rig_fail(rig_t *rig, const char *format, ...) {
    session_t *session = (session_t *)rig;
    char cause[600];
    va_list args;
    va_start(args, format);
    vsnprintf(cause, sizeof cause, format, args);
    va_end(args);
    snprintf(session->result->report.headline, sizeof session->result->report.headline,
             "%s: %s, at %s", session->wave_part.name, cause, moment_of(rig->clock).text);
    finish(session, STATUS_FAILED);
}

static size_t aligned(size_t size) {
    return (size + 7) & ~(size_t)7;
}

static void lay_out_record(session_t *session, const part_t *part) {
    const size_t in_size = aligned(part->inputs.size), out_size = aligned(part->outputs.size);
    session->wave_part =
        (wave_part_t){part->name, &part->inputs, &part->outputs, 0, {in_size, in_size + out_size}};
    session->layout =
        (wave_layout_t){session->plan->engine, &session->wave_part, 1, in_size + 2 * out_size};
    session->record = must_allocate(session->layout.record_size);
    session->rig.in = session->record;
    session->rig.out = session->record + in_size;
    history_open(&session->history, &session->layout);
}

static void connect_enables(session_t *session, const part_t *part) {
    static const char *const names[ENABLE_COUNT] = {"ce_14m_i", "ce_16m_i", "ce_24m_i"};
    const rate_t rates[ENABLE_COUNT] = {RATE_14M, RATE_16M, RATE_24M};
    for (size_t i = 0; i < ENABLE_COUNT; i++) {
        const pin_t *pin = pin_find(&part->inputs, names[i]);
        session->enables[i] = pin ? session->record + pin->offset : &session->no_enable;
        for (size_t phase = 0; phase < TIMEBASE_PERIOD; phase++)
            session->pattern[phase][i] = rate_enabled(rates[i], phase);
    }
}

static void open_sides(session_t *session, const part_t *part) {
    static const side_kind_t first_side[ENGINE_COUNT] = {[ENGINE_C] = SIDE_C,
                                                         [ENGINE_RTL] = SIDE_RTL,
                                                         [ENGINE_LOCKSTEP] = SIDE_RTL,
                                                         [ENGINE_SKIP] = SIDE_SKIP};
    const engine_t engine = session->plan->engine;
    const uint32_t seed = rtl_seed(session->plan->seed);
    session->side_count = engine_compares(engine) ? 2 : 1;
    for (size_t i = 0; i < session->side_count; i++)
        side_open(&session->sides[i], i ? SIDE_C : first_side[engine], part, seed);

    // A bench looks at the outputs before the first clock, so show it those of reset.
    void *state = must_allocate(part->state_size);
    part->init(state);
    memcpy(session->record + session->wave_part.out_offset[0], (uint8_t *)state + part->out_offset,
           part->outputs.size);
    free(state);
}

static bool plan_is_possible(session_t *session, const part_t *part, problem_t *problem) {
    const rig_plan_t *plan = session->plan;
    if (plan->engine == ENGINE_SKIP && !part->skip)
        return problem_set(problem, "%s: its C model does not skip clocks", part->name);
    if ((plan->engine == ENGINE_RTL || plan->engine == ENGINE_LOCKSTEP) && !part->rtl)
        return problem_set(problem, "%s: this program was built without its RTL", part->name);
    if (plan->plant.pin[0] && !(session->planted = pin_find(&part->outputs, plan->plant.pin)))
        return problem_set(problem, "--plant: %s has no output %s", part->name, plan->plant.pin);
    return !plan->fst.path ||
           (session->waves = waves_open(plan->fst.path, &session->layout, problem));
}

static void drive(session_t *session) {
    if (setjmp(session->finish)) return;
    rig_t *rig = &session->rig;
    rig->bench->power_on(rig);
    rig_reset(rig, POWER_ON_CLOCKS);
    session->plan->drive(rig, session->plan->context);
}

static void refuse(rig_result_t *result, const problem_t *problem) {
    result->status = STATUS_BAD_INPUT;
    snprintf(result->report.headline, sizeof result->report.headline, "%.700s", problem->text);
}

static void simulate(session_t *session, const part_t *part) {
    const rig_plan_t *plan = session->plan;
    rig_result_t *result = session->result;
    session->reset = pin_find(&part->inputs, plan->bench->reset_pin);
    connect_enables(session, part);
    open_sides(session, part);
    drive(session);
    result->clocks = session->rig.clock;

    if (result->status != STATUS_OK) {
        char repeat[2048];
        plan->repeat(plan->context, result->clocks, repeat, sizeof repeat);
        history_explain(&session->history, &session->wave_part, repeat,
                        result->mismatch ? plan->stem : NULL, &result->report);
    }
    problem_t problem;
    if (session->waves && !waves_close(session->waves, &problem) && result->status == STATUS_OK)
        refuse(result, &problem);
    for (size_t i = 0; i < session->side_count; i++)
        side_close(&session->sides[i]);
}

void rig_run(const rig_plan_t *plan, rig_result_t *result) {
    const part_t *part = plan->bench->part;
    session_t *session = must_allocate(sizeof *session);
    *result = (rig_result_t){.status = STATUS_OK};
    session->plan = plan;
    session->result = result;
    session->rig = (rig_t){
        .state = must_allocate(plan->bench->state_size), .rng = {plan->seed}, .bench = plan->bench};
    lay_out_record(session, part);

    problem_t problem;
    if (plan_is_possible(session, part, &problem))
        simulate(session, part);
    else
        refuse(result, &problem);

    history_close(&session->history);
    free(session->record);
    free(session->rig.state);
    free(session);
}
