// The host's end of the machine's cables: files for sound, serial and printer, or a
// pseudo-terminal.
#ifndef HOST_PORTS_H
#define HOST_PORTS_H

#include "common/file.h"
#include "host/microphone.h"
#include "host/options.h"
#include "machine/computer.h"

typedef struct {
    draft_t draft;
    FILE *stream; // NULL if closed
} capture_t;

typedef struct {
    capture_t serial, printer;
    int pty, pty_slave; // -1 without one
    draft_t wav_draft;
    SNDFILE *wav;
    microphone_t microphone;

    speaker_sink_t *listener; // hears the sound too
    void *listener_context;
} ports_t;

// Close the ports whether or not this succeeds.
bool ports_open(ports_t *ports, const run_options_t *options, problem_t *problem);
cables_t ports_cables(ports_t *ports);

// Puts the files in place if `keep`, or else leaves the old ones. Prints what fails.
bool ports_close(ports_t *ports, bool keep);

#endif
