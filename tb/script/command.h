// A command of the bus script language (docs/scripts.md). Benches add their own.
#ifndef SCRIPT_COMMAND_H
#define SCRIPT_COMMAND_H

#include "lockstep/pin.h"
#include "lockstep/rig.h"

typedef struct {
    // A number or time has low == high. A match holds when low <= (value & mask) <= high.
    uint64_t low, high, mask;
    // A pin, or the bits of it from `shift` up that `mask` selects.
    const pin_t *pin;
    bool is_input;
    uint8_t shift;
    const char *text; // as written
} argument_t;

typedef struct {
    const char *name;
    // One letter per argument; a capital makes it optional, and a final * repeats the last.
    //   f  0 or 1      b  byte      w  16-bit word      a  20-bit address      n  32-bit number
    //   t  time, in clocks          d  time or MIN..MAX of times
    //   m  match: VALUE, VALUE/MASK or LOW..HIGH
    //   p  any pin     i  input pin     s  a word of text
    const char *signature;
    const char *usage; // the arguments' names, e.g. "PORT [MATCH]"
    const char *help;  // one line
    void (*run)(rig_t *rig, const argument_t *args, size_t count);
} command_t;

bool argument_matches(const argument_t *match, uint64_t value);

// Fails the run with "WHAT is VALUE, expected MATCH" unless the value matches.
void argument_expect(rig_t *rig, const argument_t *match, uint64_t value, const char *what);

// The present level of a pin argument.
uint32_t argument_level(const rig_t *rig, const argument_t *pin);

#endif
