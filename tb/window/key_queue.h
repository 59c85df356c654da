// The host's keys as scan codes of set 1, by position, on their way to the machine's keyboard.
#ifndef WINDOW_KEY_QUEUE_H
#define WINDOW_KEY_QUEUE_H

#include "devices/keyboard.h"

#include <SDL2/SDL.h>

enum { KEY_QUEUE_SIZE = 256 };

typedef struct {
    uint8_t codes[KEY_QUEUE_SIZE];
    size_t count;
    uint16_t held[SDL_NUM_SCANCODES]; // the code that each key was pressed as, or 0
} key_queue_t;

// Pressing a key that is down repeats it.
void key_queue_press(key_queue_t *queue, SDL_Scancode key);
void key_queue_release(key_queue_t *queue, SDL_Scancode key);

// Passes on as much as the keyboard's buffer takes.
void key_queue_feed(key_queue_t *queue, keyboard_t *keyboard);

#endif
