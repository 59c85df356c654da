// HFE, the HxC floppy emulator's format: the cells themselves. Versions 1 and 3 are read, and
// version 1 is written.
#include "media/bytes.h"
#include "media/image.h"

#include <stdlib.h>
#include <string.h>

enum {
    BLOCK = 512,
    SIDE_RUN = BLOCK / 2, // a cylinder's blocks each hold this much of side 0, then of side 1
    SIGNATURE_SIZE = 8,
    // The header, in block 0
    AT_REVISION = 8,
    AT_CYLINDERS = 9,
    AT_SIDES = 10,
    AT_ENCODING = 11,
    AT_KBITS = 12,
    AT_RPM = 14,
    AT_INTERFACE = 16,
    AT_TABLE_BLOCK = 18,
    // The table has an entry for each cylinder: its first block, and the bytes of both sides.
    ENTRY_SIZE = 4,
    ENTRY_LENGTH = 2,
    ENCODING_IBM_MFM = 0,
    INTERFACE_PC_DD = 0,
    KBITS = 250,
    RPM = 300,
    HIGH_DENSITY_KBITS = 400,
    TRACK_BYTES = MFM_TRACK_CELLS / 8,
    LONGEST_TURN = MFM_TRACK_CELLS * 3 / 2, // in cells; more is a higher density
    // Version 3 mixes in opcodes, which four transitions in a row set apart from cells.
    OP_FIRST = 0xF0,
    OP_BIT_RATE = 0xF2,   // one operand
    OP_SKIP_CELLS = 0xF3, // the operand says how many cells of the byte after it to leave out
    OP_WEAK_CELLS = 0xF4,
};

static const char signature_v1[] = "HXCPICFE";
static const char signature_v3[] = "HXCHFEV3";

// One side of a cylinder, as long as the file has it.
typedef struct {
    size_t cells;
    uint16_t words[UINT16_MAX / 4 + 1];
} turn_t;

static bool has_signature(const blob_t *image, const char *signature) {
    return image->size >= SIGNATURE_SIZE && memcmp(image->data, signature, SIGNATURE_SIZE) == 0;
}

bool hfe_recognise(const blob_t *image) {
    return has_signature(image, signature_v1) || has_signature(image, signature_v3);
}

// The file has the first cell of a byte in bit 0.
static uint8_t reversed(unsigned byte) {
    byte = (byte & 0x0F) << 4 | (byte & 0xF0) >> 4;
    byte = (byte & 0x33) << 2 | (byte & 0xCC) >> 2;
    return (uint8_t)((byte & 0x55) << 1 | (byte & 0xAA) >> 1);
}

static size_t place_of(size_t byte, unsigned side) {
    return byte / SIDE_RUN * BLOCK + (size_t)side * SIDE_RUN + byte % SIDE_RUN;
}

static void put_cell(turn_t *turn, unsigned cell) {
    turn->words[turn->cells / 16] |= (uint16_t)(cell << (15 - turn->cells % 16));
    turn->cells++;
}

static void read_turn(const uint8_t *blocks, size_t bytes, unsigned side, bool opcodes,
                      turn_t *turn) {
    memset(turn, 0, sizeof *turn);
    unsigned skip = 0;
    for (size_t i = 0; i < bytes; i++) {
        uint8_t byte = reversed(blocks[place_of(i, side)]);
        if (opcodes && !skip && byte >= OP_FIRST) {
            if (byte == OP_BIT_RATE) i++;
            if (byte == OP_SKIP_CELLS && ++i < bytes)
                skip = reversed(blocks[place_of(i, side)]) % 8;
            if (byte != OP_WEAK_CELLS) continue;
            byte = 0;
        }
        for (unsigned cell = skip; cell < 8; cell++)
            put_cell(turn, byte >> (7 - cell) & 1);
        skip = 0;
    }
}

static unsigned sound_fields(const mfm_list_t *list) {
    unsigned fields = 0;
    for (unsigned i = 0; i < list->count; i++) {
        const mfm_sector_t *sector = &list->sectors[i];
        fields += !sector->bad_id_crc;
        fields += !sector->no_data && !sector->bad_data_crc;
    }
    return fields;
}

// No real drive turns at exactly 300 rpm. The gap before the index takes up the difference; if
// that would break a field, the track is laid out afresh from its sectors.
static bool fit_turn(turn_t *turn, disk_t *disk, unsigned cylinder, unsigned side,
                     problem_t *cause) {
    mfm_list_t recorded;
    mfm_decode_cells(turn->words, turn->cells, &recorded);
    // The noise of an unformatted track can be of any length.
    if (recorded.count && turn->cells > LONGEST_TURN) return problem_set(cause, IMAGE_HIGH_DENSITY);
    if (cylinder >= DISK_CYLINDERS) return tracks_build(disk, cylinder, side, &recorded, cause);

    while (turn->cells >= 16 && turn->cells < MFM_TRACK_CELLS) // repeat the last gap byte
        put_cell(turn, turn->words[turn->cells / 16 - 1] >> (15 - turn->cells % 16) & 1);
    uint16_t *track = disk->tracks[cylinder][side];
    memcpy(track, turn->words, MFM_TRACK_WORDS * sizeof *track);

    mfm_list_t fitted;
    mfm_decode(track, &fitted);
    return sound_fields(&fitted) >= sound_fields(&recorded) ||
           tracks_build(disk, cylinder, side, &recorded, cause);
}

