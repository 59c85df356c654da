// tandyctl rom. Each ROM is loaded into the bank that is not in use, and one write then switches
// both banks and restarts the machine.
#include "firmware/builtin.h"
#include "media/bytes.h"
#include "media/rom.h"
#include "tandyctl/commands.h"
#include "tandyctl/firmware.h"
#include "tandyctl/session.h"

#include <stdio.h>
#include <string.h>

typedef struct {
    const char *rom_path, *chargen_path;
    bool builtin;
    uint16_t rom[ROM_SIZE / 2], chargen[CHARGEN_SIZE / 2];
} rom_job_t;

static bool stage_chargen(session_t *session, const rom_job_t *job, uint16_t *firmware) {
    bool same;
    if (!remote_compare(session->link, firmware_chargen(*firmware), job->chargen, &same,
                        &session->problem))
        return false;
    if (same) return true;
    *firmware ^= FIRMWARE_CHARGEN_BANK;
    return remote_load(session->link, firmware_chargen(*firmware), job->chargen, NULL,
                       &session->problem);
}

static bool stage_rom(session_t *session, const rom_job_t *job, uint16_t *firmware) {
    if (job->builtin) *firmware &= (uint16_t)~FIRMWARE_ROM_LOADED;
    if (!job->rom_path) return true;
    *firmware = (*firmware ^ FIRMWARE_ROM_BANK) | FIRMWARE_ROM_LOADED;
    progress_t progress = {"Loading", 0, ROM_SIZE / 2};
    return remote_write_name(session->link, firmware_rom_name(*firmware), job->rom_path,
                             &session->problem) &&
           remote_load(session->link, firmware_rom(*firmware), job->rom, &progress,
                       &session->problem);
}

static bool load(session_t *session, void *context) {
    const rom_job_t *job = context;
    const uint64_t started = transport_microseconds();
    uint16_t firmware;
    session->outcome = "the machine still runs the ROM that it had";
    if (!remote_get(session->link, REG_FIRMWARE, &firmware, &session->problem) ||
        !stage_chargen(session, job, &firmware) || !stage_rom(session, job, &firmware))
        return false;
    session->outcome = "the machine runs either the old ROM or the new; see `tandyctl status`";
    if (!remote_set(session->link, REG_FIRMWARE, firmware, &session->problem)) return false;
    const char *path = job->rom_path ? job->rom_path : job->chargen_path;
    if (path) session_report_transfer(session, started, path, "loaded, verified and started");
    return true;
}

static bool read_files(rom_job_t *job, char **paths, size_t count, problem_t *problem) {
    static uint8_t rom[ROM_SIZE], chargen[CHARGEN_SIZE];
    memcpy(chargen, BUILTIN_CHARGEN, sizeof chargen);
    if (job->chargen_path && !chargen_load(chargen, job->chargen_path, problem)) return false;
    if (count && !rom_load(rom, (const char *const *)paths, count, problem)) return false;
    job->rom_path = count ? paths[0] : NULL;
    le16_get_all(job->rom, rom, ROM_SIZE / 2);
    le16_get_all(job->chargen, chargen, CHARGEN_SIZE / 2);
    return true;
}

int cmd_rom(int argc, char **argv) {
    static rom_job_t job;
    const char *serial = NULL;
    const option_t options[] = {
        {"--chargen", "FILE", "the character ROM (default: the built-in fonts)", option_text,
         &job.chargen_path},
        {"--builtin", NULL, "go back to the BIOS in the bitstream", option_flag, &job.builtin},
        SERIAL_OPTION(&serial),
        {0},
    };
    const usage_t usage = {"tandyctl rom", "[FILE [FILE]]",
                           "Loads a system ROM, as one file or an even/odd pair, and restarts.",
                           options};
    status_t status;
    problem_t problem;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc > 1 && job.builtin) return usage_error(&usage, "--builtin takes no ROM file");
    if (argc == 1 && !job.builtin && !job.chargen_path)
        return usage_error(&usage, "give a ROM file, --chargen or --builtin");
    if (!read_files(&job, argv + 1, (size_t)argc - 1, &problem))
        return report(STATUS_BAD_INPUT, &problem);
    return session_run(serial, load, &job);
}
