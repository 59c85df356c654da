// PSSJ's bus cycles, and the devices that can be attached to it.
#include "lockstep/bench.h"
#include "benches/io_bus.h"
#include "benches/pssj/pssj_bench.h"

DEFINE_SKIPPING_PART(pssj, PSSJ);

// Stand-ins for a port number, which make io_bus run a DMA cycle.
enum { PORT_DMA = 0xD0A0, PORT_DMA_LAST = 0xD0A1 };

static void address(rig_t *rig, uint16_t port) {
    pssj_in_t *in = rig->in;
    const pssj_bench_state_t *state = rig->state;
    const bool dma = port == PORT_DMA || port == PORT_DMA_LAST;
    const bool idle = port == IO_BUS_NO_PORT;
    const uint16_t lines = state->random && (dma || idle) ? rng_byte(&rig->rng) : port;
    in->a_i = lines & 7;
    in->a7_i = (lines >> 7) & 1;
    // Between I/O cycles SEL carries ROM pages, and TC belongs to any channel.
    in->sel_i = state->random && idle ? (lines >> 3) & 7 : io_bus_sel(port);
    in->tc_i = dma ? port == PORT_DMA_LAST : state->random && rng_one_in(&rig->rng, 4);
    in->dack1b_i = !dma;
}

static io_bus_t bus_of(rig_t *rig) {
    pssj_in_t *in = rig->in;
    const pssj_out_t *out = rig->out;
    const pssj_bench_state_t *state = rig->state;
    return (io_bus_t){.address = address,
                      .iorb = &in->iorb_i,
                      .iowb = &in->iowb_i,
                      .data_i = &in->iod_i,
                      .data_o = &out->iod_o,
                      .data_oe = &out->iod_oe,
                      .oe_per_line = true,
                      .waitb = &out->waitb_o,
                      .vary = state->random};
}

void pssj_bench_write(rig_t *rig, uint16_t port, uint8_t value) {
    pssj_bench_state_t *state = rig->state;
    const io_bus_t bus = bus_of(rig);
    io_bus_write(rig, &bus, port, value);
    if (state->has_terminal) terminal_watch_port(&state->terminal, port, value);
}

uint8_t pssj_bench_read(rig_t *rig, uint16_t port) {
    const io_bus_t bus = bus_of(rig);
    return io_bus_read(rig, &bus, port);
}

void pssj_bench_dma_write(rig_t *rig, uint8_t value, bool terminal_count) {
    pssj_bench_write(rig, terminal_count ? PORT_DMA_LAST : PORT_DMA, value);
}

uint8_t pssj_bench_dma_read(rig_t *rig, bool terminal_count) {
    return pssj_bench_read(rig, terminal_count ? PORT_DMA_LAST : PORT_DMA);
}

bool pssj_bench_await_drq(rig_t *rig, uint32_t clocks) {
    const pssj_out_t *out = rig->out;
    for (; clocks != 0 && !out->drq_o; clocks--)
        rig_tick(rig);
    return out->drq_o;
}

static void power_on(rig_t *rig) {
    pssj_in_t *in = rig->in;
    address(rig, IO_BUS_NO_PORT);
    in->iorb_i = in->iowb_i = 1;
    in->audio_in_i = 0x80;
    in->jsw_i = 0x0F;
    in->ackb_i = in->slctinb_i = in->busyb_i = in->faultb_i = 1;
    in->rxdb_i = in->ctsb_i = in->dsrb_i = in->rib_i = in->dcdb_i = 1;
}

static void follow_printer(printer_t *printer, uint64_t now, pssj_in_t *in, const pssj_out_t *out) {
    printer_step(printer, now, out->strobeb_o, out->init_o, out->pd_o);
    in->busyb_i = !printer->busy;
    in->slctinb_i = !printer->select;
    in->ackb_i = printer->ackb;
    in->pe_i = printer->paper_empty;
    in->faultb_i = printer->faultb;
}

static void surround(rig_t *rig) {
    pssj_in_t *in = rig->in;
    const pssj_out_t *out = rig->out;
    pssj_bench_state_t *state = rig->state;
    if (state->random) pssj_bench_disturb_pins(rig);
    if (state->has_printer) follow_printer(&state->printer, rig->clock, in, out);
    if (state->has_terminal) {
        terminal_step(&state->terminal, rig->clock, out->txdb_o);
        in->rxdb_i = state->terminal.rxd;
    }
    if (state->has_sticks) {
        in->jpos_i = 0;
        for (unsigned axis = 0; axis < PSSJ_BENCH_AXES; axis++)
            in->jpos_i |= (uint8_t)((state->sticks[axis] > out->dac_out_o) << axis);
    }
}

const bench_t pssj_bench = {
    .part = &part,
    .state_size = sizeof(pssj_bench_state_t),
    .reset_pin = "rst_i",
    .reset_level = 1,
    .power_on = power_on,
    .surround = surround,
    .stimulate = pssj_bench_stimulate,
    .port_write = pssj_bench_write,
    .port_read = pssj_bench_read,
    .commands = PSSJ_BENCH_COMMANDS,
};
