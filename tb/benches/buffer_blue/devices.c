// The memories and devices on the bench. Each answers as late as the bus contract allows.
#include "benches/buffer_blue/board.h"

enum {
    MEMORY_LATENCY = 4, // edges from asking for a DRAM or ROM word to driving it
    BLOCK = 128 << 10,
    VIDEO_WINDOW = 5, // A0000, in blocks
    CARD_SEGMENT = 0xD,
    CARD_PORTS = 0x300,
    SEL_PPI = 2,
    SEL_SYSTEM = 6,
    VECTOR = 0x0B,
};

typedef struct {
    uint32_t base, size;
} bank_t;

// The banks on RAS0 to RAS3, for each option.
static const bank_t BANKS[4][4] = {
    {{0, BLOCK}, {BLOCK, BLOCK}},
    {{0, BLOCK}, {BLOCK, BLOCK}, {2 * BLOCK, BLOCK}, {3 * BLOCK, BLOCK}},
    {{0, 4 * BLOCK}},
    {{0, 4 * BLOCK}, {4 * BLOCK, BLOCK}},
};

static bb_driver_t word_at(const uint8_t *bytes) {
    return (bb_driver_t){(uint16_t)(bytes[0] | bytes[1] << 8), 0xFFFF};
}

static void store(uint8_t *bytes, uint16_t word, bool low, bool high) {
    if (low) bytes[0] = (uint8_t)word;
    if (high) bytes[1] = (uint8_t)(word >> 8);
}

static void dram_edge(bb_devices_t *devices, const buffer_blue_in_t *in,
                      const buffer_blue_out_t *out) {
    if (out->casb_o) return;
    const unsigned row = devices->row;
    const unsigned column = out->ma_o;
    const uint32_t offset =
        (column >> 8) << 18 | (row >> 8) << 17 | (column & 0xFF) << 9 | (row & 0xFF) << 1;
    for (unsigned ras = 0; ras < 4; ras++) {
        const bank_t bank = BANKS[devices->fitted][ras];
        if (out->rasb_o >> ras & 1 || !bank.size) continue;
        uint8_t *bytes = &devices->dram[bank.base + offset % bank.size];
        if (devices->cas_age == 0) store(bytes, in->ad_i, !out->welb_o, !out->wehb_o);
        if (devices->cas_age >= MEMORY_LATENCY && out->welb_o && out->wehb_o)
            devices->ad = word_at(bytes);
    }
}

// A ROM word tells where it came from: chip, page, and A8:1.
static void rom_edge(bb_devices_t *devices, const buffer_blue_out_t *out) {
    if (out->romcsb_o == 3 || out->memrb_o || devices->read_age < MEMORY_LATENCY) return;
    const unsigned chip = out->romcsb_o & 1;
    devices->ad =
        (bb_driver_t){(uint16_t)(chip << 12 | out->sel_o << 8U | (out->a_o >> 1 & 0xFF)), 0xFFFF};
}

// Asks for the wait of a slow device. Returns whether that is over.
static bool take_time(bb_devices_t *devices, unsigned age) {
    devices->waiting |= age < devices->slow;
    return age >= devices->slow;
}

static void memory_edge(bb_devices_t *devices, const buffer_blue_in_t *in,
                        const buffer_blue_out_t *out) {
    const uint32_t address = devices->high_address | out->a_o;
    const unsigned block = address / BLOCK;
    const bool odd = address & 1;
    const bool video = block < VIDEO_WINDOW ? block == devices->video_block
                                            : block == VIDEO_WINDOW && !devices->video_off;
    if (!video && address >> 16 != CARD_SEGMENT) return;
    uint8_t *bytes =
        video ? &devices->video[address % BLOCK & ~1U] : &devices->card[(uint16_t)address];
    if (!out->memrb_o && take_time(devices, devices->read_age)) {
        if (video)
            devices->ad = word_at(bytes);
        else
            devices->iod = (bb_driver_t){*bytes, 0xFF};
    }
    if (!out->memwb_o && take_time(devices, devices->write_age))
        store(bytes, video ? in->ad_i : in->iod_i, !video || !odd,
              video && (out->hlda_o ? odd : devices->bhe));
}

static void port_edge(bb_devices_t *devices, const buffer_blue_in_t *in,
                      const buffer_blue_out_t *out, bool write_ends) {
    if (!out->intab_o) devices->iod = (bb_driver_t){VECTOR, 0xFF};
    if (write_ends && out->sel_o == SEL_PPI && out->a_o % 8 == 5)
        devices->video_off = !(in->iod_i & 4);
    if (write_ends && out->sel_o == SEL_SYSTEM && out->a_o % 8 == 0)
        devices->video_block = in->iod_i >> 1 & 7;
    if ((out->a_o & ~0x0F) != CARD_PORTS) return;
    uint8_t *reg = &devices->registers[out->a_o & 0x0F];
    if (!out->iorb_o && take_time(devices, devices->read_age))
        devices->iod = (bb_driver_t){*reg, 0xFF};
    if (!out->iowb_o) take_time(devices, devices->write_age);
    if (write_ends) *reg = in->iod_i;
}

static void dma_device_edge(bb_board_t *board, const buffer_blue_in_t *in,
                            const buffer_blue_out_t *out) {
    bb_devices_t *devices = &board->devices;
    if (out->dack1b_o && out->fddmackb_o && out->dack3b_o) return;
    if (!out->iorb_o && take_time(devices, devices->read_age))
        devices->iod = (bb_driver_t){devices->supply, 0xFF};
    if (!out->iowb_o) take_time(devices, devices->write_age);
    if (out->iorb_o && !board->before.iorb_o) devices->supply++;
    if (out->iowb_o && !board->before.iowb_o) byte_log_add(&devices->received, in->iod_i);
}

void bb_devices_edge(bb_board_t *board, const buffer_blue_in_t *in, const buffer_blue_out_t *out) {
    bb_devices_t *devices = &board->devices;
    devices->ad = devices->iod = (bb_driver_t){0};
    devices->waiting = false;
    if (out->rasb_o != 0x0F && out->rasb_o != 0 && board->before.rasb_o == 0x0F)
        devices->row = out->ma_o;
    dram_edge(devices, in, out);
    rom_edge(devices, out);
    memory_edge(devices, in, out);
    if (out->hlda_o)
        dma_device_edge(board, in, out);
    else
        port_edge(devices, in, out, out->iowb_o && !board->before.iowb_o);
    if (out->cpuale_o) {
        devices->high_address = (uint32_t)in->adr_i << 16 | (in->ad_i & 0xF000);
        devices->bhe = !in->bheb_i;
    }
    devices->read_age = out->iorb_o && out->memrb_o ? 0 : devices->read_age + 1;
    devices->write_age = out->iowb_o && out->memwb_o ? 0 : devices->write_age + 1;
    devices->cas_age = out->casb_o ? 0 : devices->cas_age + 1;
}
