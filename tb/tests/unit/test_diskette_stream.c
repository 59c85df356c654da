// Streaming against ticking, on a track of short and often damaged fields at every cell alignment.
#include "common/rng.h"
#include "common/timebase.h"
#include "parts/diskette/diskette_stream.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <string.h>

#include <cmocka.h>

enum { SYNC_CELLS = 0x4489, SYNC = 0xA1, MARK_ID = 0xFE, MARK_DATA = 0xFB, MARK_DELETED = 0xF8 };
enum { RECORDS = 3, SECTOR_BYTES = 128, TRACK_CELLS = FLOPPY_TRACK_WORDS * FLOPPY_WORD_CELLS };

typedef struct {
    diskette_t board;
    diskette_in_t in;
    uint64_t now;
} side_t;

static uint16_t track[FLOPPY_TRACK_WORDS];
static side_t ticked;
static rng_t rng;
static unsigned streams, bytes_taken;

// ---- The track

static size_t cells_written;
static uint16_t crc;

static void put_cells(unsigned cells, unsigned count) {
    for (; count-- != 0 && cells_written < TRACK_CELLS; cells_written++)
        track[cells_written / 16] |= (cells >> count & 1) << (15 - cells_written % 16);
}

static void add_to_crc(uint8_t byte) {
    for (unsigned bit = 8; bit-- != 0;)
        crc = (uint16_t)(crc << 1 ^ ((crc >> 15 ^ (byte >> bit & 1)) ? 0x1021 : 0));
}

// With no clock cells, which the controller does not look at.
static void put_byte(uint8_t byte) {
    for (unsigned bit = 8; bit-- != 0;)
        put_cells(byte >> bit & 1, 2);
    add_to_crc(byte);
}

static void begin_field(uint8_t mark) {
    put_cells(rng_next(&rng), rng_below(&rng, 32));
    crc = UINT16_MAX;
    for (unsigned syncs = rng_one_in(&rng, 10) ? rng_below(&rng, 5) : 3; syncs != 0; syncs--) {
        put_cells(SYNC_CELLS, 16);
        add_to_crc(SYNC);
    }
    put_byte(rng_one_in(&rng, 20) ? rng_byte(&rng) : mark);
}

static void end_field(void) {
    const uint16_t sum = crc ^ rng_one_in(&rng, 10);
    put_byte(sum >> 8);
    put_byte((uint8_t)sum);
    for (unsigned gap = rng_skewed(&rng, 6); gap != 0; gap--)
        put_byte(0x4E);
}

static void make_track(void) {
    memset(track, 0, sizeof track);
    for (cells_written = 0; cells_written < TRACK_CELLS;) {
        begin_field(MARK_ID);
        const uint8_t id[UPD765_ID_BYTES] = {[UPD765_R] = (uint8_t)rng_between(&rng, 1, RECORDS)};
        for (size_t i = 0; i < sizeof id; i++)
            put_byte(id[i]);
        end_field();
        begin_field(rng_one_in(&rng, 4) ? MARK_DELETED : MARK_DATA);
        for (unsigned i = 0; i < SECTOR_BYTES; i++)
            put_byte(rng_byte(&rng));
        end_field();
    }
}

static uint16_t read_track(void *context, uint32_t address) {
    (void)context;
    return track[address & ((1 << DISKETTE_HEAD_SHIFT) - 1)];
}

// ---- The side that ticks

static void tick(side_t *side) {
    side->in.ce_16m_i = rate_enabled(RATE_16M, side->now++);
    diskette_tick(&side->board, &side->in);
    const diskette_out_t *out = &side->board.out;
    if (out->track_req_o) side->in.track_rdata_i = read_track(NULL, out->track_addr_o);
}

static void tick_for(unsigned clocks) {
    while (clocks-- != 0)
        tick(&ticked);
}

// A cycle on the data register. Returns what a read gives.
static uint8_t cycle(uint8_t *select, uint8_t *strobe) {
    *select = *strobe = 0;
    tick_for(10);
    const uint8_t byte = ticked.board.out.iod_o;
    *strobe = 1;
    tick_for(1);
    *select = 1;
    tick_for(10);
    return byte;
}

static void send(const uint8_t *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        while (!ticked.board.fdc.request)
            tick_for(1);
        ticked.in.iod_i = bytes[i];
        cycle(&ticked.in.fdcchpb_i, &ticked.in.iowb_i);
    }
}

static unsigned outputs_for_kfit(void) {
    const diskette_out_t *out = &ticked.board.out;
    return out->iod_oe | out->fdhseli_o << 1 | out->fdwrei_o << 2 | out->fddiri_o << 3 |
           out->fdcint_o << 4 | out->fdcdmrq_o << 5 | out->dcb_o << 6;
}

