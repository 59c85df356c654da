// A Centronics printer that is always on line and never out of paper. It is driven by events, not
// ticked.
//
// STROBE's fall raises BUSY and its rise takes the byte. ACK goes low 10 us later, for 5 us, and
// BUSY falls as it ends. INIT low makes the printer busy and deaf.
#ifndef DEVICES_PRINTER_H
#define DEVICES_PRINTER_H

#include <stdbool.h>
#include <stdint.h>

// What printer_step returns when it waits for the computer.
#define PRINTER_IDLE UINT64_MAX

typedef enum {
    PRINTER_READY,
    PRINTER_STROBED,
    PRINTER_WORKING,
    PRINTER_ACKNOWLEDGING,
} printer_phase_t;

typedef struct {
    // Levels on the cable.
    uint8_t busy, ackb, paper_empty, select, faultb;

    void (*printed)(void *context, uint8_t byte);
    void *context;

    uint8_t strobeb;
    printer_phase_t phase;
    uint64_t phase_end;
} printer_t;

void printer_init(printer_t *printer, void (*printed)(void *context, uint8_t byte), void *context);

// Call when STROBE or INIT changes, and at the clock that it last returned. Further calls do no
// harm. Updates the levels and returns a clock later than `now`.
uint64_t printer_step(printer_t *printer, uint64_t now, uint8_t strobeb, uint8_t initb,
                      uint8_t data);

#endif
