// Reads the arguments of script commands. tb/script/command.h lists their kinds.
#ifndef SCRIPT_ARGUMENT_H
#define SCRIPT_ARGUMENT_H

#include "common/problem.h"
#include "lockstep/part.h"
#include "script/command.h"

// `text` must outlive the argument.
bool argument_parse(char kind, const char *text, const part_t *part, argument_t *argument,
                    problem_t *problem);

// A time: a whole number of clocks, or a decimal number with the unit ns, us, ms or s.
bool time_parse(const char *text, uint64_t *clocks);

#endif
