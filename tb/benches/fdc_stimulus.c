// Random work for a uPD765A: mostly commands that make sense for the random tracks, so that they
// get far, with a wrong byte, a slow host or a reset now and then.
#include "benches/fdc_host.h"
#include "parts/upd765/upd765_registers.h"

#include <string.h>

enum {
    SECTORS = 3,
    SECTOR_BYTES = 128,
    FIRST_SECTOR_WORD = 140,
    SECTOR_WORDS = 270, // as mfm_build() lays them out
    ID_END_WORD = 30,
    RARE = 32,
    CODE_STRIDE = 7,
    UNITS = 4,
    BAD_CYLINDER = 0xFF,
    ROUND_CLKS = 8000,
    FAR_CYLINDER = 64,
    FAR_SEEK_ROUNDS = 80, // enough for Recalibrate to give up
    LONGEST_COMMAND = 9,
    SLOW_HOST_CLOCKS = 1200,
    DISTURBANCE_CLOCKS = 60000,
    FILL = 0x5A, // of the sectors and transfers that give scans something to match
};

typedef struct {
    uint8_t bytes[LONGEST_COMMAND];
    unsigned length;
    fdc_move_t move;
    unsigned record;  // the first that it wants, or 0
    uint32_t tc_byte; // counted from 1
    bool filled;      // the host's bytes are mostly FILL
} job_t;

static uint8_t usually(rig_t *rig, unsigned value) {
    if (!rng_one_in(&rig->rng, RARE)) return (uint8_t)value;
    return rng_one_in(&rig->rng, 4) ? 0xFF : (uint8_t)rng_skewed(&rig->rng, 8);
}

static uint8_t random_data(rig_t *rig, bool filled) {
    if (!filled) return rng_byte(&rig->rng);
    static const uint8_t near[] = {FILL - 1, FILL + 1, 0xFF};
    return rng_one_in(&rig->rng, SECTOR_BYTES) ? RNG_PICK(&rig->rng, near) : FILL;
}

void fdc_lay_random_track(rig_t *rig, uint16_t *track, uint8_t head) {
    fdc_host_t *host = rig->state;
    rng_t *rng = &rig->rng;
    host->fm[head] = false;
    mfm_list_clear(&host->list);
    for (unsigned record = 1; record <= SECTORS; record++) {
        mfm_sector_t sector = {.head = head, .record = (uint8_t)record};
        sector.cylinder = rng_one_in(rng, 16) ? BAD_CYLINDER : usually(rig, 0);
        sector.size_code = record == SECTORS && rng_one_in(rng, 4);
        sector.deleted = rng_one_in(rng, 5);
        sector.bad_id_crc = rng_one_in(rng, 8);
        sector.bad_data_crc = rng_one_in(rng, 8);
        sector.no_data = rng_one_in(rng, 5);
        const bool filled = !rng_one_in(rng, 3);
        uint8_t data[2 * SECTOR_BYTES];
        for (size_t i = 0; i < sizeof data; i++)
            data[i] = random_data(rig, filled);
        mfm_list_add(&host->list, sector, data);
    }
    mfm_build(&host->list, track);
    if (rng_one_in(rng, 3)) track[rng_below(rng, host->turn_words)] = 0x4489; // a stray sync byte
    if (rng_one_in(rng, 8)) { // blank, or blank from the first ID on
        const size_t kept = rng_one_in(rng, 3) ? 0 : FIRST_SECTOR_WORD + ID_END_WORD;
        memset(track + kept, 0, (MFM_TRACK_WORDS - kept) * sizeof *track);
    }
}

static void add(job_t *job, unsigned byte) {
    job->bytes[job->length++] = (uint8_t)byte;
}

static void plan_format(rig_t *rig, job_t *job) {
    add(job, usually(rig, 0));
    add(job, usually(rig, rng_between(&rig->rng, 1, SECTORS)));
    add(job, usually(rig, rng_between(&rig->rng, 0, 12)));
    add(job, usually(rig, FILL));
}

