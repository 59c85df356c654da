// Turns a part's pin list into C structs.
//
// A part lists its pins once, under the names of its RTL ports:
//
//     #define KFIT_INPUTS(X)  X(reset_i, 1) X(xd_i, 8)
//     #define KFIT_OUTPUTS(X) X(intr_o, 1)  X(xd_o, 8) X(xd_oe, 8)
//     typedef struct { KFIT_INPUTS(PIN_FIELD) } kfit_in_t;
//     typedef struct { KFIT_OUTPUTS(PIN_FIELD) } kfit_out_t;
//
// The Verilator shim, the comparison, the waveforms and the script language follow from the same
// list. A field holds its pin's level and never has bits set above the pin's width.
#ifndef COMMON_PINS_H
#define COMMON_PINS_H

#include <stdbool.h>
#include <stdint.h>

#define PIN_FIELD(name, width) PIN_TYPE_##width name;

#define PIN_TYPE_1 uint8_t
#define PIN_TYPE_2 uint8_t
#define PIN_TYPE_3 uint8_t
#define PIN_TYPE_4 uint8_t
#define PIN_TYPE_5 uint8_t
#define PIN_TYPE_6 uint8_t
#define PIN_TYPE_7 uint8_t
#define PIN_TYPE_8 uint8_t
#define PIN_TYPE_9 uint16_t
#define PIN_TYPE_10 uint16_t
#define PIN_TYPE_11 uint16_t
#define PIN_TYPE_12 uint16_t
#define PIN_TYPE_13 uint16_t
#define PIN_TYPE_14 uint16_t
#define PIN_TYPE_15 uint16_t
#define PIN_TYPE_16 uint16_t
#define PIN_TYPE_17 uint32_t
#define PIN_TYPE_18 uint32_t
#define PIN_TYPE_19 uint32_t
#define PIN_TYPE_20 uint32_t
#define PIN_TYPE_21 uint32_t
#define PIN_TYPE_22 uint32_t
#define PIN_TYPE_23 uint32_t
#define PIN_TYPE_24 uint32_t
#define PIN_TYPE_25 uint32_t
#define PIN_TYPE_26 uint32_t
#define PIN_TYPE_27 uint32_t
#define PIN_TYPE_28 uint32_t
#define PIN_TYPE_29 uint32_t
#define PIN_TYPE_30 uint32_t
#define PIN_TYPE_31 uint32_t
#define PIN_TYPE_32 uint32_t

// What a part's quiet() returns when nothing will happen until an input changes.
#define QUIET_FOREVER UINT32_MAX

#endif
