// A snapshot is gzip-compressed: a header, the contents, each disk, the RTL's state and the magic
// again. Most of it is the models' own structs, so it fits only the sources that wrote it.
#include "host/snapshot.h"

#include "common/file.h"
#include "common/memory.h"
#include "state_layout.h"

#include <errno.h>
#include <stdlib.h>
#include <zlib.h>

enum { FORMAT_VERSION = 1, RTL_STATE_LIMIT = 1 << 20 };

static const char MAGIC[16] = "tandysim state\n";

typedef struct {
    char magic[sizeof MAGIC];
    uint32_t version;
    uint32_t layout; // a checksum of the sources that define the state
} header_t;

typedef struct {
    uint64_t clock, reset_until;
    tandy1000sl_in_t in;
    tandy1000sl_out_t out;
    tandy1000sl_memories_t memories;
    bool has_c;
    tandy1000sl_t c;
    uint32_t rtl_size;
    computer_devices_t devices;
    drive_t drives[DISKETTE_DRIVES]; // of a pointer, only whether it is NULL counts
} contents_t;

static bool put(gzFile file, const void *data, size_t size) {
    return !size || gzwrite(file, data, (unsigned)size) == (int)size;
}

static bool get(gzFile file, void *data, size_t size) {
    return gzread(file, data, (unsigned)size) == (int)size;
}

static bool write_all(const char *path, const contents_t *contents, const blob_t *rtl) {
    header_t header = {.version = FORMAT_VERSION, .layout = STATE_LAYOUT};
    memcpy(header.magic, MAGIC, sizeof MAGIC);
    gzFile file = gzopen(path, "wb1");
    if (!file) return false;
    bool ok = put(file, &header, sizeof header) && put(file, contents, sizeof *contents);
    for (size_t unit = 0; ok && unit < DISKETTE_DRIVES; unit++)
        ok = !contents->drives[unit].disk || put(file, contents->drives[unit].disk, sizeof(disk_t));
    ok = ok && put(file, rtl->data, rtl->size) && put(file, MAGIC, sizeof MAGIC);
    return gzclose(file) == Z_OK && ok;
}

static bool write_file(const char *path, const contents_t *contents, const blob_t *rtl,
                       problem_t *problem) {
    draft_t draft;
    if (!draft_begin(&draft, path, problem)) return false;
    if (write_all(draft.temp, contents, rtl)) return draft_commit(&draft, problem);
    problem_set(problem, "%s: cannot write: %s", path, strerror(errno));
    draft_discard(&draft);
    return false;
}

bool snapshot_save(const char *path, computer_t *computer, const drives_t *drives,
                   problem_t *problem) {
    sim_t *sim = &computer->sim;
    contents_t *contents = must_allocate(sizeof *contents);
    sim_state_t state = {.c = &contents->c};
    sim_save(sim, &state);
    contents->clock = sim->clock;
    contents->reset_until = computer->reset_until;
    contents->in = sim->in;
    contents->out = sim->out;
    contents->memories = sim->memories;
    contents->has_c = state.c != NULL;
    contents->rtl_size = (uint32_t)state.rtl.size;
    contents->devices = computer->devices;
    memcpy(contents->drives, drives->drive, sizeof contents->drives);
    const bool ok = sim->failed || write_file(path, contents, &state.rtl, problem);
    free(state.rtl.data);
    free(contents);
    return ok;
}

static bool read_header(gzFile file, const char *path, problem_t *problem) {
    header_t header;
    if (!get(file, &header, sizeof header) || memcmp(header.magic, MAGIC, sizeof MAGIC) != 0)
        return problem_set(problem, "%s: not a snapshot", path);
    if (header.version != FORMAT_VERSION)
        return problem_set(problem,
                           "%s: a snapshot of format version %u, and this program reads %d", path,
                           header.version, FORMAT_VERSION);
    return header.layout == STATE_LAYOUT ||
           problem_set(problem,
                       "%s: saved by another version of the models; make the snapshot again", path);
}

// Asks for a byte past the end, which makes zlib check the CRC of it all.
static bool read_body(gzFile file, contents_t *contents, drives_t *drives, blob_t *rtl) {
    if (gzdirect(file) || !get(file, contents, sizeof *contents)) return false;
    for (size_t unit = 0; unit < DISKETTE_DRIVES; unit++) {
        if (!contents->drives[unit].disk) continue;
        disk_t *disk = must_allocate(sizeof *disk);
        drives->drive[unit] = (drive_t){disk, contents->drives[unit].closes_at, .fileless = true};
        if (!get(file, disk, sizeof *disk)) return false;
    }
    if (contents->rtl_size > RTL_STATE_LIMIT) return false;
    *rtl = (blob_t){must_allocate(contents->rtl_size), contents->rtl_size};
    int error = Z_OK;
    char end[sizeof MAGIC + 1];
    return get(file, rtl->data, rtl->size) && gzread(file, end, sizeof end) == sizeof MAGIC &&
           gzerror(file, &error) && error == Z_OK;
}

static bool restore(const char *path, contents_t *contents, const blob_t *rtl, computer_t *computer,
                    problem_t *problem) {
    sim_t *sim = &computer->sim;
    const engine_t engine = sim->options.engine;
    const bool needs_rtl = engine == ENGINE_RTL || engine == ENGINE_LOCKSTEP;
    if ((needs_rtl && !rtl->size) || (engine != ENGINE_RTL && !contents->has_c))
        return problem_set(problem,
                           "%s: holds only the %s side, so the %s engine cannot load it; one saved "
                           "with --engine lockstep fits every engine",
                           path, contents->has_c ? "C" : "RTL", ENGINES[engine].name);
    sim->clock = contents->clock;
    sim->in = contents->in;
    sim->out = contents->out;
    sim->memories = contents->memories;
    computer->reset_until = contents->reset_until;
    computer->devices = contents->devices;
    sim_load(sim, &(sim_state_t){&contents->c, *rtl});
    return true;
}

bool snapshot_load(const char *path, computer_t *computer, drives_t *drives, problem_t *problem) {
    gzFile file = gzopen(path, "rb");
    if (!file) return problem_set(problem, "%s: cannot open: %s", path, strerror(errno));
    contents_t *contents = must_allocate(sizeof *contents);
    blob_t rtl = {0};
    const bool ok = read_header(file, path, problem) &&
                    (read_body(file, contents, drives, &rtl) ||
                     problem_set(problem, "%s: the snapshot is damaged or cut short", path)) &&
                    restore(path, contents, &rtl, computer, problem);
    gzclose(file);
    free(rtl.data);
    free(contents);
    drives_update(drives);
    return ok;
}
