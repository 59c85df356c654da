// The 8086's bus unit: who gets the next cycle, the T-states, and lending the bus.
//
// An address takes two clocks to prepare, which overlap T3 and T4 of the cycle before. So the next
// owner is chosen in T3 or in an idle clock, and a choice that is withdrawn costs two idle clocks.
#include "parts/i8086/i8086_units.h"

enum { ADDRESS_MASK = 0xFFFFF, S5_INTERRUPTS_ENABLED = 4 };

static bool room_for_fetch(const i8086_t *cpu) {
    const unsigned arriving = cpu->bus.owner == I8086_FOR_FETCH ? 2 : 0;
    return cpu->queue.count + arriving + 2 <= I8086_QUEUE_SIZE;
}

static bool is_split(const i8086_request_t *request) {
    return request->word && (request->offset & 1);
}

static bool between_halves(const i8086_bus_t *bus) {
    return bus->owner == I8086_FOR_EU && is_split(&bus->request) && !bus->second_half;
}

static inline i8086_owner_t choose_owner(const i8086_t *cpu) {
    const i8086_bus_t *bus = &cpu->bus;
    if (bus->hold != I8086_OWNED) {
        if (bus->hold != I8086_WANTED) return I8086_FOR_NOBODY;
        if (cpu->out.lockb_o && !between_halves(bus)) return I8086_FOR_HOLD;
    }
    if (bus->request.pending) return I8086_FOR_EU;
    if (!bus->suspended && !bus->settling && room_for_fetch(cpu)) return I8086_FOR_FETCH;
    return I8086_FOR_NOBODY;
}

static void drive_address(i8086_out_t *out, i8086_status_t status, uint16_t segment,
                          uint16_t offset, bool high_lane) {
    const uint32_t address = (((uint32_t)segment << 4) + offset) & ADDRESS_MASK;
    out->tstate_o = I8086_T1;
    out->sb_o = status;
    out->ad_oe = status != I8086_INTA;
    out->ad_o = (uint16_t)address;
    out->adr_o = (uint8_t)(address >> 16);
    out->bheb_o = !high_lane;
}

static void start_transfer(i8086_t *cpu) {
    i8086_bus_t *bus = &cpu->bus;
    i8086_request_t *request = &bus->request;
    bus->second_half = between_halves(bus);
    bus->owner = I8086_FOR_EU;
    request->pending = is_split(request) && !bus->second_half;
    const bool high_lane = !bus->second_half && (request->word || (request->offset & 1));
    drive_address(&cpu->out, request->status, request->unbased ? 0 : cpu->reg[request->segment],
                  request->offset + bus->second_half, high_lane);
}

static void start_fetch(i8086_t *cpu, uint16_t cs) {
    cpu->bus.owner = I8086_FOR_FETCH;
    drive_address(&cpu->out, I8086_FETCH, cs, cpu->bus.fetch_ip, true);
}

static void go_idle(i8086_t *cpu) {
    cpu->bus.owner = I8086_FOR_NOBODY;
    cpu->out.tstate_o = I8086_TI;
    cpu->out.sb_o = I8086_PASSIVE;
    cpu->out.ad_oe = 0;
    cpu->out.ad_o = 0;
}

// After a jump to an odd address, the first fetch brings one byte.
static void fill_queue(i8086_t *cpu) {
    i8086_bus_t *bus = &cpu->bus;
    const unsigned skipped = bus->fetch_ip & 1;
    queue_append(&cpu->queue, bus->fetched >> (8 * skipped), 2 - skipped);
    bus->fetch_ip += 2 - skipped;
}

// The clock before a T1, which is T4 or idle. A fetch gives way up to this last moment.
static void launch(i8086_t *cpu) {
    i8086_bus_t *bus = &cpu->bus;
    const uint16_t cs = cpu->reg[I8086_CS];
    const bool was_suspended = bus->suspended;
    sequencer_clock(cpu);
    bus->settling = bus->owner == I8086_FOR_FETCH;
    if (bus->settling) fill_queue(cpu);

    const bool withdrawn = bus->request.pending || bus->suspended || was_suspended;
    if (bus->next_owner == I8086_FOR_EU)
        start_transfer(cpu);
    else if (bus->next_owner == I8086_FOR_FETCH && !withdrawn)
        start_fetch(cpu, cs);
    else
        go_idle(cpu);
    bus->next_owner = I8086_FOR_NOBODY;
}

static uint16_t swap_bytes(uint16_t word) {
    return (uint16_t)(word << 8 | word >> 8);
}

static void start_t2(i8086_t *cpu) {
    static const uint8_t segment_status[] = {0, 2, 1, 3}; // S4:3 for ES, CS, SS and DS
    i8086_out_t *out = &cpu->out;
    const i8086_request_t *request = &cpu->bus.request;
    const unsigned segment = out->sb_o == I8086_FETCH ? I8086_CS : request->segment;
    const uint16_t data = cpu->reg[I8086_MDR];
    out->tstate_o = I8086_T2;
    out->adr_o = segment_status[segment - I8086_ES];
    if (cpu->reg[I8086_FLAGS] & I8086_IF) out->adr_o |= S5_INTERRUPTS_ENABLED;
    out->ad_oe = out->sb_o == I8086_MEM_WRITE || out->sb_o == I8086_IO_WRITE;
    out->ad_o = !out->ad_oe ? 0 : request->offset & 1 ? swap_bytes(data) : data;
    if (out->sb_o == I8086_INTA) {
        cpu->bus.acknowledging = !cpu->bus.acknowledging;
        bus_show_lock(cpu);
    }
}

