#include "devices/keyboard.h"

#include "common/timebase.h"

#include <string.h>

enum {
    PHASE_IDLE,      // clock high, data low
    PHASE_HELD,      // the host holds the clock low; `due` is when that becomes a reset
    PHASE_PAUSE,     // the self test, or the gap after a code
    PHASE_REQUEST,   // clock low and data released, to see whether the host holds data low
    PHASE_BIT_SETUP, // clock low, the bit on the data line
    PHASE_BIT_HIGH,
    PHASE_BIT_HOLD, // clock low again, the bit still there
    PHASE_FINISH,   // data goes low before the clock is released, so the host shifts in no 1
};

enum { FRAME_BITS = 9 };

// The manual gives about 9600 bits a second, 100 to 250 us from the request to the first bit, and
// a hold time of at least 10 us. The reset time is from the Tandy 1400LT service manual, whose
// keyboard has the same link. The other times are ours.
enum {
    REQUEST_US = 120,
    SETUP_US = 20,
    HIGH_US = 64,
    HOLD_US = 20,
    GAP_US = 500,
    RESET_US = 12500,
    SELF_TEST_US = 2000,
};

static void enter(keyboard_t *keyboard, uint8_t phase, uint64_t now, unsigned us) {
    keyboard->phase = phase;
    keyboard->due = now + CLOCKS_FROM_US(us);
    keyboard->clock = phase < PHASE_REQUEST || phase == PHASE_BIT_HIGH;
    if (phase < PHASE_REQUEST || phase == PHASE_FINISH) keyboard->data = false;
}

static void restart(keyboard_t *keyboard) {
    keyboard->count = 0;
    keyboard_send(keyboard, KEYBOARD_SELF_TEST_PASSED);
}

void keyboard_init(keyboard_t *keyboard) {
    *keyboard = (keyboard_t){.clock = true, .phase = PHASE_HELD};
    restart(keyboard);
}

bool keyboard_send(keyboard_t *keyboard, uint8_t code) {
    if (keyboard->count < KEYBOARD_BUFFER_SIZE) {
        keyboard->buffer[keyboard->count++] = code;
        return true;
    }
    if (keyboard->count == KEYBOARD_BUFFER_SIZE)
        keyboard->buffer[keyboard->count++] = KEYBOARD_OVERRUN;
    return false;
}

bool keyboard_is_empty(const keyboard_t *keyboard) {
    return keyboard->count == 0;
}

static void begin_bit(keyboard_t *keyboard, uint64_t now) {
    const unsigned frame = keyboard->buffer[0] << 1U | 1U;
    keyboard->data = frame >> keyboard->bit & 1;
    enter(keyboard, PHASE_BIT_SETUP, now, SETUP_US);
}

// The host takes a bit as the clock rises, so the code is delivered with the last rise.
static void raise_clock(keyboard_t *keyboard, uint64_t now) {
    if (++keyboard->bit == FRAME_BITS)
        memmove(keyboard->buffer, keyboard->buffer + 1, --keyboard->count);
    enter(keyboard, PHASE_BIT_HIGH, now, HIGH_US);
}

static void end_phase(keyboard_t *keyboard, uint64_t now, bool host_data) {
    switch (keyboard->phase) {
    case PHASE_REQUEST:
    case PHASE_BIT_HOLD:
        if (keyboard->bit == FRAME_BITS || (keyboard->bit == 0 && !host_data)) {
            enter(keyboard, PHASE_FINISH, now, SETUP_US);
        } else {
            begin_bit(keyboard, now);
        }
        break;
    case PHASE_BIT_SETUP: raise_clock(keyboard, now); break;
    case PHASE_BIT_HIGH: enter(keyboard, PHASE_BIT_HOLD, now, HOLD_US); break;
    case PHASE_FINISH: enter(keyboard, PHASE_PAUSE, now, GAP_US); break;
    default: keyboard->phase = PHASE_IDLE; break;
    }
}

// A short hold only breaks off the code under way, which stays in the buffer.
static void release(keyboard_t *keyboard, uint64_t now) {
    const bool reset = now >= keyboard->due;
    if (reset) restart(keyboard);
    enter(keyboard, PHASE_PAUSE, now, reset ? SELF_TEST_US : GAP_US);
}

uint64_t keyboard_step(keyboard_t *keyboard, uint64_t now, bool host_clock, bool host_data) {
    if (!host_clock) {
        if (keyboard->phase != PHASE_HELD) enter(keyboard, PHASE_HELD, now, RESET_US);
        return KEYBOARD_NEVER;
    }
    if (keyboard->phase == PHASE_HELD) release(keyboard, now);
    if (now >= keyboard->due) end_phase(keyboard, now, host_data);
    if (keyboard->phase == PHASE_IDLE) {
        // The real keyboard keeps asking a host that stalls it. Waiting comes to the same.
        if (keyboard_is_empty(keyboard) || !host_data) return KEYBOARD_NEVER;
        keyboard->bit = 0;
        keyboard->data = true;
        enter(keyboard, PHASE_REQUEST, now, REQUEST_US);
    }
    return keyboard->due;
}
