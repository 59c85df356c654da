// The pins of an 8086 in maximum mode, as docs/bus.md gives them, for one access at a time.
#include "benches/buffer_blue/board.h"

static bool is_write(const bb_access_t *access) {
    return access->status == BB_IO_WRITE || access->status == BB_MEM_WRITE;
}

// Sets the CPU's own pins, and returns its drive on AD.
bb_driver_t bb_cpu_drive(const bb_cpu_t *cpu, buffer_blue_in_t *in) {
    const bb_access_t *access = &cpu->access;
    const bool t1 = cpu->state == CPU_T1;
    in->sb_i = (uint8_t)(t1 || cpu->state == CPU_T2 ? access->status : BB_PASSIVE);
    in->adr_i = t1 ? (uint8_t)(access->address >> 16) : 0x0F;
    in->bheb_i = !(t1 && (access->word || access->address & 1));
    in->rqgtb_i = cpu->hold != HOLD_GRANTING;
    if (t1) return (bb_driver_t){(uint16_t)access->address, access->status == BB_INTA ? 0 : 0xFFFF};
    return (bb_driver_t){access->data, cpu->state != CPU_TI && is_write(access) ? 0xFFFF : 0};
}

static bb_cpu_state_t next_state(bb_cpu_t *cpu, const buffer_blue_in_t *in, bool ready) {
    const bool ours = cpu->hold == HOLD_NONE || (cpu->hold == HOLD_ASKED && cpu->locked);
    switch (cpu->state) {
    case CPU_T1:
        cpu->pending = cpu->access.status != BB_HALT;
        return cpu->pending ? CPU_T2 : CPU_TI;
    case CPU_T2: return ready ? CPU_T3 : CPU_T2;
    case CPU_T3:
        if (!is_write(&cpu->access)) cpu->access.data = in->ad_i;
        cpu->pending = false;
        return CPU_T4;
    default: return cpu->pending && ours ? CPU_T1 : CPU_TI;
    }
}

static bb_cpu_hold_t next_hold(const bb_cpu_t *cpu, bool pulse) {
    const bool between_cycles = cpu->state == CPU_TI || cpu->state == CPU_T4;
    switch (cpu->hold) {
    case HOLD_NONE: return pulse ? HOLD_ASKED : HOLD_NONE;
    case HOLD_ASKED: return between_cycles && !cpu->locked ? HOLD_GRANTING : HOLD_ASKED;
    case HOLD_GRANTING: return HOLD_GRANTED;
    default: return pulse ? HOLD_NONE : HOLD_GRANTED;
    }
}

void bb_cpu_edge(bb_cpu_t *cpu, const buffer_blue_in_t *in, const buffer_blue_out_t *out) {
    cpu->edges++;
    if (!out->cpu_ce_o) return;
    cpu->state = next_state(cpu, in, out->ready_o);
    cpu->hold = next_hold(cpu, !in->rqgtb_i);
    if (cpu->state == CPU_T1) cpu->clocks = cpu->edges = 0;
    if (cpu->state != CPU_TI) cpu->clocks++;
}
