// Buffer Blue's own ports, and what an address selects.
#include "chips/buffer_blue/internal.h"

enum {
    PORT_SPEED = 0x62,
    PORT_PLANAR = 0x65,
    PORT_PAGES_FIRST = 0x80,
    PORT_PAGES_LAST = 0x9F,
    PORT_NMI_MASK = 0xA0,
    PORT_VIDEO_BLOCK = 0xFFE8,
    PORT_WAIT_STATES = 0xFFE9,
    PORT_CONFIG = 0xFFEA,
};

enum { SPEED_FAST = 0x08, PLANAR_VIDEO = 0x04, NMI_ENABLE = 0x80, PAGE_BITS = 0x0F };
enum { PAGE_CHANNEL2 = 1, PAGE_CHANNEL3 = 2, PAGE_CHANNELS01 = 3 };
enum {
    SEL_PIC,
    SEL_TIMER_SOUND,
    SEL_PPI,
    SEL_FLOPPY,
    SEL_JOYSTICK,
    SEL_PRINTER_SERIAL,
    SEL_SYSTEM
};

// Memory is decoded in blocks of 128K, of which the first five can be RAM.
enum { BLOCK_SHIFT = 17, RAM_BLOCKS = 5, BLOCK_VIDEO = 5, BLOCK_ROM = 7, BLOCK_NOWHERE = 7 };
enum { ROM_PAGED_BASE = 0xE0000, ROM_FIXED_BASE = 0xF0000 };
enum { RAS0 = 1, RAS1 = 2, RAS2 = 4, RAS3 = 8, ROMCS0 = 1, ROMCS1 = 2 };

static const uint8_t RAS_OF_BLOCK[4][RAM_BLOCKS] = {
    {RAS0, RAS1, 0, 0, 0},
    {RAS0, RAS1, RAS2, RAS3, 0},
    {RAS0, RAS0, RAS0, RAS0, 0},
    {RAS0, RAS0, RAS0, RAS0, RAS1},
};

static const bb_decode_t MEMORY8 = {.target = BB_TARGET_MEMORY8, .sel = BB_SEL_NONE};

bb_ports_t bb_ports_after_reset(void) {
    return (bb_ports_t){
        .wait_states = BB_WAIT_OSC_24M, .video_block = BLOCK_NOWHERE, .video_on = true};
}

static uint8_t sel_of_port(uint16_t port) {
    switch (port & ~7U) {
    case 0x0020: return SEL_PIC;
    case 0x0040:
    case 0x00C0: return SEL_TIMER_SOUND;
    case 0x0060: return SEL_PPI;
    case 0x03F0: return SEL_FLOPPY;
    case 0x0200: return SEL_JOYSTICK;
    case 0x0378:
    case 0x03F8: return SEL_PRINTER_SERIAL;
    case 0xFFE8: return SEL_SYSTEM;
    default: return BB_SEL_NONE;
    }
}

bb_decode_t bb_decode_port(uint16_t port) {
    return (bb_decode_t){.target = BB_TARGET_IO, .sel = sel_of_port(port)};
}

// Chip 0's top page is the one at F0000, so asking for it at E0000 turns the window off.
static bb_decode_t decode_rom_window(uint8_t config) {
    const uint8_t page = config & BB_CONFIG_PAGE;
    const bool chip0 =
        config & (config & BB_CONFIG_SMALL_ROMS ? BB_CONFIG_SMALL_CHIP0 : BB_CONFIG_LARGE_CHIP0);
    if (chip0 && page == BB_CONFIG_PAGE) return MEMORY8;
    return (bb_decode_t){.target = BB_TARGET_ROM, .romcs = chip0 ? ROMCS0 : ROMCS1, .sel = page};
}

bb_decode_t buffer_blue_decode_memory(const bb_ports_t *ports, uint32_t address) {
    const unsigned block = address >> BLOCK_SHIFT;
    if (block < RAM_BLOCKS ? block == ports->video_block : block == BLOCK_VIDEO && ports->video_on)
        return (bb_decode_t){.target = BB_TARGET_VIDEO, .sel = BB_SEL_NONE};
    if (block < RAM_BLOCKS) {
        const uint8_t ras = RAS_OF_BLOCK[ports->config >> BB_CONFIG_DRAM_SHIFT][block];
        return ras ? (bb_decode_t){.target = BB_TARGET_DRAM, .ras = ras, .sel = BB_SEL_NONE}
                   : MEMORY8;
    }
    if (address >= ROM_FIXED_BASE)
        return (bb_decode_t){.target = BB_TARGET_ROM, .romcs = ROMCS0, .sel = BB_CONFIG_PAGE};
    return block == BLOCK_ROM ? decode_rom_window(ports->config) : MEMORY8;
}

// A ROM page on SEL would select a port during the transfer's I/O strobe.
bb_decode_t bb_decode_dma(const bb_ports_t *ports, uint32_t address) {
    const bool paged = address >= ROM_PAGED_BASE && address < ROM_FIXED_BASE;
    return paged ? MEMORY8 : buffer_blue_decode_memory(ports, address);
}

uint8_t buffer_blue_wait_states(const bb_ports_t *ports, bb_target_t target) {
    switch (target) {
    case BB_TARGET_DRAM:
    case BB_TARGET_ROM: return ports->wait_states & BB_WAIT_INTERNAL;
    case BB_TARGET_VIDEO: return (ports->wait_states & BB_WAIT_VIDEO) != 0;
    case BB_TARGET_MEMORY8: return ports->wait_states >> BB_WAIT_MEMORY8_SHIFT & 3;
    case BB_TARGET_IO: return ports->wait_states >> BB_WAIT_IO_SHIFT & 3;
    default: return 0;
    }
}

uint32_t bb_dma_address(const buffer_blue_t *chip, bool dack2, bool dack3) {
    const unsigned page = dack2 ? PAGE_CHANNEL2 : dack3 ? PAGE_CHANNEL3 : PAGE_CHANNELS01;
    return (uint32_t)chip->ports.pages[page] << 16 | chip->dma.out.a_o;
}

uint8_t bb_read_port(const buffer_blue_t *chip, uint16_t port, uint8_t from_bus) {
    switch (port) {
    case PORT_WAIT_STATES: return chip->ports.wait_states;
    case PORT_CONFIG: return chip->ports.config ^ BB_CONFIG_SMALL_ROMS; // how software tells an SL
    default: return chip->dma.out.db_oe ? chip->dma.out.db_o : from_bus;
    }
}

void bb_write_port(bb_ports_t *ports, uint16_t port, uint8_t value) {
    switch (port) {
    case PORT_SPEED: ports->fast = value & SPEED_FAST; break;
    case PORT_PLANAR: ports->video_on = value & PLANAR_VIDEO; break;
    case PORT_NMI_MASK: ports->nmi_enabled = value & NMI_ENABLE; break;
    case PORT_VIDEO_BLOCK: ports->video_block = value >> 1 & 7; break;
    case PORT_WAIT_STATES: ports->wait_states = value; break;
    case PORT_CONFIG: ports->config = value; break;
    default:
        if (port >= PORT_PAGES_FIRST && port <= PORT_PAGES_LAST)
            ports->pages[port & 3] = value & PAGE_BITS;
    }
}
