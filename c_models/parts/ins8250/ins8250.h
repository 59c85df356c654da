// National INS8250A asynchronous communications element (docs/chips/ins8250.md).
//
// Not modelled: the address strobe and the duplicate selects and strobes, which boards tie off, and
// a receiver clock of its own: RCLK is BAUDOUT.
#ifndef INS8250_INS8250_H
#define INS8250_INS8250_H

#include "common/pins.h"
#include "parts/ins8250/ins8250_line.h"

// clang-format off
#define INS8250_INPUTS(X)                                                \
    X(mr_i, 1) X(xtal_i, 1) /* high for one clock per crystal cycle */   \
    X(cs_i, 1) X(a_i, 3) X(rdb_i, 1) X(wrb_i, 1) X(d_i, 8)               \
    X(sin_i, 1) X(ctsb_i, 1) X(dsrb_i, 1) X(rib_i, 1) X(dcdb_i, 1)

#define INS8250_OUTPUTS(X)                                               \
    X(d_o, 8) X(d_oe, 1) X(intrpt_o, 1)                                  \
    X(sout_o, 1) X(dtrb_o, 1) X(rtsb_o, 1) X(out1b_o, 1) X(out2b_o, 1)
// clang-format on

typedef struct {
    INS8250_INPUTS(PIN_FIELD)
} ins8250_in_t;

typedef struct {
    INS8250_OUTPUTS(PIN_FIELD)
} ins8250_out_t;

typedef struct {
    ins8250_out_t out;
    bool writing;

    uint8_t rbr, ier, lcr, mcr, scr;
    uint16_t divisor, baud_count;
    uint8_t modem;  // DCD, RI, DSR and CTS, high when active
    uint16_t flags; // the events that a read clears
    uint16_t seen;  // those that the read under way will clear

    ins8250_transmitter_t tx;
    ins8250_receiver_t rx;
} ins8250_t;

void ins8250_init(ins8250_t *chip);
void ins8250_tick(ins8250_t *chip, const ins8250_in_t *in);
uint32_t ins8250_quiet(const ins8250_t *chip, const ins8250_in_t *in, uint64_t now);
void ins8250_skip(ins8250_t *chip, const ins8250_in_t *in, uint64_t now, uint32_t clocks);

// For a chip that contains this one and makes its xtal_i, outside reset. The first returns the
// crystal cycle, counting from 1, that may next change an output: 0 if any clock may, DIVIDER_NEVER
// if none will. The second takes fewer cycles than that.
uint32_t ins8250_cycles_to_event(const ins8250_t *chip, const ins8250_in_t *in);
void ins8250_skip_cycles(ins8250_t *chip, uint32_t cycles);

// Whether a tick with these inputs, but without reset or a cycle of the crystal, changes nothing.
bool ins8250_at_rest(const ins8250_t *chip, const ins8250_in_t *in);

#endif
