#include "chips/kfit/kfit_keyboard.h"

void kfit_keyboard_init(kfit_keyboard_t *keyboard) {
    *keyboard = (kfit_keyboard_t){.clock = true, .data = true};
}

static void receive(kfit_keyboard_t *keyboard, bool clock, bool data, bool enhanced) {
    if (clock && !keyboard->clock) {
        // The 101-key keyboard's start bit leads the code through the register and falls out.
        keyboard->full = enhanced && (keyboard->code & 1);
        keyboard->code = (uint8_t)(data << 7 | keyboard->code >> 1);
        keyboard->unclocked = false;
    } else if (data != keyboard->data) {
        // The Tandy keyboard has no start bit. It ends a code with a data pulse that has no clock.
        keyboard->full = !enhanced && keyboard->unclocked;
        keyboard->unclocked = !data;
    }
}

void kfit_keyboard_tick(kfit_keyboard_t *keyboard, bool clock, bool data, bool enhanced,
                        bool clear) {
    if (clear) {
        keyboard->code = 0;
        keyboard->full = false;
        keyboard->unclocked = false;
    } else if (!keyboard->full) {
        receive(keyboard, clock, data, enhanced);
    }
    keyboard->clock = clock;
    keyboard->data = data;
}
