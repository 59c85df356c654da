#include "machines/tandy1000sl/sleep.h"

#include "machines/tandy1000sl/stream.h"

enum {
    KFIT = 1 << SLEEP_KFIT,
    PSSJ = 1 << SLEEP_PSSJ,
    DISKETTE = 1 << SLEEP_DISKETTE,
    EEPROM = 1 << SLEEP_EEPROM,
    VIDEO = 1 << SLEEP_VIDEO,
    SEL_FLOPPY = 3,
};

// clang-format off
static const buffer_blue_out_t IDLE_CONTROL = {
    .sel_o = BB_SEL_NONE, .iorb_o = 1, .iowb_o = 1, .memrb_o = 1, .memwb_o = 1, .intab_o = 1,
    .dack1b_o = 1, .fddmackb_o = 1,
};
// clang-format on
const buses_t SLEEP_IDLE_BUS = {.control = &IDLE_CONTROL};

void sleep_disturb(sleep_t *sleep, unsigned devices, uint64_t now) {
    sleep->rewired |= devices;
    sleep->due = now;
}

void sleep_wake_all(sleep_t *sleep, const tandy1000sl_t *m) {
    for (size_t i = 0; i < SLEEP_DEVICES; i++)
        sleep->devices[i].reached = sleep->devices[i].due = m->now;
    sleep->awake = SLEEP_ALL;
    sleep->sounding = false;
    sleep_disturb(sleep, SLEEP_ALL, m->now);
}

static uint64_t horizon_without_pssj(const sleep_t *sleep) {
    return earlier(sleep->devices[SLEEP_KFIT].due,
                   earlier(sleep->devices[SLEEP_EEPROM].due, sleep->devices[SLEEP_VIDEO].due));
}

uint64_t sleep_horizon(const sleep_t *sleep) {
    return earlier(horizon_without_pssj(sleep), sleep->devices[SLEEP_PSSJ].due);
}

static uint64_t first_due(const sleep_t *sleep) {
    return earlier(sleep_horizon(sleep), sleep->devices[SLEEP_DISKETTE].due);
}

void sleep_reschedule(sleep_t *sleep) {
    if (!sleep->rewired) sleep->due = first_due(sleep);
}

uint64_t sleep_run_horizon(const run_t *run) {
    return run->sound && pssj_only_sounds(&run->m->pssj) ? horizon_without_pssj(run->sleep)
                                                         : sleep_horizon(run->sleep);
}

// ---- Catching up

static uint32_t take_owed(sleep_t *sleep, size_t device, uint64_t clock) {
    const uint32_t owed = (uint32_t)(clock - sleep->devices[device].reached);
    sleep->devices[device].reached = clock;
    return owed;
}

#define DEFINE_CATCH_UP(id, device)                                     \
    static void catch_up_##id(const run_t *run) {                       \
        tandy1000sl_t *m = run->m;                                      \
        const uint32_t owed = take_owed(run->sleep, device, m->now);    \
        if (owed) id##_skip(&m->id, &m->wires.id, m->now - owed, owed); \
    }
DEFINE_CATCH_UP(kfit, SLEEP_KFIT)
DEFINE_CATCH_UP(pssj, SLEEP_PSSJ)
DEFINE_CATCH_UP(diskette, SLEEP_DISKETTE)
DEFINE_CATCH_UP(eeprom93c46, SLEEP_EEPROM)

static void run_video(const run_t *run, uint64_t clock) {
    const uint32_t owed = take_owed(run->sleep, SLEEP_VIDEO, clock);
    tandy1000sl_video_t *video = run->video;
    if (owed)
        video->count += video2_run(&run->m->video2, run->memories->vram, run->memories->chargen,
                                   owed, video->dots + video->count);
}

void sleep_catch_up_video(const run_t *run, uint64_t clock) {
    sleep_video_cycle_t *cycle = &run->sleep->video_cycle;
    if (cycle->owed) {
        cycle->owed = false;
        run_video(run, cycle->begun);
        video2_sense_memory_bus(&run->m->video2, &cycle->wires);
        run_video(run, cycle->ended);
        cycle->wires.memrb_i = cycle->wires.memwb_i = 1;
        video2_sense_memory_bus(&run->m->video2, &cycle->wires);
    }
    run_video(run, clock);
}

void sleep_catch_up(const run_t *run) {
    stream_stop(run);
    catch_up_kfit(run);
    catch_up_pssj(run);
    catch_up_diskette(run);
    catch_up_eeprom93c46(run);
    sleep_catch_up_video(run, run->m->now);
}

// ---- Visits

