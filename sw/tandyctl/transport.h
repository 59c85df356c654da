// Bytes to and from a board's FT231X, through libftdi1.
#ifndef TANDYCTL_TRANSPORT_H
#define TANDYCTL_TRANSPORT_H

#include "common/problem.h"

#include <stddef.h>
#include <stdint.h>

enum {
    TRANSPORT_MAX_BOARDS = 32,
    TRANSPORT_FIFO_BYTES = 512, // what the chip can keep while nobody reads
    TRANSPORT_READ_BYTES = 16384,
};

typedef struct {
    char serial[64], product[128];
} board_name_t;

typedef struct transport transport_t;

// Finds the boards without disturbing them. It fails, and says why, if there is none.
bool transport_list(board_name_t names[TRANSPORT_MAX_BOARDS], size_t *count, problem_t *problem);

// Opens the board with this serial number, or for NULL the only board. Until it is closed, a
// signal that would end the program makes reading and writing fail instead.
transport_t *transport_open(const char *serial, problem_t *problem);

// Gives the chip back to the kernel's serial driver, and then obeys any such signal.
void transport_close(transport_t *transport);

const board_name_t *transport_name(const transport_t *transport);

bool transport_write(transport_t *transport, const uint8_t *data, size_t size, problem_t *problem);

// Takes what has come, which may be nothing, within a few milliseconds.
bool transport_read(transport_t *transport, uint8_t data[TRANSPORT_READ_BYTES], size_t *size,
                    problem_t *problem);

// The clock for deadlines.
uint64_t transport_microseconds(void);

#endif
