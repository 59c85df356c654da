// Screens as PNG files.
#ifndef COMMON_PICTURE_H
#define COMMON_PICTURE_H

#include "common/problem.h"

#include <stdint.h>

typedef struct {
    unsigned width, height;
    unsigned line_repeat;    // 2 for a 15 kHz picture, whose pixels are about twice as tall as wide
    const uint8_t *pixels;   // rows of colour indexes
    const uint32_t *palette; // 0xRRGGBB
} picture_t;

bool picture_save(const picture_t *picture, const char *path, problem_t *problem);

#endif
