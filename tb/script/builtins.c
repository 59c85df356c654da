#include "script/builtins.h"

#include "common/timebase.h"
#include "lockstep/bench.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

enum { RESET_CLOCKS = 8 };

// A command's function has a fixed signature, and few of them need every parameter.
#define COMMAND(name) \
    static void name(rig_t *rig, UNUSED const argument_t *args, UNUSED size_t count)
#define UNUSED __attribute__((unused))

COMMAND(run_set) {
    const argument_t *pin = &args[0];
    const uint64_t others = pin_get(pin->pin, rig->in) & ~(pin->mask << pin->shift);
    pin_set(pin->pin, rig->in, (uint32_t)(others | args[1].low << pin->shift));
}

COMMAND(run_expect) {
    argument_expect(rig, &args[1], argument_level(rig, &args[0]), args[0].text);
}

COMMAND(run_wait) {
    rig_wait(rig, args[0].low);
}

COMMAND(run_reset) {
    rig_reset(rig, RESET_CLOCKS);
}

static double microseconds(uint64_t clocks) {
    return (double)clocks * 1e6 / CLOCK_HZ;
}

COMMAND(run_until) {
    const argument_t *pin = &args[0], *match = &args[1], *time = &args[2];
    uint64_t waited = 0;
    for (; !argument_matches(match, argument_level(rig, pin)); waited++) {
        if (waited == time->high)
            rig_fail(rig, "%s did not become %s within %s", pin->text, match->text, time->text);
        rig_tick(rig);
    }
    if (strstr(time->text, "..") && waited < time->low)
        rig_fail(rig, "%s became %s after %" PRIu64 " clocks (%.2f us), expected %s", pin->text,
                 match->text, waited, microseconds(waited), time->text);
}

COMMAND(run_steady) {
    for (uint64_t waited = 0; waited < args[2].low; waited++) {
        run_expect(rig, args, count);
        rig_tick(rig);
    }
    run_expect(rig, args, count);
}

static bool tick_and_see_rise(rig_t *rig, const argument_t *pin) {
    const uint32_t before = argument_level(rig, pin);
    rig_tick(rig);
    return argument_level(rig, pin) > before;
}

static uint64_t clocks_to_rise(rig_t *rig, const argument_t *pin, uint64_t limit) {
    for (uint64_t waited = 1; waited <= limit; waited++)
        if (tick_and_see_rise(rig, pin)) return waited;
    rig_fail(rig, "%s did not rise in %" PRIu64 " clocks (%.2f us)", pin->text, limit,
             microseconds(limit));
}

COMMAND(run_period) {
    // The first rise may end a longer period, begun under an earlier setting.
    const uint64_t patience = 4 * args[1].high + CLOCKS_FROM_US(50000);
    clocks_to_rise(rig, &args[0], patience);
    const uint64_t period = clocks_to_rise(rig, &args[0], patience);
    if (!argument_matches(&args[1], period))
        rig_fail(rig, "the period of %s is %" PRIu64 " clocks (%.2f us), expected %s", args[0].text,
                 period, microseconds(period), args[1].text);
}

COMMAND(run_count) {
    uint64_t rises = 0;
    for (uint64_t waited = 0; waited < args[1].low; waited++)
        rises += tick_and_see_rise(rig, &args[0]);
    char what[128];
    snprintf(what, sizeof what, "the number of rises of %s", args[0].text);
    argument_expect(rig, &args[2], rises, what);
}

COMMAND(run_out) {
    for (size_t i = 1; i < count; i++)
        rig->bench->port_write(rig, (uint16_t)args[0].low, (uint8_t)args[i].low);
}

COMMAND(run_in) {
    const uint16_t port = (uint16_t)args[0].low;
    char what[16];
    snprintf(what, sizeof what, "port %02Xh", port);
    if (count == 1) rig->bench->port_read(rig, port);
    for (size_t i = 1; i < count; i++)
        argument_expect(rig, &args[i], rig->bench->port_read(rig, port), what);
}

const command_t PIN_COMMANDS[] = {
    {"set", "in", "PIN VALUE", "drive an input from the next clock on", run_set},
    {"expect", "pm", "PIN MATCH", "check a pin now", run_expect},
    {"wait", "t", "TIME", "let time pass", run_wait},
    {"until", "pmd", "PIN MATCH TIME|MIN..MAX", "wait for a level, which must come in time",
     run_until},
    {"steady", "pmt", "PIN MATCH TIME", "check a pin on every clock for a time", run_steady},
    {"period", "pd", "PIN TIME|MIN..MAX", "check the time between the next two rises", run_period},
    {"count", "ptm", "PIN TIME MATCH", "check the number of rises in a time", run_count},
    {"reset", "", "", "reset the part", run_reset},
    {0},
};

const command_t PORT_COMMANDS[] = {
    {"out", "wb*", "PORT BYTE...", "write to a port, once for each byte", run_out},
    {"in", "wM*", "PORT [MATCH]...", "read a port, once for each match", run_in},
    {0},
};
