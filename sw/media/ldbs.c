// LDBS, libdsk's block store. Whole images pass to and from libdsk in this form, because its
// sector calls lose deleted marks and repeated IDs, and cannot record a CRC error.
//
// The file is a header and a chain of blocks. One block is a directory of the tracks; a track's
// block lists its sectors, and each of those names the block that has its data.
#include "media/bytes.h"
#include "media/image.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// clang-format off
enum { FILE_FIRST_BLOCK = 8, FILE_DIRECTORY = 16, FILE_HEADER = 20 };
enum { BLOCK_TYPE = 4, BLOCK_ROOM = 8, BLOCK_LENGTH = 12, BLOCK_NEXT = 16, BLOCK_HEADER = 20 };
enum { DIRECTORY_HEADER = 2, ENTRY_CYLINDER = 1, ENTRY_HEAD = 3, ENTRY_BLOCK = 4, ENTRY_SIZE = 8 };
enum { TRACK_HEADER_SIZE = 0, TRACK_SECTOR_SIZE = 2, TRACK_COUNT = 4, TRACK_RATE = 6,
       TRACK_RECORDING = 7, TRACK_HEADER = 12 };
enum { SECTOR_C, SECTOR_H, SECTOR_R, SECTOR_N, SECTOR_ST1, SECTOR_ST2, SECTOR_COPIES, SECTOR_FILLER,
       SECTOR_BLOCK, SECTOR_SIZE = 16 };
// clang-format on

enum {
    TYPE_SIZE = 4,
    TYPE_TRACK = 'T',
    TYPE_SECTOR = 'S',
    RATE_DOUBLE_DENSITY = 1, // 0 is unknown; more is higher
    RECORDING_FM = 1,
    RECORDING_MFM = 2,
    // Faults are recorded as the uPD765A would report them.
    ST1_MISSING_MARK = 0x01,
    ST1_NO_DATA = 0x04,
    ST2_DATA_ERROR = 0x20,
    ST2_DELETED = 0x40,
    MAX_ENTRIES = DISK_CYLINDERS * DISK_HEADS + 1,
};

static const uint8_t file_signature[] = {'L', 'B', 'S', 1, 'D', 'S', 'K', 2};
static const uint8_t block_signature[] = {'L', 'D', 'B', 1};
static const uint8_t type_directory[TYPE_SIZE] = {'D', 'I', 'R', 1};
static const uint8_t type_comment[TYPE_SIZE] = {'I', 'N', 'F', 'O'};

// Decoding

typedef struct {
    const uint8_t *data;
    size_t size;
} span_t;

// The contents of the block that the field at `pointer` names; empty if there is no such block.
static span_t block_at(const blob_t *image, const uint8_t *pointer) {
    const size_t at = le32_get(pointer);
    if (at == 0 || at > image->size || image->size - at < BLOCK_HEADER) return (span_t){0};
    const size_t length = le32_get(image->data + at + BLOCK_LENGTH);
    if (length > image->size - at - BLOCK_HEADER) return (span_t){0};
    return (span_t){image->data + at + BLOCK_HEADER, length};
}

static bool damaged(problem_t *cause) {
    return problem_set(cause, "damaged: its tracks cannot be listed");
}

static bool add_sector(const blob_t *image, const uint8_t *entry, mfm_list_t *list) {
    if (entry[SECTOR_ST1] & ST1_MISSING_MARK) return true; // data with no ID: no command finds it
    const mfm_sector_t sector = {.cylinder = entry[SECTOR_C],
                                 .head = entry[SECTOR_H],
                                 .record = entry[SECTOR_R],
                                 .size_code = entry[SECTOR_N],
                                 .no_data = entry[SECTOR_ST1] & ST1_NO_DATA,
                                 .bad_data_crc = entry[SECTOR_ST2] & ST2_DATA_ERROR,
                                 .deleted = entry[SECTOR_ST2] & ST2_DELETED};
    uint8_t data[128 << MFM_MAX_SIZE_CODE];
    const size_t size = mfm_size(sector.size_code);
    memset(data, entry[SECTOR_FILLER], size);
    const span_t stored = block_at(image, entry + SECTOR_BLOCK);
    if (entry[SECTOR_COPIES] && stored.size)
        memcpy(data, stored.data, stored.size < size ? stored.size : size);
    return mfm_list_add(list, sector, data);
}