static void plan_sectors(rig_t *rig, job_t *job, unsigned head, bool scan) {
    const unsigned first = rng_between(&rig->rng, 1, SECTORS);
    job->record = first;
    add(job, usually(rig, 0));
    add(job, usually(rig, head));
    add(job, usually(rig, first));
    add(job, usually(rig, first == SECTORS && rng_one_in(&rig->rng, 4)));
    add(job, usually(rig, rng_one_in(&rig->rng, 2) ? first : SECTORS));
    add(job, rng_byte(&rig->rng));
    add(job, scan ? usually(rig, rng_between(&rig->rng, 1, 2)) : usually(rig, SECTOR_BYTES));
}

static void plan_transfer(rig_t *rig, job_t *job, unsigned code, unsigned head) {
    const bool scan = code >= UPD765_SCAN_EQUAL;
    const bool writes =
        code == UPD765_WRITE_DATA || code == UPD765_WRITE_DELETED || code == UPD765_FORMAT;
    job->move = scan || writes ? FDC_GIVE : FDC_TAKE;
    if (rng_one_in(&rig->rng, RARE)) job->move = FDC_VERIFY;
    job->filled = scan || rng_one_in(&rig->rng, 2);
    job->tc_byte = rng_one_in(&rig->rng, 2) ? rng_below(&rig->rng, 3) * SECTOR_BYTES
                                            : rng_skewed(&rig->rng, 10);
    if (code == UPD765_FORMAT)
        plan_format(rig, job);
    else
        plan_sectors(rig, job, head, scan);
}

static void plan(rig_t *rig, job_t *job) {
    static const uint8_t codes[] = {
        UPD765_READ_DATA,
        UPD765_READ_DATA,
        UPD765_READ_DELETED,
        UPD765_WRITE_DATA,
        UPD765_WRITE_DELETED,
        UPD765_READ_TRACK,
        UPD765_READ_ID,
        UPD765_FORMAT,
        UPD765_SCAN_EQUAL,
        UPD765_SCAN_LOW,
        UPD765_SCAN_HIGH,
        UPD765_SPECIFY,
        UPD765_SEEK,
        UPD765_SEEK,
        UPD765_RECALIBRATE,
        UPD765_SENSE_DRIVE,
        UPD765_SENSE_DRIVE,
        UPD765_SENSE_INTERRUPT,
        UPD765_SENSE_INTERRUPT,
        UPD765_FORMAT,
    };
    fdc_host_t *host = rig->state;
    rng_t *rng = &rig->rng;
    // Mostly in turn, so that a short run leaves none out.
    const unsigned turn = host->commands++ * CODE_STRIDE % sizeof codes;
    const unsigned code =
        usually(rig, rng_one_in(rng, 4) ? RNG_PICK(rng, codes) : codes[turn]) & UPD765_CODE_MASK;
    const unsigned options = rng_byte(rng) & (UPD765_MT | UPD765_SK);
    const uint8_t unit = rng_byte(rng);
    // FM suits a side that has been formatted in it.
    bool *fm_side = &host->fm[unit >> UPD765_HD_SHIFT & 1];
    if (code == UPD765_FORMAT) *fm_side = host->formats++ % 2 == 0;
    const bool fm = *fm_side != rng_one_in(rng, RARE);
    add(job, code | options | (fm ? 0 : UPD765_MF));
    if (code == UPD765_SENSE_INTERRUPT) return;
    if (code == UPD765_SPECIFY) {
        add(job, usually(rig, rng_one_in(rng, 4) ? 0xE2 : 0xF1));
        add(job, usually(rig, rng_one_in(rng, 3) ? 0x03 : 0x02));
        return;
    }
    add(job, unit);
    if (code == UPD765_SEEK)
        add(job, usually(rig, rng_below(rng, 3)));
    else if (code != UPD765_RECALIBRATE && code != UPD765_SENSE_DRIVE && code != UPD765_READ_ID)
        plan_transfer(rig, job, code, unit >> UPD765_HD_SHIFT & 1);
}

