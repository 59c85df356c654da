// Reads the MOO files of the SingleStepTests/8086 suite, compressed with gzip or not.
#ifndef VECTORS_MOO_H
#define VECTORS_MOO_H

#include "common/problem.h"
#include "parts/i8086/i8086.h"

#include <stddef.h>

enum {
    MOO_MAX_MIB = 256, // after decompression
    MOO_MEMORY_SIZE = 1 << 20,
    MOO_REGISTERS = 14,
};

// The registers in the order of the file.
typedef struct {
    const char *name;
    i8086_operand_t operand;
} moo_register_t;

extern const moo_register_t moo_registers[MOO_REGISTERS];

// Records of one size, left as they are in the file.
typedef struct {
    const uint8_t *data;
    size_t count;
} moo_list_t;

typedef struct {
    uint16_t reg[I8086_REGISTERS]; // by i8086_operand_t
    moo_list_t ram, queue;
} moo_state_t;

typedef struct {
    moo_list_t name, bytes, clocks;
    moo_state_t before, after; // `after` has all registers, changed or not
} moo_test_t;

typedef struct {
    uint8_t *data;
    moo_test_t *tests;
    size_t count;
} moo_file_t;

typedef struct {
    uint32_t address;
    uint8_t value;
} moo_cell_t;

// The pins during one clock, coded as the CPU model codes them.
typedef struct {
    uint32_t address; // meaningful in T1
    uint16_t data;    // meaningful in T3
    uint8_t ale, bheb, status, tstate, queue_status;
} moo_clock_t;

// Checks the whole file, so nothing that is read from it later can be out of range.
bool moo_read(const char *path, moo_file_t *file, problem_t *problem);
void moo_free(moo_file_t *file);

moo_cell_t moo_cell(moo_list_t ram, size_t n);
moo_clock_t moo_clock(moo_list_t clocks, size_t n);

#endif
