#include "lockstep/history.h"

#include "common/file.h"
#include "common/memory.h"
#include "common/number.h"
#include "common/timebase.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void history_open(history_t *history, const wave_layout_t *layout) {
    *history = (history_t){.layout = layout};
    history->records = must_allocate(HISTORY_CLOCKS * layout->record_size);
}

void history_close(history_t *history) {
    free(history->records);
}

void history_note(history_t *history, const char *format, va_list args) {
    vsnprintf(history->notes[history->note_count++ % HISTORY_NOTES], sizeof history->notes[0],
              format, args);
}

moment_t moment_of(uint64_t clock) {
    moment_t moment;
    snprintf(moment.text, sizeof moment.text, "clock %s (%.2f ms)", number_grouped(clock).text,
             (double)clock * 1e3 / CLOCK_HZ);
    return moment;
}

static const uint8_t *record_of(const history_t *history, uint64_t clock) {
    return history->records + clock % HISTORY_CLOCKS * history->layout->record_size;
}

const wave_part_t *history_mismatch(const history_t *history, report_t *report) {
    const wave_layout_t *layout = history->layout;
    const engine_info_t *engine = &ENGINES[layout->engine];
    const uint8_t *record = record_of(history, history->end - 1);
    for (const wave_part_t *p = layout->parts; p < layout->parts + layout->part_count; p++) {
        char pins[512];
        if (!pin_differences(p->outputs, engine->labels, record + p->out_offset[0],
                             record + p->out_offset[1], pins, sizeof pins))
            continue;
        snprintf(report->headline, sizeof report->headline, "%s: %s differ at %s:%s", p->name,
                 engine->rivals, moment_of(history->end - 1).text, pins);
        return p;
    }
    return NULL;
}

__attribute__((format(printf, 2, 3))) static void add(report_t *report, const char *format, ...) {
    const size_t used = strlen(report->details);
    va_list args;
    va_start(args, format);
    vsnprintf(report->details + used, sizeof report->details - used, format, args);
    va_end(args);
}

static void add_notes(const history_t *history, report_t *report) {
    const uint64_t count = history->note_count;
    if (!count) return;
    const uint64_t first = count > HISTORY_NOTES ? count - HISTORY_NOTES : 0;
    add(report, "  last bus cycles:");
    for (uint64_t i = first; i < count; i++)
        add(report, "%s%s", i == first ? " " : "   ", history->notes[i % HISTORY_NOTES]);
    add(report, "\n");
}

static bool write_fst(const history_t *history, const char *path, problem_t *problem) {
    waves_t *waves = waves_open(path, history->layout, problem);
    if (!waves) return false;
    const uint64_t kept = history->count < HISTORY_CLOCKS ? history->count : HISTORY_CLOCKS;
    for (uint64_t clock = history->end - kept; clock < history->end; clock++)
        waves_write(waves, clock, record_of(history, clock));
    return waves_close(waves, problem);
}

static bool write_view(const wave_part_t *part, engine_t engine, const char *path,
                       problem_t *problem) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    if (!stream) return problem_set(problem, "%s: out of memory", path);
    waves_write_view(stream, part, engine);
    fclose(stream);
    const bool ok = file_write(path, text, size, problem);
    free(text);
    return ok;
}

// In a source tree the waveform goes to build/ and the save file is the tree's own. Anywhere else
// both are written to the working folder.
static void add_waves(const history_t *history, const wave_part_t *part, const char *stem,
                      report_t *report) {
    const engine_t engine = history->layout->engine;
    const char *folder = access("build", W_OK) == 0 ? "build/" : "";
    char fst[PATH_MAX], view[PATH_MAX];
    snprintf(fst, sizeof fst, "%s%s.fst", folder, stem);
    snprintf(view, sizeof view, "tb/waves/%s.gtkw", part->name);
    const bool have_view = engine == ENGINE_LOCKSTEP && access(view, R_OK) == 0;
    if (!have_view) snprintf(view, sizeof view, "%s%s.gtkw", folder, stem);

    problem_t problem;
    if (write_fst(history, fst, &problem) &&
        (have_view || write_view(part, engine, view, &problem)))
        add(report, "  waves:  gtkwave %s %s\n", fst, view);
    else
        add(report, "  no waves: %s\n", problem.text);
}

void history_explain(const history_t *history, const wave_part_t *part, const char *repeat,
                     const char *stem, report_t *report) {
    add_notes(history, report);
    add(report, "  repeat: %s\n", repeat);
    if (stem) add_waves(history, part, stem, report);
}
