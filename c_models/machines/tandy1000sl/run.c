#include "machines/tandy1000sl/run.h"

uint32_t tandy1000sl_run(tandy1000sl_t *machine, tandy1000sl_memories_t *memories,
                         tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video) {
    const uint64_t signals = tandy1000sl_signals(&machine->out);
    uint32_t done = 0;
    while (done < clocks && tandy1000sl_signals(&machine->out) == signals) {
        tandy1000sl_tick(machine, in);
        tandy1000sl_follow(&machine->out, memories, in, video);
        done++;
    }
    return done;
}
