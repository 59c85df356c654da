#include "host/firmware.h"

#include "common/file.h"
#include "common/memory.h"
#include "firmware/builtin.h"
#include "media/rom.h"

#include <errno.h>
#include <stdlib.h>
#include <unistd.h>

bool firmware_load_roms(tandy1000sl_memories_t *memories, const run_options_t *options,
                        problem_t *problem) {
    memcpy(memories->chargen, BUILTIN_CHARGEN, sizeof memories->chargen);
    if (options->chargen && !chargen_load(memories->chargen, options->chargen, problem))
        return false;
    if (options->roms.count)
        return rom_load(memories->rom, options->roms.items, options->roms.count, problem);
    return rom_from_memory(memories->rom, "the built-in ROM", BUILTIN_BIOS, sizeof BUILTIN_BIOS,
                           problem);
}

bool firmware_matches(const tandy1000sl_memories_t *memories, const run_options_t *options,
                      problem_t *problem) {
    tandy1000sl_memories_t *named = must_allocate(sizeof *named);
    bool ok = firmware_load_roms(named, options, problem);
    const char *other = NULL;
    if (options->roms.count && memcmp(named->rom, memories->rom, sizeof named->rom) != 0)
        other = options->roms.items[0];
    if (options->chargen && memcmp(named->chargen, memories->chargen, sizeof named->chargen) != 0)
        other = options->chargen;
    if (ok && other)
        ok = problem_set(problem, "%s: saved with another ROM than %s", options->load_state, other);
    free(named);
    return ok;
}

// Drive B is fitted if the run ever puts a disk in it.
static eeprom_fitted_t fitted(const drives_t *drives, const run_options_t *options) {
    eeprom_fitted_t fitted = {.diskette = drives->drive[0].disk != NULL, .drives = 1};
    for (unsigned unit = 0; unit < DISKETTE_DRIVES; unit++) {
        const disk_t *disk = drives->drive[unit].disk;
        fitted.eighty_track[unit] = disk && disk->eighty_track;
        if (disk) fitted.drives = unit + 1;
    }
    for (size_t i = 0; i < options->actions.count; i++) {
        const action_t *action = &options->actions.items[i];
        if (action->kind == ACTION_INSERT && action->unit == 1) fitted.drives = 2;
    }
    return fitted;
}

bool firmware_load_eeprom(eeprom_file_t *file, const drives_t *drives, const run_options_t *options,
                          problem_t *problem) {
    *file = (eeprom_file_t){.path = options->eeprom};
    eeprom_image_defaults(&file->saved, fitted(drives, options));
    if (options->load_state)
        memcpy(file->saved.words, drives->sim->memories.eeprom, sizeof file->saved.words);
    if (file->path) {
        file->exists = access(file->path, F_OK) == 0 || errno != ENOENT;
        if (!(file->exists ? eeprom_image_load(&file->saved, file->path, problem)
                           : file_can_be_written(file->path, problem)))
            return false;
    }
    eeprom_image_t image = file->saved;
    for (size_t i = 0; i < options->settings.count; i++)
        if (!eeprom_image_set(&image, options->settings.items[i], problem)) return false;
    memcpy(drives->sim->memories.eeprom, image.words, sizeof image.words);
    return true;
}

bool firmware_save_eeprom(const eeprom_file_t *file, const tandy1000sl_memories_t *memories,
                          problem_t *problem) {
    eeprom_image_t image;
    memcpy(image.words, memories->eeprom, sizeof image.words);
    const bool changed = memcmp(image.words, file->saved.words, sizeof image.words) != 0;
    if (!file->path || (file->exists && !changed)) return true;
    if (!eeprom_image_save(&image, file->path, problem)) return false;
    fprintf(stderr, "%s: %s\n", file->path, file->exists ? "saved" : "created from the defaults");
    return true;
}
