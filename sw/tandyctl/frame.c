#include "tandyctl/frame.h"

#include "media/bytes.h"

#include <zlib.h>

enum { END = 0xC0, ESCAPE = 0xDB, ESCAPED_END = 0xDC, ESCAPED_ESCAPE = 0xDD };

uint32_t frame_crc(const uint16_t *words, size_t count) {
    uLong crc = 0;
    for (size_t i = 0; i < count; i++) {
        uint8_t bytes[2];
        le16_put(bytes, words[i]);
        crc = crc32(crc, bytes, sizeof bytes);
    }
    return (uint32_t)crc;
}

static uint8_t *put_escaped(uint8_t *line, uint32_t value, unsigned bytes) {
    for (; bytes; bytes--, value >>= 8) {
        const uint8_t byte = (uint8_t)value;
        if (byte == END || byte == ESCAPE) *line++ = ESCAPE;
        *line++ = byte == END ? ESCAPED_END : byte == ESCAPE ? ESCAPED_ESCAPE : byte;
    }
    return line;
}

size_t frame_encode(const frame_t *frame, uint8_t *line) {
    uint8_t *at = line;
    *at++ = END; // of any noise before it
    for (size_t i = 0; i < frame->count; i++)
        at = put_escaped(at, frame->words[i], 2);
    at = put_escaped(at, frame_crc(frame->words, frame->count), FRAME_CHECK_BYTES);
    *at++ = END;
    return (size_t)(at - line);
}

static bool unpack(const frame_decoder_t *decoder, frame_t *frame) {
    const size_t size = decoder->size;
    if (size <= FRAME_CHECK_BYTES || size > sizeof decoder->bytes || size % 2) return false;
    frame->count = (size - FRAME_CHECK_BYTES) / 2;
    for (size_t i = 0; i < frame->count; i++)
        frame->words[i] = le16_get(&decoder->bytes[2 * i]);
    return frame_crc(frame->words, frame->count) == le32_get(&decoder->bytes[2 * frame->count]);
}

bool frame_decode(frame_decoder_t *decoder, uint8_t byte, frame_t *frame) {
    const bool escaped = decoder->escaped;
    decoder->escaped = byte == ESCAPE;
    if (byte == ESCAPE) return false;
    if (byte == END) {
        const bool sound = unpack(decoder, frame);
        decoder->size = 0;
        return sound;
    }
    if (escaped) byte = byte == ESCAPED_END ? END : ESCAPE;
    if (decoder->size < sizeof decoder->bytes) decoder->bytes[decoder->size] = byte;
    decoder->size++;
    return false;
}
