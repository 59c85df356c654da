// 93C46 serial EEPROM, 64 words of 16 bits. The contract is docs/chips/eeprom93c46.md.
//
// The array lies outside, behind the mem_ pins. Not modelled: the 128 x 8 organization of parts
// with an ORG pin, and wear. The reset pin stands for power-on.
#ifndef PARTS_EEPROM93C46_H
#define PARTS_EEPROM93C46_H

#include "common/pins.h"

#define EEPROM93C46_INPUTS(X) X(reset_i, 1) X(cs_i, 1) X(sk_i, 1) X(di_i, 1) X(mem_rdata_i, 16)
#define EEPROM93C46_OUTPUTS(X) \
    X(do_o, 1) X(do_oe, 1) X(mem_addr_o, 6) X(mem_we_o, 1) X(mem_wdata_o, 16)

enum { EEPROM93C46_WORDS = 64 };

typedef struct {
    EEPROM93C46_INPUTS(PIN_FIELD)
} eeprom93c46_in_t;

typedef struct {
    EEPROM93C46_OUTPUTS(PIN_FIELD)
} eeprom93c46_out_t;

typedef struct {
    eeprom93c46_out_t out;
    uint32_t busy;  // clocks of programming left
    uint16_t shift; // the instruction or word on its way in or out
    uint8_t bits;   // how many of its bits have passed
    uint8_t phase;
    bool sk;          // at the last edge
    bool enabled;     // by EWEN
    bool all;         // the instruction is ERAL or WRAL
    bool show_status; // DO tells busy from ready
} eeprom93c46_t;

void eeprom93c46_init(eeprom93c46_t *chip);
void eeprom93c46_tick(eeprom93c46_t *chip, const eeprom93c46_in_t *in);
uint32_t eeprom93c46_quiet(const eeprom93c46_t *chip, const eeprom93c46_in_t *in, uint64_t now);
void eeprom93c46_skip(eeprom93c46_t *chip, const eeprom93c46_in_t *in, uint64_t now,
                      uint32_t clocks);

#endif