static void take_data(i8086_t *cpu, uint16_t data) {
    const i8086_bus_t *bus = &cpu->bus;
    uint16_t *mdr = &cpu->reg[I8086_MDR];
    if (bus->second_half)
        *mdr |= (uint16_t)(data << 8);
    else if (bus->request.offset & 1)
        *mdr = data >> 8;
    else
        *mdr = bus->request.word ? data : data & 0xFF;
}

static void start_t4(i8086_t *cpu, uint16_t data) {
    cpu->out.tstate_o = I8086_T4;
    if (cpu->bus.owner == I8086_FOR_FETCH) {
        cpu->bus.fetched = data;
        return;
    }
    if (!cpu->out.ad_oe) take_data(cpu, data);
    if (!cpu->bus.request.pending) i8086_resume(cpu);
}

// T2, T3 or a wait state. The status goes passive in the state that follows a high READY.
static inline void await_ready(i8086_t *cpu, i8086_tstate_t tstate, bool ready, uint16_t data) {
    i8086_out_t *out = &cpu->out;
    if (tstate == I8086_T3) cpu->bus.next_owner = choose_owner(cpu);
    sequencer_clock(cpu);
    if (out->sb_o == I8086_PASSIVE) {
        start_t4(cpu, data);
        return;
    }
    out->tstate_o = tstate == I8086_T2 ? I8086_T3 : I8086_TW;
    if (ready) out->sb_o = I8086_PASSIVE;
}

// Three pulses on RQ/GT: the request, our grant in T4 or an idle clock, and the release.
static void arbitrate(i8086_t *cpu, bool pulse) {
    i8086_bus_t *bus = &cpu->bus;
    const bool cycle_over = cpu->out.tstate_o == I8086_T4 || cpu->out.tstate_o == I8086_TI;
    switch (bus->hold) {
    case I8086_OWNED: bus->hold = I8086_WANTED; break;
    case I8086_WANTED:
        if (bus->next_owner == I8086_FOR_HOLD && cycle_over) bus->hold = I8086_GRANTING;
        break;
    case I8086_GRANTING: bus->hold = I8086_LENT; break;
    default:
        if (pulse) bus->hold = I8086_OWNED;
    }
    cpu->out.rqgtb_o = bus->hold != I8086_GRANTING;
    cpu->out.bus_oe = bus->hold != I8086_LENT;
}

static void idle_clock(i8086_t *cpu) {
    cpu->bus.next_owner = choose_owner(cpu);
    cpu->bus.settling = false;
    sequencer_clock(cpu);
}

static void t1_clock(i8086_t *cpu) {
    cpu->bus.settling = false;
    if (cpu->out.sb_o == I8086_HALT) {
        go_idle(cpu);
        i8086_resume(cpu);
    } else {
        start_t2(cpu);
        sequencer_clock(cpu);
    }
}

static void sample_pins(i8086_eu_t *eu, const i8086_in_t *in) {
    if (in->nmi_i > eu->nmi) eu->nmi_pending = true;
    eu->nmi = in->nmi_i;
    eu->intr = in->intr_i;
    eu->busy = in->testb_i;
}

// The bus unit leads. Each state gives the sequencer its turn after the decisions that must not
// see this clock's step, and before those that must.
void i8086_step(i8086_t *cpu, const i8086_in_t *in) {
    i8086_bus_t *bus = &cpu->bus;
    const i8086_tstate_t tstate = cpu->out.tstate_o;
    cpu->out.qs_o = I8086_QS_NONE;
    if (tstate == I8086_TI && bus->next_owner == I8086_FOR_NOBODY) {
        idle_clock(cpu);
    } else if (tstate == I8086_TI || tstate == I8086_T4) {
        launch(cpu);
    } else if (tstate == I8086_T1) {
        t1_clock(cpu);
    } else {
        await_ready(cpu, tstate, in->ready_i, in->ad_i);
    }
    if (bus->hold != I8086_OWNED || !in->rqgtb_i) arbitrate(cpu, !in->rqgtb_i);
    sample_pins(&cpu->eu, in);
}

// ---- A bus cycle at a time

uint32_t i8086_run_idle(i8086_t *cpu, const i8086_in_t *in, uint32_t limit) {
    uint32_t done = 0;
    for (; done < limit && cpu->out.tstate_o == I8086_TI; done++) {
        cpu->out.qs_o = I8086_QS_NONE;
        if (cpu->bus.next_owner == I8086_FOR_NOBODY)
            idle_clock(cpu);
        else
            launch(cpu);
        sample_pins(&cpu->eu, in);
    }
    return done;
}

void i8086_run_t1(i8086_t *cpu, const i8086_in_t *in) {
    t1_clock(cpu);
    sample_pins(&cpu->eu, in);
}

// Only the last clock's queue status can be seen, and T1 has sampled the pins.
void i8086_run_to_t4_end(i8086_t *cpu, const i8086_in_t *in, unsigned waits) {
    await_ready(cpu, I8086_T2, waits == 0, in->ad_i);
    await_ready(cpu, I8086_T3, waits == 1, in->ad_i);
    while (waits--)
        await_ready(cpu, I8086_TW, waits == 1, in->ad_i);
    cpu->out.qs_o = I8086_QS_NONE;
    launch(cpu);
}
