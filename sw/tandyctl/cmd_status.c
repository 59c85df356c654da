// tandyctl list, status and reset: the commands that take nothing but a board.
#include "firmware/builtin.h"
#include "media/bytes.h"
#include "tandyctl/commands.h"
#include "tandyctl/drive.h"
#include "tandyctl/firmware.h"

#include <stdio.h>

int cmd_list(int argc, char **argv) {
    const option_t options[] = {{0}};
    const usage_t usage = {"tandyctl list", NULL,
                           "Prints the serial number and name of each ULX3S board.", options};
    status_t status;
    problem_t problem;
    board_name_t names[TRANSPORT_MAX_BOARDS];
    size_t count;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (!transport_list(names, &count, &problem)) return report(STATUS_NO_LINK, &problem);
    for (size_t i = 0; i < count; i++)
        printf("%s\t%s\n", names[i].serial, names[i].product);
    return STATUS_OK;
}

static bool show_firmware(session_t *session) {
    uint16_t firmware, fonts[MAP_CHARGEN_BANK];
    file_name_t name = {"built-in"};
    bool builtin_fonts;
    le16_get_all(fonts, BUILTIN_CHARGEN, MAP_CHARGEN_BANK);
    if (!remote_get(session->link, REG_FIRMWARE, &firmware, &session->problem) ||
        !remote_compare(session->link, firmware_chargen(firmware), fonts, &builtin_fonts,
                        &session->problem))
        return false;
    if (firmware & FIRMWARE_ROM_LOADED &&
        !remote_read_name(session->link, firmware_rom_name(firmware), &name, &session->problem))
        return false;
    printf("ROM:      %s\nFonts:    %s\n", name.text, builtin_fonts ? "built-in" : "loaded");
    return true;
}

static bool show_drive(session_t *session, unsigned unit) {
    uint16_t state;
    file_name_t name = {"empty"};
    if (!drive_read_state(session, unit, &state) ||
        (state & DRIVE_PRESENT && !drive_read_name(session, state, &name)))
        return false;
    printf("Drive %c:  %s", drive_letter(unit), name.text);
    if (state & DRIVE_PRESENT) printf(", %d tracks", state & DRIVE_80_TRACK ? 80 : 40);
    printf("%s%s%s\n", state & DRIVE_PROTECTED ? ", write-protected" : "",
           state & DRIVE_UNSAVED ? ", unsaved writes" : "", state & DRIVE_LAMP ? ", lamp on" : "");
    return true;
}

static bool show_status(session_t *session, void *context) {
    (void)context;
    uint16_t picture, rejected;
    printf("Board:    %s, %s\n", session->name->serial, session->name->product);
    if (!show_firmware(session) || !show_drive(session, 0) || !show_drive(session, 1) ||
        !remote_get(session->link, REG_PICTURE, &picture, &session->problem) ||
        !remote_get(session->link, REG_REJECTED, &rejected, &session->problem))
        return false;
    printf("Picture:  %s\n", !(picture & PICTURE_LOCKED) ? "none"
                             : picture & PICTURE_MONO    ? "monochrome"
                                                         : "colour");
    printf("Link:     version %d, damaged frames: %u\n", LINK_VERSION, rejected);
    return true;
}

static bool reset(session_t *session, void *context) {
    (void)context;
    return remote_set(session->link, REG_RESET, 0, &session->problem);
}

static int run_plain(int argc, char **argv, const char *name, const char *summary, job_t *job) {
    const char *serial = NULL;
    const option_t options[] = {SERIAL_OPTION(&serial), {0}};
    const usage_t usage = {name, NULL, summary, options};
    status_t status;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    return session_run(serial, job, NULL);
}

int cmd_status(int argc, char **argv) {
    return run_plain(argc, argv, "tandyctl status", "Shows the board's ROM, disks and picture.",
                     show_status);
}

int cmd_reset(int argc, char **argv) {
    return run_plain(argc, argv, "tandyctl reset",
                     "Restarts the machine. Its ROM, disks and settings stay.", reset);
}
