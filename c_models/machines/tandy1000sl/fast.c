#include "machines/tandy1000sl/fast.h"

#include "machines/tandy1000sl/glue.h"

enum {
    KFIT = 1 << FAST_KFIT,
    PSSJ = 1 << FAST_PSSJ,
    DISKETTE = 1 << FAST_DISKETTE,
    EEPROM = 1 << FAST_EEPROM,
    VIDEO = 1 << FAST_VIDEO,
    ALL_DEVICES = (1 << FAST_DEVICES) - 1,
    SEL_FLOPPY = 3,
};

typedef struct {
    tandy1000sl_fast_t *fast;
    tandy1000sl_t *m;
    tandy1000sl_memories_t *memories;
    tandy1000sl_in_t *in;
    tandy1000sl_video_t *video;
} run_t;

// A device keeps no trace of cycles that are not its own (docs/bus.md), so it is shown this.
// clang-format off
static const buffer_blue_out_t IDLE_CONTROL = {
    .sel_o = BB_SEL_NONE, .iorb_o = 1, .iowb_o = 1, .memrb_o = 1, .memwb_o = 1, .intab_o = 1,
    .dack1b_o = 1, .fddmackb_o = 1,
};
// clang-format on
static const buses_t IDLE_BUS = {.control = &IDLE_CONTROL};

static void wake_all(tandy1000sl_fast_t *fast) {
    for (size_t i = 0; i < FAST_DEVICES; i++)
        fast->devices[i].reached = fast->devices[i].due = fast->machine.now;
    fast->due = fast->machine.now;
    fast->awake = fast->rewired = ALL_DEVICES;
}

void tandy1000sl_fast_init(tandy1000sl_fast_t *fast) {
    memset(fast, 0, sizeof *fast);
    tandy1000sl_init(&fast->machine);
    wake_all(fast);
}

void tandy1000sl_fast_adopt(tandy1000sl_fast_t *fast, const tandy1000sl_t *machine) {
    tandy1000sl_fast_init(fast);
    fast->machine = *machine;
    wake_all(fast);
}

// The devices that the cycle under way may concern.
static unsigned addressed(const tandy1000sl_t *m, const buses_t *bus) {
    // By SEL, and then by A7.
    static const uint8_t ports[BB_SEL_NONE + 1][2] = {
        {KFIT, KFIT}, {KFIT, PSSJ},        {KFIT | PSSJ, KFIT | PSSJ}, {0, 0},
        {PSSJ, PSSJ}, {KFIT | PSSJ, PSSJ}, {KFIT | PSSJ, KFIT | PSSJ}, {0, 0}};
    const buffer_blue_out_t *blue = bus->control;
    const bb_cycle_t *cycle = &m->buffer_blue.cycle;
    const video2_registers_t *video = &m->video2.regs;
    unsigned devices = (blue->dack1b_o ? 0 : PSSJ) | (blue->fddmackb_o ? 0 : KFIT | DISKETTE);
    if (cycle->phase == BB_IDLE || cycle->kind == BB_REFRESH) return devices;

    if (cycle->decode.target != BB_TARGET_IO) {
        uint16_t word;
        const bool strobe = !blue->memrb_o || !blue->memwb_o;
        return devices | (strobe && video2_decode_memory(video, bus->address, &word) ? VIDEO : 0);
    }
    // The controller's chip select goes through KFIT, and must be there before the strobe.
    if (blue->sel_o == SEL_FLOPPY) return devices | (cycle->phase == BB_T4 ? 0 : KFIT | DISKETTE);
    if (!blue->intab_o) return devices | KFIT;
    if (blue->iorb_o && blue->iowb_o) return devices;
    return devices | ports[blue->sel_o][blue->a_o >> 7 & 1] |
           (video2_decode_port(video, (uint16_t)bus->address) != VIDEO2_PORT_NONE ? VIDEO : 0);
}

static uint32_t take_owed(tandy1000sl_fast_t *fast, size_t device) {
    const uint32_t owed = (uint32_t)(fast->machine.now - fast->devices[device].reached);
    fast->devices[device].reached = fast->machine.now;
    return owed;
}

#define DEFINE_CATCH_UP(id, device)                                     \
    static void catch_up_##id(const run_t *run) {                       \
        tandy1000sl_t *m = run->m;                                      \
        const uint32_t owed = take_owed(run->fast, device);             \
        if (owed) id##_skip(&m->id, &m->wires.id, m->now - owed, owed); \
    }
DEFINE_CATCH_UP(kfit, FAST_KFIT)
DEFINE_CATCH_UP(pssj, FAST_PSSJ)
DEFINE_CATCH_UP(diskette, FAST_DISKETTE)
DEFINE_CATCH_UP(eeprom93c46, FAST_EEPROM)

