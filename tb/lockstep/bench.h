// What surrounds one part on the test rig: the far end of its wires, its bus cycles, its random
// stimulus and its own script commands. Folder tb/benches/NAME defines `const bench_t NAME_bench`.
#ifndef LOCKSTEP_BENCH_H
#define LOCKSTEP_BENCH_H

#include "lockstep/part.h"
#include "lockstep/rig.h"
#include "script/command.h"

typedef struct bench {
    const part_t *part;
    size_t state_size; // of the bench's own state, rig->state, which starts as zeros

    const char *reset_pin;
    uint8_t reset_level; // the level that resets

    // Called once, with all inputs at 0, to put them in their idle state.
    void (*power_on)(rig_t *rig);
    // Optional. Called before every clock, to answer the outputs: memories, pull-ups, checks of
    // the protocol.
    void (*surround)(rig_t *rig);
    // Does one random thing, which takes at least one clock. Draws only on rig->rng.
    void (*stimulate)(rig_t *rig);

    // Optional. Whole I/O cycles, for the script commands `out` and `in`.
    void (*port_write)(rig_t *rig, uint16_t port, uint8_t value);
    uint8_t (*port_read)(rig_t *rig, uint16_t port);
    // Optional. Ends with an entry of zeros.
    const command_t *commands;
} bench_t;

#endif
