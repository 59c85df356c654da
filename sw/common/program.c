#include "common/program.h"

#include "common/status.h"
#include "common/version.h"

#include <stdio.h>
#include <string.h>

static void print_help(FILE *stream, const program_t *program) {
    fprintf(stream, "Usage: %s COMMAND [OPTION]...\n%s\n\n", program->name, program->summary);
    for (const subcommand_t *command = program->commands; command->name; command++)
        fprintf(stream, "  %-12s %s\n", command->name, command->help);
    fprintf(stream, "\n`%s COMMAND --help` gives a command's options.\nExit status: %s\n",
            program->name, program->statuses);
}

int program_main(const program_t *program, int argc, char **argv) {
    if (argc < 2) {
        print_help(stderr, program);
        return STATUS_BAD_INPUT;
    }
    const char *name = argv[1];
    if (strcmp(name, "--help") == 0 || strcmp(name, "-h") == 0 || strcmp(name, "help") == 0) {
        print_help(stdout, program);
        return STATUS_OK;
    }
    if (strcmp(name, "--version") == 0) {
        printf("%s %s\n", program->name, PROJECT_VERSION);
        return STATUS_OK;
    }
    for (const subcommand_t *command = program->commands; command->name; command++)
        if (strcmp(name, command->name) == 0) return command->run(argc - 1, argv + 1);
    fprintf(stderr, "%s: unknown command \"%s\"\nTry `%s --help`.\n", program->name, name,
            program->name);
    return STATUS_BAD_INPUT;
}
