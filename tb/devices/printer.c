#include "devices/printer.h"

#include "common/timebase.h"

enum { WORK_US = 10, ACK_US = 5 };

void printer_init(printer_t *printer, void (*printed)(void *context, uint8_t byte), void *context) {
    *printer = (printer_t){
        .ackb = 1,
        .select = 1,
        .faultb = 1,
        .printed = printed,
        .context = context,
        .strobeb = 1,
        .phase = PRINTER_READY,
        .phase_end = PRINTER_IDLE,
    };
}

static void enter(printer_t *printer, printer_phase_t phase, uint64_t end) {
    printer->phase = phase;
    printer->phase_end = end;
}

static void follow_time(printer_t *printer, uint64_t now) {
    if (printer->phase == PRINTER_WORKING && now >= printer->phase_end)
        enter(printer, PRINTER_ACKNOWLEDGING, printer->phase_end + CLOCKS_FROM_US(ACK_US));
    if (printer->phase == PRINTER_ACKNOWLEDGING && now >= printer->phase_end)
        enter(printer, PRINTER_READY, PRINTER_IDLE);
}

uint64_t printer_step(printer_t *printer, uint64_t now, uint8_t strobeb, uint8_t initb,
                      uint8_t data) {
    follow_time(printer, now);
    if (!initb) {
        enter(printer, PRINTER_READY, PRINTER_IDLE);
    } else if (printer->strobeb && !strobeb) {
        enter(printer, PRINTER_STROBED, PRINTER_IDLE);
    } else if (printer->phase == PRINTER_STROBED && strobeb) {
        enter(printer, PRINTER_WORKING, now + CLOCKS_FROM_US(WORK_US));
        if (printer->printed) printer->printed(printer->context, data);
    }
    printer->strobeb = strobeb;
    printer->busy = !initb || printer->phase != PRINTER_READY;
    printer->ackb = printer->phase != PRINTER_ACKNOWLEDGING;
    return printer->phase_end;
}
