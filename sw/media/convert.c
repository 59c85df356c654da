// Runs libdsk at arm's length. It prints, and a damaged file can crash it, so it works in a child
// process, under a time limit, on copies in a folder of its own.
#include "media/image.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <libdsk.h> // after stdio.h: it uses size_t without declaring it

enum { TIME_LIMIT_SECONDS = 10, FILE_LIMIT = 16 << 20 };

typedef struct {
    char folder[PATH_MAX - 8];
    char from[PATH_MAX];
    char to[PATH_MAX];
} scratch_t;

static bool scratch_make(scratch_t *scratch, problem_t *cause) {
    const char *parent = getenv("TMPDIR");
    if (!parent || !*parent) parent = "/tmp";
    snprintf(scratch->folder, sizeof scratch->folder, "%s/tandy-disk-XXXXXX", parent);
    if (!mkdtemp(scratch->folder))
        return problem_set(cause, "no temporary folder in %s: %s", parent, strerror(errno));
    snprintf(scratch->from, sizeof scratch->from, "%s/from", scratch->folder);
    snprintf(scratch->to, sizeof scratch->to, "%s/to", scratch->folder);
    return true;
}

// libdsk's own temporary files may be there too.
static void scratch_remove(const scratch_t *scratch) {
    DIR *folder = opendir(scratch->folder);
    if (!folder) return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
    rmdir(scratch->folder);
}

static bool write_input(const char *path, const blob_t *from, const char *tail, problem_t *cause) {
    FILE *file = fopen(path, "wb");
    if (!file) return problem_set(cause, "%s: %s", path, strerror(errno));
    const bool written =
        fwrite(from->data, 1, from->size, file) == from->size && fputs(tail, file) >= 0;
    return (fclose(file) == 0 && written) || problem_set(cause, "%s: %s", path, strerror(errno));
}

static void confine_child(const scratch_t *scratch) {
    const int nowhere = open("/dev/null", O_WRONLY);
    dup2(nowhere, STDOUT_FILENO);
    dup2(nowhere, STDERR_FILENO);
    setenv("TMPDIR", scratch->folder, 1);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){FILE_LIMIT, FILE_LIMIT});
    // Ctrl-C reaches the whole process group, and is often the very reason for a write-back.
    signal(SIGINT, SIG_IGN);
    signal(SIGALRM, SIG_DFL);
    alarm(TIME_LIMIT_SECONDS);
}

static bool copy_image(const scratch_t *scratch, const char *from_driver, const char *to_driver) {
    DSK_PDRIVER from;
    DSK_PDRIVER to;
    return dsk_open(&from, scratch->from, from_driver, NULL) == DSK_ERR_OK &&
           dsk_creat(&to, scratch->to, to_driver, NULL) == DSK_ERR_OK &&
           dsk_copy(NULL, from, to) == DSK_ERR_OK && dsk_close(&to) == DSK_ERR_OK;
}

static bool run_child(const scratch_t *scratch, const char *from_driver, const char *to_driver,
                      problem_t *cause) {
    const pid_t child = fork();
    if (child < 0) return problem_set(cause, "cannot start libdsk: %s", strerror(errno));
    if (child == 0) {
        confine_child(scratch);
        _exit(copy_image(scratch, from_driver, to_driver) ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    // libdsk's own messages mislead: a short file is "No such file or directory".
    return status == 0 || problem_set(cause, "truncated or damaged: libdsk cannot convert it");
}

bool libdsk_convert(const blob_t *from, const char *tail, const char *from_driver, blob_t *to,
                    const char *to_driver, problem_t *cause) {
    scratch_t scratch;
    if (!scratch_make(&scratch, cause)) return false;
    const bool converted = write_input(scratch.from, from, tail, cause) &&
                           run_child(&scratch, from_driver, to_driver, cause) &&
                           file_read(scratch.to, FILE_LIMIT, to, cause);
    scratch_remove(&scratch);
    return converted;
}
