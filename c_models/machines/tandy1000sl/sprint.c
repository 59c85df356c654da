// A sprint has two gaits. While nothing but the CPU has work, it dashes through DRAM and ROM. At
// other times it goes edge by edge, with Buffer Blue's arbiter and the diskette keeping up.
#include "machines/tandy1000sl/sprint.h"

#include "chips/buffer_blue/pass.h"

enum { NOT_PLAIN = 1, CYCLE_CLOCKS = 4, MA8 = 8 };

// Video II holds the CPU for two of its slots at most, which is under 16 dots. With the cycle's own
// CPU clocks, at 4 MHz and with every wait state, that stays below this.
enum { LONGEST_VIDEO_CYCLE = 96 };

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

// ---- The memory map

static uint32_t block_base(const bb_ports_t *ports, dram_fitted_t fitted, unsigned block) {
    const bb_decode_t decode = buffer_blue_decode_memory(ports, block << SPRINT_BLOCK_SHIFT);
    if (decode.target == BB_TARGET_ROM)
        return decode.romcs & 1 ? MEMORY_PORT_ROM | (uint32_t)decode.sel << 15 : NOT_PLAIN;
    if (decode.target != BB_TARGET_DRAM) return NOT_PLAIN;
    // The row holds A17, and the column A18 and A16.
    const unsigned row = (block >> 1 & 1) << MA8;
    const unsigned column = (block >> 2 & 1) << MA8 | (block & 1) << (MA8 - 1);
    uint32_t word;
    return memory_port_locate(fitted, memory_port_bank(decode.ras), row, column, &word) ? word
                                                                                        : NOT_PLAIN;
}

static void update_map(sprint_map_t *map, const bb_ports_t *ports, dram_fitted_t fitted) {
    const uint64_t settings = ports->wait_states | ports->config << 8 | ports->video_block << 16 |
                              ports->video_on << 24 | (uint64_t)(fitted + 1) << 32;
    if (settings == map->settings) return;
    map->settings = settings;
    map->waits = buffer_blue_wait_states(ports, BB_TARGET_DRAM);
    for (unsigned block = 0; block < SPRINT_BLOCKS; block++)
        map->base[block] = block_base(ports, fitted, block);
}

// ---- A cycle that the CPU has just begun

static bb_cpu_cycle_t cycle_begun(const i8086_out_t *cpu) {
    return (bb_cpu_cycle_t){(uint32_t)cpu->adr_o << SPRINT_BLOCK_SHIFT | cpu->ad_o, cpu->sb_o,
                            cpu->bheb_o};
}

static bool is_plain(const sprint_map_t *map, const i8086_out_t *cpu) {
    const uint32_t base = map->base[cpu->adr_o];
    return cpu->sb_o >= I8086_FETCH && base != NOT_PLAIN &&
           !(cpu->sb_o == I8086_MEM_WRITE && base & MEMORY_PORT_ROM);
}

// In T1.
static void address_memory(memory_port_t *port, const sprint_map_t *map, const i8086_out_t *cpu) {
    port->address = map->base[cpu->adr_o] + (cpu->ad_o >> 1);
    port->we = cpu->sb_o != I8086_MEM_WRITE ? 0 : cpu->ad_o & 1 ? 2 : cpu->bheb_o ? 1 : 3;
}

// In T2.
static uint16_t access_memory(const run_t *run) {
    memory_port_t *port = &run->m->memory_port;
    if (port->we) port->wdata = run->m->i8086.out.ad_o;
    return tandy1000sl_access_main(run->memories, port->address, port->wdata, port->we);
}

// Leaves in Buffer Blue and the board's latches what the cycle would.
static void latch_cycle(tandy1000sl_t *m, bb_cpu_cycle_t cycle) {
    buffer_blue_pass_cycle(&m->buffer_blue, cycle);
    m->address_high = (uint8_t)(cycle.address >> 12);
    m->bheb = cycle.bheb;
}

static void latch_held_address(tandy1000sl_t *m, uint32_t address) {
    m->address_high = (uint8_t)(address >> 12);
    m->bheb = !(address & 1);
}

static void latch_plain_cycle(const run_t *run, bb_cpu_cycle_t cycle, uint16_t data) {
    latch_cycle(run->m, cycle);
    run->m->memory_port.row = buffer_blue_dram_row(cycle.address);
    run->in->mem_rdata_i = data;
}

