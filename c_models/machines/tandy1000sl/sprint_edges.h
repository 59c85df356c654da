// What the files of the sprint share: its state, and taking a CPU edge.
#ifndef MACHINES_TANDY1000SL_SPRINT_EDGES_H
#define MACHINES_TANDY1000SL_SPRINT_EDGES_H

#include "chips/buffer_blue/pass.h"
#include "machines/tandy1000sl/sprint.h"

enum { NOT_PLAIN = 1, CYCLE_CLOCKS = 4 };

// An output changes with one edge, Buffer Blue takes it at the next, and the CPU at the one after.
enum { THROUGH_BUFFER_BLUE = 2 };

typedef struct {
    const run_t *run;
    tandy1000sl_t *m;
    const sprint_map_t *map;
    const buses_t *bus; // as the devices see it
    uint64_t edge;      // the clock of the last CPU edge
    uint64_t horizon;   // the first clock that it may not reach
} sprint_t;

// Each takes a cycle that has just begun, if it can, and returns whether the sprint may go on.
bool sprint_video_cycle(sprint_t *s, bb_cpu_cycle_t cycle);
bool sprint_status_read(sprint_t *s, bb_cpu_cycle_t cycle);
bool sprint_transfer(sprint_t *s);

// Leaves in Buffer Blue and the board's latches what the cycle would.
static inline void latch_cycle(tandy1000sl_t *m, bb_cpu_cycle_t cycle) {
    buffer_blue_pass_cycle(&m->buffer_blue, cycle);
    m->address_high = (uint8_t)(cycle.address >> 12);
    m->bheb = cycle.bheb;
}

static inline void latch_held_address(tandy1000sl_t *m, uint32_t address) {
    m->address_high = (uint8_t)(address >> 12);
    m->bheb = !(address & 1);
}

static inline uint8_t dma_requests(const tandy1000sl_t *m) {
    return buffer_blue_dma_requests(m->pssj.out.drq_o, m->kfit.out.fdcdrq_o, 0);
}

static inline uint64_t edge_after(const sprint_t *s, unsigned edges) {
    return buffer_blue_edge_after(&s->m->buffer_blue, s->edge, edges);
}

static inline i8086_in_t cpu_pins(const tandy1000sl_t *m, bool ready, uint16_t data) {
    return (i8086_in_t){.ce_i = 1,
                        .ready_i = ready,
                        .intr_i = m->kfit.out.intr_o,
                        .rqgtb_i = m->i8086.out.rqgtb_o & m->buffer_blue.out.rqgtb_o,
                        .ad_i = data};
}

// Brings the devices up to the edge `clock`, which the caller then takes.
static inline void come_to_edge(sprint_t *s, uint64_t clock) {
    s->edge = clock;
    if (s->run->sleep->due < clock) sleep_visit_until(s->run, s->bus, clock);
}

static inline void take_edge(sprint_t *s, bool ready, uint16_t data) {
    tandy1000sl_t *m = s->m;
    come_to_edge(s, edge_after(s, 1));
    const i8086_in_t pins = cpu_pins(m, ready, data);
    i8086_step(&m->i8086, &pins);
    buffer_blue_pass_edge(&m->buffer_blue, pins.rqgtb_i, dma_requests(m));
}

static inline void take_edges(sprint_t *s, unsigned count, bool ready, uint16_t data) {
    while (count--)
        take_edge(s, ready, data);
}

// From T2 to the end of T4: at once, unless a device or Buffer Blue has work meanwhile.
static inline void take_rest_of_cycle(sprint_t *s, unsigned waits, uint16_t data) {
    tandy1000sl_t *m = s->m;
    const unsigned edges = waits + CYCLE_CLOCKS - 1;
    const uint64_t last = edge_after(s, edges);
    if (buffer_blue_idle_edges(&m->buffer_blue, dma_requests(m)) < edges ||
        s->run->sleep->due < last) {
        take_edges(s, waits, false, data);
        take_edges(s, CYCLE_CLOCKS - 1, true, data);
        return;
    }
    const i8086_in_t pins = cpu_pins(m, true, data);
    i8086_run_to_t4_end(&m->i8086, &pins, waits);
    buffer_blue_coast(&m->buffer_blue, edges);
    s->edge = last;
}

// Edges of the CPU and the devices while Buffer Blue has the bus. Its own are left to the caller.
static inline void take_lent_edges(sprint_t *s, unsigned count) {
    const unsigned at_once = s->run->sleep->due < edge_after(s, count) ? 1 : count;
    for (; count != 0; count -= at_once) {
        come_to_edge(s, edge_after(s, at_once));
        const i8086_in_t pins = cpu_pins(s->m, true, 0);
        i8086_run_idle(&s->m->i8086, &pins, at_once);
    }
}

#endif
