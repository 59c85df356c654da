#include "script/script.h"

#include "common/memory.h"
#include "lockstep/benches.h"
#include "script/argument.h"
#include "script/builtins.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const command_t REPEAT = {"repeat", "n", "COUNT", "", NULL};
static const command_t END = {"end", "", "", "", NULL};

typedef struct {
    script_t *script;
    size_t room;
    size_t open_loops[SCRIPT_DEPTH_LIMIT], depth;
    problem_t cause;
} parser_t;

vocabulary_t script_vocabulary(const bench_t *bench) {
    vocabulary_t vocabulary = {{NULL}};
    size_t count = 0;
    if (bench->commands) vocabulary.lists[count++] = bench->commands;
    if (bench->port_write && bench->port_read) vocabulary.lists[count++] = PORT_COMMANDS;
    vocabulary.lists[count] = PIN_COMMANDS;
    return vocabulary;
}

static const command_t *find_command(const bench_t *bench, const char *name) {
    if (strcasecmp(name, REPEAT.name) == 0) return &REPEAT;
    if (strcasecmp(name, END.name) == 0) return &END;
    const vocabulary_t vocabulary = script_vocabulary(bench);
    for (const command_t *const *list = vocabulary.lists; *list; list++)
        for (const command_t *command = *list; command->name; command++)
            if (strcasecmp(command->name, name) == 0) return command;
    return NULL;
}

static bool count_fits(const char *signature, size_t count) {
    size_t required = 0;
    while (islower((unsigned char)signature[required]))
        required++;
    return count >= required && (strchr(signature, '*') || count <= strlen(signature));
}

// A value that is wider than the pin before it is a slip: it could never be set or seen.
static bool value_fits_pin(const step_t *step, problem_t *cause) {
    const char *signature = step->command->signature;
    if (strncmp(signature, "in", 2) != 0 && strncmp(signature, "pm", 2) != 0) return true;
    return step->args[1].low <= step->args[0].mask ||
           problem_set(cause, "%s does not fit in %s", step->args[1].text, step->args[0].text);
}

static bool parse_arguments(parser_t *parser, step_t *step, char **words) {
    const command_t *command = step->command;
    if (!count_fits(command->signature, step->arg_count))
        return problem_set(&parser->cause, "usage: %s %s", command->name, command->usage);
    const char *kind = command->signature;
    for (size_t i = 0; i < step->arg_count; i++) {
        if (!argument_parse((char)tolower((unsigned char)*kind), words[i],
                            parser->script->bench->part, &step->args[i], &parser->cause))
            return false;
        if (kind[1] != '*') kind++;
    }
    return value_fits_pin(step, &parser->cause);
}

static bool match_loops(parser_t *parser, size_t index) {
    step_t *steps = parser->script->steps;
    if (steps[index].kind == STEP_REPEAT) {
        if (parser->depth == SCRIPT_DEPTH_LIMIT)
            return problem_set(&parser->cause, "loops nest more than %d deep", SCRIPT_DEPTH_LIMIT);
        parser->open_loops[parser->depth++] = index;
    } else if (steps[index].kind == STEP_END) {
        if (!parser->depth) return problem_set(&parser->cause, "`end` has no `repeat`");
        steps[index].partner = parser->open_loops[--parser->depth];
        steps[steps[index].partner].partner = index;
    }
    return true;
}

static bool parse_step(parser_t *parser, char **words, size_t count) {
    script_t *script = parser->script;
    const command_t *command = find_command(script->bench, words[0]);
    if (!command)
        return problem_set(&parser->cause,
                           "unknown command \"%.40s\" (`tandysim pins %s` lists the commands)",
                           words[0], script->bench->part->name);
    if (script->step_count == parser->room) {
        parser->room = 2 * parser->room + 64;
        script->steps = must_resize(script->steps, parser->room * sizeof(step_t));
    }
    step_t *step = &script->steps[script->step_count++];
    *step = (step_t){
        .kind = command == &REPEAT ? STEP_REPEAT
                : command == &END  ? STEP_END
                                   : STEP_COMMAND,
        .line = script->line,
        .command = command,
        .args = must_allocate((count - 1) * sizeof(argument_t)),
        .arg_count = count - 1,
    };
    return parse_arguments(parser, step, words + 1) && match_loops(parser, script->step_count - 1);
}

static bool parse_line(parser_t *parser, char *line) {
    static const char separators[] = " \t\f\v,";
    line[strcspn(line, "#")] = 0;
    // Text pasted from a web page or a word processor brings no-break spaces.
    for (char *at = line; (at = strstr(at, "\xC2\xA0"));)
        at[0] = at[1] = ' ';

    char *words[SCRIPT_WORD_LIMIT] = {NULL}, *rest = NULL;
    size_t count = 0;
    for (char *word = strtok_r(line, separators, &rest); word;
         word = strtok_r(NULL, separators, &rest)) {
        if (count == SCRIPT_WORD_LIMIT)
            return problem_set(&parser->cause, "more than %d words", SCRIPT_WORD_LIMIT);
        words[count++] = word;
    }
    if (!count) return true;
    if (parser->script->bench) return parse_step(parser, words, count);
    if (count != 2 || strcasecmp(words[0], "chip") != 0)
        return problem_set(&parser->cause, "a script must begin with `chip NAME`");
    parser->script->bench = bench_find(words[1], &parser->cause);
    return parser->script->bench != NULL;
}

static bool parse(parser_t *parser) {
    script_t *script = parser->script;
    for (char *line = (char *)script->text.data, *next; line; line = next) {
        next = strchr(line, '\n');
        if (next) *next++ = 0;
        script->line++;
        if (!parse_line(parser, line)) return false;
    }
    if (!script->bench) {
        script->line = 1;
        return problem_set(&parser->cause, "the script is empty; it must begin with `chip NAME`");
    }
    if (!parser->depth) return true;
    script->line = script->steps[parser->open_loops[parser->depth - 1]].line;
    return problem_set(&parser->cause, "`repeat` has no `end`");
}

bool script_load(script_t *script, const char *path, problem_t *problem) {
    *script = (script_t){.path = path};
    if (!file_read_text(path, SCRIPT_SIZE_LIMIT, &script->text, problem)) return false;
    parser_t parser = {.script = script};
    if (!parse(&parser))
        return problem_set(problem, "%s:%u: %s", path, script->line, parser.cause.text);
    script->line = 1;
    return true;
}

void script_free(script_t *script) {
    for (size_t i = 0; i < script->step_count; i++)
        free(script->steps[i].args);
    free(script->steps);
    free(script->text.data);
}

void script_run(script_t *script, rig_t *rig) {
    uint64_t passes_left[SCRIPT_DEPTH_LIMIT + 1] = {0};
    size_t depth = 0;
    for (size_t i = 0; i < script->step_count; i++) {
        const step_t *step = &script->steps[i];
        script->line = step->line;
        switch (step->kind) {
        case STEP_COMMAND: step->command->run(rig, step->args, step->arg_count); break;
        case STEP_REPEAT:
            if (step->args[0].low)
                passes_left[++depth] = step->args[0].low;
            else
                i = step->partner;
            break;
        case STEP_END:
            if (--passes_left[depth])
                i = step->partner;
            else
                depth--;
            break;
        }
    }
}
