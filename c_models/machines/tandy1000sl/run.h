// Runs the machine on its memories for many clocks at a time.
#ifndef MACHINES_TANDY1000SL_RUN_H
#define MACHINES_TANDY1000SL_RUN_H

#include "machines/tandy1000sl/memories.h"

#include <string.h>

// Video as a monitor gets it: a byte per dot, as video2_dot gives them.
typedef struct {
    uint8_t *dots; // must have room for one more dot for each clock that is asked for
    size_t count;
} tandy1000sl_video_t;

// Sound as a speaker gets it: each change of audio_o during one run.
typedef struct {
    uint32_t clocks; // that had passed when it showed
    uint16_t level;
} tandy1000sl_level_t;

typedef struct {
    tandy1000sl_level_t *changes; // must have room for TANDY1000SL_MOST_CHANGES
    size_t count;
} tandy1000sl_sound_t;

// PSSJ's mixer takes a step every eight clocks, and a reset may come between two.
#define TANDY1000SL_MOST_CHANGES(clocks) ((clocks) / 8 + 2)

// The signals of TANDY1000SL_OUTPUTS as one number, to see at once whether any has changed.
static inline uint64_t tandy1000sl_signals(const tandy1000sl_out_t *out) {
    uint64_t signals;
    memcpy(&signals, out, sizeof signals);
    return signals;
}

// The bits of that number for all but the sound.
static inline uint64_t tandy1000sl_silent_signals(void) {
    tandy1000sl_out_t out;
    memset(&out, UINT8_MAX, sizeof out);
    out.audio_o = 0;
    return tandy1000sl_signals(&out);
}

static inline uint64_t word_at(const void *bytes, size_t offset) {
    uint64_t word;
    memcpy(&word, (const uint8_t *)bytes + offset, sizeof word);
    return word;
}

// Compares pins, without the call that memcmp costs. Padding may differ too, so it can only prove
// them equal.
static inline bool same_bytes(const void *a, const void *b, size_t size) {
    if (size < sizeof(uint64_t)) return memcmp(a, b, size) == 0;
    const size_t last = size - sizeof(uint64_t);
    uint64_t difference = word_at(a, last) ^ word_at(b, last);
#pragma GCC unroll 8
    for (size_t offset = 0; offset < last; offset += sizeof(uint64_t))
        difference |= word_at(a, offset) ^ word_at(b, offset);
    return difference == 0;
}

// What follows each tick: the memories answer, and a new dot is kept.
static inline void tandy1000sl_follow(const tandy1000sl_out_t *out,
                                      tandy1000sl_memories_t *memories, tandy1000sl_in_t *in,
                                      tandy1000sl_video_t *video) {
    tandy1000sl_serve(out, memories, in);
    video->dots[video->count] =
        (uint8_t)(out->rgbi_o | out->hsync_o * VIDEO2_DOT_HSYNC | out->vsync_o * VIDEO2_DOT_VSYNC);
    video->count += out->dot_o;
}

// Ticks and follows `clocks` times, but stops after a clock that changes a signal. Returns the
// number of clocks that passed.
uint32_t tandy1000sl_run(tandy1000sl_t *machine, tandy1000sl_memories_t *memories,
                         tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video);

#endif
