#include "machines/tandy1000sl/fast.h"

#include "machines/tandy1000sl/glue.h"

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
    const run_t run = {&fast->machine, &fast->sleep, memories, in, video};
    sleep_catch_up(&run);
    show_outputs(&run);
}

void tandy1000sl_fast_tick(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video) {
    tandy1000sl_fast_wake(fast, memories, in, video);
    tandy1000sl_tick(&fast->machine, in);
    sleep_wake_all(&fast->sleep, &fast->machine);
}

uint32_t tandy1000sl_fast_run(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                              tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video) {
    tandy1000sl_t *m = &fast->machine;
    sleep_t *sleep = &fast->sleep;
    const run_t run = {m, sleep, memories, in, video};
    const uint64_t signals = tandy1000sl_signals(&m->out);
    uint32_t done = 0;
    for (; done < clocks && tandy1000sl_signals(&m->out) == signals &&
           (in->reset_i || m->buffer_blue.out.reset_o);
         done++) {
        tandy1000sl_fast_tick(fast, memories, in, video);
        tandy1000sl_follow(&m->out, memories, in, video);
    }

    if (!same_bytes(&fast->in, in, sizeof *in)) sleep_disturb(sleep, SLEEP_ALL, m->now);
    const uint64_t start = m->now - done, end = start + clocks;
    bool cpu_edge = false;
    while (m->now < end && tandy1000sl_signals(&m->out) == signals) {
        if (cpu_edge && !sleep->awake && !sleep->rewired) sprint(&run, &fast->map, end);
        cpu_edge = m->now < end && step(&run);
    }
    if (m->now == end) show_outputs(&run);
    memcpy(&fast->in, in, sizeof *in);
    return (uint32_t)(m->now - start);
}
