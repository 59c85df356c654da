#include "host/session.h"

#include "commands/shared_options.h"
#include "common/memory.h"
#include "host/firmware.h"
#include "host/operator.h"
#include "host/ports.h"
#include "host/progress.h"
#include "host/screenshot.h"
#include "host/snapshot.h"
#include "window/window.h"

#include <signal.h>
#include <stdlib.h>

#define STRIDE_CLOCKS CLOCKS_FROM_US(8000)       // between looks at the host
#define DEFAULT_CLOCKS CLOCKS_FROM_US(10000000)  // of a headless run that is given no end
#define UNTIL_PATIENCE CLOCKS_FROM_US(120000000) // without --seconds
#define SETTLE_CLOCKS CLOCKS_FROM_US(42000)      // two frames of the slowest mode

typedef struct {
    const run_options_t *options;
    computer_t computer;
    drives_t drives;
    eeprom_file_t eeprom;
    ports_t ports;
    operator_t script;
    progress_t progress;
    window_t *window; // NULL if headless
} session_t;

static volatile sig_atomic_t interrupted;

static void on_signal(int number) {
    (void)number;
    interrupted = 1;
}

// The run then ends in good order, with everything saved.
static void catch_signals(void) {
    const struct sigaction action = {.sa_handler = on_signal, .sa_flags = SA_RESTART};
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
    sigaction(SIGHUP, &action, NULL);
    signal(SIGPIPE, SIG_IGN);
}

// Refuses now an image that would otherwise stop the run halfway.
static bool later_disks_load(const action_list_t *actions, problem_t *problem) {
    disk_t *disk = must_allocate(sizeof *disk);
    bool ok = true;
    for (size_t i = 0; ok && i < actions->count; i++)
        if (actions->items[i].kind == ACTION_INSERT)
            ok = disk_load(disk, actions->items[i].text, problem);
    free(disk);
    return ok;
}

// A snapshot brings its own hardware. Options that say otherwise are refused, not ignored.
static bool resume(session_t *session, problem_t *problem) {
    const run_options_t *options = session->options;
    const char *path = options->load_state;
    sim_t *sim = &session->computer.sim;
    if (!snapshot_load(path, &session->computer, &session->drives, problem) ||
        !firmware_matches(&sim->memories, options, problem))
        return false;
    if ((options->dram != DRAM_640K && options->dram != sim->in.dram_fitted_i) ||
        options->irq5 > sim->in.irq5_jumper_i)
        return problem_set(problem, "%s: saved with another --ram or --irq5", path);
    for (unsigned unit = 0; unit < DISKETTE_DRIVES; unit++)
        if (options->write_back && session->drives.drive[unit].disk && !options->disks[unit])
            return problem_set(problem, "%s: --write-back needs --disk-%c to name its disk's file",
                               path, 'a' + unit);
    return true;
}

static bool build(sim_t *sim, const run_options_t *options, problem_t *problem) {
    sim->in.dram_fitted_i = options->dram;
    sim->in.irq5_jumper_i = options->irq5;
    return firmware_load_roms(&sim->memories, options, problem);
}

static bool load(session_t *session, problem_t *problem) {
    const run_options_t *options = session->options;
    if (!(options->load_state ? resume(session, problem)
                              : build(&session->computer.sim, options, problem)))
        return false;
    for (unsigned unit = 0; unit < DISKETTE_DRIVES; unit++) {
        const char *path = options->disks[unit];
        if (path && !drives_mount(&session->drives, unit, path, problem)) return false;
    }
    return firmware_load_eeprom(&session->eeprom, &session->drives, options, problem) &&
           later_disks_load(&options->actions, problem) &&
           (!options->png || file_can_be_written(options->png, problem)) &&
           (!options->save_state || file_can_be_written(options->save_state, problem));
}

// When a headless run ends now that its last action is done. After an --until the monitor gets the
// time to draw what appeared.
static uint64_t end_after_actions(const session_t *session) {
    const action_list_t *actions = &session->options->actions;
    if (session->window || !actions->count) return UINT64_MAX;
    const bool watched = actions->items[actions->count - 1].kind == ACTION_UNTIL;
    return session->computer.sim.clock + (watched ? SETTLE_CLOCKS : 0);
}

