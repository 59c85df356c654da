// Writing: the IBM System 34 (MFM) and 3740 (FM) track layouts, a byte and then a cell at a time.
#include "parts/upd765/upd765_internal.h"

enum { CLOCK_CELLS = 0xAAAA, LINE_MASK = 0x1F, SYNC_BYTE = 0xA1, GAP3_OF_ZERO = 256 };

typedef struct {
    uint8_t gap_byte, gap4a, gap1, zeros;
} layout_t;

static const layout_t *layout(const upd765_t *chip) {
    static const layout_t fm_layout = {.gap_byte = 0xFF, .gap4a = 40, .gap1 = 26, .zeros = 6};
    static const layout_t mfm_layout = {.gap_byte = 0x4E, .gap4a = 80, .gap1 = 50, .zeros = 12};
    return mfm(chip) ? &mfm_layout : &fm_layout;
}

void upd765_start_writing(upd765_t *chip, upd765_state_t state, upd765_field_t field) {
    enter(chip, state);
    chip->field = field;
    chip->line = 0;
}

// The length of the gap that leads up to the field.
static unsigned gap_bytes(const upd765_t *chip) {
    if (chip->field == UPD765_FIELD_INDEX) return layout(chip)->gap4a;
    if (chip->field == UPD765_FIELD_DATA) return gap2_bytes(chip);
    if (chip->sectors == 0) return layout(chip)->gap1;
    return chip->gpl ? chip->gpl : GAP3_OF_ZERO;
}

static uint8_t mark(const upd765_t *chip) {
    if (chip->field == UPD765_FIELD_INDEX) return MARK_INDEX;
    if (chip->field == UPD765_FIELD_ID) return MARK_ID;
    return command_is(chip, UPD765_WRITE_DELETED) ? MARK_DELETED : MARK_DATA;
}

static uint8_t next_byte(const upd765_t *chip) {
    switch (chip->state) {
    case UPD765_W_ZEROS: return 0;
    case UPD765_W_SYNC: return SYNC_BYTE;
    case UPD765_W_MARK: return mark(chip);
    case UPD765_W_BODY:
        if (command_is(chip, UPD765_FORMAT) && chip->field == UPD765_FIELD_DATA) return chip->dtl;
        return chip->asked ? chip->data : 0;
    case UPD765_W_CRC: return chip->crc >> 8; // adding this byte brings the low one up
    default: return layout(chip)->gap_byte;
    }
}

// Puts the bits of a byte into every second cell.
static unsigned data_cells(unsigned byte) {
    byte = (byte | byte << 4) & 0x0F0F;
    byte = (byte | byte << 2) & 0x3333;
    return (byte | byte << 1) & 0x5555;
}

static uint16_t encode(const upd765_t *chip, uint8_t byte) {
    const bool index = chip->field == UPD765_FIELD_INDEX;
    const unsigned data = data_cells(byte);
    if (chip->state == UPD765_W_SYNC) return index ? MFM_INDEX_SYNC : MFM_SYNC;
    if (mfm(chip)) { // a clock only between two zeros
        const unsigned neighbours = (chip->line & LINE_NEXT) << 15 | data << 1 | data >> 1;
        return (uint16_t)(data | (CLOCK_CELLS & ~neighbours));
    }
    if (chip->state != UPD765_W_MARK) return (uint16_t)(data | CLOCK_CELLS);
    return (uint16_t)(data | (CLOCK_CELLS & (index ? FM_INDEX : FM_ID)));
}

static void start_gap(upd765_t *chip, upd765_field_t field) {
    enter(chip, UPD765_W_GAP);
    chip->field = field;
}

static void end_field(upd765_t *chip) {
    if (chip->field == UPD765_FIELD_ID) {
        start_gap(chip, UPD765_FIELD_DATA);
        return;
    }
    if (command_is(chip, UPD765_FORMAT)) {
        chip->id[UPD765_R]++;
        if (++chip->sectors != chip->eot && !chip->tc) {
            start_gap(chip, UPD765_FIELD_ID);
            return;
        }
    }
    enter(chip, UPD765_W_TAIL);
    chip->holes = 0;
}

static void after_mark(upd765_t *chip) {
    if (chip->field == UPD765_FIELD_INDEX) {
        start_gap(chip, UPD765_FIELD_ID);
    } else {
        enter(chip, UPD765_W_BODY);
        upd765_ask_host(chip, 0);
    }
}

static void after_body_byte(upd765_t *chip, uint8_t byte) {
    // Format keeps its own N, which sets the size whatever the IDs claim.
    if (chip->field == UPD765_FIELD_ID && chip->bytes < UPD765_N) chip->id[chip->bytes] = byte;
    upd765_ask_host(chip, chip->bytes + 1U);
    if (last_of(chip, upd765_body_bytes(chip))) enter(chip, UPD765_W_CRC);
}

static void make_byte(upd765_t *chip) {
    const uint8_t byte = next_byte(chip);
    chip->cells = encode(chip, byte);
    chip->crc = chip->state == UPD765_W_ZEROS ? CRC_PRESET : crc_add(chip->crc, byte);
    switch (chip->state) {
    case UPD765_W_GAP:
        if (last_of(chip, gap_bytes(chip))) enter(chip, UPD765_W_ZEROS);
        break;
    case UPD765_W_ZEROS:
        if (last_of(chip, layout(chip)->zeros))
            enter(chip, mfm(chip) ? UPD765_W_SYNC : UPD765_W_MARK);
        break;
    case UPD765_W_SYNC:
        if (last_of(chip, SYNC_BYTES)) enter(chip, UPD765_W_MARK);
        break;
    case UPD765_W_MARK: after_mark(chip); break;
    case UPD765_W_BODY: after_body_byte(chip, byte); break;
    case UPD765_W_CRC:
        if (last_of(chip, CRC_BYTES)) end_field(chip);
        break;
    default: chip->bytes = 1; break; // W_TAIL
    }
}

// One gap byte carries the CRC out of the precompensation line; Format goes on to the index hole.
static bool tail_done(const upd765_t *chip) {
    return chip->state == UPD765_W_TAIL && chip->bytes != 0 &&
           (chip->holes != 0 || !command_is(chip, UPD765_FORMAT));
}

static void stop_writing(upd765_t *chip, bool fault) {
    if (fault) chip->st0 |= UPD765_ST0_EC;
    if (fault || command_is(chip, UPD765_FORMAT))
        upd765_finish(chip);
    else
        upd765_end_sector(chip);
}

void upd765_write_cell(upd765_t *chip, bool fault) {
    if (chip->count == 0) {
        if (tail_done(chip)) {
            stop_writing(chip, fault);
            return;
        }
        make_byte(chip);
    }
    chip->line = (chip->line << 1 | chip->cells >> (BYTE_CELLS - 1)) & LINE_MASK;
    chip->cells = (uint16_t)(chip->cells << 1);
    chip->wda = chip->line & LINE_NOW;
    upd765_count_cell(chip);
}
