#include "chips/buffer_blue/pass.h"

#include "chips/buffer_blue/internal.h"
#include "common/timebase.h"

// DACK, TC and the memories let go a clock after the 8237A does, so the bus must be its no longer.
bool buffer_blue_passable(const buffer_blue_t *chip) {
    return chip->cycle.phase == BB_IDLE && !buffer_blue_dma_begun(chip) &&
           (chip->owner != BB_HELD || chip->cycle.kind == BB_REFRESH) && chip->out.dack1b_o &&
           chip->out.fddmackb_o && chip->out.dack3b_o && chip->fast == chip->ports.fast &&
           chip->rdy && !chip->out.reset_o;
}

bool buffer_blue_held_up(const buffer_blue_t *chip) {
    const bb_cycle_t *cycle = &chip->cycle;
    return cycle->phase == BB_T2 && !cycle->waits && !chip->rdy && chip->fast == chip->ports.fast;
}

void buffer_blue_end_pass(buffer_blue_t *chip, uint64_t edge) {
    chip->divider = rate_enabled(RATE_24M, edge);
    bb_drive_bus(chip);
}

// The divider wrapped on the clock before the CPU edge, so OSCIN is counted from that edge on.
uint64_t buffer_blue_edge_after(const buffer_blue_t *chip, uint64_t edge, uint32_t n) {
    const uint32_t oscin = n * (chip->fast ? BB_FAST_DIVISOR : BB_SLOW_DIVISOR);
    return edge + rate_clocks_before(RATE_24M, edge, oscin) + 1;
}

uint32_t buffer_blue_edges_before(const buffer_blue_t *chip, uint64_t edge, uint64_t clock) {
    if (clock <= edge) return 0;
    const uint32_t oscin = (uint32_t)rate_count(RATE_24M, edge, clock - 1 - edge);
    return chip->fast ? oscin / BB_FAST_DIVISOR : oscin / BB_SLOW_DIVISOR;
}

uint32_t buffer_blue_idle_edges(const buffer_blue_t *chip, uint8_t dma_requests) {
    const unsigned period = buffer_blue_refresh_period(&chip->ports);
    const bool idle = chip->owner == BB_CPU && !chip->owed && chip->timer < period &&
                      i8237_asleep(&chip->dma, dma_requests);
    return idle ? (period - 1 - chip->timer) >> !chip->fast : 0;
}

void buffer_blue_coast(buffer_blue_t *chip, uint32_t edges) {
    chip->timer += (uint16_t)(edges << !chip->fast);
    chip->rest = edges < chip->rest ? (uint8_t)(chip->rest - edges) : 0;
}

void buffer_blue_pass_cycle(buffer_blue_t *chip, bb_cpu_cycle_t passed) {
    bb_cycle_t *cycle = &chip->cycle;
    cycle->kind = passed.kind;
    cycle->address = passed.address;
    cycle->decode = passed.kind >= BB_FETCH
                        ? buffer_blue_decode_memory(&chip->ports, passed.address)
                        : bb_decode_port((uint16_t)passed.address);
    cycle->word = !bb_is_odd(cycle) && !passed.bheb;
}

uint32_t buffer_blue_begin_refresh(buffer_blue_t *chip) {
    bb_start_refresh(chip);
    chip->out.cpuale_o = 0;
    return chip->cycle.address;
}

void buffer_blue_end_refresh(buffer_blue_t *chip) {
    chip->cycle.phase = BB_IDLE;
}

bool buffer_blue_plain_transfer(const buffer_blue_t *chip, bb_transfer_t *transfer) {
    enum { SOUND_CHANNEL = 1, DISKETTE_CHANNEL = 2 };
    enum { TIMER_STEPS_OF_S1 = 2 }; // after which a refresh waits for the transfer
    enum { ODD_TIMING = I8237_COMMAND_COMPRESSED | I8237_COMMAND_EXTENDED_WRITE };
    const i8237_t *dma = &chip->dma;
    const i8237_channel_t *channel = &dma->channels[dma->channel];
    const unsigned type = channel->mode & I8237_MODE_TYPE;
    const bool diskette = dma->channel == DISKETTE_CHANNEL;
    *transfer = (bb_transfer_t){bb_dma_address(chip, diskette, false), chip->fast ? 2 : 1, diskette,
                                type == I8237_TYPE_WRITE};
    return dma->state == I8237_S1 && (diskette || dma->channel == SOUND_CHANNEL) &&
           (type == I8237_TYPE_READ || type == I8237_TYPE_WRITE) && !(dma->command & ODD_TIMING) &&
           channel->count.current != 0 && !chip->owed &&
           chip->timer + (unsigned)TIMER_STEPS_OF_S1 < buffer_blue_refresh_period(&chip->ports);
}

// Until S4 ends, the 8237A only goes from state to state.
void buffer_blue_pass_transfer(buffer_blue_t *chip, const bb_transfer_t *transfer,
                               uint8_t dma_requests) {
    buffer_blue_pass_held(chip, BB_TRANSFER_STATES * transfer->edges - 1);
    chip->dma.state = I8237_S4;
    buffer_blue_pass_edge(chip, true, dma_requests);
}

void buffer_blue_end_transfer(buffer_blue_t *chip, const bb_transfer_t *transfer, uint8_t data) {
    bb_cycle_t *cycle = &chip->cycle;
    cycle->kind = BB_DMA;
    cycle->address = transfer->address;
    cycle->decode = bb_decode_dma(&chip->ports, transfer->address);
    cycle->word = false;
    cycle->data = data;
    cycle->drive = transfer->to_memory ? BB_DRIVE_AD : BB_DRIVE_IOD;
    chip->out.dack1b_o = transfer->diskette;
    chip->out.fddmackb_o = !transfer->diskette;
}

bool buffer_blue_single_transfer(const buffer_blue_t *chip) {
    const i8237_channel_t *channel = &chip->dma.channels[chip->dma.channel];
    return (channel->mode & I8237_MODE_SERVICE) == I8237_SERVICE_SINGLE;
}

void buffer_blue_leave_transfer(buffer_blue_t *chip) {
    chip->cycle.drive = BB_DRIVE_NONE;
    chip->out.dack1b_o = chip->out.fddmackb_o = 1;
}
