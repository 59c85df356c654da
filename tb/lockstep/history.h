// The recent past of a run, kept so that a failure can be explained: the pins of the last clocks
// and the last few bus cycles.
#ifndef LOCKSTEP_HISTORY_H
#define LOCKSTEP_HISTORY_H

#include "lockstep/waves.h"

#include <stdarg.h>

enum { HISTORY_CLOCKS = 4096, HISTORY_NOTES = 6 };

typedef struct {
    const wave_layout_t *layout;
    uint8_t *records;
    uint64_t end, count; // the clock after the newest record, and how many there have been
    char notes[HISTORY_NOTES][48];
    uint64_t note_count;
} history_t;

// A failure, in the words that the user is shown.
typedef struct {
    char headline[768];
    char details[8192]; // indented lines
} report_t;

void history_open(history_t *history, const wave_layout_t *layout);
void history_close(history_t *history);

// The place for the record of `clock`. Clocks must come in order, with no gaps.
static inline uint8_t *history_next(history_t *history, uint64_t clock) {
    history->end = clock + 1;
    history->count++;
    return history->records + clock % HISTORY_CLOCKS * history->layout->record_size;
}

void history_note(history_t *history, const char *format, va_list args)
    __attribute__((format(printf, 2, 0)));

// Compares the sides in the newest record. If a part differs, returns it and sets the headline.
const wave_part_t *history_mismatch(const history_t *history, report_t *report);

// Adds the last bus cycles and the command that repeats the run to the report. Given a `stem`, also
// writes the waveform STEM.fst and adds the command that shows `part` in it.
void history_explain(const history_t *history, const wave_part_t *part, const char *repeat,
                     const char *stem, report_t *report);

// "clock 1,204,551 (42.06 ms)"
typedef struct {
    char text[64];
} moment_t;
moment_t moment_of(uint64_t clock);

#endif