static void catch_up_video2(const run_t *run) {
    const uint32_t owed = take_owed(run->fast, FAST_VIDEO);
    tandy1000sl_video_t *video = run->video;
    if (owed)
        video->count += video2_run(&run->m->video2, run->memories->vram, run->memories->chargen,
                                   owed, video->dots + video->count);
}

// Sets a device's due clock after its tick. One that the bus addresses ticks again at once.
#define SCHEDULE(device, quiet)                  \
    (fast->devices[device].reached = m->now + 1, \
     fast->devices[device].due = m->now + 1 + (selected >> (device)&1 ? 0 : (quiet)))

// Ticks a device if it is due, addressed, or sees new inputs. Returns whether its outputs changed.
// Bytes are compared, padding and all, since a false alarm only costs a tick.
#define DEFINE_VISIT(id, device, ...)                                                            \
    static bool visit_##id(const run_t *run, const id##_in_t *wires, unsigned selected) {        \
        tandy1000sl_fast_t *fast = run->fast;                                                    \
        tandy1000sl_t *m = run->m;                                                               \
        id##_in_t *held = &m->wires.id;                                                          \
        __VA_ARGS__;                                                                             \
        if (fast->devices[device].due > m->now && same(held, wires, sizeof *held)) return false; \
        catch_up_##id(run);                                                                      \
        const id##_out_t before = m->id.out;                                                     \
        *held = *wires;                                                                          \
        id##_tick(&m->id, held);                                                                 \
        SCHEDULE(device, id##_quiet(&m->id, held, m->now + 1));                                  \
        return !same(&before, &m->id.out, sizeof before);                                        \
    }

static bool same(const void *a, const void *b, size_t size) {
    return memcmp(a, b, size) == 0;
}

// The last argument copies the clock enables, whose changes are no reason to wake.
DEFINE_VISIT(kfit, FAST_KFIT, held->ce_14m_i = wires->ce_14m_i)
DEFINE_VISIT(pssj, FAST_PSSJ, held->ce_14m_i = wires->ce_14m_i, held->ce_24m_i = wires->ce_24m_i)
DEFINE_VISIT(diskette, FAST_DISKETTE, held->ce_16m_i = wires->ce_16m_i)
DEFINE_VISIT(eeprom93c46, FAST_EEPROM, (void)held)

// Returns whether its interrupt line changed. It is never let sleep so long that its dots overflow.
static bool visit_video2(const run_t *run, const buses_t *bus, unsigned selected) {
    tandy1000sl_fast_t *fast = run->fast;
    tandy1000sl_t *m = run->m;
    video2_t *chip = &m->video2;
    const uint8_t irq = chip->out.irq_o;
    catch_up_video2(run);
    video2_in_t wires = wire_video2(m, bus, run->in);
    video2_serve(&chip->out, run->memories->vram, run->memories->chargen, &wires);
    video2_tick(chip, &wires);
    run->video->dots[run->video->count] = video2_dot(&chip->out);
    run->video->count += chip->out.dot_o;
    const uint32_t quiet = selected & VIDEO ? 0 : video2_quiet(chip);
    SCHEDULE(FAST_VIDEO, quiet < TANDY1000SL_FAST_LAG ? quiet : TANDY1000SL_FAST_LAG - 1);
    return chip->out.irq_o != irq;
}

// Every device's inputs are taken before any of them ticks, as at a real edge.
static void visit_devices(const run_t *run, const buses_t *bus, unsigned selected) {
    tandy1000sl_fast_t *fast = run->fast;
    tandy1000sl_t *m = run->m;
    unsigned visits = selected | fast->rewired;
    for (size_t i = 0; i < FAST_DEVICES; i++) {
        if (selected >> i & 1) fast->devices[i].due = m->now;
        if (fast->devices[i].due <= m->now) visits |= 1U << i;
    }

#define BUS_FOR(device) (selected & (device) ? bus : &IDLE_BUS)
    tandy1000sl_wires_t wires = {0};
    if (visits & KFIT) wires.kfit = wire_kfit(m, BUS_FOR(KFIT), run->in);
    if (visits & PSSJ) wires.pssj = wire_pssj(m, BUS_FOR(PSSJ), run->in);
    if (visits & DISKETTE) wires.diskette = wire_diskette(m, BUS_FOR(DISKETTE), run->in);
    if (visits & EEPROM) wires.eeprom93c46 = wire_eeprom93c46(m, run->in);

    unsigned rewired = 0;
    if (visits & KFIT && visit_kfit(run, &wires.kfit, selected))
        rewired |= KFIT | PSSJ | DISKETTE | EEPROM;
    if (visits & PSSJ && visit_pssj(run, &wires.pssj, selected)) rewired |= KFIT | PSSJ;
    if (visits & DISKETTE && visit_diskette(run, &wires.diskette, selected)) {
        rewired |= KFIT | DISKETTE;
        const diskette_out_t *fdc = &m->diskette.out;
        if (fdc->track_req_o)
            run->in->track_rdata_i = tandy1000sl_access_track(run->memories, fdc->track_addr_o,
                                                              fdc->track_wdata_o, fdc->track_we_o);
    }
    if (visits & EEPROM && visit_eeprom93c46(run, &wires.eeprom93c46, selected)) {
        rewired |= KFIT | EEPROM;
        const eeprom93c46_out_t *eeprom = &m->eeprom93c46.out;
        uint16_t *word = &run->memories->eeprom[eeprom->mem_addr_o];
        if (eeprom->mem_we_o) *word = eeprom->mem_wdata_o;
        run->in->eeprom_rdata_i = *word;
    }
    if (visits & VIDEO && visit_video2(run, BUS_FOR(VIDEO), selected)) rewired |= KFIT;

    fast->rewired = (uint8_t)rewired;
    fast->due = UINT64_MAX;
    for (size_t i = 0; i < FAST_DEVICES; i++)
        if (fast->devices[i].due < fast->due) fast->due = fast->devices[i].due;
    if (rewired) wire_outputs(m);
}

