// The machine in a window: picture, sound, keyboard, joysticks and dropped disks, at real speed.
#ifndef WINDOW_WINDOW_H
#define WINDOW_WINDOW_H

#include "machine/computer.h"
#include "machine/drives.h"

typedef struct window window_t;

// Returns NULL if there is no display.
window_t *window_open(computer_t *computer, drives_t *drives);
void window_close(window_t *window);

// Shows a new frame, takes the user's input, and waits if the machine is ahead of real time.
// Returns false once the user has closed the window.
bool window_update(window_t *window);

speaker_sink_t window_play; // its context is the window

#endif