static bool list_track(const blob_t *image, span_t track, mfm_list_t *list, problem_t *cause) {
    mfm_list_clear(list);
    if (track.size < TRACK_HEADER) return damaged(cause);
    const size_t first = le16_get(track.data + TRACK_HEADER_SIZE);
    const size_t stride = le16_get(track.data + TRACK_SECTOR_SIZE);
    const size_t count = le16_get(track.data + TRACK_COUNT);
    if (stride < SECTOR_SIZE || first + count * stride > track.size) return damaged(cause);
    if (count && track.data[TRACK_RATE] > RATE_DOUBLE_DENSITY)
        return problem_set(cause, IMAGE_HIGH_DENSITY);
    if (count && track.data[TRACK_RECORDING] == RECORDING_FM)
        return problem_set(cause, "it has single-density (FM) tracks, which are not supported");
    for (size_t i = 0; i < count; i++)
        if (!add_sector(image, track.data + first + i * stride, list))
            return problem_set(cause, "oversized: a track has more data than any disk holds");
    return true;
}

static unsigned dos_cylinders(const disk_t *disk) {
    mfm_list_t list;
    mfm_decode(disk->tracks[0][0], &list);
    const mfm_sector_t *boot = mfm_list_find(&list, 1);
    const mfm_sector_t *fat = mfm_list_find(&list, 2);
    if (!boot || !fat || boot->no_data || fat->no_data) return 0;
    return tracks_dos_size(mfm_data(&list, boot), mfm_data(&list, fat)).cylinders;
}

// A file that is cut between two tracks is still well formed. `reach` counts the cylinders that
// it records on each side, formatted or not.
static bool check_whole(const disk_t *disk, const unsigned reach[DISK_HEADS], problem_t *cause) {
    const bool one_side_short = reach[1] && reach[1] < reach[0] && reach[1] < 40;
    if (reach[0] == 0 && reach[1] == 0) return problem_set(cause, "truncated: it has no tracks");
    if (one_side_short || reach[0] < dos_cylinders(disk))
        return problem_set(cause, "truncated: its tracks end at cylinder %u", reach[0] - 1);
    return true;
}

bool ldbs_decode(const blob_t *image, disk_t *disk, problem_t *cause) {
    if (image->size < FILE_HEADER ||
        memcmp(image->data, file_signature, sizeof file_signature) != 0)
        return damaged(cause);
    const span_t directory = block_at(image, image->data + FILE_DIRECTORY);
    if (directory.size < DIRECTORY_HEADER) return damaged(cause);
    const size_t count = le16_get(directory.data);
    if (DIRECTORY_HEADER + count * ENTRY_SIZE > directory.size) return damaged(cause);

    unsigned reach[DISK_HEADS] = {0};
    mfm_list_t list;
    for (size_t i = 0; i < count; i++) {
        const uint8_t *entry = directory.data + DIRECTORY_HEADER + i * ENTRY_SIZE;
        const span_t block = block_at(image, entry + ENTRY_BLOCK);
        if (memcmp(entry, type_comment, TYPE_SIZE) == 0 && block.size)
            snprintf(disk->comment, sizeof disk->comment, "%.*s", (int)block.size,
                     (const char *)block.data);
        if (entry[0] != TYPE_TRACK) continue;
        const unsigned cylinder = le16_get(entry + ENTRY_CYLINDER);
        const unsigned head = entry[ENTRY_HEAD];
        if (!list_track(image, block, &list, cause) ||
            !tracks_build(disk, cylinder, head, &list, cause))
            return false;
        if (head < DISK_HEADS && cylinder >= reach[head]) reach[head] = cylinder + 1;
    }
    disk->eighty_track = reach[0] > IMAGE_40_TRACK_REACH;
    return check_whole(disk, reach, cause);
}

// Encoding

typedef struct {
    blob_t *image;
    size_t link; // the field that is to point to the next block
    size_t entries;
    uint8_t directory[DIRECTORY_HEADER + MAX_ENTRIES * ENTRY_SIZE];
} store_t;

