// tandysim run: the whole machine.
#include "commands/commands.h"
#include "commands/shared_options.h"
#include "common/keys.h"
#include "common/memory.h"
#include "host/session.h"
#include "media/rom.h"

#include <stdlib.h>
#include <strings.h>

static bool add_text(const char *value, void *target, problem_t *problem) {
    text_list_t *list = target;
    return option_text(value, &list->items[list->count++], problem);
}

static bool add_rom(const char *value, void *target, problem_t *problem) {
    if (((text_list_t *)target)->count < ROM_MAX_FILES) return add_text(value, target, problem);
    return problem_set(problem, "one too many: give one image, or an even and odd pair");
}

static action_t *add_action(void *target, action_kind_t kind, const char *text, unsigned unit) {
    action_list_t *list = target;
    list->items[list->count] = (action_t){.kind = kind, .text = text, .unit = unit};
    return &list->items[list->count++];
}

#define PLAIN_ACTION(name, kind, unit)                                      \
    static bool name(const char *value, void *target, problem_t *problem) { \
        (void)problem;                                                      \
        return add_action(target, kind, value, unit);                       \
    }
PLAIN_ACTION(add_until, ACTION_UNTIL, 0)
PLAIN_ACTION(add_insert_a, ACTION_INSERT, 0)
PLAIN_ACTION(add_insert_b, ACTION_INSERT, 1)
PLAIN_ACTION(add_eject_a, ACTION_EJECT, 0)
PLAIN_ACTION(add_eject_b, ACTION_EJECT, 1)
PLAIN_ACTION(add_reset, ACTION_RESET, 0)

static bool add_type(const char *value, void *target, problem_t *problem) {
    return keys_check(value, problem) && add_action(target, ACTION_TYPE, value, 0);
}

static bool add_wait(const char *value, void *target, problem_t *problem) {
    return option_seconds(value, &add_action(target, ACTION_WAIT, NULL, 0)->clocks, problem);
}

static bool read_dram(const char *value, void *target, problem_t *problem) {
    static const char *const sizes[] = {[DRAM_256K] = "256",
                                        [DRAM_512K_FOUR_BANKS] = "4x128",
                                        [DRAM_512K] = "512",
                                        [DRAM_640K] = "640"};
    for (dram_fitted_t fitted = DRAM_256K; fitted <= DRAM_640K; fitted++) {
        const size_t length = strlen(sizes[fitted]);
        if (strncasecmp(value, sizes[fitted], length) != 0) continue;
        if (value[length] && strcasecmp(value + length, "K") != 0) break;
        *(dram_fitted_t *)target = fitted;
        return true;
    }
    return problem_set(problem, "the choices are 256, 512, 4x128 and 640");
}

static status_t parse_and_run(run_options_t *run, int argc, char **argv) {
    action_list_t *actions = &run->actions;
    const option_t options[] = {
        {"--engine", "NAME", "c (default), rtl, lockstep or skip", option_engine, &run->sim.engine},
        {"--headless", NULL, "open no window", option_flag, &run->headless},
        {"--seconds", "N", "stop after this much machine time", option_seconds, &run->clock_limit},
        {"--rom", "FILE", "a ROM image; twice for an even and odd pair", add_rom, &run->roms},
        {"--chargen", "FILE", "a dump of the character ROM", option_text, &run->chargen},
        {"--eeprom", "FILE", "the EEPROM's file, created if new and saved if changed", option_text,
         &run->eeprom},
        {"--set", "NAME=VALUE", "change an EEPROM setting, such as video=mono", add_text,
         &run->settings},
        {"--ram", "K", "the DRAM fitted: 256, 512, 4x128 or 640 (default)", read_dram, &run->dram},
        {"--irq5", NULL, "fit the jumper for the video interrupt", option_flag, &run->irq5},
        {"--disk-a", "FILE", "the disk in drive A: raw, IMD, TD0 or HFE", option_text,
         &run->disks[0]},
        {"--disk-b", "FILE", "the disk in drive B", option_text, &run->disks[1]},
        {"--write-back", NULL, "save changed disks, at eject and at exit", option_flag,
         &run->write_back},
        {"--until", "TEXT", "then wait for this text on the screen", add_until, actions},
        {"--type", "TEXT", "then type it: \\n is Enter, and {f1} or {ctrl+c} name keys", add_type,
         actions},
        {"--wait", "SECONDS", "then let machine time pass", add_wait, actions},
        {"--swap-a", "FILE", "then put another disk in drive A", add_insert_a, actions},
        {"--swap-b", "FILE", "the same for drive B", add_insert_b, actions},
        {"--eject-a", NULL, "then empty drive A", add_eject_a, actions},
        {"--eject-b", NULL, "the same for drive B", add_eject_b, actions},
        {"--reset", NULL, "then press the reset button", add_reset, actions},
        {"--screen-text", NULL, "print the final screen's text", option_flag, &run->screen_text},
        {"--png", "FILE", "write the final screen's picture", option_text, &run->png},
        {"--wav", "FILE", "record the sound, as 16-bit PCM", option_text, &run->wav},
        {"--audio-in", "FILE", "play a sound file into the microphone input", option_text,
         &run->audio_in},
        {"--serial", "FILE|pty", "record the serial port, or join it to a pseudo-terminal",
         option_text, &run->serial},
        {"--printer", "FILE", "record what is printed", option_text, &run->printer},
        {"--load-state", "FILE", "start from a snapshot", option_text, &run->load_state},
        {"--save-state", "FILE", "write a snapshot at the end of a good run", option_text,
         &run->save_state},
        FST_OPTIONS(run->sim.fst),
        {"--seed", "N", "seed of the RTL's random power-on state", option_number, &run->sim.seed},
        {"--plant", "PIN@CLOCK", "falsify an output of the C side, to see the report", option_plant,
         &run->sim.plant},
        {0},
    };
    const usage_t usage = {
        "tandysim run", NULL,
        "Runs the whole machine. The options that say \"then\" act in the order given.", options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (run->sim.plant.pin[0] && run->sim.engine != ENGINE_LOCKSTEP)
        return usage_error(&usage, "--plant needs --engine lockstep");
    if (run->sim.fst.from >= run->sim.fst.to)
        return usage_error(&usage, "--fst-to must be later than --fst-from");
    return session_run(run);
}

int cmd_run(int argc, char **argv) {
    char command_line[4096] = "tandysim";
    for (int i = 0; i < argc; i++)
        command_line_add(command_line, sizeof command_line, argv[i]);
    run_options_t run = {
        .sim = {.engine = ENGINE_C, .seed = 1, .fst.to = UINT64_MAX, .command_line = command_line},
        .clock_limit = UINT64_MAX,
        .dram = DRAM_640K,
        .roms.items = must_allocate((size_t)argc * sizeof(char *)),
        .settings.items = must_allocate((size_t)argc * sizeof(char *)),
        .actions.items = must_allocate((size_t)argc * sizeof(action_t)),
    };
    const status_t status = parse_and_run(&run, argc, argv);
    free(run.roms.items);
    free(run.settings.items);
    free(run.actions.items);
    return status;
}
