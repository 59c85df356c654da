// The Intel 8086 in maximum mode, exact to the clock. The contract is docs/chips/i8086.md.
//
// Not modelled: minimum mode, the second RQ/GT line, and edges within a CPU clock.
#ifndef PARTS_I8086_I8086_H
#define PARTS_I8086_I8086_H

#include "common/pins.h"
#include "parts/i8086/i8086_microcode.h"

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

enum {
    I8086_CF = 0x001,
    I8086_PF = 0x004,
    I8086_AF = 0x010,
    I8086_ZF = 0x040,
    I8086_SF = 0x080,
    I8086_TF = 0x100,
    I8086_IF = 0x200,
    I8086_DF = 0x400,
    I8086_OF = 0x800,
    I8086_FLAGS_STORED = 0x0FD5,
    I8086_FLAGS_FIXED = 0xF002, // these read 1, and the rest 0
};

enum { I8086_QUEUE_SIZE = 6 };

typedef struct {
    uint64_t bytes; // the oldest is lowest, and empty places are 0
    uint8_t count;
} i8086_queue_t;

// A transfer that the execution unit wants.
typedef struct {
    bool pending;    // a bus cycle of it has yet to start
    bool word;       // a word at an odd address takes two cycles
    bool unbased;    // the address is the offset alone
    uint8_t status;  // i8086_status_t
    uint8_t segment; // i8086_operand_t
    uint16_t offset;
} i8086_request_t;

typedef enum { I8086_FOR_NOBODY, I8086_FOR_FETCH, I8086_FOR_EU, I8086_FOR_HOLD } i8086_owner_t;
typedef enum { I8086_OWNED, I8086_WANTED, I8086_GRANTING, I8086_LENT } i8086_hold_t;

typedef struct {
    i8086_request_t request;
    uint8_t owner, next_owner; // i8086_owner_t, of this cycle and the one being prepared
    uint8_t hold;              // i8086_hold_t
    bool second_half;          // this cycle moves the high byte of an odd word
    bool suspended;            // no prefetching until the next jump
    bool settling;             // the clock after a fetch's T4
    bool acknowledging;        // between the T2 states of two INTA cycles
    uint16_t fetch_ip, fetched;
} i8086_bus_t;

typedef enum {
    I8086_PHASE_OPCODE,  // waiting for an instruction's first byte
    I8086_PHASE_DECODE,  // its second clock, which takes the ModR/M byte
    I8086_PHASE_EXECUTE, // running a step
    I8086_PHASE_BUS,     // waiting for that step's bus cycle
} i8086_phase_t;

typedef enum {
    I8086_CAUSE_OPCODE,
    I8086_CAUSE_RESET,
    I8086_CAUSE_NMI,
    I8086_CAUSE_INTR,
    I8086_CAUSE_TRAP,
} i8086_cause_t;

typedef struct {
    uint8_t phase, cause;
    uint16_t address, return_address; // in the microprogram
    uint8_t idle;                     // clocks to go before the step acts
    uint8_t opcode, modrm;
    i8086_form_t form;

    uint8_t segment; // i8086_operand_t, for data
    bool overridden, rep, rep_while_zero, lock;

    bool carry, zero, negative; // of the last ALU operation, whether or not it set the flags
    bool minus;                 // a product or quotient is to be negated

    uint8_t intr, nmi, busy; // the pins, a clock ago
    bool nmi_pending, trap_pending;
} i8086_eu_t;

typedef struct {
    i8086_out_t out;
    uint16_t reg[I8086_REGISTERS]; // by i8086_operand_t. IP is that of the queue's oldest byte
    i8086_queue_t queue;
    i8086_bus_t bus;
    i8086_eu_t eu;
} i8086_t;

void i8086_init(i8086_t *cpu);
void i8086_tick(i8086_t *cpu, const i8086_in_t *in);

// One CPU clock: what i8086_tick does on an edge with ce_i and without reset_i.
void i8086_step(i8086_t *cpu, const i8086_in_t *in);

// The same a bus cycle at a time, while RQ/GT stays high and nobody is waiting for the bus. The
// first steps until a T1 begins, `limit` times at most, and returns how often. The second takes T1.
// The third takes the rest of a cycle with that many wait states, whatever ready_i is; a halt has
// no rest.
uint32_t i8086_run_idle(i8086_t *cpu, const i8086_in_t *in, uint32_t limit);
void i8086_run_t1(i8086_t *cpu, const i8086_in_t *in);
void i8086_run_to_t4_end(i8086_t *cpu, const i8086_in_t *in, unsigned waits);

// Whether the CPU is halted with nothing pending, so that steps with these inputs change nothing.
bool i8086_asleep(const i8086_t *cpu, const i8086_in_t *in);

#endif
