// Buffer Blue (8079024): CPU clock, bus control, DRAM control and DMA (docs/chips/buffer_blue.md).
//
// Not modelled: the test pin TRESET, and OSCIN at any rate but 24 MHz.
#ifndef CHIPS_BUFFER_BLUE_H
#define CHIPS_BUFFER_BLUE_H

#include "common/pins.h"
#include "parts/i8237/i8237.h"

// sb_i is S2:0 as the CPU drives them (7 = passive). rqgtb_i is the wire, rqgtb_o our pull on it.
// clang-format off
#define BUFFER_BLUE_INPUTS(X)                                                       \
    X(rstinb_i, 1) X(ce_24m_i, 1)                                                   \
    X(ad_i, 16) X(adr_i, 4) X(bheb_i, 1) X(sb_i, 3) X(rqgtb_i, 1)                   \
    X(iod_i, 8) X(rdyin_i, 1) X(drq1_i, 1) X(fddmarq_i, 1) X(drq3_i, 1)             \
    X(iochckb_i, 1) X(coprnmi_i, 1)
#define BUFFER_BLUE_OUTPUTS(X)                                                      \
    X(ad_o, 16) X(ad_oe, 16) X(a_o, 12) X(ma_o, 9) X(adr_o, 4) X(adr_oe, 1)         \
    X(iod_o, 8) X(iod_oe, 1) X(cpuale_o, 1) X(busale_o, 1) X(sel_o, 3)              \
    X(iorb_o, 1) X(iowb_o, 1) X(memrb_o, 1) X(memwb_o, 1) X(intab_o, 1)             \
    X(romcsb_o, 2) X(rasb_o, 4) X(casb_o, 1) X(welb_o, 1) X(wehb_o, 1)              \
    X(refreshb_o, 1) X(rqgtb_o, 1) X(hlda_o, 1)                                     \
    X(dack1b_o, 1) X(fddmackb_o, 1) X(dack3b_o, 1) X(dmatc_o, 1)                    \
    X(cpuclk_o, 1) X(cpu_ce_o, 1) X(reset_o, 1) X(ready_o, 1) X(nmiout_o, 1)
// clang-format on

typedef struct {
    BUFFER_BLUE_INPUTS(PIN_FIELD)
} buffer_blue_in_t;

typedef struct {
    BUFFER_BLUE_OUTPUTS(PIN_FIELD)
} buffer_blue_out_t;

// The CPU's cycles have the values of its status pins.
typedef enum {
    BB_INTA,
    BB_IO_READ,
    BB_IO_WRITE,
    BB_HALT,
    BB_FETCH,
    BB_MEM_READ,
    BB_MEM_WRITE,
    BB_PASSIVE,
    BB_REFRESH,
    BB_DMA,
} bb_kind_t;

typedef enum {
    BB_TARGET_NONE,
    BB_TARGET_IO,
    BB_TARGET_MEMORY8,
    BB_TARGET_DRAM, // from here on, 16 bits wide on AD
    BB_TARGET_ROM,
    BB_TARGET_VIDEO,
} bb_target_t;

typedef enum { BB_IDLE, BB_T1, BB_T2, BB_T3, BB_T4, BB_IN_DMA } bb_phase_t;
typedef enum { BB_STEP_ROW, BB_STEP_RAS, BB_STEP_COLUMN, BB_STEP_CAS } bb_step_t;
typedef enum { BB_DRIVE_NONE, BB_DRIVE_AD, BB_DRIVE_IOD } bb_drive_t;
typedef enum { BB_CPU, BB_REQUEST, BB_WAIT, BB_HELD, BB_RELEASE } bb_owner_t;

enum { BB_SEL_NONE = 7 };

// Port FFE9.
enum {
    BB_WAIT_INTERNAL = 0x01,
    BB_WAIT_MEMORY8_SHIFT = 1,
    BB_WAIT_IO_SHIFT = 3,
    BB_WAIT_PLAIN_DMA_WRITE = 0x20,
    BB_WAIT_VIDEO = 0x40,
    BB_WAIT_OSC_24M = 0x80,
};

// Port FFEA.
enum {
    BB_CONFIG_PAGE = 0x07,
    BB_CONFIG_SMALL_CHIP0 = 0x04,
    BB_CONFIG_LARGE_CHIP0 = 0x08,
    BB_CONFIG_SMALL_ROMS = 0x10,
    BB_CONFIG_NO_BUS_REFRESH = 0x20,
    BB_CONFIG_DRAM_SHIFT = 6,
};

typedef struct {
    uint8_t wait_states; // FFE9
    uint8_t config;      // FFEA
    uint8_t video_block; // FFE8 bits 3:1
    uint8_t pages[4];    // 80-83
    bool fast, video_on, nmi_enabled;
} bb_ports_t;

// What an address selects.
typedef struct {
    uint8_t target;     // bb_target_t
    uint8_t ras, romcs; // active-high bits
    uint8_t sel;
} bb_decode_t;

// The bus cycle under way, or the last one.
typedef struct {
    uint32_t address;
    bb_decode_t decode;
    uint8_t kind;  // bb_kind_t
    uint8_t phase; // bb_phase_t
    uint8_t step;  // bb_step_t
    uint8_t drive; // bb_drive_t
    uint8_t waits;
    uint8_t data, low; // the byte in passage, and the first of a split word
    bool word, split;
} bb_cycle_t;

typedef struct {
    buffer_blue_out_t out;
    bb_cycle_t cycle;
    bb_ports_t ports;

    uint8_t divider;      // of OSCIN
    bool fast;            // the speed of this CPU clock
    uint8_t reset_clocks; // CPU clocks until RESET falls
    bool rdy;             // RDYIN, synchronized

    uint8_t owner; // bb_owner_t
    uint8_t rest;  // CPU clocks until the next request may go out

    uint16_t timer; // since the last refresh burst, in periods of 8 MHz
    uint16_t row;
    uint8_t owed; // rows

    i8237_t dma;
} buffer_blue_t;

void buffer_blue_init(buffer_blue_t *chip);
void buffer_blue_tick(buffer_blue_t *chip, const buffer_blue_in_t *in);

// What a CPU memory cycle at this address selects.
bb_decode_t buffer_blue_decode_memory(const bb_ports_t *ports, uint32_t address);
uint8_t buffer_blue_wait_states(const bb_ports_t *ports, bb_target_t target);

// The three request pins as the 8237A's DREQ3:0.
static inline uint8_t buffer_blue_dma_requests(unsigned drq1, unsigned fddmarq, unsigned drq3) {
    return (uint8_t)(drq3 << 3 | fddmarq << 2 | drq1 << 1);
}

// MA8 carries the two bits that only a 512K bank needs.
static inline uint16_t buffer_blue_dram_row(uint32_t address) {
    return (address >> 17 & 1) << 8 | (address >> 1 & 0xFF);
}

static inline uint16_t buffer_blue_dram_column(uint32_t address) {
    return (address >> 18 & 1) << 8 | (address >> 9 & 0xFF);
}

// The refresh timer's period, which a CPU clock advances by 1 at 8 MHz and by 2 at 4 MHz.
static inline unsigned buffer_blue_refresh_period(const bb_ports_t *ports) {
    enum { PERIOD_24M = 500, PERIOD_28M = 596 }; // 62.5 us, in threes of OSCIN
    return ports->wait_states & BB_WAIT_OSC_24M ? PERIOD_24M : PERIOD_28M;
}

#endif
