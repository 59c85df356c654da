// tandyctl screenshot.
#include "common/file.h"
#include "host/screenshot.h"
#include "tandyctl/commands.h"
#include "tandyctl/session.h"

#include <stdio.h>

enum { PATIENCE_US = 500000, DOTS_PER_WORD = 4, DOT_BITS = 4 };

typedef struct {
    const char *path;
    monitor_frame_t frame;
    uint16_t words[MONITOR_MAX_WIDTH * MONITOR_MAX_HEIGHT / DOTS_PER_WORD];
} screenshot_job_t;

// The store may still be frozen for a program that was interrupted, so thaw it first.
static bool freeze(session_t *session, uint16_t *state) {
    if (!remote_set(session->link, REG_PICTURE, 0, &session->problem) ||
        !remote_set(session->link, REG_PICTURE, PICTURE_FREEZE, &session->problem))
        return false;
    const uint64_t deadline = transport_microseconds() + PATIENCE_US;
    while (remote_get(session->link, REG_PICTURE, state, &session->problem)) {
        if (*state & PICTURE_FROZEN) return true;
        if (transport_microseconds() > deadline)
            return problem_set(&session->problem, "the board did not capture a picture");
    }
    return false;
}

static bool thaw(session_t *session) {
    uint16_t state;
    if (!remote_get(session->link, REG_PICTURE, &state, &session->problem) ||
        !remote_set(session->link, REG_PICTURE, 0, &session->problem))
        return false;
    return state & PICTURE_FROZEN ||
           problem_set(&session->problem, "the link stalled and the picture moved on; try again");
}

static bool shoot(session_t *session, void *context) {
    screenshot_job_t *job = context;
    monitor_frame_t *frame = &job->frame;
    uint16_t state;
    if (!freeze(session, &state)) return false;
    monitor_frame_describe(frame, state & PICTURE_MONO);
    const size_t dots = state & PICTURE_LOCKED ? (size_t)frame->width * frame->height : 0;
    progress_t progress = {"Reading", 0, dots / DOTS_PER_WORD};
    if (!remote_read(session->link, MAP_PICTURE, job->words, progress.total, &progress,
                     &session->problem) ||
        !thaw(session))
        return false;
    for (size_t i = 0; i < dots; i++)
        frame->pixels[i] =
            job->words[i / DOTS_PER_WORD] >> (i % DOTS_PER_WORD * DOT_BITS) & MONITOR_RGBI;
    progress_erase();
    if (!dots) fprintf(stderr, "%s: black, as the machine is sending no picture\n", job->path);
    session->bad_input = !screenshot_save(frame, job->path, &session->problem);
    return !session->bad_input;
}

int cmd_screenshot(int argc, char **argv) {
    static screenshot_job_t job;
    const char *serial = NULL;
    const option_t options[] = {SERIAL_OPTION(&serial), {0}};
    const usage_t usage = {"tandyctl screenshot", "FILE", "Saves the picture as a PNG.", options};
    status_t status;
    problem_t problem;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc != 2) return usage_error(&usage, "name one file");
    job.path = argv[1];
    if (!file_can_be_written(job.path, &problem)) return report(STATUS_BAD_INPUT, &problem);
    return session_run(serial, shoot, &job);
}
