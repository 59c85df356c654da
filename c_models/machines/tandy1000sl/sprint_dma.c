// The sprint's DMA transfers: ordinary ones, between DRAM and the sound chip or the diskette.
#include "machines/tandy1000sl/sound.h"
#include "machines/tandy1000sl/sprint_edges.h"
#include "machines/tandy1000sl/stream.h"

enum { RAS_TO_DATA = 3 };

// From the edge that ends S4 to the clock after the device has seen the end of the transfer. The
// diskette's DACK outlasts the strobe, and goes through KFIT.
enum { PSSJ_DONE = 2, DISKETTE_DONE = 4 };

// Lowers one of the lines that `s->bus` points to, for the edge `clock` and on.
static void lower(sprint_t *s, uint8_t *line, uint64_t clock, unsigned device) {
    visit_until(s, clock);
    *line = 0;
    sleep_disturb(s->run->sleep, 1U << device, clock);
    note_due(s);
}

// IOD as the edge `clock` sees it.
static uint8_t device_data_at(sprint_t *s, uint64_t clock) {
    visit_until(s, clock);
    const pssj_out_t *pssj = &s->m->pssj.out;
    const diskette_out_t *fdc = &s->m->diskette.out;
    return (pssj->iod_o | ~pssj->iod_oe) & (fdc->iod_oe ? fdc->iod_o : UINT8_MAX);
}

// Writes `data` if the transfer is to memory, and returns the byte that is there.
static uint8_t transfer_byte(sprint_t *s, const bb_transfer_t *transfer, uint8_t data) {
    memory_port_t *port = &s->m->memory_port;
    const uint32_t address = transfer->address;
    const unsigned shift = address & 1 ? 8 : 0;
    port->address = s->map->base[address >> SPRINT_BLOCK_SHIFT] + ((uint16_t)address >> 1);
    port->row = buffer_blue_dram_row(address);
    port->we = transfer->to_memory ? 1U << (address & 1) : 0;
    if (port->we) port->wdata = (uint16_t)(data << shift | 0xFF00 >> shift);
    s->run->in->mem_rdata_i =
        tandy1000sl_access_main(s->run->memories, port->address, port->wdata, port->we);
    latch_held_address(s, address);
    return (uint8_t)(s->run->in->mem_rdata_i >> shift);
}

static void end_transfer(const sprint_t *s, const bb_transfer_t *transfer, uint8_t data) {
    buffer_blue_pass_transfer(&s->m->buffer_blue, transfer, dma_requests(s->m));
    buffer_blue_end_transfer(&s->m->buffer_blue, transfer, data);
}

// Shows the device its DACK and strobe. The edge that sees the strobe end is left to be ticked.
static void show_transfer(sprint_t *s, const bb_transfer_t *transfer) {
    const unsigned device = transfer->diskette ? SLEEP_DISKETTE : SLEEP_PSSJ;
    buffer_blue_out_t control = *SLEEP_IDLE_BUS.control;
    const buses_t bus = {.control = &control};
    s->bus = &bus;
    if (transfer->diskette) lower(s, &control.fddmackb_o, edge_after(s, 0) + 2, SLEEP_KFIT);
    control.dack1b_o = transfer->diskette;
    take_lent_edges(s, 2 * transfer->edges); // S1 and S2
    if (transfer->to_memory) lower(s, &control.iorb_o, edge_after(s, 0) + 1, device);
    take_lent_edges(s, transfer->edges); // S3
    if (!transfer->to_memory) lower(s, &control.iowb_o, edge_after(s, 0) + 1, device);
    const uint8_t stored =
        transfer_byte(s, transfer, device_data_at(s, edge_after(s, 0) + RAS_TO_DATA));
    take_lent_edges(s, transfer->edges); // S4
    end_transfer(s, transfer, transfer->to_memory ? device_data_at(s, edge_after(s, 0)) : stored);
    sleep_visit_until(s->run, &bus, edge_after(s, 0) + 1);
    s->run->sleep->awake = (uint8_t)(1U << device);
    s->bus = &SLEEP_IDLE_BUS;
}

// Moves a sector's byte or a sample without showing the bus to the device, if that has nothing else
// to do up to the edge `end`. Returns whether it could.
static bool hand_over(sprint_t *s, const bb_transfer_t *transfer, uint64_t end, uint8_t *byte) {
    if (transfer->diskette) {
        if (!transfer->to_memory || !stream_has_byte(s->run, end + DISKETTE_DONE)) return false;
        *byte = transfer_byte(s, transfer, stream_take_byte(s->run));
    } else {
        if (transfer->to_memory || !sound_awaits_sample(s->run, end + PSSJ_DONE)) return false;
        *byte = transfer_byte(s, transfer, 0);
        sound_take_sample(s->run, *byte, end + PSSJ_DONE);
    }
    return true;
}

bool sprint_transfer(sprint_t *s) {
    buffer_blue_t *blue = &s->m->buffer_blue;
    bb_transfer_t transfer;
    if (!buffer_blue_plain_transfer(blue, &transfer)) return false;
    const unsigned edges = BB_TRANSFER_STATES * transfer.edges;
    const uint32_t base = s->map->base[transfer.address >> SPRINT_BLOCK_SHIFT];
    if (base == NOT_PLAIN || base & MEMORY_PORT_ROM || !edges_fit(s, edges + CYCLE_CLOCKS))
        return false;

    uint8_t byte;
    if (!buffer_blue_single_transfer(blue) ||
        !hand_over(s, &transfer, edge_after(s, edges), &byte)) {
        show_transfer(s, &transfer);
        return false;
    }
    note_due(s);
    take_lent_edges(s, edges);
    end_transfer(s, &transfer, byte);
    buffer_blue_leave_transfer(blue);
    if (!buffer_blue_refresh_next(blue)) take_edge(s, true, 0);
    return true;
}
