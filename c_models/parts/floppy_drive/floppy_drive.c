#include "parts/floppy_drive/floppy_drive.h"

#include <string.h>

enum {
    WORD_TICKS = FLOPPY_WORD_CELLS * FLOPPY_CELL_TICKS,
    FETCH_TICK = 272, // well clear of the write at the end of a word
    READ_PULSE_TICKS = 4,
    INDEX_WORDS = 125,    // 4 ms
    WORD_AT_RESET = 6000, // 8 ms before the index hole
    LAST_OF_40 = 43,
    LAST_OF_80 = FLOPPY_CYLINDERS - 1,
    TOP_CELL = FLOPPY_WORD_CELLS - 1,
};

static bool active(const floppy_drive_in_t *in) {
    return !in->selectb_i && !in->motorb_i && in->present_i;
}

static bool recording(const floppy_drive_t *drive, const floppy_drive_in_t *in) {
    return !in->write_gateb_i && !in->protected_i && drive->valid;
}

static unsigned following_word(const floppy_drive_t *drive) {
    return drive->word == FLOPPY_TRACK_WORDS - 1 ? 0 : drive->word + 1U;
}

static void request(floppy_drive_t *drive, bool write, unsigned track, unsigned word) {
    drive->out.track_req_o = 1;
    drive->out.track_we_o = write;
    drive->out.track_addr_o = track << FLOPPY_HEAD_SHIFT | word;
}

static void fetch(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    request(drive, false, (unsigned)drive->cylinder << 1 | !in->sideb_i, following_word(drive));
    drive->latency = FLOPPY_READ_LATENCY;
}

static void end_word(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    const uint8_t fetched_track = (uint8_t)(drive->out.track_addr_o >> FLOPPY_HEAD_SHIFT);
    if (drive->dirty) {
        request(drive, true, drive->track, drive->word);
        drive->out.track_wdata_o = drive->cells;
    }
    if (!in->motorb_i) drive->word = (uint16_t)following_word(drive);
    if (drive->fetched) drive->track = fetched_track;
    drive->cells = drive->next;
    drive->valid = drive->fetched;
    drive->dirty = false;
    drive->next = 0;
    drive->fetched = false;
}

// With `tick` already at the start of the next cell. Returns whether that one sends a read pulse.
static bool end_cell(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    const bool written = recording(drive, in);
    const unsigned cell = written ? drive->pulse : drive->cells >> TOP_CELL;
    drive->cells = (uint16_t)(drive->cells << 1 | cell);
    drive->dirty |= written;
    drive->pulse = false;
    if (drive->tick == 0) end_word(drive, in);
    return in->write_gateb_i && drive->cells >> TOP_CELL;
}

static void drop_track(floppy_drive_t *drive) {
    drive->cells = 0;
    drive->next = 0;
    drive->latency = 0;
    drive->valid = false;
    drive->dirty = false;
    drive->fetched = false;
}

// The head moves at the end of the step pulse.
static void move_head(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    if (drive->step_seen && in->stepb_i && !in->selectb_i) {
        drive->changed = false;
        if (in->directionb_i) {
            if (drive->cylinder > 0) drive->cylinder--;
        } else if (drive->cylinder < (in->tracks_80_i ? LAST_OF_80 : LAST_OF_40)) {
            drive->cylinder++;
        }
    }
    drive->step_seen = !in->stepb_i;
    drive->changed |= !in->present_i;
}

static inline void drive_status(floppy_drive_out_t *out, const floppy_drive_t *drive,
                                const floppy_drive_in_t *in) {
    out->indexb_o = !(active(in) && drive->word < INDEX_WORDS);
    out->track0b_o = in->selectb_i || drive->cylinder != 0;
    out->protectb_o = in->selectb_i || !in->protected_i;
    out->changeb_o = in->selectb_i || !drive->changed;
}

void floppy_drive_spin(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    if (!active(in)) drop_track(drive);
    drive->tick = (drive->tick + 1) % WORD_TICKS;
    const unsigned phase = drive->tick % FLOPPY_CELL_TICKS;
    if (phase == 0) drive->out.read_datab_o = !end_cell(drive, in);
    if (phase == READ_PULSE_TICKS) drive->out.read_datab_o = 1;
    if (drive->tick == FETCH_TICK && active(in) && in->stream_i) fetch(drive, in);
    drive->pulse |= !in->write_datab_i;
    move_head(drive, in);
    drive_status(&drive->out, drive, in);
}

void floppy_drive_run_port(floppy_drive_t *drive, uint16_t track_rdata, uint32_t clocks) {
    drive->out.track_req_o = 0;
    if (drive->latency > clocks) {
        drive->latency -= clocks;
    } else if (drive->latency) {
        drive->latency = 0;
        drive->next = track_rdata;
        drive->fetched = true;
    }
}

