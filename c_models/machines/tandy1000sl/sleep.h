// Lets the devices sleep. One that the bus leaves alone is visited only when an input changes or
// its quiet time ends, and then skips what it missed.
#ifndef MACHINES_TANDY1000SL_SLEEP_H
#define MACHINES_TANDY1000SL_SLEEP_H

#include "machines/tandy1000sl/run.h"
#include "machines/tandy1000sl/wiring.h"

enum { SLEEP_KFIT, SLEEP_PSSJ, SLEEP_DISKETTE, SLEEP_EEPROM, SLEEP_VIDEO, SLEEP_DEVICES };
enum { SLEEP_ALL = (1 << SLEEP_DEVICES) - 1 };

// The furthest that a run leaves Video II behind.
enum { SLEEP_VIDEO_LAG = 8192 };

// While it streams, the diskette is also behind with its track port (stream.h).
typedef struct {
    uint32_t span;  // the cells that it may still take
    uint32_t cells; // to take when it is next due; 0 if it must tick then
    bool on;
} sleep_stream_t;

// The CPU's last cycle to video RAM, if Video II has yet to see it (sprint_video.c).
typedef struct {
    video2_in_t wires;
    uint64_t begun, ended; // the clocks after those that saw its strobe change
    uint16_t word;
    bool owed;
} sleep_video_cycle_t;

typedef struct {
    struct {
        uint64_t reached; // the first clock that it has not seen
        uint64_t due;     // the clock on which it must tick
    } devices[SLEEP_DEVICES];
    uint64_t due;              // the next clock on which any needs a visit
    uint8_t awake;             // a bit for each device that the bus addressed at the last edge
    uint8_t rewired;           // and for each whose inputs may have changed
    tandy1000sl_wires_t wires; // of the visit under way
    bool sounding;             // PSSJ is due for nothing but its sound
    sleep_stream_t stream;
    sleep_video_cycle_t video_cycle;
} sleep_t;

// What a run works on.
typedef struct {
    tandy1000sl_t *m;
    sleep_t *sleep;
    tandy1000sl_memories_t *memories;
    tandy1000sl_in_t *in;
    tandy1000sl_video_t *video;
    tandy1000sl_sound_t *sound; // NULL if the sound is a signal like the others
    uint64_t start;             // the machine's `now` when the run began
} run_t;

// Call when every device has seen every clock before the machine's `now`.
void sleep_wake_all(sleep_t *sleep, const tandy1000sl_t *m);

// Call when some devices' inputs change with the edge `now`. They are given as bits.
void sleep_disturb(sleep_t *sleep, unsigned devices, uint64_t now);

// Call after changing a device's due clock outside a visit.
void sleep_reschedule(sleep_t *sleep);

// The devices' part of the edge `now`.
void sleep_tick(const run_t *run, const buses_t *bus);

// A device keeps no trace of cycles that are not its own (docs/bus.md), so it is shown this.
extern const buses_t SLEEP_IDLE_BUS;

// The same for all edges before `clock`, while the bus stays as it is: idle, or with no more than a
// DACK and its strobe. It moves `now`.
void sleep_visit_until(const run_t *run, const buses_t *bus, uint64_t clock);

// The first clock on which a device may change a signal or must see the bus. The diskette does
// neither by itself.
uint64_t sleep_horizon(const sleep_t *sleep);

// The same for a run, to which the sound may be no signal.
uint64_t sleep_run_horizon(const run_t *run);

// Makes up for all the clocks before `now`, or for Video II those before `clock`.
void sleep_catch_up(const run_t *run);
void sleep_catch_up_video(const run_t *run, uint64_t clock);

#endif