// Returns the block's offset.
static size_t add_block(store_t *store, const uint8_t *type, const void *data, size_t size) {
    const size_t at = store->image->size;
    uint8_t *block = store->image->data + at;
    memcpy(block, block_signature, sizeof block_signature);
    memcpy(block + BLOCK_TYPE, type, TYPE_SIZE);
    le32_put(block + BLOCK_ROOM, size);
    le32_put(block + BLOCK_LENGTH, size);
    memcpy(block + BLOCK_HEADER, data, size);
    le32_put(store->image->data + store->link, at);
    store->link = at + BLOCK_NEXT;
    store->image->size += BLOCK_HEADER + size;
    return at;
}

static void add_listed_block(store_t *store, const uint8_t *type, const void *data, size_t size) {
    uint8_t *entry = store->directory + DIRECTORY_HEADER + store->entries++ * ENTRY_SIZE;
    memcpy(entry, type, TYPE_SIZE);
    le32_put(entry + ENTRY_BLOCK, add_block(store, type, data, size));
}

static void put_sector(store_t *store, const mfm_sector_t *sector, const uint8_t *data,
                       const uint8_t *type, uint8_t *entry) {
    entry[SECTOR_C] = sector->cylinder;
    entry[SECTOR_H] = sector->head;
    entry[SECTOR_R] = sector->record;
    entry[SECTOR_N] = sector->size_code;
    entry[SECTOR_ST1] = sector->no_data ? ST1_NO_DATA : 0;
    entry[SECTOR_ST2] =
        (sector->bad_data_crc ? ST2_DATA_ERROR : 0) | (sector->deleted ? ST2_DELETED : 0);
    if (sector->no_data) return;
    entry[SECTOR_FILLER] = data[0];
    if (memcmp(data, data + 1, sector->size - 1) == 0) return; // all filler
    entry[SECTOR_COPIES] = 1;
    le32_put(entry + SECTOR_BLOCK, add_block(store, type, data, sector->size));
}

static void put_track(store_t *store, const mfm_list_t *list, uint8_t cylinder, uint8_t head) {
    uint8_t track[TRACK_HEADER + MFM_MAX_SECTORS * SECTOR_SIZE] = {0};
    le16_put(track + TRACK_HEADER_SIZE, TRACK_HEADER);
    le16_put(track + TRACK_SECTOR_SIZE, SECTOR_SIZE);
    le16_put(track + TRACK_COUNT, list->count);
    track[TRACK_RATE] = RATE_DOUBLE_DENSITY;
    track[TRACK_RECORDING] = RECORDING_MFM;
    for (size_t i = 0; i < list->count; i++) {
        const mfm_sector_t *sector = &list->sectors[i];
        const uint8_t type[TYPE_SIZE] = {TYPE_SECTOR, cylinder, head, sector->record};
        put_sector(store, sector, mfm_data(list, sector), type,
                   track + TRACK_HEADER + i * SECTOR_SIZE);
    }
    const uint8_t type[TYPE_SIZE] = {TYPE_TRACK, cylinder, 0, head};
    add_listed_block(store, type, track, TRACK_HEADER + list->count * SECTOR_SIZE);
}

bool ldbs_encode(const disk_t *disk, blob_t *image, problem_t *cause) {
    // Enough for the fullest track, and so for the header, comment and directory as well.
    enum { ROOM = MFM_LIST_BYTES + (MFM_MAX_SECTORS + 1) * (BLOCK_HEADER + SECTOR_SIZE) };
    const extent_t extent = tracks_extent(disk);
    image->data = calloc(extent.cylinders * extent.heads + 1, ROOM);
    if (!image->data) return problem_set(cause, IMAGE_NO_MEMORY);
    memcpy(image->data, file_signature, sizeof file_signature);
    image->size = FILE_HEADER;

    store_t store = {.image = image, .link = FILE_FIRST_BLOCK};
    mfm_list_t list;
    for (unsigned cylinder = 0; cylinder < extent.cylinders; cylinder++)
        for (unsigned head = 0; head < extent.heads; head++) {
            if (!mfm_decode(disk->tracks[cylinder][head], &list))
                return problem_set(cause, "cylinder %u, side %u has too many sectors", cylinder,
                                   head);
            put_track(&store, &list, (uint8_t)cylinder, (uint8_t)head);
        }
    if (disk->comment[0])
        add_listed_block(&store, type_comment, disk->comment, strlen(disk->comment));
    le16_put(store.directory, store.entries);
    le32_put(image->data + FILE_DIRECTORY,
             add_block(&store, type_directory, store.directory,
                       DIRECTORY_HEADER + store.entries * ENTRY_SIZE));
    return true;
}
