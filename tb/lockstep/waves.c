#include "lockstep/waves.h"

#include "common/file.h"
#include "common/memory.h"

#include <gtkwave/fstapi.h>
#include <stdlib.h>
#include <string.h>

enum { CLOCKS_PER_BLOCK = 1 << 18 }; // the writer holds one block in memory

typedef struct {
    const pin_t *pin;
    size_t offset; // of the pin's struct in the record
    fstHandle handle;
    uint32_t level;
} signal_t;

struct waves {
    draft_t draft;
    void *fst;
    const wave_layout_t *layout;
    signal_t *signals;
    size_t signal_count;
    fstHandle clk, *differ;
    uint64_t written, next_clock;
};

static uint64_t picoseconds(uint64_t half_clocks) {
    return half_clocks * 1100000 / 63;
}

// GTKWave makes the range part of a vector's name.
static void signal_name(const pin_t *pin, const char *separator, char *name, size_t size) {
    if (pin->width == 1)
        snprintf(name, size, "%s", pin->name);
    else
        snprintf(name, size, "%s%s[%d:0]", pin->name, separator, pin->width - 1);
}

static fstHandle declare(waves_t *waves, const char *name, unsigned width) {
    return fstWriterCreateVar(waves->fst, FST_VT_VCD_WIRE, FST_VD_IMPLICIT, width, name, 0);
}

static void declare_scope(waves_t *waves, const char *scope, const pin_list_t *list,
                          size_t offset) {
    waves->signals =
        must_resize(waves->signals, (waves->signal_count + list->count) * sizeof(signal_t));
    fstWriterSetScope(waves->fst, FST_ST_VCD_MODULE, scope, NULL);
    for (const pin_t *pin = list->pins; pin < list->pins + list->count; pin++) {
        char name[80];
        signal_name(pin, " ", name, sizeof name);
        waves->signals[waves->signal_count++] =
            (signal_t){pin, offset, declare(waves, name, pin->width), 0};
    }
    fstWriterSetUpscope(waves->fst);
}

static void declare_part(waves_t *waves, size_t index) {
    const wave_part_t *part = &waves->layout->parts[index];
    const char *const *labels = ENGINES[waves->layout->engine].labels;
    fstWriterSetScope(waves->fst, FST_ST_VCD_MODULE, part->name, NULL);
    if (labels[1]) waves->differ[index] = declare(waves, "differ", 1);
    if (part->inputs) declare_scope(waves, "in", part->inputs, part->in_offset);
    for (size_t side = 0; side < 2 && labels[side]; side++)
        declare_scope(waves, labels[side], part->outputs, part->out_offset[side]);
    fstWriterSetUpscope(waves->fst);
}

waves_t *waves_open(const char *path, const wave_layout_t *layout, problem_t *problem) {
    waves_t *waves = must_allocate(sizeof *waves);
    if (!draft_begin(&waves->draft, path, problem)) {
        free(waves);
        return NULL;
    }
    // The FST writer seeks, and it unlinks the name that it is given.
    waves->fst = waves->draft.direct ? NULL : fstWriterCreate(waves->draft.temp, 1);
    if (!waves->fst) {
        problem_set(problem, "%s: cannot write: an FST must be a regular file", path);
        draft_discard(&waves->draft);
        free(waves);
        return NULL;
    }
    waves->layout = layout;
    waves->differ = must_allocate(layout->part_count * sizeof(fstHandle));
    fstWriterSetPackType(waves->fst, FST_WR_PT_LZ4);
    fstWriterSetTimescaleFromString(waves->fst, "1ps");
    fstWriterSetVersion(waves->fst, "tandysim");
    waves->clk = declare(waves, "clk", 1);
    for (size_t i = 0; i < layout->part_count; i++)
        declare_part(waves, i);
    return waves;
}

static bool part_differs(const wave_part_t *part, const uint8_t *record) {
    const uint8_t *a = record + part->out_offset[0], *b = record + part->out_offset[1];
    if (memcmp(a, b, part->outputs->size) == 0) return false;
    for (size_t i = 0; i < part->outputs->count; i++)
        if (pin_get(&part->outputs->pins[i], a) != pin_get(&part->outputs->pins[i], b)) return true;
    return false;
}

void waves_write(waves_t *waves, uint64_t clock, const void *record) {
    const wave_layout_t *layout = waves->layout;
    fstWriterEmitTimeChange(waves->fst, picoseconds(2 * clock));
    fstWriterEmitValueChange(waves->fst, waves->clk, "1");
    for (signal_t *s = waves->signals; s < waves->signals + waves->signal_count; s++) {
        const uint32_t level = pin_get(s->pin, (const uint8_t *)record + s->offset);
        if (level == s->level && waves->written) continue;
        s->level = level;
        fstWriterEmitValueChange32(waves->fst, s->handle, s->pin->width, level);
    }
    for (size_t i = 0; i < layout->part_count && engine_compares(layout->engine); i++) {
        const bool differ = part_differs(&layout->parts[i], record);
        if (differ || !waves->written)
            fstWriterEmitValueChange(waves->fst, waves->differ[i], differ ? "1" : "0");
    }
    fstWriterEmitTimeChange(waves->fst, picoseconds(2 * clock + 1));
    fstWriterEmitValueChange(waves->fst, waves->clk, "0");
    waves->next_clock = clock + 1;
    if (++waves->written % CLOCKS_PER_BLOCK == 0) fstWriterFlushContext(waves->fst);
}

bool waves_close(waves_t *waves, problem_t *problem) {
    fstWriterEmitTimeChange(waves->fst, picoseconds(2 * waves->next_clock));
    fstWriterClose(waves->fst);
    bool ok = false;
    if (waves->written) {
        ok = draft_commit(&waves->draft, problem);
    } else {
        problem_set(problem, "%s: not written: the run ended before its time window",
                    waves->draft.name);
        draft_discard(&waves->draft);
    }
    free(waves->signals);
    free(waves->differ);
    free(waves);
    return ok;
}

static void view_signal(FILE *stream, const char *part, const char *scope, const pin_t *pin) {
    char name[80];
    signal_name(pin, "", name, sizeof name);
    fprintf(stream, "%s.%s.%s\n", part, scope, name);
}

void waves_write_view(FILE *stream, const wave_part_t *part, engine_t engine) {
    static const char heading[] = "@200\n-%s\n@22\n"; // a comment row; then hexadecimal traces
    const char *const *labels = ENGINES[engine].labels;
    fprintf(stream, "[*] The pins of %s, written by `tandysim pins %s --gtkw`\n", part->name,
            part->name);
    fprintf(stream, "[size] 1400 900\n[signals_width] 300\n@28\nclk\n%s.differ\n", part->name);
    fprintf(stream, heading, "Outputs");
    for (size_t i = 0; i < part->outputs->count; i++)
        for (size_t side = 0; side < 2 && labels[side]; side++)
            view_signal(stream, part->name, labels[side], &part->outputs->pins[i]);
    if (!part->inputs) return;
    fprintf(stream, heading, "Inputs");
    for (size_t i = 0; i < part->inputs->count; i++)
        view_signal(stream, part->name, "in", &part->inputs->pins[i]);
}
