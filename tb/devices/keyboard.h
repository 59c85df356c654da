// The 101-key keyboard in XT mode: the far end of KFIT's link, as the manual's "Fujitsu Keyboard"
// section describes it. It is driven by events, not ticked.
//
// Not modelled: AT mode, and the key matrix with its typematic repeat. Callers supply scan codes.
#ifndef DEVICES_KEYBOARD_H
#define DEVICES_KEYBOARD_H

#include <stdbool.h>
#include <stdint.h>

#define KEYBOARD_NEVER UINT64_MAX

enum {
    KEYBOARD_BUFFER_SIZE = 16,
    KEYBOARD_SELF_TEST_PASSED = 0xAA,
    KEYBOARD_OVERRUN = 0xFF,
};

typedef struct {
    bool clock, data; // its open-collector outputs: AND them with the host's

    uint8_t phase;
    uint8_t bit;  // of the frame; 0 is the start bit
    uint64_t due; // when the phase ends
    uint8_t count;
    uint8_t buffer[KEYBOARD_BUFFER_SIZE + 1]; // oldest first, with room for the overrun code
} keyboard_t;

// Power-on. Like a reset, it ends when the host lets the clock line go: the buffer is then cleared
// and AA is sent.
void keyboard_init(keyboard_t *keyboard);

// Queues a scan code. Returns false if the buffer is full and the code lost.
bool keyboard_send(keyboard_t *keyboard, uint8_t code);

// Whether every code, AA included, has gone to the host.
bool keyboard_is_empty(const keyboard_t *keyboard);

// Updates `clock` and `data` for clock number `now`, given the host's own two outputs. Call it at
// the start, when those change, after a send, and at the clock number it last returned, which is
// later than `now` or KEYBOARD_NEVER. Further calls do no harm.
uint64_t keyboard_step(keyboard_t *keyboard, uint64_t now, bool host_clock, bool host_data);

#endif
