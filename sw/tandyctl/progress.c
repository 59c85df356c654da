#include "tandyctl/progress.h"

#include <stdbool.h>
#include <stdio.h>
#include <unistd.h>

static bool showing;

void progress_add(progress_t *progress, size_t amount) {
    static const char BAR[] = "##############################";
    const size_t width = sizeof BAR - 1;
    if (!progress) return;
    const size_t before = 100 * progress->done / progress->total;
    progress->done += amount;
    const size_t percent = 100 * progress->done / progress->total;
    if ((showing && percent == before) || !isatty(STDERR_FILENO)) return;
    fprintf(stderr, "\r%s [%-*.*s] %3zu%%\033[K", progress->action, (int)width,
            (int)(width * percent / 100), BAR, percent);
    showing = true;
}

void progress_erase(void) {
    if (showing) fputs("\r\033[K", stderr);
    showing = false;
}
