// Runs the machine without the work that cannot show at its pins (docs/architecture.md).
//
// Devices that the bus leaves alone sleep (sleep.h), and meanwhile the CPU sprints (sprint.h). What
// remains, chiefly the cycles of ports, is ticked clock by clock.
#ifndef MACHINES_TANDY1000SL_FAST_H
#define MACHINES_TANDY1000SL_FAST_H

#include "machines/tandy1000sl/sprint.h"

// The dots may be this many clocks behind, so their buffer needs that much more room.
enum { TANDY1000SL_FAST_LAG = SLEEP_VIDEO_LAG };

typedef struct {
    tandy1000sl_t machine; // out of date for sleeping devices
    sleep_t sleep;
    tandy1000sl_in_t in; // as the last run left them
    sprint_map_t map;
} tandy1000sl_fast_t;

void tandy1000sl_fast_init(tandy1000sl_fast_t *fast);

// Does what tandy1000sl_run does. If it stops early at a signal, the video pins and the newest dots
// are left for a later call.
uint32_t tandy1000sl_fast_run(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                              tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video);

// The same, and quicker with sound playing: a change of audio_o does not stop it, but is listed in
// `sound`, which it empties first. If it stops early it may also be behind with the track port, so
// change a disk only after a whole run or a wake.
uint32_t tandy1000sl_fast_play(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                               tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video,
                               tandy1000sl_sound_t *sound);

// Starts from a machine that has been ticked.
void tandy1000sl_fast_adopt(tandy1000sl_fast_t *fast, const tandy1000sl_t *machine);

// Brings every device up to date, so that `machine` may be copied and ticked on.
void tandy1000sl_fast_wake(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video);

// Wakes every device and ticks the whole machine once; the caller follows that tick. After two of
// these, `machine` is just what ticking every clock would have made it.
void tandy1000sl_fast_tick(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video);

#endif
