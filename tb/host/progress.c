#include "host/progress.h"

#include "commands/shared_options.h"
#include "common/number.h"
#include "common/timebase.h"

#include <unistd.h>

#define SHOW_EVERY_SECONDS 0.2

void progress_start(progress_t *progress, const sim_t *sim, uint64_t clock_limit) {
    const double now = host_seconds();
    *progress = (progress_t){sim, sim->clock, clock_limit, now, now, isatty(STDERR_FILENO)};
}

static double speed(const progress_t *progress, double seconds) {
    return (double)(progress->sim->clock - progress->first_clock) / CLOCK_HZ / seconds;
}

void progress_show(progress_t *progress) {
    if (!progress->on_terminal) return;
    const double now = host_seconds();
    if (now - progress->shown < SHOW_EVERY_SECONDS) return;
    progress->shown = now;
    fprintf(stderr, "%s: %.2f", ENGINES[progress->sim->options.engine].name,
            (double)progress->sim->clock / CLOCK_HZ);
    if (progress->clock_limit != UINT64_MAX)
        fprintf(stderr, " of %.2f", (double)progress->clock_limit / CLOCK_HZ);
    fprintf(stderr, " s, %.3gx real time\033[K\r", speed(progress, now - progress->started));
}

void progress_erase(const progress_t *progress) {
    if (progress->on_terminal) fputs("\033[K", stderr);
}

void progress_summary(const progress_t *progress, double seconds) {
    const sim_t *sim = progress->sim;
    const char *verdict = !engine_compares(sim->options.engine) ? ""
                          : sim->failed                         ? ", the last differs"
                                                                : ", no mismatch";
    fprintf(stderr, "%s: %.3f s of machine time, %s clocks compared%s, %.3gx real time\n",
            ENGINES[sim->options.engine].name, (double)sim->clock / CLOCK_HZ,
            number_grouped(sim->compared).text, verdict, speed(progress, seconds));
}
