// tandyctl type.
#include "common/keys.h"
#include "tandyctl/commands.h"
#include "tandyctl/session.h"

enum { DEFAULT_DELAY_MS = 30, MAX_DELAY_MS = 60000, PATIENCE_US = 2000000 };

typedef struct {
    const char *text;
    uint64_t delay_ms;
} type_job_t;

static bool await_keyboard(session_t *session) {
    const uint64_t deadline = transport_microseconds() + PATIENCE_US;
    uint16_t waiting;
    while (remote_get(session->link, REG_KEYS_WAITING, &waiting, &session->problem)) {
        if (!waiting) return true;
        if (transport_microseconds() > deadline)
            return problem_set(&session->problem, "the machine is not reading its keyboard");
    }
    return false;
}

// A keystroke goes in one request, so that no key is left down if we are interrupted.
static bool strike(session_t *session, const keystroke_t *stroke) {
    uint16_t codes[KEYS_MAX_CODES];
    for (size_t i = 0; i < stroke->count; i++)
        codes[i] = stroke->codes[i];
    return remote_write(session->link, region_at(REG_KEYS, stroke->count), codes, NULL,
                        &session->problem);
}

static bool type(session_t *session, void *context) {
    const type_job_t *job = context;
    if (!await_keyboard(session)) return false;
    for (const char *text = job->text; *text;) {
        keystroke_t stroke;
        if (!keys_next(&text, &stroke, &session->problem) || !strike(session, &stroke) ||
            !link_pause(session->link, job->delay_ms * 1000, &session->problem) ||
            !await_keyboard(session))
            return false;
    }
    return true;
}

int cmd_type(int argc, char **argv) {
    type_job_t job = {.delay_ms = DEFAULT_DELAY_MS};
    const char *serial = NULL;
    const option_t options[] = {
        {"--delay", "MS", "the pause after each key (default 30)", option_number, &job.delay_ms},
        SERIAL_OPTION(&serial),
        {0},
    };
    const usage_t usage = {"tandyctl type", "TEXT",
                           "Types text. \\n is Enter, and braces name keys: {f1}, {ctrl+alt+del}.",
                           options};
    status_t status;
    problem_t problem;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc != 2) return usage_error(&usage, "give the text as one argument, in quotes");
    if (job.delay_ms > MAX_DELAY_MS)
        return usage_error(&usage, "--delay is at most %d ms", MAX_DELAY_MS);
    job.text = argv[1];
    if (!keys_check(job.text, &problem)) return report(STATUS_BAD_INPUT, &problem);
    return session_run(serial, type, &job);
}
