// A sound file played into the microphone input, from clock 0, with its channels mixed.
#ifndef HOST_MICROPHONE_H
#define HOST_MICROPHONE_H

#include "common/problem.h"

#include <sndfile.h>
#include <stdint.h>

enum { MICROPHONE_BUFFER = 4096 }; // samples, counting each channel

typedef struct {
    SNDFILE *file;
    SF_INFO info;
    uint64_t first, count; // the frames in the buffer
    float buffer[MICROPHONE_BUFFER];
} microphone_t;

bool microphone_open(microphone_t *microphone, const char *path, problem_t *problem);
void microphone_close(microphone_t *microphone);

// Gives the level at `clock`, which must not go back, and returns the clock of the next sample.
// After the file's end there is silence, 80h.
uint64_t microphone_level(microphone_t *microphone, uint64_t clock, uint8_t *level);

#endif