void floppy_drive_init(floppy_drive_t *drive) {
    memset(drive, 0, sizeof *drive);
    drive->word = WORD_AT_RESET;
    drive->changed = true;
    drive->out.indexb_o = 1;
    drive->out.track0b_o = 1;
    drive->out.protectb_o = 1;
    drive->out.changeb_o = 1;
    drive->out.read_datab_o = 1;
}

void floppy_drive_tick(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    if (in->reset_i) {
        floppy_drive_init(drive);
        return;
    }
    floppy_drive_run_port(drive, in->track_rdata_i, 1);
    if (in->ce_16m_i) floppy_drive_spin(drive, in);
}

static bool holds_track(const floppy_drive_t *drive) {
    return drive->valid || drive->fetched || drive->latency;
}

bool floppy_drive_empty(const floppy_drive_t *drive, const floppy_drive_in_t *in) {
    return !holds_track(drive) && !drive->pulse && drive->out.read_datab_o &&
           !(active(in) && in->stream_i);
}

static bool settled(const floppy_drive_t *drive, const floppy_drive_in_t *in) {
    const floppy_drive_out_t *out = &drive->out;
    floppy_drive_out_t status;
    drive_status(&status, drive, in);
    return !out->track_req_o && drive->step_seen != in->stepb_i &&
           (drive->changed || in->present_i) && (active(in) || !holds_track(drive)) &&
           status.indexb_o == out->indexb_o && status.track0b_o == out->track0b_o &&
           status.protectb_o == out->protectb_o && status.changeb_o == out->changeb_o;
}

static uint32_t rest_of_word(const floppy_drive_t *drive) {
    return WORD_TICKS - 1U - drive->tick;
}

static uint32_t ticks_before_index_edge(const floppy_drive_t *drive) {
    const uint32_t edge = drive->word < INDEX_WORDS ? INDEX_WORDS : FLOPPY_TRACK_WORDS;
    return rest_of_word(drive) + (edge - 1 - drive->word) * WORD_TICKS;
}

static bool may_write(const floppy_drive_t *drive, const floppy_drive_in_t *in) {
    return drive->dirty || !in->write_gateb_i;
}

uint32_t floppy_drive_quiet_ticks(const floppy_drive_t *drive, const floppy_drive_in_t *in) {
    if (!settled(drive, in)) return 0;
    if (!active(in)) return QUIET_FOREVER;
    const uint32_t ticks =
        may_write(drive, in) ? rest_of_word(drive) : ticks_before_index_edge(drive);
    const uint32_t before_fetch = (FETCH_TICK - 1U - drive->tick) % WORD_TICKS;
    return in->stream_i && before_fetch < ticks ? before_fetch : ticks;
}

bool floppy_drive_skip_cell(floppy_drive_t *drive, const floppy_drive_in_t *in) {
    drive->tick = ((drive->tick | (FLOPPY_CELL_TICKS - 1)) + 1) % WORD_TICKS;
    return end_cell(drive, in);
}

void floppy_drive_skip_ticks(floppy_drive_t *drive, const floppy_drive_in_t *in, uint32_t ticks) {
    const uint32_t tick = drive->tick + ticks;
    drive->tick = tick % WORD_TICKS;
    if (!in->motorb_i) drive->word = (drive->word + tick / WORD_TICKS) % FLOPPY_TRACK_WORDS;
}

uint32_t floppy_drive_readable_cells(const floppy_drive_t *drive, const floppy_drive_in_t *in) {
    const bool reading = active(in) && in->stream_i && !may_write(drive, in) && !drive->pulse;
    return reading && settled(drive, in) ? ticks_before_index_edge(drive) / FLOPPY_CELL_TICKS : 0;
}

unsigned floppy_drive_cells_to_fetch(const floppy_drive_t *drive) {
    const unsigned cell = drive->tick / FLOPPY_CELL_TICKS;
    return (FETCH_TICK / FLOPPY_CELL_TICKS - cell - 1) % FLOPPY_WORD_CELLS + 1;
}

unsigned floppy_drive_read_cells(floppy_drive_t *drive, const floppy_drive_in_t *in,
                                 unsigned count) {
    const unsigned first = drive->tick / FLOPPY_CELL_TICKS, last = first + count;
    const uint32_t two_words = (uint32_t)(drive->cells >> first) << FLOPPY_WORD_CELLS | drive->next;
    const unsigned cells = two_words >> (FLOPPY_WORD_CELLS + TOP_CELL - last) & ((1U << count) - 1);

    if (last > TOP_CELL) end_word(drive, in);
    const unsigned turn = last > TOP_CELL ? last - FLOPPY_WORD_CELLS : count;
    drive->cells = (uint16_t)(drive->cells << turn | drive->cells >> (FLOPPY_WORD_CELLS - turn));
    drive->tick = (last * FLOPPY_CELL_TICKS + FLOPPY_CELL_TICKS / 2) % WORD_TICKS;
    if (drive->tick == FETCH_TICK) fetch(drive, in);
    return cells;
}
