#include "tandyctl/session.h"

#include <stdio.h>

status_t report(status_t status, const problem_t *problem) {
    progress_erase();
    fprintf(stderr, "tandyctl: %s\n", problem->text);
    return status;
}

static status_t run_job(session_t *session, job_t *job, void *context) {
    if (!session->link) return report(STATUS_NO_LINK, &session->problem);
    if (job(session, context)) return STATUS_OK;
    const status_t status = link_broken(session->link) ? STATUS_NO_LINK
                            : session->bad_input       ? STATUS_BAD_INPUT
                                                       : STATUS_FAILED;
    report(status, &session->problem);
    if (session->outcome) fprintf(stderr, "tandyctl: %s\n", session->outcome);
    return status;
}

status_t session_run(const char *serial, job_t *job, void *context) {
    session_t session = {0};
    transport_t *transport = transport_open(serial, &session.problem);
    if (!transport) return report(STATUS_NO_LINK, &session.problem);
    session.name = transport_name(transport);
    session.link = link_open(transport, &session.problem);
    const status_t status = run_job(&session, job, context);
    progress_erase();
    link_close(session.link);
    transport_close(transport);
    return status;
}

void session_report_transfer(const session_t *session, uint64_t started, const char *subject,
                             const char *deed) {
    const unsigned retries = link_retries(session->link);
    progress_erase();
    fprintf(stderr, "%s: %s in %.2f s", subject, deed,
            (double)(transport_microseconds() - started) / 1e6);
    if (retries) fprintf(stderr, ", after %u %s", retries, retries == 1 ? "retry" : "retries");
    fputc('\n', stderr);
}
