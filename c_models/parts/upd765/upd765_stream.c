// The uPD765A reading many cells at a time, for a board that streams.
#include "parts/upd765/upd765_internal.h"

uint32_t upd765_stream_cells(const upd765_t *chip) {
    if (!mfm(chip) || chip->request || chip->access != UPD765_NO_ACCESS) return 0;
    const bool data = chip->field == UPD765_FIELD_DATA;
    if (chip->state == UPD765_R_BODY) return data && !chip->nd ? BYTE_CELLS - chip->count : 0;
    if (chip->state != UPD765_HUNT) return 0;
    // Should the very next cell complete a sync byte, the first to matter are a data field's mark
    // and an ID's CRC.
    return (SYNC_BYTES + (data ? 0 : UPD765_ID_BYTES + CRC_BYTES)) * BYTE_CELLS;
}

// How many of the cells to come, all but the last at most, pass before a byte is complete. They
// are the low `count` bits of `line`, and those already taken lie above them.
static unsigned uneventful(const upd765_t *chip, uint32_t line, unsigned count) {
    if (chip->state != UPD765_HUNT) {
        const unsigned rest = BYTE_CELLS - 1U - chip->count;
        return rest < count ? rest : count - 1;
    }
    unsigned after = count - 1;
    while (after != 0 && (uint16_t)(line >> after) != MFM_SYNC)
        after--;
    return count - 1 - after;
}

void upd765_take_cells(upd765_t *chip, unsigned cells, unsigned count) {
    const uint32_t line = (uint32_t)chip->cells << count | chip->flux << (count - 1) | cells;
    while (count != 0) {
        const unsigned passed = uneventful(chip, line, count);
        count -= passed;
        chip->cells = (uint16_t)(line >> count);
        chip->rdw_seen ^= passed & 1;
        if (chip->state != UPD765_HUNT) chip->count += passed;
        chip->flux = line >> --count & 1;
        upd765_close_window(chip);
    }
}

uint8_t upd765_stream_take(upd765_t *chip) {
    chip->request = false;
    chip->out.drq_o = 0;
    return chip->data;
}
