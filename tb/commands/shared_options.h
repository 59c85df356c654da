// Options that several of tandysim's commands take.
#ifndef COMMANDS_SHARED_OPTIONS_H
#define COMMANDS_SHARED_OPTIONS_H

#include "common/options.h"

option_reader_t option_engine;  // engine_t
option_reader_t option_seconds; // uint64_t clocks, from seconds or a time with a unit
option_reader_t option_plant;   // plant_t

// The rows that fill in a wave_window_t.
// clang-format off
#define FST_OPTIONS(window)                                                                      \
    {"--fst", "FILE", "write every pin as a waveform", option_text, &(window).path},             \
    {"--fst-from", "SECONDS", "start the waveform at this time", option_seconds, &(window).from}, \
    {"--fst-to", "SECONDS", "end the waveform at this time", option_seconds, &(window).to}
// clang-format on

// Appends a word to a command line, quoted if a shell would need that.
void command_line_add(char *line, size_t size, const char *word);

// Seconds on the host's clock, from an arbitrary start.
double host_seconds(void);

#endif
