// A line on the terminal that shows how far a transfer has come.
#ifndef TANDYCTL_PROGRESS_H
#define TANDYCTL_PROGRESS_H

#include <stddef.h>

typedef struct {
    const char *action; // "Loading"
    size_t done, total;
} progress_t;

// Shows nothing for NULL, or if standard error is not a terminal.
void progress_add(progress_t *progress, size_t amount);
void progress_erase(void);

#endif
