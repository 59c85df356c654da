// The execution phase: from selecting the drive, through sector after sector, to the result.
#include "parts/upd765/upd765_internal.h"

enum {
    FAULT_RESET_CLKS = 64, // 8 us at 8 MHz
    HLT_ROUNDS = 2,
    HUT_ROUNDS = 16,
    SMALLEST_SECTOR = 128,
    LARGEST_N = 7,
};

void upd765_finish(upd765_t *chip) {
    chip->state = UPD765_RESULT;
    chip->position = 0;
    chip->request = false;
    chip->head_timer = (uint8_t)(chip->hut * HUT_ROUNDS);
}

void upd765_hunt(upd765_t *chip) {
    enter(chip, UPD765_HUNT);
    chip->crc = CRC_PRESET;
    chip->count = 0;
}

static void search(upd765_t *chip) {
    upd765_hunt(chip);
    chip->field = UPD765_FIELD_ID;
    chip->holes = 0;
    chip->id_seen = false;
}

unsigned upd765_body_bytes(const upd765_t *chip) {
    if (chip->field == UPD765_FIELD_ID) return UPD765_ID_BYTES;
    const unsigned n = chip->id[UPD765_N];
    return SMALLEST_SECTOR << (n < LARGEST_N ? n : LARGEST_N);
}

// Whether this byte of the field passes to or from the host.
bool upd765_host_moves(const upd765_t *chip, unsigned byte) {
    if (chip->tc || byte >= upd765_body_bytes(chip)) return false;
    if (command_is(chip, UPD765_FORMAT)) return chip->field == UPD765_FIELD_ID;
    return chip->id[UPD765_N] != 0 || command_scans(chip) || byte < chip->dtl;
}

// A byte from the host is fetched while the one before it passes the head.
void upd765_ask_host(upd765_t *chip, unsigned byte) {
    chip->asked = upd765_host_moves(chip, byte);
    chip->request = chip->asked;
}

// An overrun stops the transfer as TC does, so the sector is still completed.
void upd765_count_cell(upd765_t *chip) {
    if (chip->count == OVERRUN_COUNT && chip->request) {
        chip->st1 |= UPD765_ST1_OR;
        chip->request = false;
        chip->tc = true;
    }
    chip->count = (chip->count + 1) % BYTE_CELLS;
}

// Moves the ID on as the data sheet's "Command Description" table has it.
void upd765_next_sector(upd765_t *chip) {
    const bool whole_track = command_is(chip, UPD765_READ_TRACK);
    const bool multi_track = (chip->opcode & UPD765_MT) && !whole_track;
    chip->sectors++;
    if ((whole_track ? chip->sectors : chip->id[UPD765_R]) != chip->eot) {
        chip->id[UPD765_R] += command_scans(chip) ? chip->dtl : 1;
        search(chip);
        return;
    }
    chip->id[UPD765_R] = 1;
    chip->id[UPD765_H] ^= multi_track;
    if (multi_track && !chip->hd) {
        chip->hd = 1;
        search(chip);
        return;
    }
    chip->id[UPD765_C]++;
    if (!chip->tc && !command_scans(chip)) chip->st1 |= UPD765_ST1_EN;
    upd765_finish(chip);
}

void upd765_end_sector(upd765_t *chip) {
    const bool hit = command_scans(chip) && !chip->scan_failed;
    const bool other_mark = (chip->st2 & UPD765_ST2_CM) && !(chip->opcode & UPD765_SK) &&
                            !command_is(chip, UPD765_READ_TRACK);
    const bool overrun = chip->st1 & UPD765_ST1_OR;
    if (hit && !overrun) {
        chip->st2 &= ~UPD765_ST2_SN;
        if (!chip->differs) chip->st2 |= UPD765_ST2_SH;
    }
    if (hit || other_mark || overrun)
        upd765_finish(chip);
    else
        upd765_next_sector(chip);
}

static void begin(upd765_t *chip) {
    search(chip);
    if (command_is(chip, UPD765_READ_TRACK) || command_is(chip, UPD765_FORMAT))
        chip->state = UPD765_INDEX;
}

static void check_drive(upd765_t *chip, const upd765_in_t *in) {
    if (!in->rdy_i) {
        chip->st0 |= UPD765_ST0_NR;
        upd765_finish(chip);
    } else if (in->wp_ts_i && command_writes(chip)) {
        chip->st1 |= UPD765_ST1_NW;
        upd765_finish(chip);
    } else if (chip->loaded) {
        begin(chip);
    } else {
        chip->loaded = true;
        chip->head_timer = (uint8_t)(chip->hlt * HLT_ROUNDS);
        chip->state = UPD765_LOAD;
    }
}

static void start_at_index(upd765_t *chip) {
    if (command_is(chip, UPD765_FORMAT))
        upd765_start_writing(chip, UPD765_W_GAP, UPD765_FIELD_INDEX);
    else
        chip->state = UPD765_HUNT;
}

static void give_up(upd765_t *chip) {
    if (chip->field == UPD765_FIELD_DATA) {
        chip->st1 |= UPD765_ST1_MA;
        chip->st2 |= UPD765_ST2_MD;
    } else {
        if (!chip->id_seen) chip->st1 |= UPD765_ST1_MA;
        if (chip->id_seen || command_is(chip, UPD765_READ_ID)) chip->st1 |= UPD765_ST1_ND;
    }
    upd765_finish(chip);
}

// Each level of RDW is the window of one cell.
static void watch_window(upd765_t *chip, const upd765_in_t *in) {
    if (in->rdw_i != chip->rdw_seen) upd765_close_window(chip);
    chip->flux |= in->rdd_i;
}

static void watch_write_clock(upd765_t *chip, const upd765_in_t *in) {
    if (in->wck_i && !chip->wck_seen) upd765_write_cell(chip, in->flt_tr0_i);
    chip->wck_seen = in->wck_i;
}

void upd765_transfer_clk(upd765_t *chip, const upd765_in_t *in) {
    const bool hunting = chip->state == UPD765_HUNT;
    if (chip->state == UPD765_SELECT) {
        if (last_of(chip, FAULT_RESET_CLKS)) check_drive(chip, in);
    } else if (!in->rdy_i) {
        chip->st0 |= UPD765_ST0_READY_CHANGED | UPD765_ST0_NR;
        upd765_finish(chip);
    } else if (chip->state == UPD765_LOAD) {
        if (round_ends(chip) && --chip->head_timer == 0) begin(chip);
    } else if (chip->state == UPD765_INDEX) {
        if (chip->holes) start_at_index(chip);
    } else if (hunting && chip->tc && chip->field == UPD765_FIELD_ID) {
        upd765_finish(chip);
    } else if (hunting && chip->holes == SEARCH_HOLES) {
        give_up(chip);
    } else if (upd765_reading(chip)) {
        watch_window(chip, in);
    } else {
        watch_write_clock(chip, in);
    }
}
