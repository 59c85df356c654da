// tandyctl eeprom.
#include "common/file.h"
#include "tandyctl/commands.h"
#include "tandyctl/settings.h"

#include <stdio.h>

typedef struct {
    const char *load, *save;
    bool defaults;
    char **assignments;
    int count;
    eeprom_image_t image;
} eeprom_job_t;

static bool assign(const eeprom_job_t *job, eeprom_image_t *image, problem_t *problem) {
    for (int i = 0; i < job->count; i++)
        if (!eeprom_image_set(image, job->assignments[i], problem)) return false;
    return true;
}

static void show(const eeprom_image_t *image) {
    for (size_t i = 0; i < eeprom_setting_count; i++) {
        const eeprom_setting_t *setting = &eeprom_settings[i];
        char text[EEPROM_TEXT_SIZE], assignment[2 * EEPROM_TEXT_SIZE];
        snprintf(assignment, sizeof assignment, "%s=%s", setting->name,
                 eeprom_setting_show(setting, image, text));
        printf("%-18s %s (%s)\n", assignment, setting->help, eeprom_setting_choices(setting, text));
    }
}

static bool run(session_t *session, void *context) {
    eeprom_job_t *job = context;
    const bool replace = job->load || job->defaults, change = replace || job->count;
    if (!replace &&
        !(settings_read(session, &job->image) && assign(job, &job->image, &session->problem)))
        return false;
    if (change && !settings_write(session, &job->image)) return false;
    if (change) fputs("The EEPROM is written; the machine reads it when it restarts\n", stderr);
    if (!change && !job->save) show(&job->image);
    session->bad_input = job->save && !eeprom_image_save(&job->image, job->save, &session->problem);
    return !session->bad_input;
}

int cmd_eeprom(int argc, char **argv) {
    eeprom_job_t job = {0};
    const char *serial = NULL;
    const option_t options[] = {
        {"--load", "FILE", "write this image to the EEPROM first", option_text, &job.load},
        {"--defaults", NULL, "or write the default settings first", option_flag, &job.defaults},
        {"--save", "FILE", "read the EEPROM into this file last", option_text, &job.save},
        SERIAL_OPTION(&serial),
        {0},
    };
    const usage_t usage = {"tandyctl eeprom", "[NAME=VALUE]...",
                           "Changes the machine's settings, or with nothing to do, shows them.",
                           options};
    status_t status;
    problem_t problem;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (job.load && job.defaults) return usage_error(&usage, "give --load or --defaults, not both");
    job.assignments = argv + 1;
    job.count = argc - 1;
    eeprom_image_defaults(&job.image, (eeprom_fitted_t){0});
    if ((job.load && !eeprom_image_load(&job.image, job.load, &problem)) ||
        !assign(&job, &job.image, &problem) ||
        (job.save && !file_can_be_written(job.save, &problem)))
        return report(STATUS_BAD_INPUT, &problem);
    return session_run(serial, run, &job);
}
