#include "parts/eeprom93c46/eeprom93c46.h"

enum { PHASE_IDLE, PHASE_INSTRUCTION, PHASE_READ, PHASE_DATA, PHASE_ARMED, PHASE_DONE };
enum { OP_EXTENDED, OP_WRITE, OP_READ, OP_ERASE };
enum { EXTENDED_EWDS, EXTENDED_WRAL, EXTENDED_ERAL, EXTENDED_EWEN };
enum { OP_SHIFT = 6, EXTENDED_SHIFT = 4, LAST_ADDRESS = EEPROM93C46_WORDS - 1 };
enum { INSTRUCTION_BITS = 8, WORD_BITS = 16, ERASED = 0xFFFF };
enum { PROGRAMMING_CLOCKS = 65535 }; // 2.3 ms

static void arm_erase(eeprom93c46_t *chip) {
    chip->shift = ERASED;
    chip->phase = PHASE_ARMED;
}

static void decode_extended(eeprom93c46_t *chip, unsigned operation) {
    switch (operation) {
    case EXTENDED_WRAL: chip->phase = PHASE_DATA; break;
    case EXTENDED_ERAL: arm_erase(chip); break;
    default:
        chip->enabled = operation == EXTENDED_EWEN;
        chip->phase = PHASE_DONE;
        break;
    }
}

static void decode(eeprom93c46_t *chip, uint8_t instruction) {
    const unsigned operation = instruction >> OP_SHIFT;
    chip->all = operation == OP_EXTENDED;
    chip->out.mem_addr_o = chip->all ? 0 : instruction & LAST_ADDRESS;
    chip->bits = 0;
    switch (operation) {
    case OP_WRITE: chip->phase = PHASE_DATA; break;
    case OP_ERASE: arm_erase(chip); break;
    case OP_READ:
        chip->shift = 0; // the dummy bit
        chip->phase = PHASE_READ;
        break;
    default: decode_extended(chip, instruction >> EXTENDED_SHIFT); break;
    }
}

static void shift_in(eeprom93c46_t *chip, bool bit) {
    chip->shift = (uint16_t)(chip->shift << 1 | bit);
    chip->bits++;
}

static void shift_out(eeprom93c46_t *chip, uint16_t next_word) {
    if (chip->bits == 0) {
        chip->shift = next_word;
        chip->out.mem_addr_o = (chip->out.mem_addr_o + 1) & LAST_ADDRESS;
    } else {
        chip->shift = (uint16_t)(chip->shift << 1);
    }
    chip->bits = (chip->bits + 1) % WORD_BITS;
}

static void clock_bit(eeprom93c46_t *chip, const eeprom93c46_in_t *in) {
    switch (chip->phase) {
    case PHASE_IDLE:
        if (!in->di_i) break; // zeros may come before the start bit
        chip->phase = PHASE_INSTRUCTION;
        chip->bits = 0;
        chip->show_status = false;
        break;
    case PHASE_INSTRUCTION:
        shift_in(chip, in->di_i);
        if (chip->bits == INSTRUCTION_BITS) decode(chip, (uint8_t)chip->shift);
        break;
    case PHASE_DATA:
        shift_in(chip, in->di_i);
        if (chip->bits == WORD_BITS) chip->phase = PHASE_ARMED;
        break;
    case PHASE_READ: shift_out(chip, in->mem_rdata_i); break;
    default: break;
    }
}

static void deselect(eeprom93c46_t *chip) {
    if (chip->phase == PHASE_ARMED && chip->enabled) {
        chip->busy = PROGRAMMING_CLOCKS;
        chip->show_status = true;
        chip->out.mem_we_o = 1;
        chip->out.mem_wdata_o = chip->shift;
    }
    chip->phase = PHASE_IDLE;
}

// The array is written in the first clocks; the rest of the time is only the wait that cells need.
static void program(eeprom93c46_t *chip) {
    chip->busy--;
    chip->out.mem_we_o = chip->all && chip->out.mem_addr_o != LAST_ADDRESS;
    chip->out.mem_addr_o += chip->out.mem_we_o;
}

void eeprom93c46_init(eeprom93c46_t *chip) {
    *chip = (eeprom93c46_t){.phase = PHASE_IDLE};
}

void eeprom93c46_tick(eeprom93c46_t *chip, const eeprom93c46_in_t *in) {
    if (in->reset_i) {
        eeprom93c46_init(chip);
        return;
    }
    if (chip->busy) {
        program(chip);
    } else if (!in->cs_i) {
        deselect(chip);
    } else if (in->sk_i && !chip->sk) {
        clock_bit(chip, in);
    }
    chip->sk = in->sk_i;

    const bool reading = chip->phase == PHASE_READ;
    chip->out.do_oe = in->cs_i && (reading || chip->show_status);
    chip->out.do_o = chip->out.do_oe && (reading ? chip->shift >> (WORD_BITS - 1) : !chip->busy);
}

uint32_t eeprom93c46_quiet(const eeprom93c46_t *chip, const eeprom93c46_in_t *in, uint64_t now) {
    (void)now;
    if (chip->out.mem_we_o) return 0;
    return chip->busy && in->cs_i ? chip->busy - 1 : QUIET_FOREVER;
}

void eeprom93c46_skip(eeprom93c46_t *chip, const eeprom93c46_in_t *in, uint64_t now,
                      uint32_t clocks) {
    (void)in;
    (void)now;
    chip->busy -= clocks < chip->busy ? clocks : chip->busy;
}
