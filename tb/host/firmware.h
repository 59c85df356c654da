// Fills the machine's ROMs and EEPROM from the user's files, or with the project's own contents.
#ifndef HOST_FIRMWARE_H
#define HOST_FIRMWARE_H

#include "host/options.h"
#include "machine/drives.h"
#include "media/eeprom.h"

typedef struct {
    const char *path; // NULL if the EEPROM has no file
    bool exists;
    eeprom_image_t saved; // what the file holds
} eeprom_file_t;

bool firmware_load_roms(tandy1000sl_memories_t *memories, const run_options_t *options,
                        problem_t *problem);

// Whether the ROMs that the options name, if any, are those in the memories of a snapshot.
bool firmware_matches(const tandy1000sl_memories_t *memories, const run_options_t *options,
                      problem_t *problem);

// Without a file, it has a snapshot's contents, or defaults that follow the disks in the drives.
bool firmware_load_eeprom(eeprom_file_t *file, const drives_t *drives, const run_options_t *options,
                          problem_t *problem);

// Writes the file if it is new or the contents have changed.
bool firmware_save_eeprom(const eeprom_file_t *file, const tandy1000sl_memories_t *memories,
                          problem_t *problem);

#endif
