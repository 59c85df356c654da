// The script commands that are not a bench's own. Both lists end with an entry of zeros.
#ifndef SCRIPT_BUILTINS_H
#define SCRIPT_BUILTINS_H

#include "script/command.h"

extern const command_t PIN_COMMANDS[];  // for every part
extern const command_t PORT_COMMANDS[]; // for a part whose bench runs I/O cycles

#endif
