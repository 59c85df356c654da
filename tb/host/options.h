// What the user asked of `tandysim run`.
#ifndef HOST_OPTIONS_H
#define HOST_OPTIONS_H

#include "machine/sim.h"

typedef enum {
    ACTION_UNTIL,
    ACTION_TYPE,
    ACTION_WAIT,
    ACTION_INSERT,
    ACTION_EJECT,
    ACTION_RESET,
} action_kind_t;

// One step of the scripted user.
typedef struct {
    action_kind_t kind;
    const char *text; // to see, to type, or the image's path
    uint64_t clocks;
    unsigned unit;
} action_t;

// The lists have room for one item for each word of the command line.
typedef struct {
    action_t *items;
    size_t count;
} action_list_t;

typedef struct {
    const char **items;
    size_t count;
} text_list_t;

typedef struct {
    sim_options_t sim;
    bool headless, write_back, screen_text, irq5;
    uint64_t clock_limit; // UINT64_MAX for none
    dram_fitted_t dram;
    text_list_t roms, settings;
    const char *chargen, *eeprom, *disks[DISKETTE_DRIVES];
    const char *png, *wav, *audio_in, *serial, *printer;
    const char *load_state, *save_state;
    action_list_t actions;
} run_options_t;

#endif
