#include "chips/buffer_blue/pass.h"

#include "chips/buffer_blue/internal.h"
#include "common/timebase.h"

static bool at_rest(const buffer_blue_t *chip, const buffer_blue_in_t *in) {
    return chip->cycle.phase == BB_IDLE && chip->owner == BB_CPU && !chip->rest && !chip->owed &&
           chip->fast == chip->ports.fast && chip->rdy && !chip->out.reset_o &&
           i8237_asleep(&chip->dma, bb_dma_requests(in));
}

// The divider wrapped on the clock before the CPU edge, so OSCIN is counted from that edge on.
uint32_t buffer_blue_passable(const buffer_blue_t *chip, const buffer_blue_in_t *in, uint64_t now,
                              uint32_t clocks) {
    const unsigned period = buffer_blue_refresh_period(&chip->ports);
    if (!at_rest(chip, in) || chip->timer >= period) return 0;
    const uint32_t oscin = (uint32_t)rate_count(RATE_24M, now - 1, clocks);
    const uint32_t in_time = chip->fast ? oscin / BB_FAST_DIVISOR : oscin / BB_SLOW_DIVISOR;
    const uint32_t before_refresh = (period - 1 - chip->timer) >> !chip->fast;
    return in_time < before_refresh ? in_time : before_refresh;
}

uint32_t buffer_blue_pass(buffer_blue_t *chip, uint64_t now, uint32_t cpu_clocks,
                          const bb_plain_cycle_t *last) {
    const uint32_t oscin = cpu_clocks * (chip->fast ? BB_FAST_DIVISOR : BB_SLOW_DIVISOR);
    const uint32_t clocks = (uint32_t)rate_clocks_before(RATE_24M, now - 1, oscin) + 1;
    chip->divider = rate_enabled(RATE_24M, now + clocks - 1);
    chip->timer += (uint16_t)(cpu_clocks << !chip->fast);
    if (last) {
        bb_cycle_t *cycle = &chip->cycle;
        cycle->kind = last->kind;
        cycle->address = last->address;
        cycle->decode = buffer_blue_decode_memory(&chip->ports, last->address);
        cycle->word = !bb_is_odd(cycle) && !last->bheb;
        bb_drive_bus(chip);
    }
    return clocks;
}
