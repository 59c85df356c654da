// Little-endian fields in image files.
#ifndef MEDIA_BYTES_H
#define MEDIA_BYTES_H

#include <stddef.h>
#include <stdint.h>

static inline uint16_t le16_get(const uint8_t *at) {
    return (uint16_t)(at[0] | at[1] << 8);
}

static inline uint32_t le32_get(const uint8_t *at) {
    return le16_get(at) | (uint32_t)le16_get(at + 2) << 16;
}

static inline void le16_get_all(uint16_t *words, const uint8_t *at, size_t count) {
    for (size_t i = 0; i < count; i++)
        words[i] = le16_get(at + 2 * i);
}

static inline void le16_put(uint8_t *at, size_t value) {
    at[0] = (uint8_t)value;
    at[1] = (uint8_t)(value >> 8);
}

static inline void le32_put(uint8_t *at, size_t value) {
    le16_put(at, value);
    le16_put(at + 2, value >> 16);
}

#endif
