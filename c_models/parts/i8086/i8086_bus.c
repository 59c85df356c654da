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

static i8086_owner_t choose_owner(const i8086_t *cpu) {
    const i8086_bus_t *bus = &cpu->bus;
    if (cpu->out.tstate_o != I8086_TI && cpu->out.tstate_o != I8086_T3) return I8086_FOR_NOBODY;
    if (bus->hold > I8086_WANTED) return I8086_FOR_NOBODY;
    if (bus->hold == I8086_WANTED && cpu->out.lockb_o && !between_halves(bus))
        return I8086_FOR_HOLD;
    if (bus->request.pending) return I8086_FOR_EU;
    if (!bus->suspended && !bus->settling && room_for_fetch(cpu)) return I8086_FOR_FETCH;
    return I8086_FOR_NOBODY;
}

i8086_outlook_t i8086_bus_look(const i8086_t *cpu) {
    return (i8086_outlook_t){cpu->reg[I8086_CS], cpu->reg[I8086_FLAGS], choose_owner(cpu),
                             cpu->bus.suspended};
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
    request->pending = is_split(request) && !bus->second_half;
    const bool high_lane = !bus->second_half && (request->word || (request->offset & 1));
    drive_address(&cpu->out, request->status, request->unbased ? 0 : cpu->reg[request->segment],
                  request->offset + bus->second_half, high_lane);
}

static void go_idle(i8086_t *cpu) {
    cpu->bus.owner = I8086_FOR_NOBODY;
    cpu->out.tstate_o = I8086_TI;
    cpu->out.sb_o = I8086_PASSIVE;
    cpu->out.ad_oe = 0;
    cpu->out.ad_o = 0;
}

// Ends T4 or an idle clock. A fetch gives way to the execution unit up to this last moment.
static bool start_cycle(i8086_t *cpu, i8086_outlook_t outlook) {
    i8086_bus_t *bus = &cpu->bus;
    const i8086_owner_t owner = bus->next_owner;
    const bool withdrawn = bus->request.pending || bus->suspended || outlook.suspended;
    bus->next_owner = I8086_FOR_NOBODY;
    if (owner == I8086_FOR_EU)
        start_transfer(cpu);
    else if (owner == I8086_FOR_FETCH && !withdrawn)
        drive_address(&cpu->out, I8086_FETCH, outlook.cs, bus->fetch_ip, true);
    else
        return false;
    bus->owner = owner;
    return true;
}

static uint16_t swap_bytes(uint16_t word) {
    return (uint16_t)(word << 8 | word >> 8);
}

static void start_t2(i8086_t *cpu, uint16_t flags) {
    static const uint8_t segment_status[] = {0, 2, 1, 3}; // S4:3 for ES, CS, SS and DS
    i8086_out_t *out = &cpu->out;
    const i8086_request_t *request = &cpu->bus.request;
    const unsigned segment = out->sb_o == I8086_FETCH ? I8086_CS : request->segment;
    const uint16_t data = cpu->reg[I8086_MDR];
    out->tstate_o = I8086_T2;
    out->adr_o = segment_status[segment - I8086_ES];
    if (flags & I8086_IF) out->adr_o |= S5_INTERRUPTS_ENABLED;
    out->ad_oe = out->sb_o == I8086_MEM_WRITE || out->sb_o == I8086_IO_WRITE;
    out->ad_o = !out->ad_oe ? 0 : request->offset & 1 ? swap_bytes(data) : data;
    if (out->sb_o == I8086_INTA) cpu->bus.acknowledging = !cpu->bus.acknowledging;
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

// Ends T2, T3 or a wait state.
static void await_ready(i8086_t *cpu, const i8086_in_t *in) {
    i8086_out_t *out = &cpu->out;
    if (out->sb_o != I8086_PASSIVE) {
        out->tstate_o = out->tstate_o == I8086_T2 ? I8086_T3 : I8086_TW;
        if (in->ready_i) out->sb_o = I8086_PASSIVE;
        return;
    }
    out->tstate_o = I8086_T4;
    if (cpu->bus.owner == I8086_FOR_FETCH)
        cpu->bus.fetched = in->ad_i;
    else if (!out->ad_oe)
        take_data(cpu, in->ad_i);
}

// After a jump to an odd address, the first fetch brings one byte.
static void fill_queue(i8086_t *cpu) {
    i8086_bus_t *bus = &cpu->bus;
    const unsigned skipped = bus->fetch_ip & 1;
    queue_append(&cpu->queue, bus->fetched >> (8 * skipped), 2 - skipped);
    bus->fetch_ip += 2 - skipped;
    bus->settling = true;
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

void i8086_bus_advance(i8086_t *cpu, const i8086_in_t *in, i8086_outlook_t outlook) {
    i8086_bus_t *bus = &cpu->bus;
    bus->settling = false;
    switch (cpu->out.tstate_o) {
    case I8086_TI:
        if (bus->next_owner == I8086_FOR_NOBODY)
            bus->next_owner = outlook.choice;
        else
            start_cycle(cpu, outlook);
        break;
    case I8086_T1:
        if (cpu->out.sb_o == I8086_HALT)
            go_idle(cpu);
        else
            start_t2(cpu, outlook.flags);
        break;
    case I8086_T4:
        if (bus->owner == I8086_FOR_FETCH) fill_queue(cpu);
        if (!start_cycle(cpu, outlook)) go_idle(cpu);
        break;
    case I8086_T3:
        bus->next_owner = outlook.choice;
        // fall through
    default: await_ready(cpu, in);
    }
    if (bus->hold != I8086_OWNED || !in->rqgtb_i) arbitrate(cpu, !in->rqgtb_i);
}
