// The monitor's picture as a PNG.
#ifndef HOST_SCREENSHOT_H
#define HOST_SCREENSHOT_H

#include "common/picture.h"
#include "devices/monitor.h"

static inline bool screenshot_save(const monitor_frame_t *frame, const char *path,
                                   problem_t *problem) {
    const picture_t picture = {frame->width, frame->height, frame->mono ? 1 : 2, frame->pixels,
                               frame->palette};
    return picture_save(&picture, path, problem);
}

#endif
