// The 8086's control: it starts instructions and interrupts, and runs the microprogram.
#include "parts/i8086/i8086_units.h"

// ---- Starting an instruction ----

static i8086_cause_t next_cause(const i8086_t *cpu) {
    const i8086_eu_t *eu = &cpu->eu;
    if (eu->form.shadow == I8086_SHADOW_ALL) return I8086_CAUSE_OPCODE;
    if (eu->nmi_pending) return I8086_CAUSE_NMI;
    if (interrupt_requested(cpu) && eu->form.shadow != I8086_SHADOW_INTR) return I8086_CAUSE_INTR;
    return eu->trap_pending ? I8086_CAUSE_TRAP : I8086_CAUSE_OPCODE;
}

// The first clock of an instruction, which is also the last clock of the one before.
void i8086_begin(i8086_t *cpu) {
    i8086_eu_t *eu = &cpu->eu;
    if (eu->form.prefix == I8086_PREFIX_NONE) {
        eu->segment = I8086_DS;
        eu->overridden = eu->rep = eu->lock = false;
        bus_show_lock(cpu);
    }
    eu->phase = I8086_PHASE_OPCODE;
    eu->cause = next_cause(cpu);
    if (eu->cause == I8086_CAUSE_OPCODE) {
        if (!cpu->queue.count) return;
        eu->opcode = queue_take(cpu, I8086_QS_FIRST);
        eu->trap_pending = false;
    }
    if (eu->cause == I8086_CAUSE_NMI) eu->nmi_pending = false;
    const bool stepping = eu->trap_pending || (cpu->reg[I8086_FLAGS] & I8086_TF);
    eu->trap_pending = stepping && eu->cause != I8086_CAUSE_TRAP;
    eu->phase = I8086_PHASE_DECODE;
}

static void go_to(i8086_eu_t *eu, uint16_t address) {
    eu->phase = I8086_PHASE_EXECUTE;
    eu->address = address;
    eu->idle = i8086_program[address].idle;
}

static void decode_interrupt(i8086_eu_t *eu) {
    eu->form = (i8086_form_t){.word = true};
    switch (eu->cause) {
    case I8086_CAUSE_RESET: go_to(eu, i8086_entries.reset); break;
    case I8086_CAUSE_NMI: go_to(eu, i8086_entries.nmi); break;
    case I8086_CAUSE_INTR: go_to(eu, i8086_entries.intr); break;
    default: go_to(eu, i8086_entries.trap);
    }
}

static void note_prefix(i8086_t *cpu) {
    i8086_eu_t *eu = &cpu->eu;
    if (eu->form.prefix == I8086_PREFIX_SEGMENT) {
        eu->segment = modrm_segment(eu->opcode);
        eu->overridden = true;
    } else if (eu->form.prefix == I8086_PREFIX_REPEAT) {
        eu->rep = true;
        eu->rep_while_zero = eu->opcode & 1;
    } else if (eu->form.prefix == I8086_PREFIX_LOCK) {
        eu->lock = true;
        bus_show_lock(cpu);
    }
}

static void call_effective_address(i8086_eu_t *eu) {
    const unsigned rm = modrm_rm(eu->modrm);
    eu->return_address = eu->form.entry;
    if (rm == RM_BP && modrm_mod(eu->modrm) == MOD_NO_DISPLACEMENT) {
        go_to(eu, i8086_entries.ea_direct);
        return;
    }
    if (modrm_base(eu->modrm) == I8086_BP && !eu->overridden) eu->segment = I8086_SS;
    if (rm >= RM_SI)
        go_to(eu, i8086_entries.ea_single);
    else if (rm == RM_BX_SI || rm == RM_BP_DI)
        go_to(eu, i8086_entries.ea_pair);
    else
        go_to(eu, i8086_entries.ea_slow_pair);
}

// The second clock.
void i8086_decode(i8086_t *cpu) {
    i8086_eu_t *eu = &cpu->eu;
    if (eu->cause != I8086_CAUSE_OPCODE) {
        decode_interrupt(eu);
        return;
    }
    const i8086_form_t *form = &i8086_forms[eu->opcode];
    if (form->modrm && !cpu->queue.count) return;
    eu->modrm = form->modrm ? queue_take(cpu, I8086_QS_SUBSEQUENT) : eu->opcode | MOD_REGISTER << 6;
    eu->form = form->group ? i8086_groups[form->group - 1][modrm_reg(eu->modrm)] : *form;
    eu->minus = eu->rep;
    note_prefix(cpu);
    if (modrm_mod(eu->modrm) == MOD_REGISTER) {
        go_to(eu, eu->form.entry);
        eu->idle += eu->form.late;
    } else {
        call_effective_address(eu);
    }
}

// ---- Conditions ----

// Bits 3:1 of a conditional jump's opcode choose the test, and bit 0 inverts it.
static bool jump_taken(uint8_t opcode, unsigned flags) {
    enum { LESS = 0x1000 }; // SF differs from OF
    static const uint16_t tests[] = {I8086_OF, I8086_CF, I8086_ZF, I8086_CF | I8086_ZF,
                                     I8086_SF, I8086_PF, LESS,     LESS | I8086_ZF};
    flags &= I8086_FLAGS_STORED;
    if (!(flags & I8086_SF) != !(flags & I8086_OF)) flags |= LESS;
    return !!(flags & tests[(opcode >> 1) & 7]) != (opcode & 1);
}

