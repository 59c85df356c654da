// The scripted user: carries out --until, --type, --wait and the rest, in the order given.
#ifndef HOST_OPERATOR_H
#define HOST_OPERATOR_H

#include "host/options.h"
#include "machine/computer.h"
#include "machine/drives.h"

typedef struct {
    const action_list_t *actions;
    computer_t *computer;
    drives_t *drives;
    uint64_t patience; // clocks that an --until may take

    size_t index; // of the action under way
    bool started;
    uint64_t since, next_key;
    const char *typing; // what is left of a --type
    status_t status;    // not STATUS_OK once it has given up, having said why
} operator_t;

// Does what can be done now. Returns the clock by which to call it again.
uint64_t operator_step(operator_t *self);

static inline bool operator_done(const operator_t *self) {
    return self->index == self->actions->count;
}

// Ends the script early. An --until that is left is reported, and fails the run.
void operator_stop(operator_t *self);

#endif
