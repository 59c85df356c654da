// What the commands share: choosing a board, opening it, and reporting how things went.
#ifndef TANDYCTL_SESSION_H
#define TANDYCTL_SESSION_H

#include "common/options.h"
#include "tandyctl/remote.h"

#define SERIAL_OPTION(target) \
    { "--serial", "NUMBER", "the board to use, if there are several", option_text, (target) }
#define FORCE_OPTION(target) \
    { "--force", NULL, "go ahead even if that loses unsaved writes", option_flag, (target) }

typedef struct {
    link_t *link;
    const board_name_t *name;
    problem_t problem;
    const char *outcome; // what to tell the user about the board's state, should the job fail now
    bool bad_input;      // the job failed over a file of the user's
} session_t;

typedef bool job_t(session_t *session, void *context);

// Runs a job on a board, prints its problem if it fails, and returns the exit status.
status_t session_run(const char *serial, job_t *job, void *context);

// Prints a problem and returns `status`.
status_t report(status_t status, const problem_t *problem);

// Prints "SUBJECT: DEED in 1.23 s", and how many retries it took.
void session_report_transfer(const session_t *session, uint64_t started, const char *subject,
                             const char *deed);

#endif