static bool evaluate(const i8086_t *cpu, i8086_condition_t condition) {
    const i8086_eu_t *eu = &cpu->eu;
    const unsigned mod = modrm_mod(eu->modrm);
    const bool zf = cpu->reg[I8086_FLAGS] & I8086_ZF;
    switch (condition) {
    case I8086_IF_MEMORY: return mod != MOD_REGISTER;
    case I8086_IF_LOADS: return eu->form.loads;
    case I8086_IF_STORES: return mod != MOD_REGISTER && !op_discards(eu->form.op);
    case I8086_IF_DISPLACED: return mod != MOD_NO_DISPLACEMENT;
    case I8086_IF_LONG_DISPLACEMENT: return mod == MOD_WORD_DISPLACEMENT;
    case I8086_IF_LONG_IMMEDIATE: return eu->form.long_immediate;
    case I8086_IF_SIGNED: return modrm_reg(eu->modrm) & 1;
    case I8086_IF_TAKEN: return jump_taken(eu->opcode, cpu->reg[I8086_FLAGS]);
    case I8086_IF_Z_MATCHES: return zf == (eu->opcode & 1);
    case I8086_IF_CX_ZERO: return cpu->reg[I8086_CX] == 0;
    case I8086_IF_CARRY: return eu->carry;
    case I8086_IF_ZERO: return eu->zero;
    case I8086_IF_NEGATIVE: return eu->negative;
    case I8086_IF_MINUS: return eu->minus;
    case I8086_IF_MORE: return cpu->reg[I8086_COUNT] != 0;
    case I8086_IF_REP: return eu->rep;
    case I8086_IF_REP_MATCHES: return eu->rep && zf == eu->rep_while_zero;
    case I8086_IF_PENDING: return interrupt_requested(cpu) || eu->trap_pending;
    default: return eu->busy;
    }
}

static inline bool holds(const i8086_t *cpu, const i8086_step_t *step) {
    return step->condition == I8086_IF_ALWAYS || evaluate(cpu, step->condition) != step->invert;
}

// ---- Running a step ----

static void request_transfer(i8086_t *cpu, const i8086_step_t *step, uint16_t offset) {
    const bool io = step->space == I8086_SPACE_IO;
    i8086_request_t request = {.pending = true, .word = cpu->eu.form.word, .offset = offset};
    switch (step->space) {
    case I8086_SPACE_DATA: request.segment = cpu->eu.segment; break;
    case I8086_SPACE_EXTRA: request.segment = I8086_ES; break;
    case I8086_SPACE_STACK: request.segment = I8086_SS; break;
    default: request.segment = I8086_CS; request.unbased = true;
    }
    if (step->space == I8086_SPACE_STACK || step->space == I8086_SPACE_VECTOR) request.word = true;
    switch (step->action) {
    case I8086_DO_READ: request.status = io ? I8086_IO_READ : I8086_MEM_READ; break;
    case I8086_DO_WRITE: request.status = io ? I8086_IO_WRITE : I8086_MEM_WRITE; break;
    case I8086_DO_ACKNOWLEDGE: request.status = I8086_INTA; break;
    default: request.status = I8086_HALT;
    }
    cpu->bus.request = request;
}

static inline void move_on(i8086_t *cpu, const i8086_step_t *step, bool met) {
    i8086_eu_t *eu = &cpu->eu;
    uint16_t next = eu->address + 1;
    bool ends = false;
    switch (step->flow) {
    case I8086_FLOW_CALL:
        if (met) eu->return_address = next;
        // fall through
    case I8086_FLOW_GOTO:
    case I8086_FLOW_GOTO_OR_END:
        if (met) next = step->target;
        ends = !met && step->flow == I8086_FLOW_GOTO_OR_END;
        break;
    case I8086_FLOW_RETURN:
    case I8086_FLOW_REPEAT:
        if (met) next = eu->return_address;
        ends = !met && step->flow == I8086_FLOW_REPEAT;
        break;
    case I8086_FLOW_END: ends = met; break;
    default: break;
    }
    if (ends)
        i8086_begin(cpu);
    else
        go_to(eu, next);
}

static bool must_wait(const i8086_t *cpu, const i8086_step_t *step) {
    if (step->action == I8086_DO_SUSPEND) return bus_fetching(cpu);
    if (step->action == I8086_DO_SLEEP) return !interrupt_requested(cpu);
    return !cpu->queue.count && (step->left == I8086_QUEUE || step->right == I8086_QUEUE);
}

void i8086_execute(i8086_t *cpu) {
    const i8086_step_t *step = &i8086_program[cpu->eu.address];
    const bool met = holds(cpu, step);
    if (met || step->flow != I8086_FLOW_ONLY) {
        if (step->action == I8086_DO_SUSPEND) cpu->bus.suspended = true;
        if (must_wait(cpu, step)) return;
        const uint16_t left = i8086_transfer(cpu, step);
        if (step->action >= I8086_DO_READ) {
            request_transfer(cpu, step, left);
            cpu->eu.phase = I8086_PHASE_BUS;
            return;
        }
        if (step->action == I8086_DO_FLIP) cpu->eu.minus = !cpu->eu.minus;
        if (step->condition == I8086_IF_MORE && met) cpu->reg[I8086_COUNT]--;
    }
    move_on(cpu, step, met);
}

void i8086_resume(i8086_t *cpu) {
    move_on(cpu, &i8086_program[cpu->eu.address], true);
}
