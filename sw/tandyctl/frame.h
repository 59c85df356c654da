// Words as frames on the line: low bytes first, with a CRC-32, in SLIP's framing (docs/link.md).
#ifndef TANDYCTL_FRAME_H
#define TANDYCTL_FRAME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FRAME_MAX_WORDS = 1026, FRAME_CHECK_BYTES = 4 };

// The size on the line with nothing escaped, and with everything.
#define FRAME_BYTES(words) (2 * (words) + FRAME_CHECK_BYTES + 2)
#define FRAME_MAX_BYTES(words) (2 * FRAME_BYTES(words))

typedef struct {
    uint16_t words[FRAME_MAX_WORDS];
    size_t count;
} frame_t;

typedef struct {
    uint8_t bytes[2 * FRAME_MAX_WORDS + FRAME_CHECK_BYTES];
    size_t size; // goes on counting when `bytes` is full
    bool escaped;
} frame_decoder_t;

// The check of a frame, and the board's checksum of a range.
uint32_t frame_crc(const uint16_t *words, size_t count);

// Returns the number of bytes.
size_t frame_encode(const frame_t *frame, uint8_t *line);

// Takes one byte from the line, and returns whether it ends a sound frame.
bool frame_decode(frame_decoder_t *decoder, uint8_t byte, frame_t *frame);

#endif
