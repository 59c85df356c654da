#include "media/mfm.h"

#include <string.h>

enum {
    CELLS_PER_BYTE = 16,
    GAP_BYTE = 0x4E,
    SYNC_BYTE = 0x00,
    // Address marks open with three bytes that each lack one clock, so that no data can mimic them.
    PREFIX_LENGTH = 3,
    FIELD_PREFIX = 0xA1,
    FIELD_PREFIX_CELLS = 0x4489,
    INDEX_PREFIX_CELLS = 0x5224, // C2
    MARK_INDEX = 0xFC,
    MARK_ID = 0xFE,
    MARK_DATA = 0xFB,
    MARK_DELETED = 0xF8,
    MARK_LENGTH = PREFIX_LENGTH + 1,
    ID_LENGTH = 4,
    CRC_LENGTH = 2,
    CRC_PRESET = 0xFFFF,
    CRC_POLYNOMIAL = 0x1021,
    SYNC_LENGTH = 12,
    GAP2_LENGTH = 22, // never shrunk: a controller starts to write the data field this far on
    GAP3_USUAL = 80,
    DATA_MARK_WINDOW = 60, // bytes from an ID field's end in which a data mark still belongs to it
};

static uint16_t crc_add(uint16_t crc, uint8_t byte) {
    crc ^= (uint16_t)(byte << 8);
    for (int bit = 0; bit < 8; bit++)
        crc = (uint16_t)(crc << 1 ^ (crc & 0x8000 ? CRC_POLYNOMIAL : 0));
    return crc;
}

static uint16_t crc_of_prefix(void) {
    uint16_t crc = CRC_PRESET;
    for (int i = 0; i < PREFIX_LENGTH; i++)
        crc = crc_add(crc, FIELD_PREFIX);
    return crc;
}

// Lists

void mfm_list_clear(mfm_list_t *list) {
    list->count = 0;
    list->used = 0;
}

bool mfm_list_add(mfm_list_t *list, mfm_sector_t sector, const uint8_t *data) {
    if (sector.no_data) {
        sector.size = 0;
        sector.deleted = sector.bad_data_crc = false;
    } else if (sector.size == 0) {
        sector.size = mfm_size(sector.size_code);
    }
    if (list->count == MFM_MAX_SECTORS || sector.size > MFM_LIST_BYTES - list->used) return false;
    sector.offset = list->used;
    if (sector.size) memcpy(list->data + sector.offset, data, sector.size);
    list->used += sector.size;
    list->sectors[list->count++] = sector;
    return true;
}

const mfm_sector_t *mfm_list_find(const mfm_list_t *list, uint8_t record) {
    for (unsigned i = 0; i < list->count; i++)
        if (list->sectors[i].record == record) return &list->sectors[i];
    return NULL;
}

bool mfm_sector_equal(const mfm_list_t *list_a, const mfm_sector_t *a, const mfm_list_t *list_b,
                      const mfm_sector_t *b) {
    return a->cylinder == b->cylinder && a->head == b->head && a->record == b->record &&
           a->size_code == b->size_code && a->deleted == b->deleted &&
           a->bad_id_crc == b->bad_id_crc && a->bad_data_crc == b->bad_data_crc &&
           a->no_data == b->no_data && a->size == b->size &&
           memcmp(mfm_data(list_a, a), mfm_data(list_b, b), a->size) == 0;
}

bool mfm_list_equal(const mfm_list_t *a, const mfm_list_t *b) {
    if (a->count != b->count) return false;
    for (unsigned i = 0; i < a->count; i++)
        if (!mfm_sector_equal(a, &a->sectors[i], b, &b->sectors[i])) return false;
    return true;
}

// Building

// A way to space a track, in bytes.
typedef struct {
    unsigned gap4a; // 0 leaves the index mark out too, as the ISO layout does
    unsigned gap1;
    unsigned id_sync;
    unsigned least_gap3;
} spacing_t;

// From roomy to tight. Gap 3 takes up the slack, and is what makes a sector safe to rewrite.
static const spacing_t spacings[] = {
    {80, 50, SYNC_LENGTH, 24},
    {0, 32, SYNC_LENGTH, 8},
    {0, 8, 6, 1},
};

typedef struct {
    uint16_t *track;
    unsigned length;
    bool last_bit;
} writer_t;

