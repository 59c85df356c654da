// The host's first two joysticks as the right and the left one, or keys in place of the right.
#ifndef WINDOW_JOYSTICKS_H
#define WINDOW_JOYSTICKS_H

#include "machines/tandy1000sl/tandy1000sl.h"

#include <SDL2/SDL.h>

enum { JOYSTICK_COUNT = 2 };

typedef struct {
    SDL_Joystick *sticks[JOYSTICK_COUNT];
    bool on_keys; // the arrow keys, Z and X
} joysticks_t;

void joysticks_open(joysticks_t *joysticks);

// Call when a joystick has been plugged in or out.
void joysticks_find(joysticks_t *joysticks);

// Whether a key now belongs to the joystick, and not to the keyboard.
bool joysticks_take_key(const joysticks_t *joysticks, SDL_Scancode key);

void joysticks_read(const joysticks_t *joysticks, tandy1000sl_in_t *in);

#endif
