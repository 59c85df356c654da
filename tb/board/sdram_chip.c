#include "board/sdram_chip.h"

#include "common/timebase.h"

#define AT_LEAST_NS(ns) (((ns)*315 + 10999) / 11000)

// In clocks.
enum {
    T_POWER_UP = AT_LEAST_NS(200000),
    T_RCD = AT_LEAST_NS(20),
    T_RP = AT_LEAST_NS(20),
    T_RAS = AT_LEAST_NS(44),
    T_RC = AT_LEAST_NS(70), // and tRFC
    T_WR = 2,
    T_MRD = 2,
    T_REFRESH = CLOCKS_FROM_US(64000) / SDRAM_ROWS,
    T_REFRESH_LATE = 4 * T_REFRESH,
};

enum { A10 = 1 << 10, MODE_CL2_BURST1 = 0x020, FIRST_REFRESHES = 8 };

static void require(sdram_chip_t *chip, bool good, const char *violation) {
    if (!good && !chip->violation) chip->violation = violation;
}

static uint64_t later(uint64_t a, uint64_t b) {
    return a > b ? a : b;
}

void sdram_chip_power_on(sdram_chip_t *chip, uint32_t seed) {
    chip->seed = seed;
    chip->noise.state = seed;
    chip->idle_from = T_POWER_UP;
}

uint16_t sdram_chip_peek(const sdram_chip_t *chip, uint32_t address) {
    rng_t at_power_on = {(uint64_t)chip->seed << 32 | address};
    return chip->changes[address] ^ (uint16_t)rng_next(&at_power_on);
}

static void require_idle(sdram_chip_t *chip, const sdram_bank_t *bank) {
    require(chip, chip->precharged, "no precharge after power-on");
    require(chip, !bank->open, "a bank is still open");
    require(chip, chip->clock >= bank->idle_from, "tRP, tWR, tRAS or tRC: a bank is still busy");
}

static void occupy_all_banks(sdram_chip_t *chip, unsigned clocks) {
    for (unsigned bank = 0; bank < SDRAM_BANKS; bank++)
        require_idle(chip, &chip->banks[bank]);
    chip->idle_from = chip->clock + clocks;
}

static void activate(sdram_chip_t *chip, sdram_bank_t *bank, uint16_t row) {
    require(chip, chip->mode_loaded, "an access before the mode is loaded");
    require_idle(chip, bank);
    *bank = (sdram_bank_t){.open = true, .row = row, .opened = chip->clock};
}

static void transfer(sdram_chip_t *chip, sdram_bank_t *bank, const sdram_pins_t *pins) {
    const bool write = pins->command == SDRAM_WRITE;
    require(chip, bank->open, "a read or write with no open row");
    require(chip, chip->clock >= bank->opened + T_RCD, "tRCD");
    require(chip, (pins->a & ~(SDRAM_COLUMNS - 1)) == A10, "no auto precharge, or a wide column");
    const uint64_t precharge = later(chip->clock + (write ? T_WR : 1), bank->opened + T_RAS);
    bank->open = false;
    bank->idle_from = later(precharge + T_RP, bank->opened + T_RC);

    const uint32_t address =
        ((uint32_t)pins->ba * SDRAM_ROWS + bank->row) * SDRAM_COLUMNS + pins->a % SDRAM_COLUMNS;
    const uint16_t word = sdram_chip_peek(chip, address);
    if (write) {
        require(chip, pins->dq_oe, "a write with nothing on the data lines");
        const unsigned lanes = (pins->dqm & 1 ? 0 : 0x00FF) | (pins->dqm & 2 ? 0 : 0xFF00);
        chip->changes[address] ^= (word ^ pins->dq) & lanes;
    } else {
        require(chip, pins->dqm == 0, "a masked read");
        chip->reading = true;
        chip->read_data = word;
    }
}

static void execute(sdram_chip_t *chip, const sdram_pins_t *pins) {
    require(chip, chip->clock >= chip->idle_from, "power-up time, tRP, tRFC or tMRD");
    switch (pins->command) {
    case SDRAM_ACTIVE: activate(chip, &chip->banks[pins->ba], pins->a); break;
    case SDRAM_READ:
    case SDRAM_WRITE: transfer(chip, &chip->banks[pins->ba], pins); break;
    case SDRAM_PRECHARGE:
        require(chip, pins->a & A10, "a precharge of one bank");
        chip->precharged = true;
        occupy_all_banks(chip, T_RP);
        break;
    case SDRAM_REFRESH:
        occupy_all_banks(chip, T_RC);
        chip->refreshes++;
        chip->refresh_due += T_REFRESH;
        break;
    case SDRAM_LOAD_MODE:
        require(chip, pins->a == MODE_CL2_BURST1 && pins->ba == 0, "an unsupported mode");
        require(chip, chip->refreshes >= FIRST_REFRESHES, "too few refreshes after power-on");
        occupy_all_banks(chip, T_MRD);
        chip->mode_loaded = true;
        chip->refresh_due = chip->clock + T_REFRESH;
        break;
    default: require(chip, false, "a burst stop");
    }
}

uint16_t sdram_chip_clock(sdram_chip_t *chip, const sdram_pins_t *pins) {
    // Data appears after the edge that follows READ, and lingers past the next.
    require(chip, !(pins->dq_oe && (chip->reading || chip->driving)), "both drive the data lines");
    chip->driving = chip->reading;
    chip->reading = false;
    const uint16_t dq = chip->driving ? chip->read_data : (uint16_t)rng_next(&chip->noise);

    if (pins->command != SDRAM_NOP) execute(chip, pins);
    require(chip, !chip->mode_loaded || chip->clock <= chip->refresh_due + T_REFRESH_LATE,
            "refresh has fallen behind");
    chip->clock++;
    return dq;
}
