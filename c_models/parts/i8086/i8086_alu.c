// The 8086's ALU, with the flags that Intel leaves undefined set as the real chip sets them.
#include "parts/i8086/i8086_units.h"

enum {
    RESULT_FLAGS = I8086_SF | I8086_ZF | I8086_PF,
    ARITHMETIC_FLAGS = RESULT_FLAGS | I8086_CF | I8086_AF | I8086_OF,
    EVEN_NIBBLES = 0x9669, // bit n is set if n has an even number of ones
};

static unsigned flag_if(bool condition, unsigned flag) {
    return condition ? flag : 0;
}

// In these functions, `sign` is the top bit of the operand size.
static unsigned truncated(unsigned value, unsigned sign) {
    return value & (2 * sign - 1);
}

static i8086_result_t outcome(unsigned value, unsigned sign, unsigned flags) {
    value = truncated(value, sign);
    const bool even = (EVEN_NIBBLES >> ((value ^ (value >> 4)) & 0xF)) & 1;
    flags |= flag_if(value & sign, I8086_SF) | flag_if(!value, I8086_ZF) | flag_if(even, I8086_PF);
    return (i8086_result_t){(uint16_t)value, (uint16_t)flags};
}

// `carries` has a bit set wherever a carry or borrow came in.
static i8086_result_t sum(unsigned left, unsigned right, unsigned value, unsigned sign) {
    const unsigned carries = left ^ right ^ value;
    return outcome(value, sign,
                   flag_if(carries & (sign << 1), I8086_CF) | (carries & I8086_AF) |
                       flag_if((carries ^ (carries >> 1)) & sign, I8086_OF));
}

static i8086_result_t add(unsigned left, unsigned right, unsigned carry, unsigned sign) {
    return sum(left, right, left + right + carry, sign);
}

static i8086_result_t subtract(unsigned left, unsigned right, unsigned borrow, unsigned sign) {
    return sum(left, right, left - right - borrow, sign);
}

static i8086_result_t shift_left(unsigned value, bool fill, unsigned sign) {
    return add(value, value, fill, sign);
}

static i8086_result_t shift_right(unsigned value, bool fill, unsigned sign) {
    const bool sign_changes = fill != !!(value & sign);
    return outcome(value >> 1 | flag_if(fill, sign), sign,
                   flag_if(value & 1, I8086_CF) | flag_if(sign_changes, I8086_OF));
}

// SF, ZF, PF and OF come from adding or subtracting the whole correction at once.
static i8086_result_t adjust_digits(i8086_op_t op, unsigned al, unsigned flags) {
    const bool packed = op == I8086_OP_DAA || op == I8086_OP_DAS;
    const bool low = (al & 0xF) > 9 || (flags & I8086_AF);
    const bool high = packed && ((flags & I8086_CF) || al > (flags & I8086_AF ? 0x9FU : 0x99U));
    const unsigned correction = flag_if(low, 0x06) | flag_if(high, 0x60);
    i8086_result_t result = op == I8086_OP_DAA || op == I8086_OP_AAA
                                ? add(al, correction, 0, 0x80)
                                : subtract(al, correction, 0, 0x80);
    result.flags &= ~(I8086_CF | I8086_AF);
    result.flags |= flag_if(low, I8086_AF) | flag_if(packed ? high : low, I8086_CF);
    if (!packed) result.value &= 0xF;
    return result;
}

static i8086_result_t operate(i8086_op_t op, unsigned left, unsigned right, unsigned flags,
                              unsigned sign) {
    const bool carry = flags & I8086_CF;
    switch (op) {
    case I8086_OP_ADD: return add(left, right, 0, sign);
    case I8086_OP_ADC: return add(left, right, carry, sign);
    case I8086_OP_INC: return add(left, 1, 0, sign);
    case I8086_OP_SUB:
    case I8086_OP_CMP: return subtract(left, right, 0, sign);
    case I8086_OP_SBB: return subtract(left, right, carry, sign);
    case I8086_OP_DEC: return subtract(left, 1, 0, sign);
    case I8086_OP_NEG: return subtract(0, left, 0, sign);
    case I8086_OP_AND:
    case I8086_OP_TEST: return outcome(left & right, sign, 0);
    case I8086_OP_OR: return outcome(left | right, sign, 0);
    case I8086_OP_XOR: return outcome(left ^ right, sign, 0);
    case I8086_OP_NOT: return outcome(~left, sign, 0);
    case I8086_OP_ONES: return outcome(~0U, sign, 0);
    case I8086_OP_ROL: return shift_left(left, left & sign, sign);
    case I8086_OP_RCL: return shift_left(left, carry, sign);
    case I8086_OP_SHL: return shift_left(left, false, sign);
    case I8086_OP_ROR: return shift_right(left, left & 1, sign);
    case I8086_OP_RCR: return shift_right(left, carry, sign);
    case I8086_OP_SHR: return shift_right(left, false, sign);
    case I8086_OP_SAR: return shift_right(left, left & sign, sign);
    default: return adjust_digits(op, left, flags);
    }
}

static unsigned flags_affected(i8086_op_t op) {
    switch (op) {
    case I8086_OP_ROL:
    case I8086_OP_ROR:
    case I8086_OP_RCL:
    case I8086_OP_RCR: return I8086_CF | I8086_OF;
    case I8086_OP_INC:
    case I8086_OP_DEC: return ARITHMETIC_FLAGS & ~I8086_CF;
    case I8086_OP_NOT: return 0;
    default: return ARITHMETIC_FLAGS;
    }
}

i8086_result_t i8086_alu(i8086_op_t op, bool word, uint16_t left, uint16_t right, uint16_t flags) {
    const unsigned sign = word ? 0x8000 : 0x80;
    const unsigned affected = flags_affected(op);
    i8086_result_t result = operate(op, truncated(left, sign), truncated(right, sign), flags, sign);
    result.flags = (uint16_t)((flags & ~affected) | (result.flags & affected));
    return result;
}
