// KFIT's keyboard receiver, for both kinds of keyboard (docs/chips/kfit.md).
#ifndef CHIPS_KFIT_KEYBOARD_H
#define CHIPS_KFIT_KEYBOARD_H

#include "common/pins.h"

typedef struct {
    uint8_t code;     // the shift register, read at port 60
    bool full;        // it holds a whole code
    bool clock, data; // the lines at the last edge
    bool unclocked;   // KBDCLK has not risen since KBDDATA fell
} kfit_keyboard_t;

void kfit_keyboard_init(kfit_keyboard_t *keyboard);

// One edge. `enhanced` is KYBDTYP and `clear` is bit 7 of port 61.
void kfit_keyboard_tick(kfit_keyboard_t *keyboard, bool clock, bool data, bool enhanced,
                        bool clear);

#endif