static void send(rig_t *rig, const job_t *job) {
    for (unsigned i = 0; i < job->length; i++) {
        rig_wait(rig, rng_between(&rig->rng, 2, 12));
        if (fdc_port_read(rig, FDC_STATUS_PORT) & UPD765_MSR_DIO) return; // found invalid
        fdc_port_write(rig, FDC_DATA_PORT, job->bytes[i]);
    }
}

static uint8_t host_byte(rig_t *rig, const job_t *job, uint32_t moved) {
    if ((job->bytes[0] & UPD765_CODE_MASK) != UPD765_FORMAT) return random_data(rig, job->filled);
    const unsigned id[] = {0, job->bytes[1] >> UPD765_HD_SHIFT & 1, moved / UPD765_ID_BYTES + 1, 0};
    return usually(rig, id[moved % UPD765_ID_BYTES]);
}

static void move_byte(rig_t *rig, const job_t *job, bool dma, uint32_t moved) {
    if (rng_one_in(&rig->rng, 400)) rig_wait(rig, rng_below(&rig->rng, SLOW_HOST_CLOCKS));
    const uint8_t byte = host_byte(rig, job, moved);
    fdc_move_byte(rig, dma, job->move, byte, moved + 1 == job->tc_byte);
}

// Leaves the controller alone for a while, unless it asks for a transfer.
static void linger(rig_t *rig, uint32_t clocks) {
    for (; clocks > 0 && !fdc_dma_requested(rig); clocks--)
        rig_tick(rig);
}

// Serves the execution and result phases. False if they have not ended by clock `limit`.
static bool serve(rig_t *rig, const job_t *job, uint64_t limit) {
    const fdc_host_t *host = rig->state;
    uint64_t disturbance = rig->clock + rng_below(&rig->rng, 2 * DISTURBANCE_CLOCKS);
    for (uint32_t moved = 0; rig->clock < limit;) {
        if (rig->clock >= disturbance) {
            host->disturb(rig);
            disturbance += rng_below(&rig->rng, 4 * DISTURBANCE_CLOCKS);
        }
        if (fdc_dma_requested(rig)) {
            move_byte(rig, job, true, moved++);
            continue;
        }
        const uint8_t status = fdc_port_read(rig, FDC_STATUS_PORT);
        if (!(status & UPD765_MSR_RQM)) {
            if (!(status & UPD765_MSR_EXM)) linger(rig, rng_skewed(&rig->rng, 12));
        } else if (status & UPD765_MSR_EXM) {
            move_byte(rig, job, false, moved++);
        } else if (status & UPD765_MSR_DIO) {
            fdc_port_read(rig, FDC_DATA_PORT);
        } else {
            return !(status & UPD765_MSR_CB);
        }
    }
    return false;
}

static void pulse_reset(rig_t *rig) {
    const fdc_host_t *host = rig->state;
    *host->rst = 1;
    rig_wait(rig, rng_between(&rig->rng, 1, 40));
    if (rng_one_in(&rig->rng, 2)) fdc_port_read(rig, FDC_STATUS_PORT);
    *host->rst = 0;
}

// Collects ended seeks, which would make every other command invalid. Seeks still under way are
// sometimes left to overlap the next command.
static void collect_seeks(rig_t *rig, uint64_t limit) {
    const job_t sense = {.bytes = {UPD765_SENSE_INTERRUPT}, .length = 1};
    const uint8_t busy_bits = 0x0F;
    while (rig->clock < limit && !rng_one_in(&rig->rng, RARE) &&
           (fdc_port_read(rig, FDC_STATUS_PORT) & busy_bits)) {
        rig_wait(rig, rng_below(&rig->rng, 6000));
        send(rig, &sense);
        serve(rig, &sense, limit);
    }
}

static void run_briefly(rig_t *rig, const job_t *job) {
    send(rig, job);
    serve(rig, job, rig->clock + SLOW_HOST_CLOCKS);
}