static void put_cells(writer_t *writer, uint16_t cells) {
    writer->track[writer->length++] = cells;
    writer->last_bit = cells & 1;
}

// A clock cell holds a transition only between two zero bits.
static void put_byte(writer_t *writer, uint8_t byte) {
    unsigned data = byte;
    data = (data | data << 4) & 0x0F0F;
    data = (data | data << 2) & 0x3333;
    data = (data | data << 1) & 0x5555;
    const unsigned beside_a_one = data << 1 | data >> 1 | (writer->last_bit ? 0x8000 : 0);
    put_cells(writer, (uint16_t)(data | (~beside_a_one & 0xAAAA)));
}

static void put_run(writer_t *writer, uint8_t byte, unsigned count) {
    while (count--)
        put_byte(writer, byte);
}

static void put_mark(writer_t *writer, unsigned sync, uint16_t prefix_cells, uint8_t mark) {
    put_run(writer, SYNC_BYTE, sync);
    for (int i = 0; i < PREFIX_LENGTH; i++)
        put_cells(writer, prefix_cells);
    put_byte(writer, mark);
}

static void put_field(writer_t *writer, unsigned sync, uint8_t mark, const uint8_t *bytes,
                      uint32_t size, bool bad_crc) {
    put_mark(writer, sync, FIELD_PREFIX_CELLS, mark);
    uint16_t crc = crc_add(crc_of_prefix(), mark);
    for (uint32_t i = 0; i < size; i++) {
        put_byte(writer, bytes[i]);
        crc = crc_add(crc, bytes[i]);
    }
    if (bad_crc) crc = (uint16_t)~crc;
    put_byte(writer, (uint8_t)(crc >> 8));
    put_byte(writer, (uint8_t)crc);
}

static uint32_t recorded_size(const mfm_sector_t *sector, uint32_t bad_data_limit) {
    return sector->bad_data_crc && sector->size > bad_data_limit ? bad_data_limit : sector->size;
}

// Everything but gaps 3 and 4b.
static uint32_t bytes_needed(const mfm_list_t *list, const spacing_t *spacing,
                             uint32_t bad_data_limit) {
    uint32_t bytes = spacing->gap1;
    if (spacing->gap4a) bytes += spacing->gap4a + SYNC_LENGTH + MARK_LENGTH;
    for (unsigned i = 0; i < list->count; i++) {
        const mfm_sector_t *sector = &list->sectors[i];
        bytes += spacing->id_sync + MARK_LENGTH + ID_LENGTH + CRC_LENGTH + GAP2_LENGTH;
        if (!sector->no_data)
            bytes += SYNC_LENGTH + MARK_LENGTH + recorded_size(sector, bad_data_limit) + CRC_LENGTH;
    }
    return bytes;
}

static void put_sector(writer_t *writer, const mfm_list_t *list, const mfm_sector_t *sector,
                       unsigned id_sync, uint32_t bad_data_limit) {
    const uint8_t id[ID_LENGTH] = {sector->cylinder, sector->head, sector->record,
                                   sector->size_code};
    put_field(writer, id_sync, MARK_ID, id, ID_LENGTH, sector->bad_id_crc);
    put_run(writer, GAP_BYTE, GAP2_LENGTH);
    if (sector->no_data) return;
    put_field(writer, SYNC_LENGTH, sector->deleted ? MARK_DELETED : MARK_DATA,
              mfm_data(list, sector), recorded_size(sector, bad_data_limit), sector->bad_data_crc);
}

static bool try_spacing(const mfm_list_t *list, const spacing_t *spacing, uint32_t bad_data_limit,
                        uint16_t *track) {
    const uint32_t needed = bytes_needed(list, spacing, bad_data_limit);
    if (needed > MFM_TRACK_WORDS) return false;
    const unsigned share = (MFM_TRACK_WORDS - needed) / (list->count ? list->count : 1);
    if (share < spacing->least_gap3) return false;

    writer_t writer = {.track = track};
    if (spacing->gap4a) {
        put_run(&writer, GAP_BYTE, spacing->gap4a);
        put_mark(&writer, SYNC_LENGTH, INDEX_PREFIX_CELLS, MARK_INDEX);
    }
    put_run(&writer, GAP_BYTE, spacing->gap1);
    for (unsigned i = 0; i < list->count; i++) {
        put_sector(&writer, list, &list->sectors[i], spacing->id_sync, bad_data_limit);
        put_run(&writer, GAP_BYTE, share < GAP3_USUAL ? share : GAP3_USUAL);
    }
    put_run(&writer, GAP_BYTE, MFM_TRACK_WORDS - writer.length);
    return true;
}

