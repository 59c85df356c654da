// The machine with everything plugged in: keyboard, monitor, speaker, terminal and printer.
#ifndef MACHINE_COMPUTER_H
#define MACHINE_COMPUTER_H

#include "devices/keyboard.h"
#include "devices/monitor.h"
#include "devices/printer.h"
#include "devices/screen_text.h"
#include "devices/speaker.h"
#include "devices/terminal.h"
#include "machine/sim.h"

// The host's end of the cables. Any function may be NULL.
typedef struct {
    void *context;
    void (*serial_out)(void *context, uint8_t byte);
    bool (*serial_in)(void *context, uint8_t *byte); // false if there is none now
    void (*printed)(void *context, uint8_t byte);
    speaker_sink_t *sound;
    // Gives the microphone's level at a clock since the start, and returns the clock of its next
    // change.
    uint64_t (*microphone)(void *context, uint64_t clock, uint8_t *level);
} cables_t;

// Those that a snapshot keeps. computer_start mends the pointers in them.
typedef struct {
    keyboard_t keyboard;
    terminal_t terminal;
    printer_t printer;
    monitor_t monitor;
    screen_text_t screen;
} computer_devices_t;

typedef struct {
    sim_t sim;
    cables_t cables;
    computer_devices_t devices;
    speaker_t speaker;
    uint64_t started, reset_until;
    uint64_t microphone_due, serial_due;
} computer_t;

// `sim` must be open. At clock 0 the machine starts in reset; later, it goes on from a snapshot.
void computer_start(computer_t *computer, const cables_t *cables);

// Presses the reset button.
void computer_reset(computer_t *computer);

// Runs up to `clock`, unless the engine finds a mismatch first.
void computer_run(computer_t *computer, uint64_t clock);

// The screen as UTF-8 lines.
void computer_screen_text(const computer_t *computer, char text[SCREEN_TEXT_SIZE]);

#endif
