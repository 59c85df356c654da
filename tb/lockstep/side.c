#include "lockstep/side.h"

#include "common/memory.h"

#include <stdlib.h>
#include <string.h>

static uint8_t *mask_without_enables(const pin_list_t *inputs) {
    uint8_t *mask = must_allocate(inputs->size);
    for (size_t i = 0; i < inputs->count; i++)
        if (strncmp(inputs->pins[i].name, "ce_", 3) != 0)
            pin_set(&inputs->pins[i], mask, UINT32_MAX);
    return mask;
}

void side_open(side_t *side, side_kind_t kind, const part_t *part, uint32_t seed) {
    *side = (side_t){.kind = kind, .part = part, .rng = {seed}};
    if (kind == SIDE_RTL) {
        side->model = part->rtl->create(seed);
        return;
    }
    side->model = must_allocate(part->state_size);
    part->init(side->model);
    if (kind == SIDE_SKIP) {
        side->held = must_allocate(part->inputs.size);
        side->held_mask = mask_without_enables(&part->inputs);
    }
}

void side_close(side_t *side) {
    if (side->kind == SIDE_RTL)
        side->part->rtl->destroy(side->model);
    else
        free(side->model);
    free(side->held);
    free(side->held_mask);
}

static bool inputs_held(const side_t *side, const uint8_t *in) {
    uint8_t changes = 0;
    for (size_t i = 0; i < side->part->inputs.size; i++)
        changes |= (in[i] ^ side->held[i]) & side->held_mask[i];
    return !changes;
}

// Pays the owed clocks in two parts, since the machine may also skip twice with no tick between.
static void catch_up(side_t *side, uint64_t now) {
    const uint32_t first = rng_one_in(&side->rng, 2) ? rng_below(&side->rng, side->owed) : 0;
    const uint32_t second = side->owed - first;
    if (first) side->part->skip(side->model, side->held, now - side->owed, first);
    side->part->skip(side->model, side->held, now - second, second);
    side->owed = 0;
}

static void tick_lazily(side_t *side, uint64_t now, const void *in) {
    if (side->owed < side->quiet && inputs_held(side, in)) {
        side->owed++;
        return;
    }
    if (side->owed) catch_up(side, now);
    side->part->tick(side->model, in);
    memcpy(side->held, in, side->part->inputs.size);
    side->quiet = side->part->quiet(side->model, in, now + 1);
}

void side_tick(side_t *side, uint64_t now, const void *in, void *out) {
    const part_t *part = side->part;
    switch (side->kind) {
    case SIDE_RTL: part->rtl->tick(side->model, in, out); return;
    case SIDE_C: part->tick(side->model, in); break;
    case SIDE_SKIP: tick_lazily(side, now, in); break;
    }
    memcpy(out, (const uint8_t *)side->model + part->out_offset, part->outputs.size);
}
