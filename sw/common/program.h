// A program made of commands: `NAME COMMAND [OPTION]...`.
#ifndef COMMON_PROGRAM_H
#define COMMON_PROGRAM_H

typedef struct {
    const char *name, *help;
    int (*run)(int argc, char **argv); // argv[0] is the command's name
} subcommand_t;

typedef struct {
    const char *name, *summary;
    const subcommand_t *commands; // ends with an entry of zeros
    const char *statuses;         // what the exit statuses mean
} program_t;

// Runs the command named by argv[1], or answers --help and --version.
int program_main(const program_t *program, int argc, char **argv);

#endif
