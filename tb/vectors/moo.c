#include "vectors/moo.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum {
    TAG_SIZE = 4,
    CHUNK_HEADER_SIZE = 8,
    FILE_HEADER_SIZE = 12, // version, number of tests, CPU
    CELL_SIZE = 5,
    ALL_REGISTERS = (1 << MOO_REGISTERS) - 1,
    SMALLEST_TEST = 64,
};

// Where the fields lie in the record of a clock.
enum {
    CLOCK_PINS = 0,
    CLOCK_BUS = 1,
    CLOCK_BHE = 8,
    CLOCK_DATA = 9,
    CLOCK_STATUS = 11,
    CLOCK_TSTATE = 12,
    CLOCK_QUEUE = 13,
    CLOCK_SIZE = 15,
};

const moo_register_t moo_registers[MOO_REGISTERS] = {
    {"AX", I8086_AX}, {"BX", I8086_BX}, {"CX", I8086_CX}, {"DX", I8086_DX},       {"CS", I8086_CS},
    {"SS", I8086_SS}, {"DS", I8086_DS}, {"ES", I8086_ES}, {"SP", I8086_SP},       {"BP", I8086_BP},
    {"SI", I8086_SI}, {"DI", I8086_DI}, {"IP", I8086_IP}, {"flags", I8086_FLAGS},
};

typedef struct {
    const uint8_t *data;
    size_t size;
} span_t;

static uint16_t get16(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] | bytes[1] << 8);
}

static uint32_t get32(const uint8_t *bytes) {
    return get16(bytes) | (uint32_t)get16(bytes + 2) << 16;
}

static span_t span_after(span_t span, size_t size) {
    return (span_t){span.data + size, span.size - size};
}

moo_cell_t moo_cell(moo_list_t ram, size_t n) {
    const uint8_t *record = ram.data + n * CELL_SIZE;
    return (moo_cell_t){get32(record), record[4]};
}

moo_clock_t moo_clock(moo_list_t clocks, size_t n) {
    static const uint8_t statuses[] = {I8086_INTA,     I8086_IO_READ,   I8086_IO_WRITE,
                                       I8086_MEM_READ, I8086_MEM_WRITE, I8086_HALT,
                                       I8086_FETCH,    I8086_PASSIVE};
    const uint8_t *record = clocks.data + n * CLOCK_SIZE;
    return (moo_clock_t){
        .address = get32(record + CLOCK_BUS),
        .data = get16(record + CLOCK_DATA),
        .ale = record[CLOCK_PINS] & 1,
        .bheb = record[CLOCK_BHE],
        .status = statuses[record[CLOCK_STATUS]],
        .tstate = record[CLOCK_TSTATE],
        .queue_status = record[CLOCK_QUEUE],
    };
}

// ---- Chunks ----

// Splits the first chunk off `rest`, unless it is cut short.
static bool take_chunk(span_t *rest, const uint8_t **tag, span_t *body) {
    if (rest->size < CHUNK_HEADER_SIZE) return false;
    *tag = rest->data;
    *body = (span_t){rest->data + CHUNK_HEADER_SIZE, get32(rest->data + TAG_SIZE)};
    if (body->size > rest->size - CHUNK_HEADER_SIZE) return false;
    *rest = span_after(*rest, CHUNK_HEADER_SIZE + body->size);
    return true;
}

// Chunks of other kinds are passed over, as the format asks, but they must be whole.
static bool find_chunk(span_t chunks, const char *wanted, span_t *found, problem_t *problem) {
    *found = (span_t){0};
    while (chunks.size) {
        const uint8_t *tag;
        span_t body;
        if (!take_chunk(&chunks, &tag, &body)) return problem_set(problem, "a chunk is cut short");
        if (memcmp(tag, wanted, TAG_SIZE) == 0) *found = body;
    }
    return found->data || problem_set(problem, "no '%s' chunk", wanted);
}

static bool find_list(span_t chunks, const char *tag, size_t record_size, moo_list_t *list,
                      problem_t *problem) {
    span_t body;
    if (!find_chunk(chunks, tag, &body, problem)) return false;
    if (body.size < 4 || (uint64_t)get32(body.data) * record_size != body.size - 4)
        return problem_set(problem, "the size of the '%s' chunk does not fit its count", tag);
    *list = (moo_list_t){body.data + 4, get32(body.data)};
    return true;
}

// ---- Tests ----

static bool parse_registers(span_t chunks, unsigned required, uint16_t *reg, problem_t *problem) {
    span_t body;
    if (!find_chunk(chunks, "REGS", &body, problem)) return false;
    const unsigned mask = body.size >= 2 ? get16(body.data) : 0;
    if (mask > ALL_REGISTERS || body.size != 2 + 2 * (size_t)__builtin_popcount(mask))
        return problem_set(problem, "the size of the 'REGS' chunk does not fit its mask");
    if (required & ~mask) return problem_set(problem, "the initial state lacks a register");
    for (unsigned n = 0; n < MOO_REGISTERS; n++) {
        if (!(mask >> n & 1)) continue;
        body = span_after(body, 2);
        reg[moo_registers[n].operand] = get16(body.data);
    }
    return true;
}

