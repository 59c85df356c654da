// The sprint's cycles to Video II.
//
// When a cycle to video RAM ends follows from the dot clock alone, so the chip is left behind and
// owes the cycle. If the next one comes first, it need never see it, unless it is a write to a word
// that the display may still have to read as it was.
#include "chips/video2/video2_ahead.h"
#include "machines/tandy1000sl/sprint_edges.h"

// Video II holds the CPU for two of its slots at most, which is under 16 dots. With the cycle's own
// CPU clocks, that stays below this many at 8 MHz.
enum { LONGEST_VIDEO_CYCLE = 16 };

static uint64_t reached(const run_t *run) {
    return run->sleep->devices[SLEEP_VIDEO].reached;
}

// Returns whether the cycle that Video II owes could be settled without it, before `clock`.
static bool settle_owed_cycle(const run_t *run, uint64_t clock) {
    video2_t *video = &run->m->video2;
    sleep_video_cycle_t *cycle = &run->sleep->video_cycle;
    if (!cycle->wires.memwb_i) {
        const uint32_t written = video2_slot_end(video, (uint32_t)(cycle->ended - reached(run)));
        if (reached(run) + written > clock || video2_may_fetch(video, cycle->word, written))
            return false;
        video2_write_early(video, run->memories->vram, cycle->word, &cycle->wires);
    }
    cycle->owed = false;
    return true;
}

// Returns whether Video II can owe a cycle whose strobe it would have seen by `clock`.
static bool make_way(const run_t *run, uint64_t clock) {
    const video2_t *video = &run->m->video2;
    if (run->sleep->video_cycle.owed ? settle_owed_cycle(run, clock) : video2_predictable(video))
        return true;
    sleep_catch_up_video(run, clock);
    return video2_predictable(video);
}

// Video II sees a strobe change at the edge after the CPU's.
static uint64_t after_strobe_change(uint64_t edge) {
    return edge + 2;
}

// Takes the rest of a cycle whose RDYIN is let go by the edge before `clock`. Returns the clock
// after the one that sees its strobe end.
static uint64_t take_rest(sprint_t *s, uint64_t clock, uint16_t data) {
    const unsigned least = buffer_blue_wait_states(&s->m->buffer_blue.ports, BB_TARGET_VIDEO);
    const unsigned held = edges_before(s, clock - 1 + THROUGH_BUFFER_BLUE) - s->taken;
    const unsigned waits = held > least ? held : least;
    const uint64_t end_of_t3 = edge_after(s, waits + 2);
    take_rest_of_cycle(s, waits, data);
    return after_strobe_change(end_of_t3);
}

static void owe_cycle(sprint_t *s, const video2_in_t *wires, uint16_t word, uint64_t begun) {
    const run_t *run = s->run;
    const uint32_t ready = video2_slot_end(&s->m->video2, (uint32_t)(begun - reached(run)));
    const uint64_t ended = take_rest(s, reached(run) + ready, run->memories->vram[word]);
    run->sleep->video_cycle = (sleep_video_cycle_t){*wires, begun, ended, word, true};
}

// Video II must have come as far as the strobe. It runs ahead until it lets go of RDYIN.
static void show_cycle(sprint_t *s, video2_in_t wires) {
    video2_t *video = &s->m->video2;
    video2_sense_memory_bus(video, &wires);
    while (!video->out.vidwtb_o)
        sleep_catch_up_video(s->run, reached(s->run) + video2_quiet(video) + 1);
    sleep_catch_up_video(s->run, take_rest(s, reached(s->run), video->out.ad_o));
    wires.memrb_i = wires.memwb_i = 1;
    video2_sense_memory_bus(video, &wires);
}

bool sprint_video_cycle(sprint_t *s, bb_cpu_cycle_t cycle) {
    const bb_ports_t *ports = &s->m->buffer_blue.ports;
    uint16_t word;
    if (!edges_fit(s, LONGEST_VIDEO_CYCLE) ||
        buffer_blue_decode_memory(ports, cycle.address).target != BB_TARGET_VIDEO ||
        !video2_decode_memory(&s->m->video2.regs, cycle.address, &word))
        return false;
    take_edge(s, true, 0);
    const video2_in_t wires = {.a_i = cycle.address,
                               .bheb_i = cycle.bheb,
                               .memrb_i = cycle.kind == BB_MEM_WRITE,
                               .memwb_i = cycle.kind != BB_MEM_WRITE,
                               .ad_i = s->m->i8086.out.ad_o};
    const uint64_t begun = after_strobe_change(edge_after(s, 0));
    if (make_way(s->run, begun))
        owe_cycle(s, &wires, word, begun);
    else
        show_cycle(s, wires);
    s->last = cycle;
    return true;
}

// What Video II puts on IOD at the edge `clock`.
static uint8_t status_at(const sprint_t *s, video2_port_t port, uint64_t clock) {
    sleep_catch_up_video(s->run, clock);
    return video2_status(&s->m->video2, port, s->run->in->lpswb_i);
}

// Programs poll this port for most of a frame, and reading it changes nothing.
bool sprint_status_read(sprint_t *s, bb_cpu_cycle_t cycle) {
    buffer_blue_t *blue = &s->m->buffer_blue;
    const video2_port_t port = video2_decode_port(&s->m->video2.regs, (uint16_t)cycle.address);
    const unsigned waits = buffer_blue_wait_states(&blue->ports, BB_TARGET_IO);
    if ((port != VIDEO2_PORT_STATUS && port != VIDEO2_PORT_MONO_STATUS) || !cycle.bheb ||
        !edges_fit(s, CYCLE_CLOCKS + waits))
        return false;
    take_edge(s, true, 0);
    take_edges(s, waits, false, 0);
    take_edge(s, true, 0);
    take_edge(s, true, status_at(s, port, edge_after(s, 1) - THROUGH_BUFFER_BLUE));
    blue->cycle.data =
        status_at(s, port, edge_after(s, 0) - 1); // it goes on sampling to the end of T3
    take_edge(s, true, 0);
    s->last = cycle;
    return true;
}
