#include "commands/shared_options.h"

#include "common/number.h"
#include "lockstep/rig_run.h"
#include "script/argument.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <time.h>

bool option_engine(const char *value, void *target, problem_t *problem) {
    for (engine_t engine = 0; engine < ENGINE_COUNT; engine++) {
        if (strcasecmp(value, ENGINES[engine].name) != 0) continue;
        *(engine_t *)target = engine;
        return true;
    }
    return problem_set(problem, "the engines are c, rtl, lockstep and skip");
}

bool option_seconds(const char *value, void *target, problem_t *problem) {
    char time[64];
    const bool has_unit = tolower((unsigned char)value[strlen(value) - 1]) == 's';
    const int length = snprintf(time, sizeof time, "%s%s", value, has_unit ? "" : "s");
    return (length < (int)sizeof time && time_parse(time, target)) ||
           problem_set(problem, "not a time such as 2, 0.5 or 40ms, of at most a million seconds");
}

bool option_plant(const char *value, void *target, problem_t *problem) {
    plant_t *plant = target;
    const char *at = strchr(value, '@');
    if (!at || at == value || !number_parse(at + 1, &plant->clock))
        return problem_set(problem, "not of the form PIN@CLOCK");
    snprintf(plant->pin, sizeof plant->pin, "%.*s", (int)(at - value), value);
    return true;
}

static void append(char *line, size_t size, const char *text, size_t length) {
    const size_t used = strlen(line);
    snprintf(line + used, size - used, "%.*s", (int)length, text);
}

void command_line_add(char *line, size_t size, const char *word) {
    bool plain = *word != 0;
    for (const char *c = word; *c; c++)
        plain = plain && (isalnum((unsigned char)*c) || strchr("_-+=./:,@", *c));
    if (*line) append(line, size, " ", 1);
    if (!plain) append(line, size, "'", 1);
    for (const char *c = word; *c; c++)
        append(line, size, *c == '\'' ? "'\\''" : c, *c == '\'' ? 4 : 1);
    if (!plain) append(line, size, "'", 1);
}

double host_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
