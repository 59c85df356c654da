// Lets Buffer Blue pass whole CPU clocks at once, for a caller that runs the cycles of the CPU, DMA
// and refresh itself. A pass begins and ends just after a CPU edge, between bus cycles, and its
// pins are out of date in between. A CPU edge is named by the number of its clock.
#ifndef CHIPS_BUFFER_BLUE_PASS_H
#define CHIPS_BUFFER_BLUE_PASS_H

#include "chips/buffer_blue/buffer_blue.h"

// A CPU cycle that is not split in two.
typedef struct {
    uint32_t address;
    uint8_t kind; // bb_kind_t
    bool bheb;
} bb_cpu_cycle_t;

bool buffer_blue_passable(const buffer_blue_t *chip);
void buffer_blue_end_pass(buffer_blue_t *chip, uint64_t edge);

// The nth edge after `edge`, and how many there are before `clock`.
uint64_t buffer_blue_edge_after(const buffer_blue_t *chip, uint64_t edge, uint32_t n);
uint32_t buffer_blue_edges_before(const buffer_blue_t *chip, uint64_t edge, uint64_t clock);

// How many edges may come before the chip has work of its own, and passing that many or fewer.
uint32_t buffer_blue_idle_edges(const buffer_blue_t *chip, uint8_t dma_requests);
void buffer_blue_coast(buffer_blue_t *chip, uint32_t edges);

// One edge of the arbiter, the refresh timer and the 8237A.
void buffer_blue_pass_edge(buffer_blue_t *chip, bool rqgtb, uint8_t dma_requests);

// A few edges of the refresh timer alone, as within a refresh cycle.
void buffer_blue_pass_held(buffer_blue_t *chip, unsigned edges);

// Whether RDYIN is holding up a cycle, so that a pass may also begin and end within that wait.
bool buffer_blue_held_up(const buffer_blue_t *chip);

// Leaves what this cycle would, apart from the byte in passage.
void buffer_blue_pass_cycle(buffer_blue_t *chip, bb_cpu_cycle_t passed);

// A refresh cycle has four edges between these. The first returns its address.
uint32_t buffer_blue_begin_refresh(buffer_blue_t *chip);
void buffer_blue_end_refresh(buffer_blue_t *chip);

static inline bool buffer_blue_refresh_next(const buffer_blue_t *chip) {
    return chip->owner == BB_HELD && chip->owed;
}

enum { BB_TRANSFER_STATES = 4 };

// A DMA transfer between memory and the sound chip or the diskette.
typedef struct {
    uint32_t address;
    uint8_t edges; // in each of its states
    bool diskette, to_memory;
} bb_transfer_t;

// Whether the transfer just begun has the ordinary timing, no TC, and no refresh in its way.
bool buffer_blue_plain_transfer(const buffer_blue_t *chip, bb_transfer_t *transfer);

// Takes all of its edges, given the requests at the last.
void buffer_blue_pass_transfer(buffer_blue_t *chip, const bb_transfer_t *transfer,
                               uint8_t dma_requests);

// Call after its last edge. Then end the pass, unless the transfer is a single one: after that, the
// chip may let go of the device and pass on, by one more edge at least.
void buffer_blue_end_transfer(buffer_blue_t *chip, const bb_transfer_t *transfer, uint8_t data);
bool buffer_blue_single_transfer(const buffer_blue_t *chip);
void buffer_blue_leave_transfer(buffer_blue_t *chip);

// Once it has, the pass must end or take the transfer.
static inline bool buffer_blue_dma_begun(const buffer_blue_t *chip) {
    return chip->dma.state > I8237_S0;
}

#endif
