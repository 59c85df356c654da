// The sleeping PSSJ's short cuts for sound.
#ifndef MACHINES_TANDY1000SL_SOUND_H
#define MACHINES_TANDY1000SL_SOUND_H

#include "machines/tandy1000sl/sleep.h"

// Call when PSSJ has taken the edge `now`. It lists a change of the sound, if the run does.
static inline void sound_note(const run_t *run, uint64_t now, uint16_t old_level) {
    const uint16_t level = run->m->pssj.out.snd_out_o;
    if (run->sound && level != old_level)
        run->sound->changes[run->sound->count++] =
            (tandy1000sl_level_t){(uint32_t)(now + 1 - run->start), level};
}

// PSSJ's visit when it is due, and was settled at the last one.
void sound_visit(const run_t *run);

// Whether the run lists its sound, and all that PSSJ does before `clock` is to wait for a sample by
// DMA. If so, the second brings it to that clock as if the sample had come on the last edge before.
bool sound_awaits_sample(const run_t *run, uint64_t clock);
void sound_take_sample(const run_t *run, uint8_t sample, uint64_t clock);

// Lets PSSJ sleep although it is addressed, for as long as the bus stays as it is. Returns the
// first clock on which a device is due.
uint64_t sound_sleep_through_wait(const run_t *run);

#endif
