// tandyctl: loads and controls the replica board over USB.
#include "common/program.h"
#include "tandyctl/commands.h"

static const subcommand_t COMMANDS[] = {
    {"list", "list the boards that are plugged in", cmd_list},
    {"flash", "write a bitstream to the board, with openFPGALoader", cmd_flash},
    {"rom", "load a system ROM or a character ROM, and restart", cmd_rom},
    {"disk", "insert a disk in drive A or B, or save the one that is there", cmd_disk},
    {"eject", "take a disk out", cmd_eject},
    {"eeprom", "show, change, load or save the machine's settings", cmd_eeprom},
    {"type", "type on the machine's keyboard", cmd_type},
    {"screenshot", "save the picture as a PNG", cmd_screenshot},
    {"reset", "restart the machine", cmd_reset},
    {"status", "show what the board holds", cmd_status},
    {0},
};

int main(int argc, char **argv) {
    static const program_t tandyctl = {
        "tandyctl", "Loads and controls the Tandy 1000 SL replica on a ULX3S board.", COMMANDS,
        "0 success; 1 refused, or a failed check; 2 bad input; 3 no board, or a broken link."};
    return program_main(&tandyctl, argc, argv);
}