// Sets a device's due clock after its tick. One that the bus addresses ticks again at once.
#define SCHEDULE(device, quiet)                        \
    (run->sleep->devices[device].reached = m->now + 1, \
     run->sleep->devices[device].due = m->now + 1 + (selected >> (device)&1 ? 0 : (quiet)))

// Ticks a device if it is due, addressed, or sees new inputs. Returns whether its outputs changed.
// Bytes are compared, padding and all, since a false alarm only costs a tick.
#define DEFINE_VISIT(id, device, ...)                                                     \
    static bool visit_##id(const run_t *run, const id##_in_t *wires, unsigned selected) { \
        tandy1000sl_t *m = run->m;                                                        \
        id##_in_t *held = &m->wires.id;                                                   \
        if (!(selected >> (device)&1) && run->sleep->devices[device].due > m->now) {      \
            __VA_ARGS__;                                                                  \
            if (same_bytes(held, wires, sizeof *held)) return false;                      \
        }                                                                                 \
        catch_up_##id(run);                                                               \
        const id##_out_t before = m->id.out;                                              \
        id##_tick(&m->id, wires);                                                         \
        SCHEDULE(device, id##_quiet(&m->id, wires, m->now + 1));                          \
        *held = *wires;                                                                   \
        return !same_bytes(&before, &m->id.out, sizeof before);                           \
    }

static void relay_dma(tandy1000sl_t *m, const kfit_in_t *wires) {
    m->wires.kfit.fdcdmrq_i = wires->fdcdmrq_i;
    m->wires.kfit.fdackib_i = wires->fdackib_i;
    kfit_relay_dma(&m->kfit, wires->fdcdmrq_i, wires->fdackib_i);
}

// The last argument deals with the changes that are no reason to wake, such as the clock enables'.
DEFINE_VISIT(kfit, SLEEP_KFIT, held->ce_14m_i = wires->ce_14m_i, relay_dma(m, wires))
DEFINE_VISIT(pssj, SLEEP_PSSJ, held->ce_14m_i = wires->ce_14m_i, held->ce_24m_i = wires->ce_24m_i)
DEFINE_VISIT(diskette, SLEEP_DISKETTE, held->ce_16m_i = wires->ce_16m_i)
DEFINE_VISIT(eeprom93c46, SLEEP_EEPROM, (void)held)

// Returns whether its interrupt line changed.
static bool visit_video2(const run_t *run, const buses_t *bus, unsigned selected) {
    tandy1000sl_t *m = run->m;
    video2_t *chip = &m->video2;
    const uint8_t irq = chip->out.irq_o;
    sleep_catch_up_video(run, m->now);
    video2_in_t wires = wire_video2(m, bus, run->in);
    video2_serve(&chip->out, run->memories->vram, run->memories->chargen, &wires);
    video2_tick(chip, &wires);
    run->video->dots[run->video->count] = video2_dot(&chip->out);
    run->video->count += chip->out.dot_o;
    SCHEDULE(SLEEP_VIDEO, video2_quiet(chip));
    return chip->out.irq_o != irq;
}

// ---- What follows from a device's new outputs. Each returns the devices that may see a change.

static unsigned follow_kfit(const tandy1000sl_t *m) {
    const kfit_out_t *kfit = &m->kfit.out;
    const eeprom93c46_in_t *eeprom = &m->wires.eeprom93c46;
    const bool eeprom_differs = kfit->novce_o != eeprom->cs_i || kfit->novck_o != eeprom->sk_i ||
                                kfit->novdo_o != eeprom->di_i;
    return KFIT | DISKETTE | (kfit->ppitm_o != m->wires.pssj.ppitim_i ? PSSJ : 0) |
           (eeprom_differs ? EEPROM : 0);
}

// The joysticks and the printer lead back to PSSJ, but it looks at them only when addressed.
static unsigned follow_pssj(const run_t *run) {
    const tandy1000sl_t *m = run->m;
    const pssj_out_t *pssj = &m->pssj.out;
    run_note_sound(run, m->now, m->out.audio_o);
    const bool kfit_differs =
        pssj->sint_o != m->wires.kfit.irq4_i || pssj->pint_o != m->wires.kfit.irq7_i;
    return kfit_differs ? KFIT : 0;
}

static unsigned follow_diskette(const run_t *run) {
    const diskette_out_t *fdc = &run->m->diskette.out;
    stream_serve_port(run);
    const kfit_in_t *kfit = &run->m->wires.kfit;
    const bool kfit_differs = fdc->fdcdmrq_o == kfit->fdcdmrq_i ||
                              fdc->fdcint_o != kfit->fdcint_i || fdc->dcb_o != kfit->dcb_i ||
                              fdc->fdhseli_o != kfit->fdhseli_i ||
                              fdc->fdwrei_o != kfit->fdwrei_i || fdc->fddiri_o != kfit->fddiri_i;
    return (kfit_differs ? KFIT : 0) | (fdc->track_req_o ? DISKETTE : 0);
}

