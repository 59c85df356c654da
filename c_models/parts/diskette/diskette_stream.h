// Streaming: while the controller searches an MFM track or reads a sector by DMA, the board takes
// the cells a word at a time and serves its own track port. Its owner only sees the bytes.
#ifndef PARTS_DISKETTE_DISKETTE_STREAM_H
#define PARTS_DISKETTE_DISKETTE_STREAM_H

#include "parts/diskette/diskette.h"

// The cells for which a byte may wait with no other output changing.
enum { DISKETTE_STREAM_PATIENCE = 12 };

// The memory behind the track port.
typedef struct {
    uint16_t (*read)(void *context, uint32_t address);
    void *context;
} diskette_tracks_t;

// How many cells may stream in all with these inputs held; 0 if the board has other work.
uint32_t diskette_stream_span(const diskette_t *board, const diskette_in_t *in);

// How many of them may stream next; 0 if none. Only the last can complete a byte for the host.
uint32_t diskette_stream_cells(const diskette_t *board);

// The clock on which FDCDMRQ would announce a byte that many cells on. Until then, only the track
// port's outputs change.
uint64_t diskette_stream_due(const diskette_t *board, uint64_t now, uint32_t cells);

// Streams no more cells than may, from the clock `now`. Returns the first clock that the board has
// not seen, which is a little before the due one.
uint64_t diskette_stream(diskette_t *board, diskette_in_t *in, uint64_t now, uint32_t cells,
                         diskette_tracks_t tracks);

// On the due clock: returns whether there is a byte, and if so asserts FDCDMRQ.
bool diskette_stream_offer(diskette_t *board);

// Does what a DMA read of that byte without TC does. The board still owes the clocks since it
// streamed, and must make up for them at least to the end of that read.
uint8_t diskette_stream_take(diskette_t *board);

#endif
