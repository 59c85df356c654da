// What passes over a simulated board's socket: one request and one reply for each connection.
// simulated_board.py knows these too.
#ifndef USB_WIRE_H
#define USB_WIRE_H

#include <stddef.h>
#include <stdint.h>

typedef enum {
    WIRE_COMMAND, // of whoever runs the simulation: words, each ended by a NUL; gives text
    WIRE_NAME,    // gives a string descriptor; `index` says which
    WIRE_OPEN,
    WIRE_DETACH,  // the kernel's driver
    WIRE_CLAIM,   // for these two, `value` says whether that driver
    WIRE_RELEASE, // goes and comes back by itself
    WIRE_CONTROL,
    WIRE_BULK_OUT,
    WIRE_BULK_IN,
} wire_call_t;

enum { WIRE_PRODUCT = 1, WIRE_SERIAL = 2, WIRE_MAX_BYTES = 32768 };

typedef struct {
    uint32_t call, request, value, index;
    uint32_t length; // of `data`, or of what a bulk read may bring
    uint32_t timeout_ms;
    uint8_t data[WIRE_MAX_BYTES];
} wire_request_t;

typedef struct {
    uint64_t microseconds; // since the board was switched on
    int32_t result;        // a number of bytes, or a libusb error
    int32_t signal;        // for the caller to raise
    uint8_t data[WIRE_MAX_BYTES];
} wire_reply_t;

#endif
