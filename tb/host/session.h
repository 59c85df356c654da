// One run of the machine, from loading its files to saving them.
#ifndef HOST_SESSION_H
#define HOST_SESSION_H

#include "host/options.h"

status_t session_run(const run_options_t *options);

#endif
