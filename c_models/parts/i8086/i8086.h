// The Intel 8086 in maximum mode, exact to the clock. The contract is docs/chips/i8086.md.
//
// Not modelled: minimum mode, the second RQ/GT line, and edges within a CPU clock.
#ifndef PARTS_I8086_I8086_H
#define PARTS_I8086_I8086_H

#include "common/pins.h"

#define I8086_INPUTS(X)                                               \
    X(reset_i, 1)                                                     \
    X(ce_i, 1) /* this edge ends one CPU clock and starts the next */ \
    X(ready_i, 1)                                                     \
    X(intr_i, 1)                                                      \
    X(nmi_i, 1)                                                       \
    X(testb_i, 1)                                                     \
    X(rqgtb_i, 1) /* the level of the line, our own pulse included */ \
    X(ad_i, 16)

#define I8086_OUTPUTS(X)                                    \
    X(ad_o, 16)                                             \
    X(ad_oe, 1)                                             \
    X(adr_o, 4) /* A19:16 in T1, then S6:3 */               \
    X(bheb_o, 1)                                            \
    X(sb_o, 3)   /* i8086_status_t */                       \
    X(bus_oe, 1) /* ADR, BHE, status and LOCK are driven */ \
    X(qs_o, 2)   /* i8086_queue_status_t */                 \
    X(lockb_o, 1)                                           \
    X(rqgtb_o, 1)  /* open drain: 0 pulls the line low */   \
    X(tstate_o, 3) /* i8086_tstate_t; not a pin of the real chip */

typedef struct {
    I8086_INPUTS(PIN_FIELD)
} i8086_in_t;

typedef struct {
    I8086_OUTPUTS(PIN_FIELD)
} i8086_out_t;

typedef enum {
    I8086_INTA,
    I8086_IO_READ,
    I8086_IO_WRITE,
    I8086_HALT,
    I8086_FETCH,
    I8086_MEM_READ,
    I8086_MEM_WRITE,
    I8086_PASSIVE,
} i8086_status_t;

typedef enum {
    I8086_QS_NONE,
    I8086_QS_FIRST,
    I8086_QS_EMPTIED,
    I8086_QS_SUBSEQUENT,
} i8086_queue_status_t;

typedef enum { I8086_TI, I8086_T1, I8086_T2, I8086_T3, I8086_T4, I8086_TW } i8086_tstate_t;

typedef struct {
    i8086_out_t out;
} i8086_t;

void i8086_init(i8086_t *cpu);
void i8086_tick(i8086_t *cpu, const i8086_in_t *in);

// One CPU clock: what i8086_tick does on an edge with ce_i and without reset_i.
void i8086_step(i8086_t *cpu, const i8086_in_t *in);

// Whether the CPU is halted with nothing pending, so that steps with these inputs change nothing.
bool i8086_asleep(const i8086_t *cpu, const i8086_in_t *in);

#endif
