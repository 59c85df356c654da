#include "vectors/cmd_vectors.h"

#include "common/options.h"
#include "vectors/trial.h"

#include <ctype.h>
#include <dirent.h>
#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

typedef struct {
    const cpu_engine_t *engine;
    void *cpu;
    trial_t *trial;
    size_t tests, state_failures, cycles_failures;
} runner_t;

static void report(const trial_t *trial, const char *path, size_t index, const moo_test_t *test) {
    printf("%s: test %zu, ", path, index);
    for (size_t n = 0; n < test->name.count; n++)
        putchar(isprint(test->name.data[n]) ? test->name.data[n] : '?');
    putchar('\n');
    if (!trial->state_passed) printf("  wrong state: %s\n", trial->state_fault.text);
    if (!trial->cycles_passed) printf("  wrong cycles: %s\n", trial->cycles_fault.text);
    trial_print_traces(trial, test);
}

static bool run_file(runner_t *runner, const char *path, problem_t *problem) {
    moo_file_t file;
    if (!moo_read(path, &file, problem)) return false;
    trial_t *trial = runner->trial;
    size_t failures = 0;
    for (size_t n = 0; n < file.count; n++) {
        trial_run(trial, &file.tests[n], runner->engine, runner->cpu);
        runner->state_failures += !trial->state_passed;
        runner->cycles_failures += !trial->cycles_passed;
        if (trial->state_passed && trial->cycles_passed) continue;
        if (!failures++) report(trial, path, n, &file.tests[n]);
    }
    if (failures) printf("%s: %zu of %zu tests failed\n", path, failures, file.count);
    runner->tests += file.count;
    moo_free(&file);
    return true;
}

static bool ends_with(const char *name, const char *suffix) {
    const size_t length = strlen(name);
    return length >= strlen(suffix) && strcasecmp(name + length - strlen(suffix), suffix) == 0;
}

static int is_vector_file(const struct dirent *entry) {
    const char *name = entry->d_name;
    return name[0] != '.' && (ends_with(name, ".moo") || ends_with(name, ".moo.gz"));
}

static bool run_folder(runner_t *runner, const char *folder, problem_t *problem) {
    struct dirent **entries;
    const int count = scandir(folder, &entries, is_vector_file, alphasort);
    if (count < 0) return problem_set(problem, "%s: %s", folder, strerror(errno));
    bool readable = count || problem_set(problem, "%s: holds no .MOO.gz or .MOO files", folder);
    for (int n = 0; n < count; n++) {
        char path[PATH_MAX + NAME_MAX + 2];
        snprintf(path, sizeof path, "%s/%s", folder, entries[n]->d_name);
        readable = readable && run_file(runner, path, problem);
        free(entries[n]);
    }
    free((void *)entries);
    return readable;
}

static bool run_path(runner_t *runner, const char *path, problem_t *problem) {
    struct stat info;
    if (stat(path, &info) == 0 && S_ISDIR(info.st_mode)) return run_folder(runner, path, problem);
    return run_file(runner, path, problem);
}

static status_t refuse(const char *cause) {
    fflush(stdout);
    fprintf(stderr, "tandysim vectors: %s\n", cause);
    return STATUS_BAD_INPUT;
}

static status_t run_all(const cpu_engine_t *engine, char **paths, int count) {
    runner_t runner = {
        .engine = engine, .cpu = engine->create(), .trial = calloc(1, sizeof(trial_t))};
    problem_t problem;
    bool readable = runner.cpu && runner.trial;
    if (!readable) problem_set(&problem, "out of memory");
    for (int n = 0; n < count && readable; n++)
        readable = run_path(&runner, paths[n], &problem);
    engine->destroy(runner.cpu);
    free(runner.trial);
    if (!readable) return refuse(problem.text);
    printf("state: %zu passed, %zu failed\n", runner.tests - runner.state_failures,
           runner.state_failures);
    printf("cycles: %zu passed, %zu failed\n", runner.tests - runner.cycles_failures,
           runner.cycles_failures);
    return runner.state_failures || runner.cycles_failures ? STATUS_FAILED : STATUS_OK;
}

static bool option_cpu_engine(const char *value, void *target, problem_t *problem) {
    const cpu_engine_t **engine = target;
    const bool rtl = strcmp(value, "rtl") == 0;
    if (!rtl && strcmp(value, "c") != 0) return problem_set(problem, "expected c or rtl");
    *engine = rtl ? cpu_engine_rtl() : &cpu_engine_c;
    return *engine || problem_set(problem, "this build has no RTL");
}

int cmd_vectors(int argc, char **argv) {
    const cpu_engine_t *engine = &cpu_engine_c;
    const option_t options[] = {
        {"--engine", "NAME", "c (default) or rtl", option_cpu_engine, (void *)&engine},
        {0},
    };
    const usage_t usage = {
        "tandysim vectors", "FILE|FOLDER...",
        "Runs the .MOO.gz or .MOO files of the SingleStepTests/8086 suite on the "
        "CPU.\nThe first failure in each file is shown with both traces.",
        options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc < 2) return usage_error(&usage, "name a file or a folder of vectors");
    return run_all(engine, argv + 1, argc - 1);
}
