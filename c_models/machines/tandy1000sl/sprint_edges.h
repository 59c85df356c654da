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
    uint64_t start;     // the clock of the CPU edge before the first
    uint64_t horizon;   // the first clock that it may not reach
    // Counts of CPU edges: those taken, those before the horizon, and those that no device
    // precedes.
    uint32_t taken, allowed, undisturbed;
    i8086_in_t pins;
    bb_cpu_cycle_t last; // the last cycle, if it was the CPU's; the latches get it at the end
} sprint_t;

// Each takes a cycle that has just begun, if it can, and returns whether the sprint may go on.
bool sprint_video_cycle(sprint_t *s, bb_cpu_cycle_t cycle);
bool sprint_status_read(sprint_t *s, bb_cpu_cycle_t cycle);
bool sprint_transfer(sprint_t *s);

static inline void latch_held_address(sprint_t *s, uint32_t address) {
    s->last.kind = BB_PASSIVE;
    s->m->address_high = (uint8_t)(address >> 12);
    s->m->bheb = !(address & 1);
}

static inline uint8_t dma_requests(const tandy1000sl_t *m) {
    return buffer_blue_dma_requests(m->pssj.out.drq_o, m->kfit.out.fdcdrq_o, 0);
}

// The clock of the nth edge from the last one.
static inline uint64_t edge_after(const sprint_t *s, unsigned n) {
    return buffer_blue_edge_after(&s->m->buffer_blue, s->start, s->taken + n);
}

static inline uint32_t edges_before(const sprint_t *s, uint64_t clock) {
    return buffer_blue_edges_before(&s->m->buffer_blue, s->start, clock);
}

static inline bool edges_fit(const sprint_t *s, unsigned count) {
    return s->taken + count <= s->allowed;
}

static inline bool edges_undisturbed(const sprint_t *s, unsigned count) {
    return s->taken + count <= s->undisturbed;
}

// Call when a device's due clock has changed.
static inline void note_due(sprint_t *s) {
    s->undisturbed = edges_before(s, earlier(s->run->sleep->due + 1, s->horizon));
}

static inline void visit_until(sprint_t *s, uint64_t clock) {
    sleep_visit_until(s->run, s->bus, clock);
    note_due(s);
}

// Brings the devices up to the nth edge, which the caller then takes.
static inline void come_to_edge(sprint_t *s, unsigned n) {
    if (!edges_undisturbed(s, n)) visit_until(s, edge_after(s, n));
    s->taken += n;
}

static inline const i8086_in_t *cpu_pins(sprint_t *s, bool ready, uint16_t data) {
    s->pins.ready_i = ready;
    s->pins.intr_i = s->m->kfit.out.intr_o;
    s->pins.rqgtb_i = s->m->i8086.out.rqgtb_o & s->m->buffer_blue.out.rqgtb_o;
    s->pins.ad_i = data;
    return &s->pins;
}

static inline void take_edge(sprint_t *s, bool ready, uint16_t data) {
    tandy1000sl_t *m = s->m;
    come_to_edge(s, 1);
    i8086_step(&m->i8086, cpu_pins(s, ready, data));
    buffer_blue_pass_edge(&m->buffer_blue, s->pins.rqgtb_i, dma_requests(m));
}

static inline void take_edges(sprint_t *s, unsigned count, bool ready, uint16_t data) {
    while (count--)
        take_edge(s, ready, data);
}

// From T2 to the end of T4: at once, unless a device or Buffer Blue has work meanwhile.
static inline void take_rest_of_cycle(sprint_t *s, unsigned waits, uint16_t data) {
    tandy1000sl_t *m = s->m;
    const unsigned edges = waits + CYCLE_CLOCKS - 1;
    if (edges_undisturbed(s, edges) &&
        buffer_blue_idle_edges(&m->buffer_blue, dma_requests(m)) >= edges) {
        i8086_run_to_t4_end(&m->i8086, cpu_pins(s, true, data), waits);
        buffer_blue_coast(&m->buffer_blue, edges);
        s->taken += edges;
    } else {
        take_edges(s, waits, false, data);
        take_edges(s, CYCLE_CLOCKS - 1, true, data);
    }
}

// Edges of the CPU and the devices while Buffer Blue has the bus. Its own are left to the caller.
static inline void take_lent_edges(sprint_t *s, unsigned count) {
    const unsigned at_once = edges_undisturbed(s, count) ? count : 1;
    for (; count != 0; count -= at_once) {
        come_to_edge(s, at_once);
        i8086_run_idle(&s->m->i8086, cpu_pins(s, true, 0), at_once);
    }
}

#endif
