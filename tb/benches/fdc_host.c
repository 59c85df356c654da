#include "benches/fdc_host.h"

enum { DACK_SETUP_CLOCKS = 2, DMA_STROBE_CLOCKS = 6, DMA_RELEASE_CLOCKS = 2 };

void fdc_port_write(rig_t *rig, uint16_t port, uint8_t value) {
    const fdc_host_t *host = rig->state;
    io_bus_write(rig, &host->bus, port, value);
}

uint8_t fdc_port_read(rig_t *rig, uint16_t port) {
    const fdc_host_t *host = rig->state;
    return io_bus_read(rig, &host->bus, port);
}

bool fdc_dma_requested(const rig_t *rig) {
    const fdc_host_t *host = rig->state;
    return *host->drq == host->drq_level;
}

static uint8_t dma_cycle(rig_t *rig, fdc_move_t move, uint8_t value, bool tc) {
    const fdc_host_t *host = rig->state;
    const io_bus_t *bus = &host->bus;
    *host->dackb = 0;
    rig_wait(rig, DACK_SETUP_CLOCKS);
    *host->tc = tc;
    *bus->iorb = move != FDC_TAKE;
    *bus->iowb = move != FDC_GIVE;
    *bus->data_i = (uint8_t)~value;
    rig_wait(rig, DMA_STROBE_CLOCKS - 1);
    *bus->data_i = value;
    rig_tick(rig);
    if (move == FDC_TAKE) value = *bus->data_oe ? *bus->data_o : 0xFF;
    *bus->iorb = 1;
    *bus->iowb = 1;
    *host->tc = 0;
    rig_tick(rig);
    *host->dackb = 1;
    rig_wait(rig, DMA_RELEASE_CLOCKS);
    rig_note(rig, "dma %02Xh%s", value, tc ? " tc" : "");
    return value;
}

uint8_t fdc_move_byte(rig_t *rig, bool dma, fdc_move_t move, uint8_t value, bool tc) {
    const fdc_host_t *host = rig->state;
    if (dma) return dma_cycle(rig, move, value, tc);
    if (move == FDC_GIVE)
        fdc_port_write(rig, FDC_DATA_PORT, value);
    else
        value = fdc_port_read(rig, FDC_DATA_PORT);
    if (tc) {
        *host->tc = 1;
        rig_tick(rig);
        *host->tc = 0;
    }
    return value;
}
