// A sprint has two gaits. While nothing but the CPU has work, it dashes through DRAM and ROM. At
// other times it goes edge by edge, with Buffer Blue's arbiter and the devices keeping up.
#include "machines/tandy1000sl/sound.h"
#include "machines/tandy1000sl/sprint_edges.h"

enum { MA8 = 8 };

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

static void latch_plain_cycle(sprint_t *s, bb_cpu_cycle_t cycle, uint16_t data) {
    s->last = cycle;
    s->m->memory_port.row = buffer_blue_dram_row(cycle.address);
    s->run->in->mem_rdata_i = data;
}

// ---- Dashing

// Returns the number of CPU clocks, which is `limit` at most.
static uint32_t dash_cpu(sprint_t *s, uint32_t limit) {
    const run_t *run = s->run;
    const sprint_map_t *map = s->map;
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
    if (last.kind != BB_PASSIVE) latch_plain_cycle(s, last, pins.ad_i);
    return limit - left;
}

static void dash(sprint_t *s) {
    buffer_blue_t *blue = &s->m->buffer_blue;
    const uint32_t idle = buffer_blue_idle_edges(blue, dma_requests(s->m));
    if (!idle || !edges_undisturbed(s, 1)) return;
    const uint32_t edges = dash_cpu(s, (uint32_t)earlier(idle, s->undisturbed - s->taken));
    buffer_blue_coast(blue, edges);
    s->taken += edges;
}

// ---- Edge by edge

// The functions from here on return whether the cycle was theirs to take, and fitted.
static bool take_refresh(sprint_t *s) {
    if (!edges_fit(s, CYCLE_CLOCKS)) return false;
    const uint32_t address = buffer_blue_begin_refresh(&s->m->buffer_blue);
    latch_held_address(s, address);
    take_lent_edges(s, CYCLE_CLOCKS);
    buffer_blue_pass_held(&s->m->buffer_blue, CYCLE_CLOCKS);
    buffer_blue_end_refresh(&s->m->buffer_blue);
    return true;
}

static bool take_plain_cycle(sprint_t *s) {
    const i8086_out_t *cpu = &s->m->i8086.out;
    if (!edges_fit(s, CYCLE_CLOCKS + s->map->waits)) return false;
    const bb_cpu_cycle_t cycle = cycle_begun(cpu);
    address_memory(&s->m->memory_port, s->map, cpu);
    take_edge(s, true, 0);
    const uint16_t data = access_memory(s->run);
    take_rest_of_cycle(s, s->map->waits, data);
    latch_plain_cycle(s, cycle, data);
    return true;
}

static bool take_next(sprint_t *s) {
    const i8086_out_t *cpu = &s->m->i8086.out;
    if (buffer_blue_dma_begun(&s->m->buffer_blue)) return sprint_transfer(s);
    if (buffer_blue_refresh_next(&s->m->buffer_blue)) return take_refresh(s);
    if (cpu->sb_o == I8086_PASSIVE) {
        if (!edges_fit(s, 1)) return false;
        take_edge(s, true, 0);
        return true;
    }
    if (is_plain(s->map, cpu)) return take_plain_cycle(s);
    if (cpu->sb_o >= I8086_FETCH) return sprint_video_cycle(s, cycle_begun(cpu));
    return cpu->sb_o == I8086_IO_READ && sprint_status_read(s, cycle_begun(cpu));
}

static sprint_t begin(const run_t *run, const sprint_map_t *map, uint64_t horizon) {
    sprint_t s = {.run = run,
                  .m = run->m,
                  .map = map,
                  .bus = &SLEEP_IDLE_BUS,
                  .start = run->m->now - 1,
                  .horizon = horizon,
                  .pins = {.ce_i = 1},
                  .last = {.kind = BB_PASSIVE}};
    s.allowed = edges_before(&s, horizon);
    note_due(&s);
    return s;
}

static void finish(const sprint_t *s) {
    if (!s->taken) return;
    if (s->last.kind != BB_PASSIVE) {
        buffer_blue_pass_cycle(&s->m->buffer_blue, s->last);
        s->m->address_high = (uint8_t)(s->last.address >> 12);
        s->m->bheb = s->last.bheb;
    }
    const uint64_t edge = edge_after(s, 0);
    sleep_visit_until(s->run, s->bus, edge + 1);
    buffer_blue_end_pass(&s->m->buffer_blue, edge);
    s->m->now = edge + 1;
}

void sprint(const run_t *run, sprint_map_t *map, uint64_t end) {
    tandy1000sl_t *m = run->m;
    if (!buffer_blue_passable(&m->buffer_blue)) return;
    update_map(map, &m->buffer_blue.ports, run->in->dram_fitted_i);
    sprint_t s = begin(run, map, earlier(end, sleep_run_horizon(run)));
    do
        dash(&s);
    while (take_next(&s));
    finish(&s);
}

void sprint_through_wait(const run_t *run, uint64_t end) {
    tandy1000sl_t *m = run->m;
    if (m->pssj.out.waitb_o || !buffer_blue_held_up(&m->buffer_blue)) return;
    sprint_t s = begin(run, NULL, earlier(end, sound_sleep_through_wait(run)));
    take_edges(&s, s.allowed, false, 0);
    finish(&s);
}
