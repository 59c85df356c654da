// What the units of the 8086 model see of each other.
#ifndef PARTS_I8086_I8086_UNITS_H
#define PARTS_I8086_I8086_UNITS_H

#include "parts/i8086/i8086.h"

// ---- ModR/M fields ----

enum { MOD_NO_DISPLACEMENT, MOD_BYTE_DISPLACEMENT, MOD_WORD_DISPLACEMENT, MOD_REGISTER };
enum { RM_BX_SI, RM_BX_DI, RM_BP_SI, RM_BP_DI, RM_SI, RM_DI, RM_BP, RM_BX };

static inline unsigned modrm_mod(uint8_t modrm) {
    return modrm >> 6;
}

static inline unsigned modrm_reg(uint8_t modrm) {
    return (modrm >> 3) & 7U;
}

static inline unsigned modrm_rm(uint8_t modrm) {
    return modrm & 7U;
}

static inline i8086_operand_t modrm_segment(uint8_t modrm) {
    return I8086_ES + (modrm_reg(modrm) & 3U);
}

static inline i8086_operand_t modrm_base(uint8_t modrm) {
    static const uint8_t base[] = {I8086_BX, I8086_BX, I8086_BP, I8086_BP,
                                   I8086_SI, I8086_DI, I8086_BP, I8086_BX};
    return base[modrm_rm(modrm)];
}

// ---- The queue ----

static inline uint8_t queue_take(i8086_t *cpu, i8086_queue_status_t status) {
    const uint8_t byte = (uint8_t)cpu->queue.bytes;
    cpu->queue.bytes >>= 8;
    cpu->queue.count--;
    cpu->reg[I8086_IP]++;
    cpu->out.qs_o = status;
    return byte;
}

static inline void queue_append(i8086_queue_t *queue, uint16_t bytes, unsigned count) {
    queue->bytes |= (uint64_t)bytes << (8 * queue->count);
    queue->count += count;
}

// ---- The ALU ----

typedef struct {
    uint16_t value;
    uint16_t flags; // all of them, as the operation would leave them
} i8086_result_t;

// The carry that goes in is CF of `flags`.
i8086_result_t i8086_alu(i8086_op_t op, bool word, uint16_t left, uint16_t right, uint16_t flags);

static inline bool op_discards(i8086_op_t op) {
    return op == I8086_OP_CMP || op == I8086_OP_TEST;
}

// ---- The datapath ----

// Carries out a step's transfer, and returns its left operand.
uint16_t i8086_transfer(i8086_t *cpu, const i8086_step_t *step);

// ---- The sequencer ----

void i8086_begin(i8086_t *cpu);
void i8086_decode(i8086_t *cpu);
void i8086_execute(i8086_t *cpu);

// Ends a step that waits for the bus, in the last clock of its transfer.
void i8086_resume(i8086_t *cpu);

static inline void sequencer_clock(i8086_t *cpu) {
    i8086_eu_t *eu = &cpu->eu;
    if (eu->phase == I8086_PHASE_BUS) return;
    if (eu->idle)
        eu->idle--;
    else if (eu->phase == I8086_PHASE_EXECUTE)
        i8086_execute(cpu);
    else if (eu->phase == I8086_PHASE_DECODE)
        i8086_decode(cpu);
    else
        i8086_begin(cpu);
}

// Whether NMI or an enabled INTR is waiting.
static inline bool interrupt_requested(const i8086_t *cpu) {
    return cpu->eu.nmi_pending || (cpu->eu.intr && (cpu->reg[I8086_FLAGS] & I8086_IF));
}

// ---- The bus unit ----

static inline void bus_show_lock(i8086_t *cpu) {
    cpu->out.lockb_o = !(cpu->eu.lock || cpu->bus.acknowledging);
}

// Whether a fetch is under way and has yet to reach T4.
static inline bool bus_fetching(const i8086_t *cpu) {
    return cpu->bus.owner == I8086_FOR_FETCH && cpu->out.tstate_o != I8086_T4;
}

// Empties the queue and fetches on from IP.
static inline void bus_jump(i8086_t *cpu) {
    cpu->queue = (i8086_queue_t){0};
    cpu->bus.fetch_ip = cpu->reg[I8086_IP];
    cpu->bus.suspended = false;
    cpu->out.qs_o = I8086_QS_EMPTIED;
}

#endif
