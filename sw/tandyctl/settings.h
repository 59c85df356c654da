// The EEPROM on the board.
#ifndef TANDYCTL_SETTINGS_H
#define TANDYCTL_SETTINGS_H

#include "media/eeprom.h"
#include "tandyctl/session.h"

static inline bool settings_read(session_t *session, eeprom_image_t *image) {
    return remote_read(session->link, MAP_EEPROM, image->words, EEPROM_IMAGE_WORDS, NULL,
                       &session->problem);
}

// It is small enough to go in one request, so it is never half written.
static inline bool settings_write(session_t *session, const eeprom_image_t *image) {
    return remote_load(session->link, region_at(MAP_EEPROM, EEPROM_IMAGE_WORDS), image->words, NULL,
                       &session->problem);
}

#endif
