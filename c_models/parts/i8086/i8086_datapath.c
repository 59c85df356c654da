// The 8086's registers, and the one transfer between them that a step can make.
#include "parts/i8086/i8086_units.h"

// How instructions number the accumulator and its upper half: AL and AH, or AX and DX.
enum { NUMBER_ACC = 0, NUMBER_DX = 2, NUMBER_AH = 4 };

// The general register that REG, RM, ACC or HIGH stands for.
static unsigned general_number(const i8086_eu_t *eu, i8086_operand_t operand) {
    switch (operand) {
    case I8086_REG: return modrm_reg(eu->modrm);
    case I8086_RM: return modrm_rm(eu->modrm);
    case I8086_ACC: return NUMBER_ACC;
    default: return eu->form.word ? NUMBER_DX : NUMBER_AH;
    }
}

static bool is_memory(const i8086_eu_t *eu, i8086_operand_t operand) {
    return operand == I8086_RM && modrm_mod(eu->modrm) != MOD_REGISTER;
}

static uint16_t read_general(const i8086_t *cpu, i8086_operand_t operand) {
    if (is_memory(&cpu->eu, operand)) return cpu->reg[I8086_MDR];
    const unsigned number = general_number(&cpu->eu, operand);
    if (cpu->eu.form.word) return cpu->reg[number];
    return (cpu->reg[number & 3] >> (number & NUMBER_AH ? 8 : 0)) & 0xFF;
}

static void write_general(i8086_t *cpu, i8086_operand_t operand, uint16_t value) {
    const unsigned number = general_number(&cpu->eu, operand);
    if (is_memory(&cpu->eu, operand)) {
        cpu->reg[I8086_MDR] = value;
    } else if (cpu->eu.form.word) {
        cpu->reg[number] = value;
    } else {
        const unsigned shift = number & NUMBER_AH ? 8 : 0;
        uint16_t *pair = &cpu->reg[number & 3];
        *pair = (uint16_t)((*pair & (0xFF00U >> shift)) | (value & 0xFFU) << shift);
    }
}

static uint16_t stride(const i8086_t *cpu) {
    const int size = cpu->eu.form.word ? 2 : 1;
    return (uint16_t)(cpu->reg[I8086_FLAGS] & I8086_DF ? -size : size);
}

static uint16_t read_indirect(i8086_t *cpu, i8086_operand_t operand) {
    const uint8_t modrm = cpu->eu.modrm;
    switch (operand) {
    case I8086_QUEUE: return queue_take(cpu, I8086_QS_SUBSEQUENT);
    case I8086_SEG: return cpu->reg[modrm_segment(modrm)];
    case I8086_BASE: return cpu->reg[modrm_base(modrm)];
    case I8086_INDEX: return cpu->reg[modrm & 1 ? I8086_DI : I8086_SI];
    case I8086_STRIDE: return stride(cpu);
    case I8086_TOP_BIT: return cpu->eu.form.word ? 15 : 7;
    default: return read_general(cpu, operand);
    }
}

static inline uint16_t read_operand(i8086_t *cpu, i8086_operand_t operand, uint16_t constant) {
    if (operand <= I8086_ZERO) return cpu->reg[operand];
    return operand == I8086_CONSTANT ? constant : read_indirect(cpu, operand);
}

static void write_operand(i8086_t *cpu, i8086_operand_t operand, uint16_t value) {
    if (operand <= I8086_MDR) {
        cpu->reg[operand] = value;
        return;
    }
    switch (operand) {
    case I8086_ZERO: break;
    case I8086_FLAGS: cpu->reg[operand] = (value & I8086_FLAGS_STORED) | I8086_FLAGS_FIXED; break;
    case I8086_COUNT: cpu->reg[operand] = value & 0xFF; break;
    case I8086_SEG: cpu->reg[modrm_segment(cpu->eu.modrm)] = value; break;
    case I8086_IP:
        cpu->reg[operand] = value;
        bus_jump(cpu);
        break;
    default: write_general(cpu, operand, value);
    }
}

// Sixteen bits wide, and without effect on any flag.
static uint16_t plain_operation(i8086_t *cpu, i8086_op_t op, uint16_t left, uint16_t right) {
    switch (op) {
    case I8086_OP_ADD: return left + right;
    case I8086_OP_AND: return left & right;
    case I8086_OP_OR: return left | right;
    case I8086_OP_XOR: return left ^ right;
    case I8086_OP_JOIN: return (uint16_t)((left & 0xFF) | right << 8);
    case I8086_OP_WIDEN: return left & 0x80 ? left | 0xFF00 : left & 0xFF;
    case I8086_OP_EXCHANGE: cpu->reg[I8086_TA] = left; return right;
    default: return right;
    }
}

// An operation that leaves the flags alone takes its carry from the previous one instead of CF.
static uint16_t sized_operation(i8086_t *cpu, i8086_op_t op, i8086_mode_t mode, uint16_t left,
                                uint16_t right) {
    i8086_eu_t *eu = &cpu->eu;
    uint16_t *flags = &cpu->reg[I8086_FLAGS];
    const i8086_result_t result =
        i8086_alu(op, eu->form.word, left, right, mode == I8086_MODE_FLAGS ? *flags : eu->carry);
    eu->carry = result.flags & I8086_CF;
    eu->zero = result.value == 0;
    eu->negative = result.value >> (eu->form.word ? 15 : 7);
    if (mode == I8086_MODE_FLAGS) *flags = result.flags;
    if (mode == I8086_MODE_CF) *flags = (uint16_t)((*flags & ~I8086_CF) | eu->carry);
    return result.value;
}

uint16_t i8086_transfer(i8086_t *cpu, const i8086_step_t *step) {
    const uint16_t left = read_operand(cpu, step->left, step->constant);
    const uint16_t right = read_operand(cpu, step->right, step->constant);
    const i8086_op_t op = step->op == I8086_OP_FORM ? cpu->eu.form.op : step->op;
    const uint16_t value = step->mode == I8086_MODE_PLAIN
                               ? plain_operation(cpu, op, left, right)
                               : sized_operation(cpu, op, step->mode, left, right);
    if (!op_discards(op)) write_operand(cpu, step->dest, value);
    return left;
}
