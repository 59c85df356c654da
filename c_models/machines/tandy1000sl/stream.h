// Lets the sleeping diskette stream (parts/diskette/diskette_stream.h). It is then visited once for
// each byte of a sector, and every few bytes while it searches.
#ifndef MACHINES_TANDY1000SL_STREAM_H
#define MACHINES_TANDY1000SL_STREAM_H

#include "machines/tandy1000sl/sleep.h"

// Begins to stream, if the diskette can.
void stream_start(const run_t *run);

// The diskette's visit when it is due and has cells to take. Returns whether it asks for DMA.
bool stream_advance(const run_t *run);

// The same, and the edge after it, at which KFIT passes the request on.
void stream_visit(const run_t *run);

// Whether a byte has asked for DMA, and nothing else will happen before `clock`.
bool stream_has_byte(const run_t *run, uint64_t clock);

// Does to the diskette and KFIT what the transfer of that byte does. Neither may be brought up to
// date before the transfer is over.
uint8_t stream_take_byte(const run_t *run);

// If the diskette streams, brings it up to `now` and makes it due.
void stream_stop(const run_t *run);

// Answers the track port after a tick.
void stream_serve_port(const run_t *run);

#endif
