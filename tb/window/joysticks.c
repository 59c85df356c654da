#include "window/joysticks.h"

enum { AXES = 2, BUTTONS = 2, CENTRE = 0x80, ALL_BUTTONS = 0xF };

// For each axis its low and high end, and then the buttons.
static const SDL_Scancode KEYS[2 * AXES + BUTTONS] = {SDL_SCANCODE_LEFT, SDL_SCANCODE_RIGHT,
                                                      SDL_SCANCODE_UP,   SDL_SCANCODE_DOWN,
                                                      SDL_SCANCODE_Z,    SDL_SCANCODE_X};

// SDL reports those that are already plugged in as events too.
void joysticks_open(joysticks_t *joysticks) {
    *joysticks = (joysticks_t){0};
    SDL_InitSubSystem(SDL_INIT_JOYSTICK);
}

void joysticks_find(joysticks_t *joysticks) {
    for (int i = 0; i < JOYSTICK_COUNT; i++) {
        if (joysticks->sticks[i]) SDL_JoystickClose(joysticks->sticks[i]);
        joysticks->sticks[i] = i < SDL_NumJoysticks() ? SDL_JoystickOpen(i) : NULL;
    }
}

bool joysticks_take_key(const joysticks_t *joysticks, SDL_Scancode key) {
    for (size_t i = 0; joysticks->on_keys && i < sizeof KEYS / sizeof KEYS[0]; i++)
        if (KEYS[i] == key) return true;
    return false;
}

static uint32_t position(SDL_Joystick *stick, const Uint8 *keys, int axis) {
    if (keys && keys[KEYS[2 * axis]]) return 0;
    if (keys && keys[KEYS[2 * axis + 1]]) return UINT8_MAX;
    return stick ? (uint32_t)(SDL_JoystickGetAxis(stick, axis) - INT16_MIN) >> 8 : CENTRE;
}

static bool pressed(SDL_Joystick *stick, const Uint8 *keys, int button) {
    return (keys && keys[KEYS[2 * AXES + button]]) ||
           (stick && SDL_JoystickGetButton(stick, button));
}

void joysticks_read(const joysticks_t *joysticks, tandy1000sl_in_t *in) {
    in->joystick_i = 0;
    in->buttonsb_i = ALL_BUTTONS;
    for (int i = 0; i < JOYSTICK_COUNT; i++) {
        const Uint8 *keys = i == 0 && joysticks->on_keys ? SDL_GetKeyboardState(NULL) : NULL;
        for (int axis = 0; axis < AXES; axis++)
            in->joystick_i |= position(joysticks->sticks[i], keys, axis) << 8 * (AXES * i + axis);
        for (int button = 0; button < BUTTONS; button++)
            in->buttonsb_i ^= pressed(joysticks->sticks[i], keys, button) << (BUTTONS * i + button);
    }
}
