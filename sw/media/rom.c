#include "media/rom.h"

#include "common/file.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum {
    HALF_SET = ROM_SIZE / 2,
    BIOS_STEP = 0x2000,
    FILE_LIMIT = 16 * ROM_SIZE, // generous, so that a wrong size gets the better message
    BLANK = 0xFF,
    RESET_FROM_END = 16, // the 8086 starts at FFFF0
    ROM_WINDOW = 0xE0000,
    ADDRESS_SPACE = 0x100000,
    OP_JMP_NEAR = 0xE9,
    OP_JMP_FAR = 0xEA,
    OP_JMP_SHORT = 0xEB,
    OP_CLI = 0xFA,
    OP_CLD = 0xFC,
};

// How much the bytes at a reset address look like a BIOS's, from least to most.
typedef enum { NO_JUMP, NEAR_JUMP, FAR_JUMP } jump_t;

// `end` is the byte after the one that would be at FFFFF.
static jump_t reset_jump(const uint8_t *end) {
    const uint8_t *code = end - RESET_FROM_END;
    if (*code == OP_CLI) code++;
    if (*code == OP_CLD) code++;
    if (*code == OP_JMP_NEAR || *code == OP_JMP_SHORT) return NEAR_JUMP;
    const int target = (code[3] | code[4] << 8) * 16 + (code[1] | code[2] << 8);
    return *code == OP_JMP_FAR && target >= ROM_WINDOW && target < ADDRESS_SPACE ? FAR_JUMP
                                                                                 : NO_JUMP;
}

// The published dumps invert the top address bit, which puts page 7 in the middle.
static bool is_in_dump_order(const uint8_t *set) {
    return reset_jump(set + HALF_SET) >= reset_jump(set + ROM_SIZE);
}

static jump_t image_jump(const uint8_t *data, size_t size) {
    return reset_jump(data + (size == ROM_SIZE && is_in_dump_order(data) ? HALF_SET : size));
}

static bool is_image_size(size_t size) {
    return size == ROM_SIZE || (size > 0 && size <= ROM_PAGE_SIZE && size % BIOS_STEP == 0);
}

static bool is_blank(const uint8_t *pair) {
    return pair[0] == pair[1] && (pair[0] == BLANK || pair[0] == 0);
}

// In one chip of a pair, every other byte of the reset jump and of the date after it lies half as
// far from the end as it should.
static bool looks_like_half(const uint8_t *data, size_t size) {
    const uint8_t *half = data + size - RESET_FROM_END / 2;
    const jump_t jump = reset_jump(data + size);
    const bool even = half[0] == OP_JMP_FAR && half[2] >= ROM_WINDOW >> 12;
    const bool odd = isdigit(half[2]) && half[3] == '/' && isdigit(half[4]) && isdigit(half[5]);
    const bool no_code = is_blank(data + size - RESET_FROM_END) && !is_blank(half);
    return jump == NO_JUMP && (even || odd || no_code);
}

static void place(uint8_t *rom, const uint8_t *data, size_t size) {
    if (size == ROM_SIZE && is_in_dump_order(data)) {
        memcpy(rom, data + HALF_SET, HALF_SET);
        memcpy(rom + HALF_SET, data, HALF_SET);
    } else {
        memset(rom, BLANK, ROM_SIZE - size);
        memcpy(rom + ROM_SIZE - size, data, size);
    }
}

bool rom_from_memory(uint8_t rom[ROM_SIZE], const char *name, const uint8_t *data, size_t size,
                     problem_t *problem) {
    const bool may_be_small_half = size < ROM_PAGE_SIZE && is_image_size(2 * size);
    if (size == HALF_SET || (may_be_small_half && looks_like_half(data, size)))
        return problem_set(problem, "%s: this is half of an even/odd pair; give both files", name);
    if (!is_image_size(size))
        return problem_set(problem,
                           "%s: wrong size for a ROM, %zu bytes (a set is 512K; a plain BIOS is 8K "
                           "to 64K, in steps of 8K)",
                           name, size);
    place(rom, data, size);
    return true;
}

static void interleave(uint8_t *whole, const blob_t *even, const blob_t *odd) {
    for (size_t i = 0; i < even->size; i++) {
        whole[2 * i] = even->data[i];
        whole[2 * i + 1] = odd->data[i];
    }
}

static bool check_halves(const blob_t halves[2], const char *const paths[], problem_t *problem) {
    for (int i = 0; i < 2; i++)
        if (!is_image_size(2 * halves[i].size))
            return problem_set(problem,
                               "%s: wrong size for half of a ROM pair, %zu bytes (256K, or 4K to "
                               "32K in steps of 4K)",
                               paths[i], halves[i].size);
    if (halves[0].size != halves[1].size)
        return problem_set(problem,
                           "%s and %s: not a pair, as the sizes differ (%zu and %zu bytes)",
                           paths[0], paths[1], halves[0].size, halves[1].size);
    if (memcmp(halves[0].data, halves[1].data, halves[0].size) == 0)
        return problem_set(problem, "%s and %s: the same half twice, not an even/odd pair",
                           paths[0], paths[1]);
    return true;
}

// The right order is the one that gives a reset jump.
static bool load_pair(uint8_t *rom, const blob_t halves[2], const char *const paths[],
                      problem_t *problem) {
    if (!check_halves(halves, paths, problem)) return false;
    const size_t size = 2 * halves[0].size;
    uint8_t *given = calloc(2, size);
    if (!given) return problem_set(problem, "%s: out of memory", paths[0]);
    uint8_t *swapped = given + size;
    interleave(given, &halves[0], &halves[1]);
    interleave(swapped, &halves[1], &halves[0]);
    const int preference = (int)image_jump(given, size) - (int)image_jump(swapped, size);
    if (preference) place(rom, preference > 0 ? given : swapped, size);
    free(given);
    return preference || problem_set(problem,
                                     "%s and %s: not one even and one odd half (the reset jump "
                                     "does not tell them apart)",
                                     paths[0], paths[1]);
}

bool rom_load(uint8_t rom[ROM_SIZE], const char *const paths[], size_t count, problem_t *problem) {
    if (count < 1 || count > ROM_MAX_FILES)
        return problem_set(problem, "a ROM is one file or an even/odd pair, not %zu files", count);
    blob_t files[ROM_MAX_FILES] = {{0}};
    bool loaded = file_read(paths[0], FILE_LIMIT, &files[0], problem);
    if (loaded && count == 1)
        loaded = rom_from_memory(rom, paths[0], files[0].data, files[0].size, problem);
    else if (loaded)
        loaded = file_read(paths[1], FILE_LIMIT, &files[1], problem) &&
                 load_pair(rom, files, paths, problem);
    free(files[0].data);
    free(files[1].data);
    return loaded;
}