// One clock of the CPU, Buffer Blue and the board, and of the devices that need it. Returns whether
// it was a CPU edge.
static bool step(const run_t *run) {
    tandy1000sl_fast_t *fast = run->fast;
    tandy1000sl_t *m = run->m;
    const buses_t bus = wire_buses(m, run->in);
    const bool cpu_edge = bus.control->cpu_ce_o;
    m->wires.buffer_blue = wire_buffer_blue(m, &bus, run->in);
    if (cpu_edge) {
        const i8086_in_t wires = wire_i8086(m, &bus);
        i8086_step(&m->i8086, &wires);
    }

    // A device also needs the edge that sees its strobe end.
    const unsigned awake = addressed(m, &bus), selected = awake | fast->awake;
    fast->awake = (uint8_t)awake;
    if (selected | fast->rewired || fast->due <= m->now) visit_devices(run, &bus, selected);

    tick_glue(m, &bus, run->in);
    buffer_blue_tick(&m->buffer_blue, &m->wires.buffer_blue);
    const memory_port_t *port = &m->memory_port;
    if (port->request)
        run->in->mem_rdata_i =
            tandy1000sl_access_main(run->memories, port->address, port->wdata, port->we);
    return cpu_edge;
}

// Brings the machine's outputs, and its memories, up to date.
static void show_outputs(const run_t *run) {
    catch_up_video2(run);
    wire_outputs(run->m);
    tandy1000sl_serve(&run->m->out, run->memories, run->in);
}

void tandy1000sl_fast_wake(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video) {
    const run_t run = {fast, &fast->machine, memories, in, video};
    catch_up_kfit(&run);
    catch_up_pssj(&run);
    catch_up_diskette(&run);
    catch_up_eeprom93c46(&run);
    show_outputs(&run);
}

void tandy1000sl_fast_tick(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                           tandy1000sl_in_t *in, tandy1000sl_video_t *video) {
    tandy1000sl_fast_wake(fast, memories, in, video);
    tandy1000sl_tick(&fast->machine, in);
    wake_all(fast);
}

static bool all_asleep(const tandy1000sl_fast_t *fast) {
    return !fast->awake && !fast->rewired && fast->due > fast->machine.now;
}

uint32_t tandy1000sl_fast_run(tandy1000sl_fast_t *fast, tandy1000sl_memories_t *memories,
                              tandy1000sl_in_t *in, uint32_t clocks, tandy1000sl_video_t *video) {
    tandy1000sl_t *m = &fast->machine;
    const run_t run = {fast, m, memories, in, video};
    const uint64_t signals = tandy1000sl_signals(&m->out);
    uint32_t done = 0;
    for (; done < clocks && tandy1000sl_signals(&m->out) == signals &&
           (in->reset_i || m->buffer_blue.out.reset_o);
         done++) {
        tandy1000sl_fast_tick(fast, memories, in, video);
        tandy1000sl_follow(&m->out, memories, in, video);
    }

    if (!same(&fast->in, in, sizeof *in)) fast->rewired = ALL_DEVICES;
    const uint64_t start = m->now - done, end = start + clocks;
    while (m->now < end && tandy1000sl_signals(&m->out) == signals) {
        if (!step(&run) || !all_asleep(fast) || tandy1000sl_signals(&m->out) != signals) continue;
        sprint(m, &fast->map, memories, in,
               (uint32_t)((fast->due < end ? fast->due : end) - m->now));
    }
    if (m->now == end) show_outputs(&run);
    memcpy(&fast->in, in, sizeof *in);
    return (uint32_t)(m->now - start);
}