bool mfm_build(const mfm_list_t *list, uint16_t track[MFM_TRACK_WORDS]) {
    for (uint32_t limit = mfm_size(MFM_MAX_SIZE_CODE); limit > 0; limit /= 2)
        for (size_t i = 0; i < sizeof spacings / sizeof spacings[0]; i++)
            if (try_spacing(list, &spacings[i], limit, track)) return true;
    return false;
}

// Decoding

// A place on a turning track.
typedef struct {
    const uint16_t *words;
    size_t cells;
    size_t at;
} reader_t;

static unsigned get_cell(reader_t *reader) {
    const unsigned cell = reader->words[reader->at / 16] >> (15 - reader->at % 16) & 1;
    if (++reader->at == reader->cells) reader->at = 0;
    return cell;
}

static uint8_t get_byte(reader_t *reader) {
    unsigned byte = 0;
    for (int bit = 0; bit < 8; bit++) {
        get_cell(reader); // the clock
        byte = byte << 1 | get_cell(reader);
    }
    return (uint8_t)byte;
}

// Shifts in one cell; true if it completes the three prefix bytes of a field.
static bool shift_finds_prefix(reader_t *reader, uint64_t *shift) {
    const uint64_t thrice = 0x100010001U;
    *shift = *shift << 1 | get_cell(reader);
    return (*shift & 0xFFFF * thrice) == FIELD_PREFIX_CELLS * thrice;
}

// Reads what follows a mark; true if the CRC is right.
static bool get_field(reader_t *reader, uint8_t mark, uint8_t *bytes, uint32_t size) {
    uint16_t crc = crc_add(crc_of_prefix(), mark);
    for (uint32_t i = 0; i < size + CRC_LENGTH; i++) {
        const uint8_t byte = get_byte(reader);
        if (i < size) bytes[i] = byte;
        crc = crc_add(crc, byte);
    }
    return crc == 0;
}

// The next address mark after an ID field, or 0 if none is near.
static uint8_t get_near_mark(reader_t *reader) {
    uint64_t shift = 0;
    for (int cell = 0; cell < DATA_MARK_WINDOW * CELLS_PER_BYTE; cell++)
        if (shift_finds_prefix(reader, &shift)) return get_byte(reader);
    return 0;
}

// `reader` stands just after an ID mark.
static bool get_sector(reader_t reader, mfm_list_t *list) {
    uint8_t id[ID_LENGTH];
    uint8_t data[128 << MFM_MAX_SIZE_CODE];
    const bool good_id = get_field(&reader, MARK_ID, id, ID_LENGTH);
    const uint8_t mark = get_near_mark(&reader);
    mfm_sector_t sector = {.cylinder = id[0],
                           .head = id[1],
                           .record = id[2],
                           .size_code = id[3],
                           .bad_id_crc = !good_id,
                           .deleted = mark == MARK_DELETED,
                           .no_data = mark != MARK_DATA && mark != MARK_DELETED};
    if (!sector.no_data)
        sector.bad_data_crc = !get_field(&reader, mark, data, mfm_size(sector.size_code));
    return mfm_list_add(list, sector, data);
}

bool mfm_decode_cells(const uint16_t *words, size_t cells, mfm_list_t *list) {
    enum { PREFIX_CELLS = PREFIX_LENGTH * CELLS_PER_BYTE };
    mfm_list_clear(list);
    if (cells < PREFIX_CELLS) return true;
    // Run a little past the index, for a prefix that straddles it. Data fields are searched too:
    // a sector that claims to be long can have others inside it.
    reader_t reader = {.words = words, .cells = cells};
    uint64_t shift = 0;
    for (size_t cell = 1; cell < cells + PREFIX_CELLS; cell++) {
        if (!shift_finds_prefix(&reader, &shift) || cell < PREFIX_CELLS) continue;
        reader_t field = reader;
        if (get_byte(&field) == MARK_ID && !get_sector(field, list)) return false;
    }
    return true;
}

bool mfm_decode(const uint16_t track[MFM_TRACK_WORDS], mfm_list_t *list) {
    return mfm_decode_cells(track, MFM_TRACK_CELLS, list);
}
