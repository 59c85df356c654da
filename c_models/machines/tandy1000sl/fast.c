#include "machines/tandy1000sl/fast.h"

#include "machines/tandy1000sl/glue.h"
#include "machines/tandy1000sl/sound.h"
#include "machines/tandy1000sl/stream.h"

void tandy1000sl_fast_init(tandy1000sl_fast_t *fast) {
    memset(fast, 0, sizeof *fast);
    tandy1000sl_init(&fast->machine);
    sleep_wake_all(&fast->sleep, &fast->machine);
}

void tandy1000sl_fast_adopt(tandy1000sl_fast_t *fast, const tandy1000sl_t *machine) {
    memset(fast, 0, sizeof *fast);
    fast->machine = *machine;
    sleep_wake_all(&fast->sleep, machine);
}

// One clock of the CPU, Buffer Blue and the board, and of the devices that need it. Returns whether
// it was a CPU edge.
static bool step(const run_t *run) {
    tandy1000sl_t *m = run->m;
    const buses_t bus = wire_buses(m, run->in);
    const bool cpu_edge = bus.control->cpu_ce_o;
    const buffer_blue_in_t blue = wire_buffer_blue(m, &bus, run->in);
    if (cpu_edge) {
        const i8086_in_t wires = wire_i8086(m, &bus);
        i8086_step(&m->i8086, &wires);
    }
    sleep_tick(run, &bus);
    tick_glue(m, &bus, run->in);
    buffer_blue_tick(&m->buffer_blue, &blue);
    const memory_port_t *port = &m->memory_port;
    if (port->request)
        run->in->mem_rdata_i =
            tandy1000sl_access_main(run->memories, port->address, port->wdata, port->we);
    return cpu_edge;
}

// Brings the machine's outputs, and its memories, up to date.
static void show_outputs(const run_t *run) {
    sleep_catch_up_video(run, run->m->now);
    wire_outputs(run->m);
    tandy1000sl_serve(&run->m->out, run->memories, run->in);
}

void tandy1000sl_fast_wake(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video) {
    const run_t run = {&fast->machine, &fast->sleep, memories, in, video, NULL, 0};
    sleep_catch_up(&run);
    show_outputs(&run);
}

void tandy1000sl_fast_tick(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video) {
    tandy1000sl_fast_wake(fast, memories, in, video);
    tandy1000sl_tick(&fast->machine, in);
    sleep_wake_all(&fast->sleep, &fast->machine);
}

// The signals that stop a run.
static uint64_t watched_signals(const run_t *run) {
    const uint64_t signals = tandy1000sl_signals(&run->m->out);
    return run->sound ? signals & tandy1000sl_silent_signals() : signals;
}

uint32_t tandy1000sl_fast_play(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                               tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video,
                               tandy1000sl_sound_t *sound) {
    tandy1000sl_t *m = &fast->machine;
    sleep_t *sleep = &fast->sleep;
    run_t run = {m, sleep, memories, in, video, sound, 0};
    if (sound) sound->count = 0;
    const uint64_t signals = watched_signals(&run);
    uint32_t done = 0;
    for (; done < clocks && watched_signals(&run) == signals &&
           (in->reset_i || m->buffer_blue.out.reset_o);
         done++) {
        const uint16_t level = m->out.audio_o;
        tandy1000sl_fast_tick(fast, memories, in, video);
        tandy1000sl_follow(&m->out, memories, in, video);
        sound_note(&run, done, level);
    }

    if (!same_bytes(&fast->in, in, sizeof *in)) sleep_disturb(sleep, SLEEP_ALL, m->now);
    run.start = m->now - done;
    const uint64_t end = run.start + clocks;
    bool cpu_edge = false;
    while (m->now < end && watched_signals(&run) == signals) {
        if (cpu_edge && !sleep->rewired) {
            if (sleep->awake)
                sprint_through_wait(&run, end);
            else
                sprint(&run, &fast->map, end);
        }
        cpu_edge = m->now < end && step(&run);
    }

    if (m->now == end || !sound) stream_stop(&run);
    if (m->now == end)
        show_outputs(&run);
    else if (m->now - sleep->devices[SLEEP_VIDEO].reached > SLEEP_VIDEO_LAG)
        sleep_catch_up_video(&run, m->now);
    memcpy(&fast->in, in, sizeof *in);
    return (uint32_t)(m->now - run.start);
}

uint32_t tandy1000sl_fast_run(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                              tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video) {
    return tandy1000sl_fast_play(fast, memories, in, clocks, video, NULL);
}
