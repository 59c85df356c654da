#include "common/options.h"

#include "common/number.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

status_t usage_error(const usage_t *usage, const char *format, ...) {
    fprintf(stderr, "%s: ", usage->name);
    va_list args;
    va_start(args, format);
    vfprintf(stderr, format, args);
    va_end(args);
    fprintf(stderr, "\nTry `%s --help`.\n", usage->name);
    return STATUS_BAD_INPUT;
}

static void print_help(const usage_t *usage) {
    printf("Usage: %s [OPTION]...%s%s\n%s\n\n", usage->name, usage->operands ? " " : "",
           usage->operands ? usage->operands : "", usage->summary);
    for (const option_t *option = usage->options; option->name; option++) {
        char left[64];
        snprintf(left, sizeof left, "%s %s", option->name, option->value ? option->value : "");
        printf("  %-24s %s\n", left, option->help);
    }
}

static const option_t *find_option(const usage_t *usage, const char *word) {
    const size_t length = strcspn(word, "=");
    for (const option_t *option = usage->options; option->name; option++)
        if (strlen(option->name) == length && strncmp(option->name, word, length) == 0)
            return option;
    return NULL;
}

// Reads the option at argv[*index], and steps over its value if that is a word of its own.
static status_t read_option(const usage_t *usage, int argc, char **argv, int *index) {
    const char *word = argv[*index], *value = strchr(word, '=');
    const option_t *option = find_option(usage, word);
    if (!option) return usage_error(usage, "unknown option %s", word);
    if (value && !option->value) return usage_error(usage, "%s takes no value", option->name);
    if (value)
        value++;
    else if (option->value && *index + 1 < argc)
        value = argv[++*index];
    if (option->value && (!value || !*value))
        return usage_error(usage, "%s needs a value: %s", option->name, option->value);
    problem_t problem;
    if (option->read(value, option->target, &problem)) return STATUS_OK;
    return usage_error(usage, "%s %s: %s", option->name, value ? value : "", problem.text);
}

bool options_parse(const usage_t *usage, int *argc, char **argv, status_t *status) {
    int kept = 1;
    bool only_operands = false;
    *status = STATUS_OK;
    for (int i = 1; i < *argc && *status == STATUS_OK; i++) {
        if (only_operands || argv[i][0] != '-' || !argv[i][1]) {
            if (!usage->operands) *status = usage_error(usage, "unexpected \"%s\"", argv[i]);
            argv[kept++] = argv[i];
        } else if (strcmp(argv[i], "--") == 0) {
            only_operands = true;
        } else if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            print_help(usage);
            return false;
        } else {
            *status = read_option(usage, *argc, argv, &i);
        }
    }
    *argc = kept;
    return *status == STATUS_OK;
}

bool option_flag(const char *value, void *target, problem_t *problem) {
    (void)value;
    (void)problem;
    *(bool *)target = true;
    return true;
}

bool option_text(const char *value, void *target, problem_t *problem) {
    (void)problem;
    *(const char **)target = value;
    return true;
}

bool option_number(const char *value, void *target, problem_t *problem) {
    return number_parse(value, target) || problem_set(problem, "not a whole number");
}
