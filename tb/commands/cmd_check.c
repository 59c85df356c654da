// tandysim check: each chip alone under seeded random stimulus.
#include "commands/commands.h"
#include "commands/shared_options.h"
#include "commands/tally.h"
#include "common/number.h"
#include "lockstep/benches.h"

#include <inttypes.h>

enum { DEFAULT_CLOCKS = 20000000, CLOCKS_AFTER_MISMATCH = 8 };

static void stimulate(rig_t *rig, void *context) {
    (void)context;
    for (;;) // until the clock limit
        rig->bench->stimulate(rig);
}

static void repeat(const void *context, uint64_t clocks, char *text, size_t size) {
    const rig_plan_t *plan = context;
    char engine[32] = "", plant[128] = "";
    if (plan->engine != ENGINE_LOCKSTEP)
        snprintf(engine, sizeof engine, " --engine %s", ENGINES[plan->engine].name);
    if (plan->plant.pin[0])
        snprintf(plant, sizeof plant, " --plant %s@%" PRIu64, plan->plant.pin, plan->plant.clock);
    snprintf(text, size, "tandysim check %s --seed %" PRIu64 " --clocks %" PRIu64 "%s%s",
             plan->bench->part->name, plan->seed, clocks + CLOCKS_AFTER_MISMATCH, engine, plant);
}

static void check(tally_t *tally, rig_plan_t plan, const bench_t *bench) {
    const char *name = bench->part->name;
    char stem[96];
    snprintf(stem, sizeof stem, "%s-%" PRIu64, name, plan.seed);
    plan.bench = bench;
    plan.stem = stem;
    plan.context = &plan;
    uint64_t clocks;
    const double before = tally->seconds;
    if (!tally_run(tally, name, &plan, NULL, &clocks)) return;
    printf("%s: %s clocks, %s (seed %" PRIu64 ", %.1f s)\n", name, number_grouped(clocks).text,
           engine_compares(plan.engine) ? "no mismatch" : "nothing compared", plan.seed,
           tally->seconds - before);
    fflush(stdout);
}

int cmd_check(int argc, char **argv) {
    rig_plan_t plan = {.engine = ENGINE_LOCKSTEP,
                       .seed = 1,
                       .clock_limit = DEFAULT_CLOCKS,
                       .fst.to = UINT64_MAX,
                       .drive = stimulate,
                       .repeat = repeat};
    const char *junit = NULL;
    const option_t options[] = {
        {"--seed", "N", "seed of the stimulus (default 1)", option_number, &plan.seed},
        {"--clocks", "N", "clocks for each chip (default 20,000,000)", option_number,
         &plan.clock_limit},
        {"--junit", "FILE", "write the results as JUnit XML", option_text, &junit},
        {"--engine", "NAME", "lockstep (default), or skip to check the C model's skipping",
         option_engine, &plan.engine},
        FST_OPTIONS(plan.fst),
        {"--plant", "PIN@CLOCK", "falsify an output of the C side, to see the report", option_plant,
         &plan.plant},
        {0},
    };
    const usage_t usage = {"tandysim check", "[CHIP]...",
                           "Compares RTL and C under random stimulus, for the chips named or all.",
                           options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (!plan.clock_limit) return usage_error(&usage, "--clocks must be at least 1");
    if (plan.fst.path && argc != 2) return usage_error(&usage, "--fst needs exactly one chip");
    problem_t problem;
    for (int i = 1; i < argc; i++)
        if (!bench_find(argv[i], &problem)) return usage_error(&usage, "%s", problem.text);

    tally_t tally;
    if (!tally_begin(&tally, "check", junit)) return STATUS_BAD_INPUT;
    for (int i = 1; i < argc; i++)
        check(&tally, plan, bench_find(argv[i], &problem));
    for (const bench_t *const *bench = BENCHES; argc == 1 && *bench; bench++)
        if (plan.engine != ENGINE_SKIP || (*bench)->part->skip) check(&tally, plan, *bench);
    return tally_end(&tally);
}
