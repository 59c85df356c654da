#include "machines/tandy1000sl/stream.h"

#include "machines/tandy1000sl/sleep_internal.h"
#include "parts/diskette/diskette_stream.h"

static uint16_t read_track(void *memories, uint32_t address) {
    return tandy1000sl_access_track(memories, address, 0, false);
}

void stream_serve_port(const run_t *run) {
    const diskette_out_t *out = &run->m->diskette.out;
    if (out->track_req_o)
        run->in->track_rdata_i = tandy1000sl_access_track(run->memories, out->track_addr_o,
                                                          out->track_wdata_o, out->track_we_o);
}

static void set_due(const run_t *run, uint32_t cells) {
    run->sleep->devices[SLEEP_DISKETTE].due =
        diskette_stream_due(&run->m->diskette, run->sleep->devices[SLEEP_DISKETTE].reached, cells);
}

// Returns whether there are cells to take.
static bool plan(const run_t *run) {
    sleep_stream_t *stream = &run->sleep->stream;
    const uint32_t cells = diskette_stream_cells(&run->m->diskette);
    if (!cells || cells > stream->span) return false;
    stream->span -= cells;
    stream->cells = cells;
    set_due(run, cells);
    return true;
}

void stream_start(const run_t *run) {
    run->sleep->stream.span = diskette_stream_span(&run->m->diskette, &run->m->wires.diskette);
    run->sleep->stream.on = plan(run);
}

static void take_cells(const run_t *run, uint32_t cells) {
    uint64_t *reached = &run->sleep->devices[SLEEP_DISKETTE].reached;
    diskette_in_t *held = &run->m->wires.diskette;
    *reached = diskette_stream(&run->m->diskette, held, *reached, cells,
                               (diskette_tracks_t){read_track, run->memories});
    run->in->track_rdata_i = held->track_rdata_i;
    run->sleep->stream.cells = 0;
}

bool stream_advance(const run_t *run) {
    take_cells(run, run->sleep->stream.cells);
    if (diskette_stream_offer(&run->m->diskette)) {
        set_due(run, DISKETTE_STREAM_PATIENCE);
        return true;
    }
    if (!plan(run)) run->sleep->devices[SLEEP_DISKETTE].due = run->m->now + 1;
    return false;
}

void stream_visit(const run_t *run) {
    if (stream_advance(run)) relay_dma(run->m, true, true);
}

bool stream_has_byte(const run_t *run, uint64_t clock) {
    const sleep_t *sleep = run->sleep;
    return sleep->stream.on && !run->m->diskette.out.fdcdmrq_o && run->m->kfit.out.fdcdrq_o &&
           sleep->devices[SLEEP_DISKETTE].due >= clock;
}

uint8_t stream_take_byte(const run_t *run) {
    tandy1000sl_t *m = run->m;
    const uint8_t byte = diskette_stream_take(&m->diskette);
    relay_dma(m, false, true);
    plan(run);
    sleep_reschedule(run->sleep);
    return byte;
}

// The whole cells before `now`. Rounding down leaves the rest to be skipped and ticked.
static uint32_t cells_behind(const run_t *run) {
    const uint64_t reached = run->sleep->devices[SLEEP_DISKETTE].reached;
    const uint64_t ticks = rate_count(RATE_16M, reached, run->m->now - reached);
    return (uint32_t)earlier(ticks / FLOPPY_CELL_TICKS, run->sleep->stream.cells);
}

void stream_stop(const run_t *run) {
    sleep_t *sleep = run->sleep;
    if (!sleep->stream.on) return;
    const uint32_t cells = cells_behind(run);
    if (cells) take_cells(run, cells);
    sleep->stream = (sleep_stream_t){0};

    tandy1000sl_t *m = run->m;
    diskette_in_t *held = &m->wires.diskette;
    for (uint64_t clock = sleep->devices[SLEEP_DISKETTE].reached; clock < m->now; clock++) {
        const uint64_t quiet = earlier(diskette_quiet(&m->diskette, held, clock), m->now - clock);
        diskette_skip(&m->diskette, held, clock, (uint32_t)quiet);
        clock += quiet;
        if (clock == m->now) break;
        held->ce_16m_i = rate_enabled(RATE_16M, clock);
        diskette_tick(&m->diskette, held);
        stream_serve_port(run);
        held->track_rdata_i = run->in->track_rdata_i;
    }
    sleep->devices[SLEEP_DISKETTE].reached = sleep->devices[SLEEP_DISKETTE].due = m->now;
    sleep->due = earlier(sleep->due, m->now);
}