static bool decode_cylinder(const blob_t *image, const uint8_t *entry, unsigned cylinder,
                            disk_t *disk, problem_t *cause) {
    const unsigned sides = image->data[AT_SIDES];
    const size_t start = (size_t)le16_get(entry) * BLOCK;
    const size_t bytes = le16_get(entry + ENTRY_LENGTH) / 2;
    if (bytes == 0) return true;
    if (start + place_of(bytes - 1, sides - 1) >= image->size)
        return problem_set(cause, "truncated: the file ends before cylinder %u does", cylinder);

    turn_t turn;
    for (unsigned side = 0; side < sides; side++) {
        read_turn(image->data + start, bytes, side, has_signature(image, signature_v3), &turn);
        if (!fit_turn(&turn, disk, cylinder, side, cause)) return false;
    }
    return true;
}

bool hfe_decode(const blob_t *image, disk_t *disk, problem_t *cause) {
    if (image->size < BLOCK) return problem_set(cause, "truncated: the file ends in its header");
    const uint8_t *header = image->data;
    const unsigned cylinders = header[AT_CYLINDERS];
    const size_t table = (size_t)le16_get(header + AT_TABLE_BLOCK) * BLOCK;
    if (header[AT_REVISION] != 0)
        return problem_set(cause, "HFE revision %u is not supported", header[AT_REVISION]);
    if (cylinders == 0 || header[AT_SIDES] == 0 || header[AT_SIDES] > DISK_HEADS || table == 0)
        return problem_set(cause, "damaged: the HFE header describes no disk");
    if (le16_get(header + AT_KBITS) >= HIGH_DENSITY_KBITS)
        return problem_set(cause, IMAGE_HIGH_DENSITY);
    if (table + cylinders * ENTRY_SIZE > image->size)
        return problem_set(cause, "truncated: the file ends before its table of tracks does");

    disk->eighty_track = cylinders > IMAGE_40_TRACK_REACH;
    for (unsigned cylinder = 0; cylinder < cylinders; cylinder++)
        if (!decode_cylinder(image, header + table + cylinder * ENTRY_SIZE, cylinder, disk, cause))
            return false;
    return true;
}

bool hfe_encode(const disk_t *disk, blob_t *image, problem_t *cause) {
    enum { TABLE_BLOCK = 1, FIRST_BLOCK, CYLINDER_BLOCKS = (TRACK_BYTES - 1) / SIDE_RUN + 1 };
    const extent_t extent = tracks_extent(disk);
    image->size = (size_t)(FIRST_BLOCK + extent.cylinders * CYLINDER_BLOCKS) * BLOCK;
    uint8_t *file = image->data = calloc(1, image->size);
    if (!file) return problem_set(cause, IMAGE_NO_MEMORY);

    memset(file, 0xFF, FIRST_BLOCK * BLOCK); // FF is every optional field's default
    memcpy(file, signature_v1, SIGNATURE_SIZE);
    file[AT_REVISION] = 0;
    file[AT_CYLINDERS] = (uint8_t)extent.cylinders;
    file[AT_SIDES] = (uint8_t)extent.heads;
    file[AT_ENCODING] = ENCODING_IBM_MFM;
    le16_put(file + AT_KBITS, KBITS);
    le16_put(file + AT_RPM, RPM);
    file[AT_INTERFACE] = INTERFACE_PC_DD;
    le16_put(file + AT_TABLE_BLOCK, TABLE_BLOCK);

    for (size_t cylinder = 0; cylinder < extent.cylinders; cylinder++) {
        const size_t block = FIRST_BLOCK + cylinder * CYLINDER_BLOCKS;
        uint8_t *entry = file + TABLE_BLOCK * BLOCK + cylinder * ENTRY_SIZE;
        le16_put(entry, block);
        le16_put(entry + ENTRY_LENGTH, DISK_HEADS * TRACK_BYTES);
        for (unsigned side = 0; side < extent.heads; side++)
            for (size_t i = 0; i < TRACK_BYTES; i++) {
                const unsigned word = disk->tracks[cylinder][side][i / 2];
                file[block * BLOCK + place_of(i, side)] = reversed(i % 2 ? word : word >> 8);
            }
    }
    return true;
}
