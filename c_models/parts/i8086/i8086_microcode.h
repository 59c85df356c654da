// The layout of the 8086's microprogram and decoder tables.
// rtl/parts/i8086/microcode/README.md gives the meaning of each name.
#ifndef PARTS_I8086_I8086_MICROCODE_H
#define PARTS_I8086_I8086_MICROCODE_H

#include <stdbool.h>
#include <stdint.h>

typedef enum {
    // Registers. The first twelve are in the order in which instructions number them.
    I8086_AX,
    I8086_CX,
    I8086_DX,
    I8086_BX,
    I8086_SP,
    I8086_BP,
    I8086_SI,
    I8086_DI,
    I8086_ES,
    I8086_CS,
    I8086_SS,
    I8086_DS,
    I8086_TA,
    I8086_TB,
    I8086_TC,
    I8086_MAR,
    I8086_MDR,
    I8086_FLAGS,
    I8086_IP,
    I8086_COUNT,
    I8086_ZERO,
    // Operands that depend on the instruction or the step.
    I8086_CONSTANT,
    I8086_QUEUE,
    I8086_REG,
    I8086_RM,
    I8086_SEG,
    I8086_ACC,
    I8086_HIGH,
    I8086_BASE,
    I8086_INDEX,
    I8086_STRIDE,
    I8086_TOP_BIT,
} i8086_operand_t;

enum { I8086_REGISTERS = I8086_ZERO + 1 };

typedef enum {
    I8086_OP_ADD,
    I8086_OP_OR,
    I8086_OP_ADC,
    I8086_OP_SBB,
    I8086_OP_AND,
    I8086_OP_SUB,
    I8086_OP_XOR,
    I8086_OP_CMP,
    I8086_OP_ROL,
    I8086_OP_ROR,
    I8086_OP_RCL,
    I8086_OP_RCR,
    I8086_OP_SHL,
    I8086_OP_SHR,
    I8086_OP_ONES,
    I8086_OP_SAR,
    I8086_OP_INC,
    I8086_OP_DEC,
    I8086_OP_NOT,
    I8086_OP_NEG,
    I8086_OP_DAA,
    I8086_OP_DAS,
    I8086_OP_AAA,
    I8086_OP_AAS,
    I8086_OP_TEST,
    I8086_OP_MOVE,
    I8086_OP_JOIN,
    I8086_OP_WIDEN,
    I8086_OP_EXCHANGE,
    I8086_OP_FORM,
} i8086_op_t;

typedef enum { I8086_MODE_PLAIN, I8086_MODE_STATUS, I8086_MODE_CF, I8086_MODE_FLAGS } i8086_mode_t;

typedef enum {
    I8086_DO_NONE,
    I8086_DO_FLIP,
    I8086_DO_SUSPEND,
    I8086_DO_SLEEP,
    // The rest run a bus cycle.
    I8086_DO_READ,
    I8086_DO_WRITE,
    I8086_DO_ACKNOWLEDGE,
    I8086_DO_HALT,
} i8086_action_t;

typedef enum {
    I8086_SPACE_DATA,
    I8086_SPACE_EXTRA,
    I8086_SPACE_STACK,
    I8086_SPACE_VECTOR,
    I8086_SPACE_IO,
} i8086_space_t;

typedef enum {
    I8086_FLOW_NEXT,
    I8086_FLOW_ONLY,
    I8086_FLOW_GOTO,
    I8086_FLOW_CALL,
    I8086_FLOW_RETURN,
    I8086_FLOW_END,
    I8086_FLOW_GOTO_OR_END,
    I8086_FLOW_REPEAT,
} i8086_flow_t;

typedef enum {
    I8086_IF_ALWAYS,
    I8086_IF_MEMORY,
    I8086_IF_LOADS,
    I8086_IF_STORES,
    I8086_IF_DISPLACED,
    I8086_IF_LONG_DISPLACEMENT,
    I8086_IF_LONG_IMMEDIATE,
    I8086_IF_SIGNED,
    I8086_IF_TAKEN,
    I8086_IF_Z_MATCHES,
    I8086_IF_CX_ZERO,
    I8086_IF_CARRY,
    I8086_IF_ZERO,
    I8086_IF_NEGATIVE,
    I8086_IF_MINUS,
    I8086_IF_MORE,
    I8086_IF_REP,
    I8086_IF_REP_MATCHES,
    I8086_IF_PENDING,
    I8086_IF_BUSY,
} i8086_condition_t;

typedef struct {
    int16_t constant;
    uint16_t target;
    uint8_t idle;              // clocks that pass before the step acts
    uint8_t dest, left, right; // i8086_operand_t
    uint8_t op, mode;
    uint8_t action, space;
    uint8_t flow, condition;
    bool invert;
} i8086_step_t;

typedef enum {
    I8086_PREFIX_NONE,
    I8086_PREFIX_SEGMENT,
    I8086_PREFIX_REPEAT,
    I8086_PREFIX_LOCK,
} i8086_prefix_t;

typedef enum { I8086_SHADOW_NONE, I8086_SHADOW_INTR, I8086_SHADOW_ALL } i8086_shadow_t;

typedef struct {
    uint16_t entry;
    uint8_t op, prefix, shadow;
    bool modrm, loads, late, word, long_immediate;
    uint8_t group; // if not 0, the form is i8086_groups[group - 1][reg]
} i8086_form_t;

// The routines that the sequencer enters by itself.
typedef struct {
    uint16_t ea_direct, ea_single, ea_pair, ea_slow_pair, reset, nmi, intr, trap;
} i8086_entries_t;

extern const i8086_step_t i8086_program[];
extern const i8086_form_t i8086_forms[256];
extern const i8086_form_t i8086_groups[][8];
extern const i8086_entries_t i8086_entries;

#endif