static unsigned follow_eeprom(const run_t *run) {
    const eeprom93c46_out_t *eeprom = &run->m->eeprom93c46.out;
    uint16_t *word = &run->memories->eeprom[eeprom->mem_addr_o];
    if (eeprom->mem_we_o) *word = eeprom->mem_wdata_o;
    run->in->eeprom_rdata_i = *word;
    return KFIT | EEPROM;
}

// ---- An edge

// The diskette streams for as long as nothing but its own time brings a visit.
static unsigned stream_or_visit_diskette(const run_t *run, unsigned selected) {
    sleep_t *sleep = run->sleep;
    diskette_in_t *wires = &sleep->wires.diskette, *held = &run->m->wires.diskette;
    if (sleep->stream.on) {
        held->ce_16m_i = wires->ce_16m_i;
        if (!(selected & DISKETTE) && same_bytes(held, wires, sizeof *held)) {
            if (sleep->devices[SLEEP_DISKETTE].due > run->m->now) return 0;
            if (sleep->stream.cells) return stream_advance(run) ? KFIT : 0;
        }
        stream_stop(run);
        wires->track_rdata_i = run->in->track_rdata_i;
    }
    const unsigned rewired = visit_diskette(run, wires, selected) ? follow_diskette(run) : 0;
    if (!(selected & DISKETTE)) stream_start(run);
    return rewired;
}

// Every device's inputs are taken before any of them ticks, as at a real edge. Those that are
// `shown` see the bus, and those that are `selected` must tick.
static void visit_devices(const run_t *run, const buses_t *bus, unsigned shown, unsigned selected) {
    sleep_t *sleep = run->sleep;
    tandy1000sl_t *m = run->m;
    unsigned visits = selected | sleep->rewired;
    for (size_t i = 0; i < SLEEP_DEVICES; i++)
        visits |= (unsigned)(sleep->devices[i].due <= m->now) << i;

#define BUS_FOR(device) (shown & (device) ? bus : &SLEEP_IDLE_BUS)
    tandy1000sl_wires_t *wires = &sleep->wires;
    if (visits & KFIT) {
        wires->kfit = wire_kfit(m, BUS_FOR(KFIT), run->in);
        wires->kfit.fdackib_i = bus->control->fddmackb_o;
    }
    if (visits & PSSJ) wires->pssj = wire_pssj(m, BUS_FOR(PSSJ), run->in);
    if (visits & DISKETTE) wires->diskette = wire_diskette(m, BUS_FOR(DISKETTE), run->in);
    if (visits & EEPROM) wires->eeprom93c46 = wire_eeprom93c46(m, run->in);

    unsigned rewired = 0;
    const bool kfit_changed = visits & KFIT && visit_kfit(run, &wires->kfit, selected);
    const bool pssj_changed = visits & PSSJ && visit_pssj(run, &wires->pssj, selected);
    if (visits & PSSJ)
        sleep->sounding = !(selected & PSSJ) && pssj_settled(&m->pssj, &m->wires.pssj);
    if (pssj_changed) rewired |= follow_pssj(run);
    if (kfit_changed || pssj_changed) wire_cables(m);
    if (visits & DISKETTE) rewired |= stream_or_visit_diskette(run, selected);
    if (visits & EEPROM && visit_eeprom93c46(run, &wires->eeprom93c46, selected))
        rewired |= follow_eeprom(run);
    if (visits & VIDEO && visit_video2(run, BUS_FOR(VIDEO), selected)) rewired |= KFIT;
    if (kfit_changed) rewired |= follow_kfit(m);
    if (m->kfit.out.fdackob_o != m->wires.diskette.fdackob_i) rewired |= DISKETTE;

    sleep->rewired = (uint8_t)rewired;
    sleep->due = rewired ? m->now + 1 : first_due(sleep);
}

bool sleep_awaits_sample(const run_t *run, uint64_t clock) {
    const sleep_t *sleep = run->sleep;
    const uint64_t reached = sleep->devices[SLEEP_PSSJ].reached;
    return run->sound && sleep->devices[SLEEP_PSSJ].due >= clock && !(sleep->rewired & PSSJ) &&
           reached + pssj_awaits_sample(&run->m->pssj, reached) >= clock;
}

