// A reset for random stimulus.
#ifndef BENCHES_RANDOM_RESET_H
#define BENCHES_RANDOM_RESET_H

#include "lockstep/rig.h"

// Resets the part, half the time for a single clock. Otherwise the reset is longer and all other
// inputs are noise, since it must win over whatever they ask for. They then return to their levels.
void random_reset(rig_t *rig);

#endif
