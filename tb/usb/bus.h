// A full-speed USB bus with one board on it, and the kernel's part in that. Simulated time passes
// here and nowhere else: during transfers, and on command.
#ifndef USB_BUS_H
#define USB_BUS_H

#include "usb/command.h"
#include "usb/wire.h"

void bus_power_on(const char *serial);

// Any call but WIRE_COMMAND. Returns the reply's result.
int32_t bus_call(const wire_request_t *request, wire_reply_t *reply);

void bus_run(uint64_t clocks);
uint64_t bus_microseconds(void);

extern const board_command_t BUS_COMMANDS[]; // ends with an entry of zeros

#endif
