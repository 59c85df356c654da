// The 8237A DMA controller (docs/chips/i8237.md).
//
// Not modelled: the half-clock offsets of the strobes, and the illegal states that the data sheet's
// design considerations warn of.
#ifndef PARTS_I8237_H
#define PARTS_I8237_H

#include "common/pins.h"

// clang-format off
#define I8237_INPUTS(X)                                                             \
    X(reset_i, 1) X(ce_i, 1)                                                        \
    X(csb_i, 1) X(iorb_i, 1) X(iowb_i, 1) X(a_i, 4) X(db_i, 8)                      \
    X(dreq_i, 4) X(hlda_i, 1) X(ready_i, 1) X(eopb_i, 1)
#define I8237_OUTPUTS(X)                                                            \
    X(a_o, 16) X(db_o, 8) X(db_oe, 1) X(hrq_o, 1) X(aen_o, 1) X(adstb_o, 1)         \
    X(dack_o, 4) X(iorb_o, 1) X(iowb_o, 1) X(memrb_o, 1) X(memwb_o, 1) X(eopb_o, 1) \
    X(state_o, 3)
// clang-format on

typedef struct {
    I8237_INPUTS(PIN_FIELD)
} i8237_in_t;

typedef struct {
    I8237_OUTPUTS(PIN_FIELD)
} i8237_out_t;

enum { I8237_CHANNELS = 4, I8237_ALL_CHANNELS = 0x0F };

typedef enum {
    I8237_SI, // idle
    I8237_S0, // waiting for HLDA
    I8237_S1, // the high address byte goes to its latch
    I8237_S2, // the low address byte
    I8237_S3, // the read strobe
    I8237_SW, // waiting for READY
    I8237_S4, // the write strobe
    I8237_SC, // a cascaded controller has the bus
} i8237_state_t;

// Registers from 8 up. Below them lie each channel's address and count.
enum {
    I8237_REG_COMMAND = 0x8,
    I8237_REG_STATUS = 0x8,
    I8237_REG_REQUEST = 0x9,
    I8237_REG_MASK_ONE = 0xA,
    I8237_REG_MODE = 0xB,
    I8237_REG_CLEAR_POINTER = 0xC,
    I8237_REG_MASTER_CLEAR = 0xD,
    I8237_REG_TEMPORARY = 0xD,
    I8237_REG_CLEAR_MASK = 0xE,
    I8237_REG_MASK_ALL = 0xF,
};

enum {
    I8237_COMMAND_COPY = 0x01,
    I8237_COMMAND_HOLD_SOURCE = 0x02,
    I8237_COMMAND_DISABLE = 0x04,
    I8237_COMMAND_COMPRESSED = 0x08,
    I8237_COMMAND_ROTATE = 0x10,
    I8237_COMMAND_EXTENDED_WRITE = 0x20,
    I8237_COMMAND_DREQ_LOW = 0x40,
    I8237_COMMAND_DACK_HIGH = 0x80,
};

enum {
    I8237_MODE_TYPE = 0x0C,
    I8237_TYPE_WRITE = 0x04, // to memory
    I8237_TYPE_READ = 0x08,
    I8237_MODE_AUTOINIT = 0x10,
    I8237_MODE_DECREMENT = 0x20,
    I8237_MODE_SERVICE = 0xC0,
    I8237_SERVICE_DEMAND = 0x00,
    I8237_SERVICE_SINGLE = 0x40,
    I8237_SERVICE_BLOCK = 0x80,
    I8237_SERVICE_CASCADE = 0xC0,
};

// In the request and single mask commands: the new value of the bit that D1:0 select.
enum { I8237_SET_BIT = 0x04 };

typedef struct {
    uint16_t base, current;
} i8237_counter_t;

typedef struct {
    i8237_counter_t address, count;
    uint8_t mode;
} i8237_channel_t;

typedef struct {
    i8237_out_t out;

    i8237_channel_t channels[I8237_CHANNELS];
    uint8_t command, temporary;
    uint8_t mask, request, terminal; // a bit for each channel
    bool high_byte;                  // the byte pointer

    bool reading, writing; // the last edge saw that strobe while selected
    bool answering;        // `answer` is on the data bus
    uint8_t answer;

    uint8_t state; // i8237_state_t
    uint8_t channel, last_served;
    bool copying; // memory to memory
    bool stopped; // by an external EOP
} i8237_t;

void i8237_init(i8237_t *chip);
void i8237_tick(i8237_t *chip, const i8237_in_t *in);

// The DREQ pins as active-high bits.
static inline uint8_t i8237_sensed(const i8237_t *chip, uint8_t dreq) {
    return chip->command & I8237_COMMAND_DREQ_LOW ? dreq ^ I8237_ALL_CHANNELS : dreq;
}

// Whether, with no register access, ticks with these DREQ pins change nothing.
static inline bool i8237_asleep(const i8237_t *chip, uint8_t dreq) {
    return chip->state == I8237_SI && !chip->request && !(i8237_sensed(chip, dreq) & ~chip->mask);
}

// The same for as long as HLDA stays low.
static inline bool i8237_awaits_bus(const i8237_t *chip, uint8_t dreq) {
    return chip->state == I8237_S0 && !(chip->command & I8237_COMMAND_DISABLE) &&
           i8237_sensed(chip, dreq) & ~chip->mask;
}

#endif
