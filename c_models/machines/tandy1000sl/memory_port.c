#include "machines/tandy1000sl/memory_port.h"

enum {
    NO_RAS = 0xF,
    ALL_RAS = 0, // a refresh
    REQUEST_AGE = 2,
    DATA_AGE = REQUEST_AGE + MEMORY_PORT_LATENCY,
    DONE_AGE = DATA_AGE + 1,
    SMALL_BANK_WORDS = 0x10000,
};

void memory_port_init(memory_port_t *port) {
    *port = (memory_port_t){.ad = UINT16_MAX};
}

static bool rom_selected(const buffer_blue_out_t *control) {
    return !(control->romcsb_o & 1);
}

static bool selected(const buffer_blue_out_t *control) {
    return rom_selected(control) || (control->rasb_o != NO_RAS && control->rasb_o != ALL_RAS);
}

bool memory_port_soon(const memory_port_t *port, const buffer_blue_out_t *control) {
    return selected(control) && port->age <= REQUEST_AGE;
}

bool memory_port_locate(dram_fitted_t fitted, unsigned bank, unsigned row, unsigned column,
                        uint32_t *word) {
    static const uint8_t bank_count[] = {2, 4, 1, 2};
    *word = (column & 0xFF) << 8 | (row & 0xFF);
    if (fitted < DRAM_512K)
        *word += bank * SMALL_BANK_WORDS;
    else if (bank == 0)
        *word += ((column >> 8) * 2 + (row >> 8)) * SMALL_BANK_WORDS;
    else
        *word += 4 * SMALL_BANK_WORDS;
    return bank < bank_count[fitted];
}

static bool locate(const memory_port_t *port, const memory_port_in_t *in, uint32_t *word) {
    const buffer_blue_out_t *control = in->control;
    if (rom_selected(control)) {
        *word = MEMORY_PORT_ROM | control->sel_o << 15 | in->address >> 1;
        return true;
    }
    const unsigned bank = memory_port_bank(control->rasb_o ^ NO_RAS);
    return memory_port_locate(in->fitted, bank, port->row, control->ma_o, word);
}

static void request(memory_port_t *port, const memory_port_in_t *in) {
    uint32_t word;
    port->request = locate(port, in, &word);
    if (port->request) {
        port->address = word;
        port->we = (uint8_t)(!in->control->wehb_o << 1 | !in->control->welb_o);
        if (port->we) port->wdata = in->ad;
    }
    port->age = port->request && !port->we ? REQUEST_AGE + 1 : DONE_AGE;
}

void memory_port_tick(memory_port_t *port, const memory_port_in_t *in) {
    port->request = false;
    if (!selected(in->control)) {
        port->age = 0;
        port->ad = UINT16_MAX;
    } else if (port->age == REQUEST_AGE) {
        if (rom_selected(in->control) || !in->control->casb_o) request(port, in);
    } else if (port->age != DONE_AGE) {
        if (port->age == 0) port->row = in->control->ma_o;
        if (port->age == DATA_AGE) port->ad = in->rdata;
        port->age++;
    }
}
