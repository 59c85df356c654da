// The board's own registers: the memory port, the address latch and the port monitor.
#ifndef MACHINES_TANDY1000SL_GLUE_H
#define MACHINES_TANDY1000SL_GLUE_H

#include "machines/tandy1000sl/wiring.h"

// One edge out of reset. It must come before Buffer Blue's own.
static inline void tick_glue(tandy1000sl_t *m, const buses_t *bus, const tandy1000sl_in_t *in) {
    const buffer_blue_out_t *blue = &m->buffer_blue.out;
    const memory_port_in_t memory = {blue, (uint16_t)bus->address, bus->ad, in->mem_rdata_i,
                                     in->dram_fitted_i};
    memory_port_tick(&m->memory_port, &memory);

    if (blue->cpuale_o) {
        m->address_high = (uint8_t)(bus->adr << 4 | bus->ad >> 12);
        m->bheb = blue->hlda_o ? !(bus->ad & 1) : bus->bheb;
    }

    m->out.port_write_o = m->port_writing && blue->iowb_o;
    m->port_writing = !blue->iowb_o && !blue->hlda_o;
    if (m->out.port_write_o) {
        m->out.port_addr_o = (uint16_t)bus->address;
        m->out.port_data_o = bus->iod;
    }
    m->now++;
}

#endif
