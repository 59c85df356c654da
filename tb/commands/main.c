// tandysim. `make rig` builds it for a few parts alone, without the commands that need others.
#include "commands/commands.h"
#include "common/program.h"

#ifdef WITH_VECTORS
#include "vectors/cmd_vectors.h"
#endif

static const subcommand_t COMMANDS[] = {
#ifdef WITH_MACHINE
    {"run", "run the whole machine", cmd_run},
#endif
    {"check", "compare a chip's RTL and C model under random stimulus", cmd_check},
    {"script", "run a bus script on one chip", cmd_script},
#ifdef WITH_VECTORS
    {"vectors", "compare the 8086 with traces of a real one", cmd_vectors},
#endif
    {"pins", "list the chips, or one chip's pins and script commands", cmd_pins},
    {0},
};

int main(int argc, char **argv) {
    static const program_t tandysim = {
        "tandysim", "Simulates the Tandy 1000 SL and its chips, as RTL, as C, or both in lockstep.",
        COMMANDS, "0 success; 1 a mismatch, a failed check or an --until never met; 2 bad input."};
    return program_main(&tandysim, argc, argv);
}
