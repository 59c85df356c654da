// tandyctl disk and tandyctl eject.
#include "common/file.h"
#include "tandyctl/commands.h"
#include "tandyctl/drive.h"
#include "tandyctl/settings.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

typedef struct {
    unsigned unit;
    const char *save;
    bool force, protect, boot;
    bool save_in_place; // `disk` came from the file that it is to be saved in
    disk_t disk;
} disk_job_t;

// The BIOS learns of its drives from the EEPROM alone. Returns the settings that a disk needs and
// that `image` lacks, as arguments for `tandyctl eeprom`, and applies them to it.
static const char *fit_settings(const disk_job_t *job, eeprom_image_t *image,
                                char changes[EEPROM_TEXT_SIZE]) {
    static const char *const TYPES[DRIVES][2] = {{"drive-a=360k", "drive-a=720k"},
                                                 {"drive-b=360k", "drive-b=720k"}};
    const char *const needs[] = {TYPES[job->unit][job->disk.eighty_track],
                                 job->unit ? "drives=2" : NULL, job->boot ? "boot=diskette" : NULL};
    size_t length = 0;
    changes[0] = '\0';
    for (size_t i = 0; i < sizeof needs / sizeof *needs; i++) {
        const eeprom_image_t before = *image;
        problem_t problem;
        if (needs[i] && eeprom_image_set(image, needs[i], &problem) &&
            memcmp(&before, image, sizeof before) != 0)
            length +=
                (size_t)snprintf(changes + length, EEPROM_TEXT_SIZE - length, " %s", needs[i]);
    }
    return changes;
}

static bool insert(session_t *session, void *context) {
    const disk_job_t *job = context;
    const uint64_t started = transport_microseconds();
    eeprom_image_t image;
    char changes[EEPROM_TEXT_SIZE];
    if (!drive_insert(session, job->unit, &job->disk, job->force)) return false;
    session_report_transfer(session, started, job->disk.path, "loaded, verified and inserted");
    if (!settings_read(session, &image)) return false;
    if (*fit_settings(job, &image, changes) && !job->boot)
        fprintf(stderr,
                "The machine is not set up for this disk: `tandyctl eeprom%s`, then reset\n",
                changes);
    return !job->boot || (settings_write(session, &image) &&
                          remote_set(session->link, REG_RESET, 0, &session->problem));
}

static bool save(session_t *session, void *context) {
    disk_job_t *job = context;
    const uint64_t started = transport_microseconds();
    disk_saved_t saved;
    session->outcome = "nothing was saved, and the disk is still in the drive";
    if (!drive_fetch(session, job->unit, &job->disk)) return false;
    session->bad_input =
        !(job->save_in_place ? disk_save(&job->disk, &saved, &session->problem)
                             : disk_save_as(&job->disk, job->save, &saved, &session->problem));
    if (session->bad_input) return false;
    session_report_transfer(session, started, saved.path, "saved");
    if (saved.diverted) fprintf(stderr, "%s\n", saved.note.text);
    session->outcome = "the file is complete, but the board may still call the disk unsaved";
    return drive_mark_saved(session, job->unit);
}

// An image that is there already gives its format, and the tracks that need not be fetched.
static bool prepare_save(disk_job_t *job, problem_t *problem) {
    struct stat status;
    problem_t cause;
    disk_blank(&job->disk, false);
    if (!file_can_be_written(job->save, problem)) return false;
    if (stat(job->save, &status) != 0 || !S_ISREG(status.st_mode) || !status.st_size) return true;
    job->save_in_place = disk_load(&job->disk, job->save, &cause);
    if (job->save_in_place)
        return !job->disk.write_protected || problem_set(problem, "%s: write-protected", job->save);
    return job->force || problem_set(problem, "%s; --force saves over it", cause.text);
}

int cmd_disk(int argc, char **argv) {
    static disk_job_t job;
    const char *serial = NULL;
    const option_t options[] = {
        {"--save", "FILE", "save the drive's disk, and leave it in", option_text, &job.save},
        {"--protect", NULL, "insert the disk write-protected", option_flag, &job.protect},
        {"--boot", NULL, "set the EEPROM to boot this disk, and restart", option_flag, &job.boot},
        FORCE_OPTION(&job.force),
        SERIAL_OPTION(&serial),
        {0},
    };
    const usage_t usage = {
        "tandyctl disk", "A|B [FILE]",
        "Inserts a raw, IMD, TD0 or HFE image while the machine runs, or saves one.", options};
    status_t status;
    problem_t problem;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc < 2 || !drive_parse(argv[1], &job.unit))
        return usage_error(&usage, "name the drive first: A or B");
    if (argc != (job.save ? 2 : 3))
        return usage_error(&usage, "give either one file to insert, or --save FILE");
    if (job.save && (job.protect || job.boot))
        return usage_error(&usage, "--protect and --boot are for inserting a disk");
    if (job.boot && job.unit) return usage_error(&usage, "the machine boots from drive A");
    if (!(job.save ? prepare_save(&job, &problem) : disk_load(&job.disk, argv[2], &problem)))
        return report(STATUS_BAD_INPUT, &problem);
    if (job.protect) job.disk.write_protected = true;
    return session_run(serial, job.save ? save : insert, &job);
}

typedef struct {
    unsigned unit;
    bool force;
} eject_job_t;

static bool eject(session_t *session, void *context) {
    const eject_job_t *job = context;
    return drive_eject(session, job->unit, job->force);
}

int cmd_eject(int argc, char **argv) {
    eject_job_t job = {0};
    const char *serial = NULL;
    const option_t options[] = {FORCE_OPTION(&job.force), SERIAL_OPTION(&serial), {0}};
    const usage_t usage = {"tandyctl eject", "A|B", "Takes the disk out of a drive.", options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc != 2 || !drive_parse(argv[1], &job.unit))
        return usage_error(&usage, "name one drive: A or B");
    return session_run(serial, eject, &job);
}