// Unspecified, the head would take half a second to load.
static void specify_short_times(rig_t *rig) {
    fdc_host_t *host = rig->state;
    host->specified = true;
    run_briefly(rig, &(job_t){.bytes = {UPD765_SPECIFY, 0xF1, 0x02}, .length = 3});
}

static void turn_disk(rig_t *rig, const job_t *job) {
    const fdc_host_t *host = rig->state;
    const unsigned code = job->bytes[0] & UPD765_CODE_MASK;
    if (code == UPD765_FORMAT || code == UPD765_READ_TRACK)
        host->turn_to(rig, FDC_AT_INDEX);
    else if (job->record)
        host->turn_to(rig, FIRST_SECTOR_WORD + (job->record - 1) * SECTOR_WORDS);
}

void fdc_random_command(rig_t *rig, uint32_t clocks) {
    fdc_host_t *host = rig->state;
    const uint64_t limit = rig->clock + clocks;
    job_t job = {0};
    plan(rig, &job);
    if (!rng_one_in(&rig->rng, RARE)) turn_disk(rig, &job);
    if (!host->specified || rng_one_in(&rig->rng, 8)) specify_short_times(rig);
    send(rig, &job);
    if (serve(rig, &job, limit)) {
        collect_seeks(rig, limit);
    } else {
        pulse_reset(rig);
        host->specified = false;
    }
}

static void seek(rig_t *rig, uint8_t unit, uint8_t cylinder) {
    run_briefly(rig, &(job_t){.bytes = {UPD765_SEEK, unit, cylinder}, .length = 3});
}

void fdc_wild_command(rig_t *rig) {
    fdc_host_t *host = rig->state;
    const unsigned commands = host->commands;
    job_t job = {0};
    plan(rig, &job);
    host->commands = commands; // it does not use up a turn
    for (unsigned i = 1; i < job.length; i++)
        job.bytes[i] = rng_byte(&rig->rng);
    run_briefly(rig, &job);
    collect_seeks(rig, rig->clock + ROUND_CLKS);
    host->specified = false;
}

void fdc_abandoned_seeks(rig_t *rig) {
    rng_t *rng = &rig->rng;
    const uint8_t times = rng_byte(rng);
    run_briefly(rig, &(job_t){.bytes = {UPD765_SPECIFY, times, rng_byte(rng)}, .length = 3});
    for (unsigned unit = 0; unit < UNITS; unit++)
        seek(rig, (uint8_t)unit, rng_byte(rng));
    // Some of these fall into a step pulse, and have to wait for it.
    for (const uint64_t end = rig->clock + ROUND_CLKS + rng_below(rng, ROUND_CLKS);
         rig->clock < end;)
        run_briefly(rig, &(job_t){.bytes = {UPD765_SENSE_DRIVE, rng_byte(rng)}, .length = 2});
    pulse_reset(rig);
    specify_short_times(rig);
}

void fdc_far_seeks(rig_t *rig) {
    const uint8_t homing = (uint8_t)rng_below(&rig->rng, UNITS);
    specify_short_times(rig);
    for (unsigned unit = 0; unit < UNITS; unit++)
        seek(rig, (uint8_t)unit, (uint8_t)(FAR_CYLINDER + rng_below(&rig->rng, 8)));
    run_briefly(rig, &(job_t){.bytes = {UPD765_RECALIBRATE, homing}, .length = 2});
    rig_wait(rig, FAR_SEEK_ROUNDS * ROUND_CLKS);
    collect_seeks(rig, rig->clock + UNITS * ROUND_CLKS);
}

void fdc_random_abuse(rig_t *rig) {
    const uint8_t byte = rng_byte(&rig->rng);
    const uint16_t port = (uint16_t)(FDC_STATUS_PORT + rng_below(&rig->rng, 3));
    switch (rng_below(&rig->rng, 5)) {
    case 0: pulse_reset(rig); break;
    case 1: fdc_port_read(rig, port); break;
    case 2: fdc_port_write(rig, port, byte); break;
    default: fdc_move_byte(rig, true, (fdc_move_t)rng_below(&rig->rng, 3), byte, byte & 1); break;
    }
}