static void operate(session_t *session, uint64_t end) {
    const sim_t *sim = &session->computer.sim;
    operator_t *script = &session->script;
    while (!interrupted && !sim->failed) {
        drives_update(&session->drives);
        const uint64_t due = operator_step(script);
        if (operator_done(script)) end = earlier(end, end_after_actions(session));
        if (sim->clock >= end || script->status != STATUS_OK) break;
        if (session->window && !window_update(session->window)) break;
        computer_run(&session->computer, earlier(earlier(due, end), sim->clock + STRIDE_CLOCKS));
        progress_show(&session->progress);
    }
    progress_erase(&session->progress);
    if (!sim->failed) operator_stop(script);
}

static void simulate(session_t *session) {
    const run_options_t *options = session->options;
    if (!options->headless) session->window = window_open(&session->computer, &session->drives);
    if (session->window) {
        session->ports.listener = window_play;
        session->ports.listener_context = session->window;
    }
    const bool attended = session->window || session->ports.pty >= 0;
    const bool limited = options->clock_limit != UINT64_MAX;
    const uint64_t start = session->computer.sim.clock;
    const uint64_t end = limited                              ? start + options->clock_limit
                         : attended || options->actions.count ? UINT64_MAX
                                                              : start + DEFAULT_CLOCKS;
    session->script = (operator_t){.actions = &options->actions,
                                   .computer = &session->computer,
                                   .drives = &session->drives,
                                   .patience = limited || attended ? UINT64_MAX : UNTIL_PATIENCE};

    const cables_t cables = ports_cables(&session->ports);
    progress_start(&session->progress, &session->computer.sim, end);
    computer_start(&session->computer, &cables);
    operate(session, end);
    if (session->window) window_close(session->window);
}

static bool or_say(bool ok, const problem_t *problem) {
    if (!ok) fprintf(stderr, "%s\n", problem->text);
    return ok;
}

// Every step is tried, whatever became of the others.
static status_t save_and_report(session_t *session) {
    const run_options_t *options = session->options;
    sim_t *sim = &session->computer.sim;
    problem_t problem;
    const double seconds = host_seconds() - session->progress.started;
    bool saved =
        !options->save_state || session->script.status != STATUS_OK ||
        or_say(snapshot_save(options->save_state, &session->computer, &session->drives, &problem),
               &problem);
    saved &= drives_close(&session->drives);
    saved &= or_say(firmware_save_eeprom(&session->eeprom, &sim->memories, &problem), &problem);
    saved &= or_say(sim_close(sim, &problem), &problem);
    saved &= ports_close(&session->ports, true);
    if (options->png)
        saved &= or_say(
            screenshot_save(&session->computer.devices.monitor.frame, options->png, &problem),
            &problem);
    if (options->screen_text) {
        char text[SCREEN_TEXT_SIZE];
        computer_screen_text(&session->computer, text);
        fputs(text, stdout);
        fflush(stdout);
    }
    if (sim->failed) fprintf(stderr, "%s\n%s", sim->report.headline, sim->report.details);
    progress_summary(&session->progress, seconds);
    if (sim->failed) return STATUS_FAILED;
    return saved ? session->script.status : STATUS_BAD_INPUT;
}

static status_t run(session_t *session) {
    sim_t *sim = &session->computer.sim;
    problem_t problem, ignored;
    if (!or_say(sim_open(sim, &session->options->sim, &problem), &problem)) return STATUS_BAD_INPUT;
    if (load(session, &problem)) {
        if (ports_open(&session->ports, session->options, &problem)) {
            simulate(session);
            return save_and_report(session);
        }
        ports_close(&session->ports, false);
    }
    fprintf(stderr, "%s\n", problem.text);
    drives_close(&session->drives);
    sim_close(sim, &ignored);
    return STATUS_BAD_INPUT;
}

status_t session_run(const run_options_t *options) {
    session_t *session = must_allocate(sizeof *session);
    session->options = options;
    session->drives = (drives_t){.sim = &session->computer.sim, .write_back = options->write_back};
    catch_signals();
    const status_t status = run(session);
    free(session);
    return status;
}
