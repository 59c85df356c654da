// tandyctl flash. openFPGALoader does the work, over the same FT231X.
#include "common/file.h"
#include "tandyctl/commands.h"
#include "tandyctl/drive.h"

#include <errno.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

#define LOADER "openFPGALoader"
#define DEFAULT_BITSTREAM "build/ulx3s.bit"

enum { FILE_LIMIT = 16 << 20, HEADER_LIMIT = 4096, MAX_ARGUMENTS = 8 };

extern char **environ;

// An ECP5 bitstream has a preamble after its comments.
static bool check_bitstream(const char *path, problem_t *problem) {
    static const uint8_t PREAMBLE[] = {0xFF, 0xFF, 0xBD, 0xB3};
    blob_t file;
    if (!file_read(path, FILE_LIMIT, &file, problem)) return false;
    bool found = false;
    for (size_t at = 0; !found && at < HEADER_LIMIT && at + sizeof PREAMBLE <= file.size; at++)
        found = memcmp(file.data + at, PREAMBLE, sizeof PREAMBLE) == 0;
    free(file.data);
    return found || problem_set(problem, "%s: not an ECP5 bitstream", path);
}

// Configuring the FPGA loses its disks. A board that cannot be talked to has none that we could
// save.
static status_t check_drives(transport_t *transport) {
    session_t session = {0};
    session.link = link_open(transport, &session.problem);
    if (!session.link) return STATUS_OK;
    status_t status = STATUS_OK;
    if (!drive_check_saved(&session, 0) || !drive_check_saved(&session, 1))
        status =
            report(link_broken(session.link) ? STATUS_NO_LINK : STATUS_FAILED, &session.problem);
    link_close(session.link);
    return status;
}

static bool run_loader(const char *path, const char *serial, bool sram, problem_t *problem) {
    const char *arguments[MAX_ARGUMENTS + 1] = {LOADER, "--board", "ulx3s", "--bitstream", path};
    size_t count = 5;
    if (!sram) arguments[count++] = "--write-flash";
    if (*serial) {
        arguments[count++] = "--ftdi-serial";
        arguments[count++] = serial;
    }
    pid_t child;
    int status;
    const int error = posix_spawnp(&child, LOADER, NULL, NULL, (char *const *)arguments, environ);
    if (error == ENOENT)
        return problem_set(problem, LOADER " is not installed; Debian calls it openfpgaloader");
    if (error) return problem_set(problem, "cannot run " LOADER ": %s", strerror(error));
    return (waitpid(child, &status, 0) == child && WIFEXITED(status) && !WEXITSTATUS(status)) ||
           problem_set(problem, "%s: " LOADER " could not write it to the board", path);
}

int cmd_flash(int argc, char **argv) {
    const char *serial = NULL;
    bool sram = false, force = false;
    const option_t options[] = {
        {"--sram", NULL, "configure the FPGA until power-off, and leave its flash", option_flag,
         &sram},
        FORCE_OPTION(&force),
        SERIAL_OPTION(&serial),
        {0},
    };
    const usage_t usage = {"tandyctl flash", "[FILE]",
                           "Writes a bitstream (default " DEFAULT_BITSTREAM ") to the board.",
                           options};
    status_t status;
    problem_t problem;
    if (!options_parse(&usage, &argc, argv, &status)) return status;
    if (argc > 2) return usage_error(&usage, "name one bitstream");
    const char *path = argc == 2 ? argv[1] : DEFAULT_BITSTREAM;
    if (!check_bitstream(path, &problem)) return report(STATUS_BAD_INPUT, &problem);

    transport_t *transport = transport_open(serial, &problem);
    if (!transport) return report(STATUS_NO_LINK, &problem);
    const board_name_t name = *transport_name(transport);
    if (!force) status = check_drives(transport);
    transport_close(transport);
    if (status != STATUS_OK || run_loader(path, name.serial, sram, &problem)) return status;
    return report(STATUS_FAILED, &problem);
}
