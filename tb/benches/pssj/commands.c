// PSSJ's own script commands (docs/chips/pssj.md).
#include "benches/pssj/pssj_bench.h"

#include <string.h>

// Longer than the slowest conversion: ten periods of 4096 steps.
enum { DRQ_PATIENCE = 400000 };

// Waits for the request, and returns the optional TC argument.
static bool begin_transfer(rig_t *rig, const argument_t *args, size_t count) {
    if (!pssj_bench_await_drq(rig, DRQ_PATIENCE)) rig_fail(rig, "no DMA request came");
    return count > 1 && args[1].low;
}

static void run_play(rig_t *rig, const argument_t *args, size_t count) {
    pssj_bench_dma_write(rig, (uint8_t)args[0].low, begin_transfer(rig, args, count));
}

static void run_record(rig_t *rig, const argument_t *args, size_t count) {
    const uint8_t sample = pssj_bench_dma_read(rig, begin_transfer(rig, args, count));
    argument_expect(rig, &args[0], sample, "the sample");
}

static void run_stick(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    pssj_bench_state_t *state = rig->state;
    if (args[0].low >= PSSJ_BENCH_AXES) rig_fail(rig, "an axis is 0 to 3, not %s", args[0].text);
    state->sticks[args[0].low] = (uint8_t)args[1].low;
    state->has_sticks = true;
}

static void run_noise(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    const pssj_out_t *out = rig->out;
    const char *levels = args[1].text;
    for (size_t i = 0; levels[i]; i++) {
        const char level = out->snd_out_o ? '1' : '0';
        if (level != levels[i])
            rig_fail(rig, "the sound is %c in place %zu of %s", level, i + 1, levels);
        rig_wait(rig, args[0].low);
    }
}

static void collect(void *context, uint8_t byte) {
    rig_t *rig = context;
    pssj_bench_state_t *state = rig->state;
    if (state->received_count == PSSJ_BENCH_RECEIVED_LIMIT)
        rig_fail(rig, "more than %d bytes await `received`", PSSJ_BENCH_RECEIVED_LIMIT);
    state->received[state->received_count++] = byte;
}

static void run_attach(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    pssj_bench_state_t *state = rig->state;
    if (strcmp(args[0].text, "terminal") == 0) {
        terminal_init(&state->terminal, collect, rig);
        state->has_terminal = true;
    } else if (strcmp(args[0].text, "printer") == 0) {
        printer_init(&state->printer, collect, rig);
        state->has_printer = true;
    } else {
        rig_fail(rig, "there is a terminal and a printer, but no %s", args[0].text);
    }
}

static void run_type(rig_t *rig, const argument_t *args, size_t count) {
    (void)count;
    pssj_bench_state_t *state = rig->state;
    if (!state->has_terminal) rig_fail(rig, "`type` needs `attach terminal` first");
    while (!terminal_send(&state->terminal, (uint8_t)args[0].low))
        rig_tick(rig);
}

static void run_received(rig_t *rig, const argument_t *args, size_t count) {
    pssj_bench_state_t *state = rig->state;
    if (state->received_count != count)
        rig_fail(rig, "%zu bytes were received, expected %zu", state->received_count, count);
    for (size_t i = 0; i < count; i++)
        argument_expect(rig, &args[i], state->received[i], "a received byte");
    state->received_count = 0;
}

const command_t PSSJ_BENCH_COMMANDS[] = {
    {"play", "bF", "BYTE [TC]", "wait for DRQ and answer with a DMA write", run_play},
    {"record", "mF", "MATCH [TC]", "wait for DRQ and answer with a DMA read", run_record},
    {"stick", "bb", "AXIS LEVEL", "attach the joystick comparators and move an axis", run_stick},
    {"noise", "ts", "TIME LEVELS", "check for sound (1) or silence (0) at intervals", run_noise},
    {"attach", "s", "terminal|printer", "connect a device", run_attach},
    {"type", "b", "BYTE", "send a byte from the terminal", run_type},
    {"received", "M*", "[MATCH]...", "check all that the devices have received", run_received},
    {0},
};