// ---- Dashing

static uint8_t dma_requests(const tandy1000sl_t *m) {
    return buffer_blue_dma_requests(m->pssj.out.drq_o, m->kfit.out.fdcdrq_o, 0);
}

// Returns the number of CPU clocks, which is `limit` at most.
static uint32_t dash_cpu(const run_t *run, const sprint_map_t *map, uint32_t limit) {
    i8086_t *cpu = &run->m->i8086;
    i8086_in_t pins = {.ce_i = 1, .ready_i = 1, .intr_i = run->m->kfit.out.intr_o, .rqgtb_i = 1};
    if (i8086_asleep(cpu, &pins)) return limit;

    const unsigned waits = map->waits;
    bb_cpu_cycle_t last = {.kind = BB_PASSIVE};
    uint32_t left = limit;
    for (;;) {
        left -= i8086_run_idle(cpu, &pins, left);
        if (left < CYCLE_CLOCKS + waits || !is_plain(map, &cpu->out)) break;
        last = cycle_begun(&cpu->out);
        address_memory(&run->m->memory_port, map, &cpu->out);
        i8086_run_t1(cpu, &pins);
        pins.ad_i = access_memory(run);
        i8086_run_to_t4_end(cpu, &pins, waits);
        left -= CYCLE_CLOCKS + waits;
    }
    if (last.kind != BB_PASSIVE) latch_plain_cycle(run, last, pins.ad_i);
    return limit - left;
}

static void dash(sprint_t *s) {
    buffer_blue_t *blue = &s->m->buffer_blue;
    uint32_t limit = buffer_blue_idle_edges(blue, dma_requests(s->m));
    if (!limit) return;
    const uint64_t due = s->run->sleep->due;
    const uint32_t in_time =
        buffer_blue_edges_before(blue, s->edge, due < s->horizon ? due : s->horizon);
    if (in_time < limit) limit = in_time;
    const uint32_t edges = limit ? dash_cpu(s->run, s->map, limit) : 0;
    if (!edges) return;
    buffer_blue_coast(blue, edges);
    s->edge = buffer_blue_edge_after(blue, s->edge, edges);
}

// ---- Edge by edge

static uint64_t edge_after(const sprint_t *s, unsigned edges) {
    return buffer_blue_edge_after(&s->m->buffer_blue, s->edge, edges);
}

static void take_edge(sprint_t *s, bool ready, uint16_t data) {
    tandy1000sl_t *m = s->m;
    s->edge = edge_after(s, 1);
    sleep_visit_until(s->run, s->bus, s->edge);
    const i8086_in_t pins = {.ce_i = 1,
                             .ready_i = ready,
                             .intr_i = m->kfit.out.intr_o,
                             .rqgtb_i = m->i8086.out.rqgtb_o & m->buffer_blue.out.rqgtb_o,
                             .ad_i = data};
    i8086_step(&m->i8086, &pins);
    buffer_blue_pass_edge(&m->buffer_blue, pins.rqgtb_i, dma_requests(m));
}

static void take_edges(sprint_t *s, unsigned count, bool ready, uint16_t data) {
    while (count--)
        take_edge(s, ready, data);
}

// The functions from here on return whether the cycle was theirs to take, and fitted.
static bool take_refresh(sprint_t *s) {
    if (edge_after(s, CYCLE_CLOCKS) >= s->horizon) return false;
    const uint32_t address = buffer_blue_begin_refresh(&s->m->buffer_blue);
    latch_held_address(s->m, address);
    take_edges(s, CYCLE_CLOCKS, true, 0);
    buffer_blue_end_refresh(&s->m->buffer_blue);
    return true;
}

static bool take_plain_cycle(sprint_t *s) {
    const i8086_out_t *cpu = &s->m->i8086.out;
    if (edge_after(s, CYCLE_CLOCKS + s->map->waits) >= s->horizon) return false;
    const bb_cpu_cycle_t cycle = cycle_begun(cpu);
    address_memory(&s->m->memory_port, s->map, cpu);
    take_edge(s, true, 0);
    const uint16_t data = access_memory(s->run);
    take_edges(s, s->map->waits, false, data);
    take_edges(s, CYCLE_CLOCKS - 1, true, data);
    latch_plain_cycle(s->run, cycle, data);
    return true;
}

