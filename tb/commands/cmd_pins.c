// tandysim pins: what a script can use on a chip.
#include "commands/commands.h"
#include "common/options.h"
#include "lockstep/benches.h"
#include "lockstep/waves.h"
#include "script/script.h"

static void print_pins(const char *title, const pin_list_t *list) {
    printf("%s:\n", title);
    for (const pin_t *pin = list->pins; pin < list->pins + list->count; pin++) {
        if (pin->width == 1)
            printf("  %s\n", pin->name);
        else
            printf("  %s[%d:0]\n", pin->name, pin->width - 1);
    }
}

static void print_commands(const bench_t *bench) {
    const vocabulary_t vocabulary = script_vocabulary(bench);
    puts("Script commands:");
    for (const command_t *const *list = vocabulary.lists; *list; list++)
        for (const command_t *command = *list; command->name; command++)
            printf("  %s %s\n      %s\n", command->name, command->usage, command->help);
}

int cmd_pins(int argc, char **argv) {
    bool gtkw = false;
    const option_t options[] = {
        {"--gtkw", NULL, "print a GTKWave save file instead", option_flag, &gtkw},
        {0},
    };
    const usage_t usage = {"tandysim pins", "[CHIP]",
                           "Lists a chip's pins and script commands, or with no chip, the chips.",
                           options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc > 2 || (gtkw && argc != 2)) return usage_error(&usage, "name one chip");
    if (argc == 1) {
        for (const bench_t *const *bench = BENCHES; *bench; bench++)
            puts((*bench)->part->name);
        return STATUS_OK;
    }
    problem_t problem;
    const bench_t *bench = bench_find(argv[1], &problem);
    if (!bench) return usage_error(&usage, "%s", problem.text);
    const part_t *part = bench->part;
    if (gtkw) {
        const wave_part_t view = {
            .name = part->name, .inputs = &part->inputs, .outputs = &part->outputs};
        waves_write_view(stdout, &view, ENGINE_LOCKSTEP);
        return STATUS_OK;
    }
    print_pins("Inputs", &part->inputs);
    print_pins("Outputs", &part->outputs);
    print_commands(bench);
    return STATUS_OK;
}
