// Writes what the EEPROM holds when the FPGA has been configured: the defaults for two drives,
// booting from a diskette if there is one.
#include "common/status.h"
#include "media/eeprom.h"

#include <stdio.h>

int main(int argc, char *argv[]) {
    if (argc != 2) {
        fputs("usage: mkeeprom FILE\n", stderr);
        return STATUS_BAD_INPUT;
    }
    eeprom_image_t image;
    eeprom_image_defaults(&image, (eeprom_fitted_t){.diskette = true, .drives = 2});
    problem_t problem;
    if (eeprom_image_save(&image, argv[1], &problem)) return STATUS_OK;
    fprintf(stderr, "mkeeprom: %s\n", problem.text);
    return STATUS_BAD_INPUT;
}
