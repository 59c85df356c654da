// The devices' part of an edge: which of them must tick, and what follows from their outputs.
#include "machines/tandy1000sl/sleep_internal.h"
#include "machines/tandy1000sl/sound.h"
#include "machines/tandy1000sl/stream.h"

enum {
    KFIT = 1 << SLEEP_KFIT,
    PSSJ = 1 << SLEEP_PSSJ,
    DISKETTE = 1 << SLEEP_DISKETTE,
    EEPROM = 1 << SLEEP_EEPROM,
    VIDEO = 1 << SLEEP_VIDEO,
    SEL_FLOPPY = 3,
};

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

// The last argument deals with the changes that are no reason to wake, such as the clock enables'.
DEFINE_VISIT(kfit, SLEEP_KFIT, held->ce_14m_i = wires->ce_14m_i,
             relay_dma(m, wires->fdcdmrq_i, wires->fdackib_i))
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
    sound_note(run, m->now, m->out.audio_o);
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
    sleep->due = m->now + 1;
    sleep_reschedule(sleep);
}

// The two commonest visits need no wires, if the device is due alone. Returns whether it was one.
static bool visit_simply(const run_t *run, uint64_t clock) {
    sleep_t *sleep = run->sleep;
    const uint64_t now = run->m->now;
    const uint64_t pssj = sleep->devices[SLEEP_PSSJ].due;
    const uint64_t diskette = sleep->devices[SLEEP_DISKETTE].due;
    if (sleep->rewired || horizon_without_pssj(sleep) <= now + 1) return false;
    if (diskette > now && sleep->sounding)
        sound_visit(run);
    else if (pssj > now && sleep->stream.cells && now + 1 < clock)
        stream_visit(run);
    else
        return false;
    sleep_reschedule(sleep);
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