// Video II sees a strobe change at the edge after the CPU's.
static void strobe_video(const sprint_t *s, bb_cpu_cycle_t cycle, bool active) {
    const bool write = cycle.kind == BB_MEM_WRITE;
    const video2_in_t wires = {.a_i = cycle.address,
                               .bheb_i = cycle.bheb,
                               .memrb_i = !active || write,
                               .memwb_i = !active || !write,
                               .ad_i = s->m->i8086.out.ad_o};
    sleep_catch_up_video(s->run, s->edge + 2);
    video2_sense_memory_bus(&s->m->video2, &wires);
}

// Runs Video II ahead until it lets go of RDYIN. Returns the first clock that finds READY high.
static uint64_t await_video(const sprint_t *s) {
    const video2_t *video = &s->m->video2;
    uint64_t reached = s->edge + 2;
    while (!video->out.vidwtb_o) {
        reached += video2_quiet(video) + 1;
        sleep_catch_up_video(s->run, reached);
    }
    return reached - 1 + THROUGH_BUFFER_BLUE;
}

static bool take_video_cycle(sprint_t *s, bb_cpu_cycle_t cycle) {
    const bb_ports_t *ports = &s->m->buffer_blue.ports;
    uint16_t word;
    if (s->edge + LONGEST_VIDEO_CYCLE >= s->horizon ||
        buffer_blue_decode_memory(ports, cycle.address).target != BB_TARGET_VIDEO ||
        !video2_decode_memory(&s->m->video2.regs, cycle.address, &word))
        return false;
    take_edge(s, true, 0);
    strobe_video(s, cycle, true);
    const uint64_t ready = await_video(s);
    take_edges(s, buffer_blue_wait_states(ports, BB_TARGET_VIDEO), false, 0);
    while (edge_after(s, 1) < ready)
        take_edge(s, false, 0);
    take_edges(s, 2, true, s->m->video2.out.ad_o);
    strobe_video(s, cycle, false);
    take_edge(s, true, 0);
    latch_cycle(s->m, cycle);
    return true;
}

// What Video II puts on IOD at the edge `clock`.
static uint8_t status_at(const sprint_t *s, video2_port_t port, uint64_t clock) {
    sleep_catch_up_video(s->run, clock);
    return video2_status(&s->m->video2, port, s->run->in->lpswb_i);
}

// Programs poll this port for most of a frame, and reading it changes nothing.
static bool take_status_read(sprint_t *s, bb_cpu_cycle_t cycle) {
    buffer_blue_t *blue = &s->m->buffer_blue;
    const video2_port_t port = video2_decode_port(&s->m->video2.regs, (uint16_t)cycle.address);
    const unsigned waits = buffer_blue_wait_states(&blue->ports, BB_TARGET_IO);
    if ((port != VIDEO2_PORT_STATUS && port != VIDEO2_PORT_MONO_STATUS) || !cycle.bheb ||
        edge_after(s, CYCLE_CLOCKS + waits) >= s->horizon)
        return false;
    take_edge(s, true, 0);
    take_edges(s, waits, false, 0);
    take_edge(s, true, 0);
    take_edge(s, true, status_at(s, port, edge_after(s, 1) - THROUGH_BUFFER_BLUE));
    blue->cycle.data = status_at(s, port, s->edge - 1); // it goes on sampling to the end of T3
    take_edge(s, true, 0);
    latch_cycle(s->m, cycle);
    return true;
}

static bool take_next(sprint_t *s) {
    const i8086_out_t *cpu = &s->m->i8086.out;
    if (buffer_blue_dma_begun(&s->m->buffer_blue)) return false;
    if (buffer_blue_refresh_next(&s->m->buffer_blue)) return take_refresh(s);
    if (cpu->sb_o == I8086_PASSIVE) {
        if (edge_after(s, 1) >= s->horizon) return false;
        take_edge(s, true, 0);
        return true;
    }
    if (is_plain(s->map, cpu)) return take_plain_cycle(s);
    if (cpu->sb_o >= I8086_FETCH) return take_video_cycle(s, cycle_begun(cpu));
    return cpu->sb_o == I8086_IO_READ && take_status_read(s, cycle_begun(cpu));
}

// ---- A DMA transfer

// Lowers one of the lines that `s->bus` points to, for the edge `clock` and on.
static void lower(const sprint_t *s, uint8_t *line, uint64_t clock, unsigned device) {
    sleep_visit_until(s->run, s->bus, clock);
    *line = 0;
    sleep_disturb(s->run->sleep, 1U << device, clock);
}

