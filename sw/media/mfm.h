// IBM double-density (System/34) tracks: from a list of sectors to MFM cells, and back.
//
// A track is one turn at 300 rpm and 250 kbit/s: 100,000 cells of 2 us, starting at the index. It
// is kept as 16-bit words with the first cell in the top bit; a 1 is a flux transition. A track
// that was never formatted is all zeros.
#ifndef MEDIA_MFM_H
#define MEDIA_MFM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
    MFM_TRACK_CELLS = 100000,
    MFM_TRACK_WORDS = MFM_TRACK_CELLS / 16, // a word is a clock and a data cell for each of 8 bits
    MFM_MAX_SECTORS = 255,                  // the most that FORMAT A TRACK can be asked for
    MFM_MAX_SIZE_CODE = 7,                  // 16K; larger codes count as this one
    MFM_LIST_BYTES = 0x10000, // far more than a track, because protected sectors overlap
};

typedef struct {
    uint8_t cylinder, head, record, size_code; // the ID field: C, H, R, N
    bool deleted;                              // the data mark is F8, not FB
    bool bad_id_crc;
    bool bad_data_crc;
    bool no_data;    // no data field follows the ID field
    uint32_t size;   // bytes in the data field; mfm_size(size_code) on an ordinary disk
    uint32_t offset; // of those bytes in the list's `data`
} mfm_sector_t;

// The sectors of a track, in order from the index.
typedef struct {
    unsigned count;
    uint32_t used; // bytes of `data`
    mfm_sector_t sectors[MFM_MAX_SECTORS];
    uint8_t data[MFM_LIST_BYTES];
} mfm_list_t;

static inline uint32_t mfm_size(uint8_t size_code) {
    return 128U << (size_code < MFM_MAX_SIZE_CODE ? size_code : MFM_MAX_SIZE_CODE);
}

static inline const uint8_t *mfm_data(const mfm_list_t *list, const mfm_sector_t *sector) {
    return list->data + sector->offset;
}

void mfm_list_clear(mfm_list_t *list);

// Appends a sector and copies its data. Leave `offset` 0, and `size` 0 to have it follow from the
// size code; `data` is not read if `no_data` is set. False if the list is full.
bool mfm_list_add(mfm_list_t *list, mfm_sector_t sector, const uint8_t *data);

// The first sector numbered `record`, or NULL.
const mfm_sector_t *mfm_list_find(const mfm_list_t *list, uint8_t record);

// Same ID, marks, faults and data?
bool mfm_sector_equal(const mfm_list_t *list_a, const mfm_sector_t *a, const mfm_list_t *list_b,
                      const mfm_sector_t *b);

// Equal sectors in the same order?
bool mfm_list_equal(const mfm_list_t *a, const mfm_list_t *b);

// Lays out a track with the PC's gaps (4a 80, 1 50, 2 22, 3 80), or with smaller ones if it must.
// If that is not enough, data fields with a bad CRC are cut short, as they are on the protected
// disks where one runs over its neighbours. False if the sectors still do not fit.
bool mfm_build(const mfm_list_t *list, uint16_t track[MFM_TRACK_WORDS]);

// Finds the sectors as a controller would: each field at its own cell alignment, across write
// splices and across the index. False if there were more than a list holds.
bool mfm_decode(const uint16_t track[MFM_TRACK_WORDS], mfm_list_t *list);

// The same for a turn of any length.
bool mfm_decode_cells(const uint16_t *words, size_t cells, mfm_list_t *list);

#endif
