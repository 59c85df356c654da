// Pins as waveforms: FST files, and GTKWave save files to view them with.
//
// Each part has the scopes NAME.in, NAME.rtl and NAME.c, and the signal NAME.differ.
#ifndef LOCKSTEP_WAVES_H
#define LOCKSTEP_WAVES_H

#include "common/problem.h"
#include "lockstep/engine.h"
#include "lockstep/pin.h"

#include <stdio.h>

// Where one part's pins lie in a record, the block of bytes that holds one clock.
typedef struct {
    const char *name;
    const pin_list_t *inputs, *outputs; // `inputs` may be NULL
    size_t in_offset, out_offset[2];    // one set of outputs for each side
} wave_part_t;

typedef struct {
    engine_t engine;
    const wave_part_t *parts;
    size_t part_count, record_size;
} wave_layout_t;

// The clocks from `from` up to, but not including, `to`.
typedef struct {
    const char *path; // NULL for no file
    uint64_t from, to;
} wave_window_t;

typedef struct waves waves_t;

// The layout must outlive the file.
waves_t *waves_open(const char *path, const wave_layout_t *layout, problem_t *problem);
void waves_write(waves_t *waves, uint64_t clock, const void *record);
bool waves_close(waves_t *waves, problem_t *problem);

// Writes a save file that shows a part's inputs, then each output from the two sides in pairs.
void waves_write_view(FILE *stream, const wave_part_t *part, engine_t engine);

#endif
