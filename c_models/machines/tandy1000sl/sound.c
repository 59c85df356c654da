#include "machines/tandy1000sl/sound.h"

#include "machines/tandy1000sl/sleep_internal.h"

void sound_visit(const run_t *run) {
    tandy1000sl_t *m = run->m;
    const uint32_t clocks = take_owed(run->sleep, SLEEP_PSSJ, m->now + 1);
    const uint32_t quiet = pssj_run_sound(&m->pssj, &m->wires.pssj, m->now + 1 - clocks, clocks);
    run->sleep->devices[SLEEP_PSSJ].due = m->now + 1 + quiet;
    sound_note(run, m->now, m->out.audio_o);
    m->out.audio_o = m->pssj.out.snd_out_o;
}

bool sound_awaits_sample(const run_t *run, uint64_t clock) {
    const sleep_t *sleep = run->sleep;
    const uint64_t reached = sleep->devices[SLEEP_PSSJ].reached;
    return run->sound && sleep->devices[SLEEP_PSSJ].due >= clock &&
           !(sleep->rewired >> SLEEP_PSSJ & 1) &&
           reached + pssj_awaits_sample(&run->m->pssj, reached) >= clock;
}

void sound_take_sample(const run_t *run, uint8_t sample, uint64_t clock) {
    sleep_t *sleep = run->sleep;
    tandy1000sl_t *m = run->m;
    const uint32_t owed = take_owed(sleep, SLEEP_PSSJ, clock);
    pssj_skip(&m->pssj, &m->wires.pssj, clock - owed, owed);
    const uint64_t heard = clock + pssj_take_sample(&m->pssj, sample, clock);
    sleep->devices[SLEEP_PSSJ].due = earlier(sleep->devices[SLEEP_PSSJ].due, heard);
    sleep_reschedule(sleep);
}

uint64_t sound_sleep_through_wait(const run_t *run) {
    const tandy1000sl_t *m = run->m;
    run->sleep->devices[SLEEP_PSSJ].due = m->now + pssj_quiet(&m->pssj, &m->wires.pssj, m->now);
    sleep_reschedule(run->sleep);
    return run->sleep->due;
}
