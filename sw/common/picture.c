#include "common/picture.h"

#include "common/file.h"
#include "common/memory.h"

#include <png.h>
#include <stdlib.h>

bool picture_save(const picture_t *picture, const char *path, problem_t *problem) {
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = picture->width,
                       .height = picture->height * picture->line_repeat,
                       .format = PNG_FORMAT_RGB};
    uint8_t *rgb = must_allocate(PNG_IMAGE_SIZE(image)), *out = rgb;
    for (unsigned y = 0; y < image.height; y++) {
        const uint8_t *row = picture->pixels + (size_t)(y / picture->line_repeat) * picture->width;
        for (unsigned x = 0; x < image.width; x++)
            for (int shift = 16; shift >= 0; shift -= 8)
                *out++ = (uint8_t)(picture->palette[row[x]] >> shift);
    }
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    void *png = must_allocate(size);
    const bool ok = png_image_write_to_memory(&image, png, &size, 0, rgb, 0, NULL)
                        ? file_write(path, png, size, problem)
                        : problem_set(problem, "%s: cannot write: %s", path, image.message);
    free(png);
    free(rgb);
    return ok;
}