void sleep_take_sample(const run_t *run, uint8_t sample, uint64_t clock) {
    sleep_t *sleep = run->sleep;
    tandy1000sl_t *m = run->m;
    const uint32_t owed = take_owed(sleep, SLEEP_PSSJ, clock);
    pssj_skip(&m->pssj, &m->wires.pssj, clock - owed, owed);
    const uint64_t heard = clock + pssj_take_sample(&m->pssj, sample, clock);
    sleep->devices[SLEEP_PSSJ].due = earlier(sleep->devices[SLEEP_PSSJ].due, heard);
    sleep_reschedule(sleep);
}

uint64_t sleep_through_wait(const run_t *run) {
    const tandy1000sl_t *m = run->m;
    run->sleep->devices[SLEEP_PSSJ].due = m->now + pssj_quiet(&m->pssj, &m->wires.pssj, m->now);
    sleep_reschedule(run->sleep);
    return run->sleep->due;
}

// ---- The two commonest visits, which need no wires. Each is for a device that is due alone.

// KFIT passes a byte's request on with the next edge, so that one is taken too.
static void visit_stream(const run_t *run) {
    if (stream_advance(run)) {
        run->m->wires.kfit.fdcdmrq_i = 1;
        kfit_relay_dma(&run->m->kfit, true, true);
    }
}

static void visit_sound(const run_t *run) {
    tandy1000sl_t *m = run->m;
    const uint32_t clocks = take_owed(run->sleep, SLEEP_PSSJ, m->now + 1);
    const uint32_t quiet = pssj_run_sound(&m->pssj, &m->wires.pssj, m->now + 1 - clocks, clocks);
    run->sleep->devices[SLEEP_PSSJ].due = m->now + 1 + quiet;
    run_note_sound(run, m->now, m->out.audio_o);
    m->out.audio_o = m->pssj.out.snd_out_o;
}

// Returns whether it was one of them.
static bool visit_simply(const run_t *run, uint64_t clock) {
    sleep_t *sleep = run->sleep;
    const uint64_t now = run->m->now;
    const uint64_t pssj = sleep->devices[SLEEP_PSSJ].due;
    const uint64_t diskette = sleep->devices[SLEEP_DISKETTE].due;
    if (sleep->rewired || horizon_without_pssj(sleep) <= now + 1) return false;
    if (diskette > now && sleep->sounding)
        visit_sound(run);
    else if (pssj > now && sleep->stream.cells && now + 1 < clock)
        visit_stream(run);
    else
        return false;
    sleep->due = first_due(sleep);
    return true;
}

void sleep_visit_until(const run_t *run, const buses_t *bus, uint64_t clock) {
    while (run->sleep->due < clock) {
        run->m->now = run->sleep->due;
        if (bus != &SLEEP_IDLE_BUS || !visit_simply(run, clock))
            visit_devices(run, bus, bus->control->dack1b_o ? DISKETTE : PSSJ, 0);
    }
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
    const bool io_strobe = !blue->iorb_o || !blue->iowb_o;
    unsigned devices =
        (!blue->dack1b_o && io_strobe ? PSSJ : 0) | (blue->fddmackb_o ? 0 : DISKETTE);
    if (cycle->phase == BB_IDLE || cycle->kind == BB_REFRESH) return devices;

    if (cycle->decode.target != BB_TARGET_IO) {
        uint16_t word;
        const bool strobe = !blue->memrb_o || !blue->memwb_o;
        return devices | (strobe && video2_decode_memory(video, bus->address, &word) ? VIDEO : 0);
    }
    // The controller's chip select goes through KFIT, and must be there before the strobe.
    if (blue->sel_o == SEL_FLOPPY) return devices | (cycle->phase == BB_T4 ? 0 : KFIT | DISKETTE);
    if (!blue->intab_o) return devices | KFIT;
    if (!io_strobe) return devices;
    return devices | ports[blue->sel_o][blue->a_o >> 7 & 1] |
           (video2_decode_port(video, (uint16_t)bus->address) != VIDEO2_PORT_NONE ? VIDEO : 0);
}

void sleep_tick(const run_t *run, const buses_t *bus) {
    sleep_t *sleep = run->sleep;
    const tandy1000sl_t *m = run->m;
    // A device also needs the edge that sees its strobe end.
    const unsigned awake = addressed(m, bus), selected = awake | sleep->awake;
    sleep->awake = (uint8_t)awake;
    // KFIT only passes the diskette's DACK on.
    const bool dack_changed = bus->control->fddmackb_o != m->wires.kfit.fdackib_i;
    if (dack_changed) sleep->rewired |= KFIT;
    if (selected || dack_changed || sleep->due <= m->now)
        visit_devices(run, bus, selected, selected);
}
