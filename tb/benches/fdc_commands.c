// Script commands that talk to a uPD765A, and that make and inspect tracks.
#include "benches/fdc_host.h"
#include "parts/upd765/upd765_registers.h"

#include <string.h>

enum {
    PHASE_BITS = UPD765_MSR_RQM | UPD765_MSR_DIO | UPD765_MSR_EXM,
    DMA_POLL_CLOCKS = 8,
};

// Returns the main status register once it shows RQM.
static uint8_t await_rqm(rig_t *rig) {
    const fdc_host_t *host = rig->state;
    for (const uint64_t limit = rig->clock + host->patience; rig->clock < limit;) {
        const uint8_t status = fdc_port_read(rig, FDC_STATUS_PORT);
        if (status & UPD765_MSR_RQM) return status;
    }
    rig_fail(rig, "RQM never came");
}

static void await_phase(rig_t *rig, uint8_t phase, const char *what) {
    const uint8_t status = await_rqm(rig);
    if ((status & PHASE_BITS) != (UPD765_MSR_RQM | phase))
        rig_fail(rig, "the main status register is %02Xh %s", status, what);
}

void fdc_run_send(rig_t *rig, const argument_t *args, size_t count) {
    for (size_t i = 0; i < count; i++) {
        await_phase(rig, 0, "before a command byte");
        fdc_port_write(rig, FDC_DATA_PORT, (uint8_t)args[i].low);
    }
}

void fdc_run_result(rig_t *rig, const argument_t *args, size_t count) {
    for (size_t i = 0; i < count; i++) {
        char what[] = "result byte 0";
        what[sizeof what - 2] = (char)('0' + i);
        await_phase(rig, UPD765_MSR_DIO, "before a result byte");
        argument_expect(rig, &args[i], fdc_port_read(rig, FDC_DATA_PORT), what);
    }
    await_phase(rig, 0, "after the last result byte");
}

static void await_drq(rig_t *rig) {
    const fdc_host_t *host = rig->state;
    for (uint32_t waited = 0; !fdc_dma_requested(rig); waited++) {
        if (waited == host->patience) rig_fail(rig, "DRQ never came");
        rig_tick(rig);
    }
}

static bool uses_dma(rig_t *rig) {
    rig_wait(rig, DMA_POLL_CLOCKS); // for a command that has only just been given
    return !(fdc_port_read(rig, FDC_STATUS_PORT) & UPD765_MSR_EXM);
}

static uint8_t move_when_asked(rig_t *rig, bool dma, fdc_move_t move, uint8_t value, bool tc) {
    if (dma)
        await_drq(rig);
    else
        await_phase(rig, UPD765_MSR_EXM | (move == FDC_TAKE ? UPD765_MSR_DIO : 0), "before data");
    return fdc_move_byte(rig, dma, move, value, tc);
}

static void move_series(rig_t *rig, fdc_move_t move, const argument_t *args, size_t count) {
    const bool dma = uses_dma(rig);
    const uint64_t bytes = args[0].low;
    const bool with_tc = count > 3 && args[3].low;
    for (uint64_t i = 0; i < bytes; i++) {
        const uint8_t value = (uint8_t)(args[1].low + i * args[2].low);
        const uint8_t moved = move_when_asked(rig, dma, move, value, with_tc && i == bytes - 1);
        if (moved != value)
            rig_fail(rig, "data byte %u is %02Xh, expected %02Xh", (unsigned)i, moved, value);
    }
}

void fdc_run_take(rig_t *rig, const argument_t *args, size_t count) {
    move_series(rig, FDC_TAKE, args, count);
}

void fdc_run_give(rig_t *rig, const argument_t *args, size_t count) {
    move_series(rig, FDC_GIVE, args, count);
}

void fdc_run_give_id(rig_t *rig, const argument_t *args, size_t count) {
    const bool dma = uses_dma(rig);
    for (size_t i = 0; i < count; i++)
        move_when_asked(rig, dma, FDC_GIVE, (uint8_t)args[i].low, false);
}

void fdc_run_verify(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    for (uint64_t left = args[0].low; left > 0; left--)
        move_when_asked(rig, true, FDC_VERIFY, 0, left == 1);
}

static void apply_kind(rig_t *rig, mfm_sector_t *sector, const char *kind) {
    sector->deleted = strcmp(kind, "deleted") == 0;
    sector->bad_id_crc = strcmp(kind, "bad_id") == 0;
    sector->bad_data_crc = strcmp(kind, "bad_data") == 0;
    sector->no_data = strcmp(kind, "no_data") == 0;
    if (!sector->deleted && !sector->bad_id_crc && !sector->bad_data_crc && !sector->no_data)
        rig_fail(rig, "%s is not deleted, bad_id, bad_data or no_data", kind);
}

void fdc_run_sector(rig_t *rig, const argument_t *args, size_t count) {
    fdc_host_t *host = rig->state;
    mfm_sector_t sector = {.cylinder = (uint8_t)args[UPD765_C].low,
                           .head = (uint8_t)args[UPD765_H].low,
                           .record = (uint8_t)args[UPD765_R].low,
                           .size_code = (uint8_t)args[UPD765_N].low};
    if (count > UPD765_ID_BYTES) apply_kind(rig, &sector, args[UPD765_ID_BYTES].text);
    uint8_t data[128U << MFM_MAX_SIZE_CODE];
    for (size_t i = 0; i < sizeof data; i++)
        data[i] = (uint8_t)(sector.record + i);
    if (!mfm_list_add(&host->list, sector, data)) rig_fail(rig, "too many sectors");
}

static uint16_t *named_track(rig_t *rig, const argument_t *args) {
    const fdc_host_t *host = rig->state;
    return host->track(rig, (unsigned)args[0].low, (unsigned)args[1].low, (unsigned)args[2].low);
}

void fdc_run_track(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    fdc_host_t *host = rig->state;
    if (!mfm_build(&host->list, named_track(rig, args))) rig_fail(rig, "the sectors do not fit");
    mfm_list_clear(&host->list);
}

void fdc_run_holds(rig_t *rig, const argument_t *args, size_t count) {
    enum { RECORD = 3, FIRST, STEP, KIND };
    fdc_host_t *host = rig->state;
    mfm_sector_t wanted = {0};
    if (count > KIND) apply_kind(rig, &wanted, args[KIND].text);

    mfm_decode_cells(named_track(rig, args), (size_t)host->turn_words * 16, &host->list);
    const mfm_sector_t *sector = mfm_list_find(&host->list, (uint8_t)args[RECORD].low);
    if (!sector) rig_fail(rig, "the track has no such sector");
    if (sector->deleted != wanted.deleted || sector->bad_id_crc != wanted.bad_id_crc ||
        sector->bad_data_crc != wanted.bad_data_crc || sector->no_data != wanted.no_data)
        rig_fail(rig, "the sector is of another kind");
    for (uint32_t i = 0; i < sector->size; i++) {
        const uint8_t value = (uint8_t)(args[FIRST].low + i * args[STEP].low);
        const uint8_t found = mfm_data(&host->list, sector)[i];
        if (found != value) rig_fail(rig, "byte %u is %02Xh, expected %02Xh", i, found, value);
    }
    mfm_list_clear(&host->list);
}