// IOD as the edge `clock` sees it.
static uint8_t device_data_at(const sprint_t *s, uint64_t clock) {
    sleep_visit_until(s->run, s->bus, clock);
    const pssj_out_t *pssj = &s->m->pssj.out;
    const diskette_out_t *fdc = &s->m->diskette.out;
    return (pssj->iod_o | ~pssj->iod_oe) & (fdc->iod_oe ? fdc->iod_o : UINT8_MAX);
}

// Writes `data` if the transfer is to memory, and returns the byte that is there.
static uint8_t transfer_byte(const sprint_t *s, const bb_transfer_t *transfer, uint8_t data) {
    memory_port_t *port = &s->m->memory_port;
    const uint32_t address = transfer->address;
    const unsigned shift = address & 1 ? 8 : 0;
    port->address = s->map->base[address >> SPRINT_BLOCK_SHIFT] + ((uint16_t)address >> 1);
    port->row = buffer_blue_dram_row(address);
    port->we = transfer->to_memory ? 1U << (address & 1) : 0;
    if (port->we) port->wdata = (uint16_t)(data << shift | 0xFF00 >> shift);
    s->run->in->mem_rdata_i =
        tandy1000sl_access_main(s->run->memories, port->address, port->wdata, port->we);
    latch_held_address(s->m, address);
    return (uint8_t)(s->run->in->mem_rdata_i >> shift);
}

// Takes an ordinary transfer to or from DRAM as far as the end of S4. The edge that sees its strobe
// end is left to be ticked, since the sound may change with it.
static void take_transfer(sprint_t *s) {
    enum { STATES = 4, RAS_TO_DATA = 3 };
    bb_transfer_t transfer;
    if (!buffer_blue_plain_transfer(&s->m->buffer_blue, &transfer)) return;
    const uint32_t base = s->map->base[transfer.address >> SPRINT_BLOCK_SHIFT];
    const uint64_t end = edge_after(s, STATES * transfer.edges);
    if (base == NOT_PLAIN || base & MEMORY_PORT_ROM || end >= s->horizon) return;

    const unsigned device = transfer.diskette ? SLEEP_DISKETTE : SLEEP_PSSJ;
    buffer_blue_out_t control = *SLEEP_IDLE_BUS.control;
    const buses_t bus = {.control = &control};
    s->bus = &bus;
    if (transfer.diskette) lower(s, &control.fddmackb_o, s->edge + 2, SLEEP_KFIT);
    control.dack1b_o = transfer.diskette;
    take_edges(s, 2 * transfer.edges, true, 0); // S1 and S2
    if (transfer.to_memory) lower(s, &control.iorb_o, s->edge + 1, device);
    take_edges(s, transfer.edges, true, 0); // S3
    if (!transfer.to_memory) lower(s, &control.iowb_o, s->edge + 1, device);
    const uint8_t stored = transfer_byte(s, &transfer, device_data_at(s, s->edge + RAS_TO_DATA));
    take_edges(s, transfer.edges, true, 0); // S4
    const uint8_t last = transfer.to_memory ? device_data_at(s, end) : stored;
    buffer_blue_end_transfer(&s->m->buffer_blue, &transfer, last);
    sleep_visit_until(s->run, &bus, end + 1);
    s->run->sleep->awake = (uint8_t)(1U << device);
    s->bus = &SLEEP_IDLE_BUS;
}

void sprint(const run_t *run, sprint_map_t *map, uint64_t end) {
    tandy1000sl_t *m = run->m;
    if (!buffer_blue_passable(&m->buffer_blue)) return;
    update_map(map, &m->buffer_blue.ports, run->in->dram_fitted_i);
    const uint64_t start = m->now - 1, horizon = sleep_horizon(run->sleep);
    sprint_t s = {run, m, map, &SLEEP_IDLE_BUS, start, horizon < end ? horizon : end};
    do
        dash(&s);
    while (take_next(&s));
    if (buffer_blue_dma_begun(&m->buffer_blue)) take_transfer(&s);
    if (s.edge == start) return;
    sleep_visit_until(run, s.bus, s.edge + 1);
    buffer_blue_end_pass(&m->buffer_blue, s.edge);
    m->now = s.edge + 1;
}
