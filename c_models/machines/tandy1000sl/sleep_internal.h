// What the files that put the devices to sleep share.
#ifndef MACHINES_TANDY1000SL_SLEEP_INTERNAL_H
#define MACHINES_TANDY1000SL_SLEEP_INTERNAL_H

#include "machines/tandy1000sl/sleep.h"

static inline uint64_t horizon_without_pssj(const sleep_t *sleep) {
    return earlier(sleep->devices[SLEEP_KFIT].due,
                   earlier(sleep->devices[SLEEP_EEPROM].due, sleep->devices[SLEEP_VIDEO].due));
}

static inline uint32_t take_owed(sleep_t *sleep, size_t device, uint64_t clock) {
    const uint32_t owed = (uint32_t)(clock - sleep->devices[device].reached);
    sleep->devices[device].reached = clock;
    return owed;
}

#define DEFINE_CATCH_UP(id, device)                                     \
    static inline void catch_up_##id(const run_t *run) {                \
        tandy1000sl_t *m = run->m;                                      \
        const uint32_t owed = take_owed(run->sleep, device, m->now);    \
        if (owed) id##_skip(&m->id, &m->wires.id, m->now - owed, owed); \
    }
DEFINE_CATCH_UP(kfit, SLEEP_KFIT)
DEFINE_CATCH_UP(pssj, SLEEP_PSSJ)
DEFINE_CATCH_UP(diskette, SLEEP_DISKETTE)
DEFINE_CATCH_UP(eeprom93c46, SLEEP_EEPROM)

// KFIT need not wake for a change of the diskette's DMA lines.
static inline void relay_dma(tandy1000sl_t *m, bool request, bool dackb) {
    m->wires.kfit.fdcdmrq_i = request;
    m->wires.kfit.fdackib_i = dackb;
    kfit_relay_dma(&m->kfit, request, dackb);
}

#endif
