// The 8086's script commands. Scripts run with every clock enabled, so times are CPU clocks.
#include "benches/i8086/i8086_bench.h"

#include <string.h>

enum { PATIENCE = 2000 }; // clocks to wait for a bus cycle

static uint8_t *cell(rig_t *rig, uint64_t address) {
    cpu_bench_t *bench = rig->state;
    return &bench->memory[address % BENCH_MEMORY_SIZE];
}

static void run_bytes(rig_t *rig, const argument_t *args, size_t count) {
    for (size_t n = 1; n < count; n++)
        *cell(rig, args[0].low + n - 1) = (uint8_t)args[n].low;
}

static void run_words(rig_t *rig, const argument_t *args, size_t count) {
    for (size_t n = 1; n < count; n++) {
        *cell(rig, args[0].low + 2 * n - 2) = (uint8_t)args[n].low;
        *cell(rig, args[0].low + 2 * n - 1) = (uint8_t)(args[n].low >> 8);
    }
}

static void run_waits(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    ((cpu_bench_t *)rig->state)->waits = (unsigned)args[0].low;
}

static void run_vector(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    ((cpu_bench_t *)rig->state)->vector = (uint8_t)args[0].low;
}

static void run_pulse(rig_t *rig, const argument_t *args, size_t count) {
    (void)args, (void)count;
    ((cpu_bench_t *)rig->state)->pulse = true;
    rig_tick(rig);
}

// Fetches are passed over, unless one of `fetch_address` is wanted.
static const bus_cycle_t *await_cycle(rig_t *rig, const argument_t *fetch_address) {
    const cpu_bench_t *bench = rig->state;
    const bus_cycle_t *cycle = &bench->cycle;
    for (unsigned n = 0; n < PATIENCE; n++) {
        rig_tick(rig);
        if (!bench->cycle_ends) continue;
        if (cycle->status != I8086_FETCH) return cycle;
        if (fetch_address && argument_matches(fetch_address, cycle->address)) return cycle;
    }
    rig_fail(rig, "no such bus cycle in %d clocks", PATIENCE);
}

static void run_cycle(rig_t *rig, const argument_t *args, size_t count) {
    cpu_bench_t *bench = rig->state;
    const bool fetch = strcmp(args[0].text, I8086_CYCLE_NAMES[I8086_FETCH]) == 0;
    if (fetch && count < 2) rig_fail(rig, "a fetch needs its address");
    const bus_cycle_t *cycle = await_cycle(rig, fetch ? &args[1] : NULL);
    const char *kind = I8086_CYCLE_NAMES[cycle->status];
    if (strcmp(args[0].text, kind) != 0)
        rig_fail(rig, "the next cycle is %s %05Xh, expected %s", kind, cycle->address,
                 args[0].text);
    if (count > 1) argument_expect(rig, &args[1], cycle->address, "the address");
    if (count > 2) argument_expect(rig, &args[2], cycle->data, "the data");
    bench->gap = cycle->start - bench->last_start;
    bench->last_start = cycle->start;
}

static void run_gap(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    argument_expect(rig, &args[0], ((cpu_bench_t *)rig->state)->gap, "the gap between the cycles");
}

const command_t I8086_COMMANDS[] = {
    {"bytes", "ab*", "ADDRESS BYTE...", "put bytes in memory", run_bytes},
    {"words", "aw*", "ADDRESS WORD...", "put words in memory", run_words},
    {"waits", "b", "N", "give every later bus cycle N wait states", run_waits},
    {"vector", "b", "TYPE", "the byte that answers an interrupt acknowledge", run_vector},
    {"pulse", "", "", "pull RQ/GT low for one clock", run_pulse},
    {"cycle", "sMM", "read|write|in|out|inta|halt|fetch [ADDRESS [DATA]]",
     "run until T4 of the next bus cycle, passing over other fetches, and check it", run_cycle},
    {"gap", "m", "MATCH", "check the clocks from T1 to T1 of the last two cycles checked", run_gap},
    {0},
};