static void tick_unseen_until(uint64_t clock) {
    const unsigned before = outputs_for_kfit();
    while (ticked.now < clock) {
        tick(&ticked);
        assert_int_equal(outputs_for_kfit(), before);
    }
}

// ---- The side that streams

// Its state must be the same once it has made up for what it owes.
static void expect_same(side_t streamed) {
    while (streamed.now < ticked.now)
        tick(&streamed);
    assert_memory_equal(&streamed.board, &ticked.board, sizeof ticked.board);
    assert_int_equal(streamed.in.track_rdata_i, ticked.in.track_rdata_i);
}

// Returns whether the host took the byte, which it does at any time that it may, or never.
static bool serve_byte(side_t *streamed) {
    const uint64_t last =
        diskette_stream_due(&streamed->board, streamed->now, DISKETTE_STREAM_PATIENCE);
    if (rng_one_in(&rng, 500)) {
        tick_unseen_until(last);
        return false;
    }
    tick_unseen_until(ticked.now + rng_below(&rng, (uint32_t)(last - ticked.now) - 20));
    const uint8_t byte = cycle(&ticked.in.fdackob_i, &ticked.in.iorb_i);
    assert_int_equal(diskette_stream_take(&streamed->board), byte);
    bytes_taken++;
    return true;
}

static void stream_beside(uint32_t span) {
    side_t streamed = ticked;
    for (uint32_t cells; (cells = diskette_stream_cells(&streamed.board)) && cells <= span;
         span -= cells) {
        if (rng_one_in(&rng, 8)) cells = rng_between(&rng, 1, cells);
        const uint64_t due = diskette_stream_due(&streamed.board, streamed.now, cells);
        streamed.now = diskette_stream(&streamed.board, &streamed.in, streamed.now, cells,
                                       (diskette_tracks_t){read_track, NULL});
        streams++;
        tick_unseen_until(due);
        tick(&ticked);
        const bool byte = diskette_stream_offer(&streamed.board);
        assert_int_equal(ticked.board.out.fdcdmrq_o, !byte);
        const bool goes_on = !byte || serve_byte(&streamed);
        expect_same(streamed);
        if (!goes_on || rng_one_in(&rng, 30)) return;
    }
}

// ---- Commands

static void start_command(void) {
    static const uint8_t codes[] = {UPD765_READ_DATA,    UPD765_READ_DATA,  UPD765_READ_DATA,
                                    UPD765_READ_DELETED, UPD765_SCAN_EQUAL, UPD765_READ_ID,
                                    UPD765_WRITE_DATA};
    const bool second_drive = rng_one_in(&rng, 2);
    ticked.in.ds0b_i = second_drive;
    ticked.in.ds1b_i = !second_drive;
    send((const uint8_t[]){UPD765_SPECIFY, 0xFF, 2 | rng_one_in(&rng, 10)}, 3);
    uint8_t command[] = {RNG_PICK(&rng, codes) | UPD765_MF, 0, 0, 0, 1, 0, RECORDS, 0, 1};
    if (command[0] != (UPD765_SCAN_EQUAL | UPD765_MF)) command[8] = rng_byte(&rng);
    if (rng_one_in(&rng, 2)) command[0] |= UPD765_SK;
    if (rng_one_in(&rng, 40)) command[4] = RECORDS + 1; // a search that passes the index twice
    send(command, (command[0] & UPD765_CODE_MASK) == UPD765_READ_ID ? 2 : sizeof command);
}

static void finish_command(void) {
    const upd765_t *fdc = &ticked.board.fdc;
    while (fdc->state != UPD765_RESULT) {
        tick_for(rng_between(&rng, 1, 60));
        if (!ticked.board.out.fdcdmrq_o) cycle(&ticked.in.fdackob_i, &ticked.in.iorb_i);
        const uint32_t span = diskette_stream_span(&ticked.board, &ticked.in);
        if (span) stream_beside(span);
    }
    while (fdc->state == UPD765_RESULT) {
        tick_for(20);
        if (fdc->request) cycle(&ticked.in.fdcchpb_i, &ticked.in.iorb_i);
    }
}

static void streaming_equals_ticking(void **state) {
    (void)state;
    rng = (rng_t){1};
    diskette_init(&ticked.board);
    // clang-format off
    ticked.in = (diskette_in_t){
        .a0_i = 1, .iorb_i = 1, .iowb_i = 1, .fdcchpb_i = 1, .fdackob_i = 1, .drate_i = 1,
        .fdhselob_i = 1, .fdwreob_i = 1, .disk_present_i = 3,
    };
    // clang-format on
    for (unsigned commands = 0; commands < 100; commands++) {
        make_track();
        start_command();
        finish_command();
    }
    assert_in_range(streams, 10000, UINT32_MAX);
    assert_in_range(bytes_taken, 3000, UINT32_MAX);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(streaming_equals_ticking)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
