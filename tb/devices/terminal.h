// A serial terminal: the far end of a UART's TXD and RXD. It is driven by events, not ticked.
#ifndef DEVICES_TERMINAL_H
#define DEVICES_TERMINAL_H

#include <stdbool.h>
#include <stdint.h>

// What terminal_step returns when it waits for TXD or for a byte to send.
#define TERMINAL_IDLE UINT64_MAX

typedef enum {
    TERMINAL_PARITY_NONE,
    TERMINAL_PARITY_ODD,
    TERMINAL_PARITY_EVEN,
    TERMINAL_PARITY_MARK,
    TERMINAL_PARITY_SPACE,
} terminal_parity_t;

typedef struct {
    double bit_clocks; // the time of one bit, 2 or more
    uint8_t data_bits; // 5 to 8
    terminal_parity_t parity;
    uint8_t stop_bits;
} terminal_format_t;

// One character on its way. It keeps the format that it started with.
typedef struct {
    bool active;
    terminal_format_t format;
    uint64_t start;  // the clock at which its start bit began
    unsigned index;  // the next bit to send or sample; 0 is the start bit
    uint16_t levels; // the line's level in each bit
} terminal_frame_t;

typedef struct {
    uint8_t rxd;              // the level for the UART's input; 1 is mark
    terminal_format_t format; // the owner may set it at any time
    unsigned errors;          // characters dropped for bad parity or a missing stop bit

    void (*received)(void *context, uint8_t byte);
    void *context;

    uint8_t txd;
    terminal_frame_t incoming, outgoing;
    bool has_byte;
    uint8_t byte;

    // What terminal_watch_port has seen.
    uint8_t line_control;
    uint16_t divisor;
    bool undivided;
} terminal_t;

// Starts at 9600 baud, 8 data bits, no parity and 1 stop bit.
void terminal_init(terminal_t *terminal, void (*received)(void *context, uint8_t byte),
                   void *context);

// Makes the format follow the Tandy's UART. Give it every port write: it heeds 3F8h-3FFh and FFEBh.
void terminal_watch_port(terminal_t *terminal, uint16_t port, uint8_t value);

// Takes a byte to send, or returns false while the last one has yet to start.
bool terminal_send(terminal_t *terminal, uint8_t byte);

// Call when TXD changes, after terminal_send, and at the clock that it last returned. Further calls
// do no harm. Updates `rxd` and returns a clock later than `now`.
uint64_t terminal_step(terminal_t *terminal, uint64_t now, uint8_t txd);

#endif
