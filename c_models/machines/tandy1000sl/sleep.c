// When each device is due, and making up for the clocks that it slept through.
#include "machines/tandy1000sl/sleep_internal.h"
#include "machines/tandy1000sl/stream.h"

// clang-format off
static const buffer_blue_out_t IDLE_CONTROL = {
    .sel_o = BB_SEL_NONE, .iorb_o = 1, .iowb_o = 1, .memrb_o = 1, .memwb_o = 1, .intab_o = 1,
    .dack1b_o = 1, .fddmackb_o = 1,
};
// clang-format on
const buses_t SLEEP_IDLE_BUS = {.control = &IDLE_CONTROL};

void sleep_disturb(sleep_t *sleep, unsigned devices, uint64_t now) {
    sleep->rewired |= devices;
    sleep->due = now;
}

void sleep_wake_all(sleep_t *sleep, const tandy1000sl_t *m) {
    for (size_t i = 0; i < SLEEP_DEVICES; i++)
        sleep->devices[i].reached = sleep->devices[i].due = m->now;
    sleep->awake = SLEEP_ALL;
    sleep->sounding = false;
    sleep_disturb(sleep, SLEEP_ALL, m->now);
}

uint64_t sleep_horizon(const sleep_t *sleep) {
    return earlier(horizon_without_pssj(sleep), sleep->devices[SLEEP_PSSJ].due);
}

void sleep_reschedule(sleep_t *sleep) {
    if (!sleep->rewired)
        sleep->due = earlier(sleep_horizon(sleep), sleep->devices[SLEEP_DISKETTE].due);
}

uint64_t sleep_run_horizon(const run_t *run) {
    return run->sound && pssj_only_sounds(&run->m->pssj) ? horizon_without_pssj(run->sleep)
                                                         : sleep_horizon(run->sleep);
}

// ---- Catching up

static void run_video(const run_t *run, uint64_t clock) {
    const uint32_t owed = take_owed(run->sleep, SLEEP_VIDEO, clock);
    tandy1000sl_video_t *video = run->video;
    if (owed)
        video->count += video2_run(&run->m->video2, run->memories->vram, run->memories->chargen,
                                   owed, video->dots + video->count);
}

void sleep_catch_up_video(const run_t *run, uint64_t clock) {
    sleep_video_cycle_t *cycle = &run->sleep->video_cycle;
    if (cycle->owed) {
        cycle->owed = false;
        run_video(run, cycle->begun);
        video2_sense_memory_bus(&run->m->video2, &cycle->wires);
        run_video(run, cycle->ended);
        cycle->wires.memrb_i = cycle->wires.memwb_i = 1;
        video2_sense_memory_bus(&run->m->video2, &cycle->wires);
    }
    run_video(run, clock);
}

void sleep_catch_up(const run_t *run) {
    stream_stop(run);
    catch_up_kfit(run);
    catch_up_pssj(run);
    catch_up_diskette(run);
    catch_up_eeprom93c46(run);
    sleep_catch_up_video(run, run->m->now);
}
