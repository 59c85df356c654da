// The sprint's DMA transfers: ordinary ones, between DRAM and the sound chip or the diskette.
#include "machines/tandy1000sl/sprint_edges.h"
#include "machines/tandy1000sl/stream.h"

enum { RAS_TO_DATA = 3 };

// Sets one of the lines that `s->bus` points to, for the edge `clock` and on.
static void set_line(const sprint_t *s, uint8_t *line, bool level, uint64_t clock, unsigned device) {
    sleep_visit_until(s->run, s->bus, clock);
    *line = level;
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

static void end_transfer(const sprint_t *s, const bb_transfer_t *transfer, uint8_t data) {
    buffer_blue_pass_transfer(&s->m->buffer_blue, transfer, dma_requests(s->m));
    buffer_blue_end_transfer(&s->m->buffer_blue, transfer, data);
}

// The CPU edge after S4, by which the devices have let go.
static void leave_transfer(sprint_t *s) {
    buffer_blue_leave_transfer(&s->m->buffer_blue);
    take_edge(s, true, 0);
}

// The devices need not see the bus for this.
static void take_streamed_byte(sprint_t *s, const bb_transfer_t *transfer) {
    const uint8_t byte = transfer_byte(s, transfer, stream_take_byte(s->run));
    take_lent_edges(s, BB_TRANSFER_STATES * transfer->edges);
    end_transfer(s, transfer, byte);
    leave_transfer(s);
}

// Shows the device its DACK and strobe. Unless the transfer is taken `whole`, the edge that sees
// the strobe end is left to be ticked.
static void show_transfer(sprint_t *s, const bb_transfer_t *transfer, bool whole) {
    const unsigned device = transfer->diskette ? SLEEP_DISKETTE : SLEEP_PSSJ;
    buffer_blue_out_t control = *SLEEP_IDLE_BUS.control;
    uint8_t *strobe = transfer->to_memory ? &control.iorb_o : &control.iowb_o;
    buses_t bus = {.control = &control};
    s->bus = &bus;
    if (transfer->diskette) set_line(s, &control.fddmackb_o, 0, s->edge + 2, SLEEP_KFIT);
    control.dack1b_o = transfer->diskette;
    take_lent_edges(s, 2 * transfer->edges); // S1 and S2
    if (transfer->to_memory) set_line(s, strobe, 0, s->edge + 1, device);
    take_lent_edges(s, transfer->edges); // S3
    if (!transfer->to_memory) set_line(s, strobe, 0, s->edge + 1, device);
    const uint8_t stored = transfer_byte(s, transfer, device_data_at(s, s->edge + RAS_TO_DATA));
    take_lent_edges(s, transfer->edges); // S4
    const uint8_t last = transfer->to_memory ? device_data_at(s, s->edge) : stored;
    end_transfer(s, transfer, last);
    if (whole) {
        set_line(s, strobe, 1, s->edge + 1, device);
        bus.iod = last;
    } else {
        s->run->sleep->awake = (uint8_t)(1U << device);
    }
    sleep_visit_until(s->run, &bus, s->edge + 1 + whole);
    s->bus = &SLEEP_IDLE_BUS;
    if (whole) leave_transfer(s);
}

bool sprint_transfer(sprint_t *s) {
    const buffer_blue_t *blue = &s->m->buffer_blue;
    bb_transfer_t transfer;
    if (!buffer_blue_plain_transfer(blue, &transfer)) return false;
    const uint32_t base = s->map->base[transfer.address >> SPRINT_BLOCK_SHIFT];
    const uint64_t after = edge_after(s, BB_TRANSFER_STATES * transfer.edges + 1);
    if (base == NOT_PLAIN || base & MEMORY_PORT_ROM || after >= s->horizon) return false;

    const bool single = buffer_blue_single_transfer(blue);
    if (single && transfer.diskette && transfer.to_memory && stream_has_byte(s->run, after)) {
        take_streamed_byte(s, &transfer);
        return true;
    }
    // A new sample changes the sound, which may be a signal.
    const bool whole = single && !transfer.diskette && s->run->sound;
    show_transfer(s, &transfer, whole);
    return whole;
}
