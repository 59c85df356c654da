// I/O cycles as a device sees them (docs/bus.md), for the benches of parts on the 8-bit bus.
#ifndef BENCHES_IO_BUS_H
#define BENCHES_IO_BUS_H

#include "lockstep/rig.h"

typedef struct {
    // Puts a port on the part's address and select pins. Between cycles it gets IO_BUS_NO_PORT.
    void (*address)(rig_t *rig, uint16_t port);
    uint8_t *iorb, *iowb, *data_i;
    const uint8_t *data_o, *data_oe;
    bool oe_per_line;     // data_oe has a bit for each line, not one for all
    const uint8_t *waitb; // stretches a strobe while low; NULL if the part never waits
    // Random legal timing, with rubbish on the data lines until they must be valid. Without it a
    // cycle is 1 clock of set-up, 7 of strobe, 1 of hold and 1 idle.
    bool vary;
} io_bus_t;

enum { IO_BUS_NO_PORT = 0x0100, IO_BUS_NO_SEL = 7 };

// Buffer Blue's SEL2:0 for a port.
uint8_t io_bus_sel(uint16_t port);

// Both leave a note for reports. Lines that the part does not drive read 1.
void io_bus_write(rig_t *rig, const io_bus_t *bus, uint16_t port, uint8_t value);
uint8_t io_bus_read(rig_t *rig, const io_bus_t *bus, uint16_t port);

// Defines bus_of, port_write and port_read for a part with the pins rdb_i, wrb_i, d_i, d_o and
// d_oe.
#define DEFINE_PLAIN_IO_BUS(id, address_fn, varied)                    \
    static io_bus_t bus_of(rig_t *rig) {                               \
        id##_in_t *in = rig->in;                                       \
        const id##_out_t *out = rig->out;                              \
        return (io_bus_t){.address = address_fn,                       \
                          .iorb = &in->rdb_i,                          \
                          .iowb = &in->wrb_i,                          \
                          .data_i = &in->d_i,                          \
                          .data_o = &out->d_o,                         \
                          .data_oe = &out->d_oe,                       \
                          .vary = varied};                             \
    }                                                                  \
    static void port_write(rig_t *rig, uint16_t port, uint8_t value) { \
        const io_bus_t bus = bus_of(rig);                              \
        io_bus_write(rig, &bus, port, value);                          \
    }                                                                  \
    static uint8_t port_read(rig_t *rig, uint16_t port) {              \
        const io_bus_t bus = bus_of(rig);                              \
        return io_bus_read(rig, &bus, port);                           \
    }

#endif