static bool parse_state(span_t test, const char *tag, unsigned required, moo_state_t *state,
                        problem_t *problem) {
    span_t chunks;
    if (!find_chunk(test, tag, &chunks, problem) ||
        !parse_registers(chunks, required, state->reg, problem) ||
        !find_list(chunks, "RAM ", CELL_SIZE, &state->ram, problem) ||
        !find_list(chunks, "QUEU", 1, &state->queue, problem))
        return false;
    if (state->queue.count > I8086_QUEUE_SIZE)
        return problem_set(problem, "the queue holds more than %d bytes", I8086_QUEUE_SIZE);
    for (size_t n = 0; n < state->ram.count; n++) {
        if (moo_cell(state->ram, n).address >= MOO_MEMORY_SIZE)
            return problem_set(problem, "an address lies beyond 1 MB");
    }
    return true;
}

static bool check_clocks(moo_list_t clocks, problem_t *problem) {
    for (size_t n = 0; n < clocks.count; n++) {
        const uint8_t *record = clocks.data + n * CLOCK_SIZE;
        if (record[CLOCK_STATUS] > I8086_PASSIVE || record[CLOCK_TSTATE] > I8086_TW ||
            record[CLOCK_QUEUE] > I8086_QS_SUBSEQUENT || record[CLOCK_BHE] > 1)
            return problem_set(problem, "clock %zu has a field out of range", n);
    }
    return true;
}

static bool parse_test(span_t body, moo_test_t *test, problem_t *problem) {
    if (body.size < 4) return problem_set(problem, "a chunk is cut short");
    body = span_after(body, 4); // an index, which the published files leave at 0
    if (!find_list(body, "NAME", 1, &test->name, problem) ||
        !find_list(body, "BYTS", 1, &test->bytes, problem) ||
        !find_list(body, "CYCL", CLOCK_SIZE, &test->clocks, problem) ||
        !parse_state(body, "INIT", ALL_REGISTERS, &test->before, problem))
        return false;
    if (!test->bytes.count) return problem_set(problem, "the instruction has no bytes");
    test->after = test->before;
    return parse_state(body, "FINA", 0, &test->after, problem) &&
           check_clocks(test->clocks, problem);
}

static bool parse_tests(span_t rest, size_t promised, moo_file_t *file, problem_t *problem) {
    while (rest.size) {
        const uint8_t *tag;
        span_t body;
        problem_t cause;
        if (!take_chunk(&rest, &tag, &body))
            return problem_set(problem, "cut short after %zu tests", file->count);
        if (memcmp(tag, "TEST", TAG_SIZE) != 0) continue;
        if (file->count == promised)
            return problem_set(problem, "more tests than the %zu in the header", promised);
        if (!parse_test(body, &file->tests[file->count], &cause))
            return problem_set(problem, "test %zu: %s", file->count, cause.text);
        file->count++;
    }
    return file->count == promised ||
           problem_set(problem, "%zu tests, but the header says %zu", file->count, promised);
}

static bool parse_file(span_t rest, moo_file_t *file, problem_t *problem) {
    const uint8_t *tag;
    span_t header;
    if (!take_chunk(&rest, &tag, &header) || memcmp(tag, "MOO ", TAG_SIZE) != 0 ||
        header.size < FILE_HEADER_SIZE)
        return problem_set(problem, "not a MOO file");
    if (memcmp(header.data + 8, "8086", 4) != 0)
        return problem_set(problem, "these tests are not for the 8086");
    const size_t promised = get32(header.data + 4);
    if (!promised) return problem_set(problem, "holds no tests");
    if (promised > rest.size / SMALLEST_TEST)
        return problem_set(problem, "too short for the %zu tests in the header", promised);
    file->tests = calloc(promised, sizeof *file->tests);
    if (!file->tests) return problem_set(problem, "out of memory");
    return parse_tests(rest, promised, file, problem);
}

// ---- The file ----

static bool decompress(gzFile stream, uint8_t **data, size_t *size, problem_t *problem) {
    enum { MIB = 1 << 20 };
    for (int got = MIB; got == MIB; *size += (size_t)got) {
        if (*size >= (size_t)MOO_MAX_MIB * MIB)
            return problem_set(problem, "holds %d MiB or more", MOO_MAX_MIB);
        uint8_t *larger = realloc(*data, *size + MIB);
        if (!larger) return problem_set(problem, "out of memory");
        *data = larger;
        got = gzread(stream, larger + *size, MIB);
        int error;
        gzerror(stream, &error);
        if (error == Z_ERRNO) return problem_set(problem, "%s", strerror(errno));
        if (error == Z_BUF_ERROR) return problem_set(problem, "the compressed data is cut short");
        if (error != Z_OK) return problem_set(problem, "the compressed data is damaged");
    }
    return true;
}

bool moo_read(const char *path, moo_file_t *file, problem_t *problem) {
    *file = (moo_file_t){0};
    gzFile stream = gzopen(path, "rb");
    if (!stream) return problem_set(problem, "%s: %s", path, strerror(errno));
    size_t size = 0;
    problem_t cause;
    const bool whole = decompress(stream, &file->data, &size, &cause);
    gzclose(stream);
    if (whole && parse_file((span_t){file->data, size}, file, &cause)) return true;
    moo_free(file);
    return problem_set(problem, "%s: %s", path, cause.text);
}

void moo_free(moo_file_t *file) {
    free(file->data);
    free(file->tests);
    *file = (moo_file_t){0};
}
