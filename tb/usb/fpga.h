// What is on the far side of the FT231X. A server is linked with fpga_whole.c or fpga_light.c.
#ifndef USB_FPGA_H
#define USB_FPGA_H

#include "usb/command.h"

void fpga_power_on(uint32_t seed);

// One clock, with the FT231X's TXD at this level. Returns that of its RXD.
bool fpga_tick(bool txd);

// The first rule that has been broken, or NULL.
const char *fpga_fault(void);

extern const board_command_t FPGA_COMMANDS[]; // ends with an entry of zeros

#endif
