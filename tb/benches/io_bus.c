#include "benches/io_bus.h"

#include <stddef.h>

enum { SHORTEST_STROBE = 6, USUAL_STROBE = 7, LONGEST_STROBE = 20, WAIT_LIMIT = 2000 };

uint8_t io_bus_sel(uint16_t port) {
    static const struct {
        uint16_t base;
        uint8_t sel;
    } groups[] = {{0x0020, 0}, {0x0040, 1}, {0x00C0, 1}, {0x0060, 2}, {0x03F0, 3},
                  {0x0200, 4}, {0x0378, 5}, {0x03F8, 5}, {0xFFE8, 6}};
    for (size_t i = 0; i < sizeof groups / sizeof groups[0]; i++)
        if ((port & ~7) == groups[i].base) return groups[i].sel;
    return IO_BUS_NO_SEL;
}

static uint32_t one_or_more(rig_t *rig, const io_bus_t *bus) {
    return bus->vary ? rng_between(&rig->rng, 1, 3) : 1;
}

// Runs the cycle up to, but not including, the last clock of its strobe.
static void begin(rig_t *rig, const io_bus_t *bus, uint16_t port, uint8_t *strobe) {
    bus->address(rig, port);
    rig_wait(rig, one_or_more(rig, bus));
    *strobe = 0;
    const uint32_t length =
        bus->vary ? rng_between(&rig->rng, SHORTEST_STROBE, LONGEST_STROBE) : USUAL_STROBE;
    rig_wait(rig, length - 1);
    for (unsigned waited = 0; bus->waitb && !*bus->waitb; waited++) {
        if (waited == WAIT_LIMIT) rig_fail(rig, "the wait at port %Xh does not end", port);
        rig_tick(rig);
    }
}

static void end(rig_t *rig, const io_bus_t *bus, uint8_t *strobe) {
    rig_tick(rig);
    *strobe = 1;
    rig_tick(rig);
    bus->address(rig, IO_BUS_NO_PORT);
    *bus->data_i = bus->vary ? rng_byte(&rig->rng) : 0xFF;
    rig_wait(rig, one_or_more(rig, bus));
}

void io_bus_write(rig_t *rig, const io_bus_t *bus, uint16_t port, uint8_t value) {
    rig_note(rig, "out %02Xh,%02Xh", port, value);
    *bus->data_i = bus->vary ? rng_byte(&rig->rng) : value;
    begin(rig, bus, port, bus->iowb);
    *bus->data_i = value;
    end(rig, bus, bus->iowb);
}

uint8_t io_bus_read(rig_t *rig, const io_bus_t *bus, uint16_t port) {
    begin(rig, bus, port, bus->iorb);
    const uint8_t driven = bus->oe_per_line ? *bus->data_oe : *bus->data_oe ? 0xFF : 0;
    const uint8_t value = *bus->data_o | (uint8_t)~driven;
    rig_note(rig, "in %02Xh=%02Xh", port, value);
    end(rig, bus, bus->iorb);
    return value;
}
