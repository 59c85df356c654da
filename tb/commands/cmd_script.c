// tandysim script: bus scripts, each on one chip.
#include "commands/commands.h"
#include "commands/shared_options.h"
#include "commands/tally.h"
#include "common/memory.h"
#include "common/number.h"
#include "script/script.h"

#include <stdlib.h>

typedef struct {
    script_t script;
    engine_t engine;
} job_t;

static void drive(rig_t *rig, void *context) {
    script_run(&((job_t *)context)->script, rig);
}

static void repeat(const void *context, uint64_t clocks, char *text, size_t size) {
    const job_t *job = context;
    (void)clocks;
    snprintf(text, size, "tandysim script --engine %s", ENGINES[job->engine].name);
    command_line_add(text, size, job->script.path);
}

static void place(const void *context, char *text, size_t size) {
    const script_t *script = &((const job_t *)context)->script;
    snprintf(text, size, "%s:%u: ", script->path, script->line);
}

static void run_job(tally_t *tally, rig_plan_t plan, job_t *job) {
    char stem[96];
    snprintf(stem, sizeof stem, "%s-script", job->script.bench->part->name);
    job->engine = plan.engine;
    plan.bench = job->script.bench;
    plan.stem = stem;
    plan.context = job;
    uint64_t clocks;
    if (tally_run(tally, job->script.path, &plan, place, &clocks))
        printf("%s: ok, %s clocks\n", job->script.path, number_grouped(clocks).text);
}

static status_t run_all(const rig_plan_t *plan, const char *junit, char **paths, size_t count) {
    job_t *jobs = must_allocate(count * sizeof *jobs);
    bool loaded = true;
    for (size_t i = 0; i < count; i++) {
        problem_t problem;
        if (script_load(&jobs[i].script, paths[i], &problem)) continue;
        fprintf(stderr, "%s\n", problem.text);
        loaded = false;
    }
    status_t status = STATUS_BAD_INPUT;
    tally_t tally;
    if (loaded && tally_begin(&tally, "script", junit)) {
        for (size_t i = 0; i < count; i++)
            run_job(&tally, *plan, &jobs[i]);
        status = tally_end(&tally);
    }
    for (size_t i = 0; i < count; i++)
        script_free(&jobs[i].script);
    free(jobs);
    return status;
}

int cmd_script(int argc, char **argv) {
    rig_plan_t plan = {.engine = ENGINE_LOCKSTEP,
                       .seed = 1,
                       .clock_limit = UINT64_MAX,
                       .fst.to = UINT64_MAX,
                       .drive = drive,
                       .repeat = repeat};
    const char *junit = NULL;
    const option_t options[] = {
        {"--engine", "NAME", "c, rtl, lockstep (default) or skip", option_engine, &plan.engine},
        {"--junit", "FILE", "write the results as JUnit XML", option_text, &junit},
        FST_OPTIONS(plan.fst),
        {0},
    };
    const usage_t usage = {"tandysim script", "FILE...",
                           "Runs bus scripts. `tandysim pins CHIP` lists a chip's commands.",
                           options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc < 2) return usage_error(&usage, "no script given");
    if (plan.fst.path && argc != 2) return usage_error(&usage, "--fst needs exactly one script");
    return run_all(&plan, junit, argv + 1, (size_t)argc - 1);
}
