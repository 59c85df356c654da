// The host link's RTL alone behind the FT231X, with plain memory and a few lines of C where the
// machine would be. It runs many times faster than the whole board, and watches that the host never
// writes to anything that the machine is using.
#include "board/blocks/host_link.h"
#include "common/file.h"
#include "common/memory.h"
#include "common/rng.h"
#include "common/timebase.h"
#include "media/bytes.h"
#include "media/disk.h"
#include "tandyctl/protocol.h"
#include "usb/fpga.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MEMORY_WORDS = 1 << 25,
    NOWHERE = MEMORY_WORDS,
    DISK_WORDS = DISK_CYLINDERS * DISK_HEADS * MFM_TRACK_WORDS,
    WORD_CLOCKS = 916, // for a word to pass the head
    MAX_KEYS = 256,
};

static struct {
    void *link;
    host_link_in_t in;
    host_link_out_t out;
    rng_t rng;
    const char *fault;
    unsigned resets;

    uint16_t *memory;
    uint16_t power_on_word; // what it reads where nothing was written
    uint32_t longest_wait, wait, stuck_address;

    uint8_t keys[MAX_KEYS];
    size_t key_count;

    // The machine is turning the disk in a drive into this one.
    disk_t *next_disk;
    unsigned drive;
    uint64_t until_write;
    size_t disk_word;
} fpga;

// Words are kept relative to the power-on word, so that untouched memory costs nothing.
static uint16_t peek(uint32_t address) {
    return fpga.memory[address % MEMORY_WORDS] ^ fpga.power_on_word;
}

static void poke(uint32_t address, uint16_t word) {
    fpga.memory[address % MEMORY_WORDS] = word ^ fpga.power_on_word;
}

void fpga_power_on(uint32_t seed) {
    fpga.link = host_link_rtl.create(seed);
    fpga.rng = (rng_t){seed};
    fpga.memory = must_allocate(MEMORY_WORDS * sizeof *fpga.memory);
    fpga.power_on_word = (uint16_t)rng_next(&fpga.rng);
    fpga.stuck_address = NOWHERE;
    fpga.in = (host_link_in_t){.reset_i = 1, .rxd_i = 1, .key_ready_i = 1};
    for (int clock = 0; clock < 4; clock++)
        host_link_rtl.tick(fpga.link, &fpga.in, &fpga.out);
    fpga.in.reset_i = 0;
}

static uint32_t rom_address(void) {
    return MAP_ROM + fpga.out.rom_bank_o * MAP_ROM_BANK;
}

static uint32_t chargen_address(void) {
    return MAP_CHARGEN + fpga.out.chargen_bank_o * MAP_CHARGEN_BANK;
}

static uint32_t disk_address(unsigned drive, size_t word) {
    return (fpga.out.disk_buffer_o >> 2 * drive & 3U) * MAP_DISK_BUFFER +
           (uint32_t)(word / MFM_TRACK_WORDS * MAP_DISK_TRACK + word % MFM_TRACK_WORDS);
}

static bool present(unsigned drive) {
    return fpga.out.disk_present_o >> drive & 1;
}

static bool in_use(uint32_t address) {
    return (fpga.out.rom_loaded_o && address - rom_address() < MAP_ROM_BANK) ||
           address - chargen_address() < MAP_CHARGEN_BANK ||
           (present(0) && address - disk_address(0, 0) < MAP_DISK_BUFFER) ||
           (present(1) && address - disk_address(1, 0) < MAP_DISK_BUFFER);
}

static void serve_memory(void) {
    const uint32_t address = fpga.out.mem_addr_o;
    fpga.in.mem_ack_i = fpga.out.mem_req_o && !fpga.wait--;
    if (!fpga.in.mem_ack_i) return;
    fpga.wait = fpga.longest_wait ? rng_between(&fpga.rng, 0, fpga.longest_wait) : 0;
    if (fpga.out.mem_we_o && in_use(address))
        fpga.fault = "the host wrote to memory that is in use";
    if (fpga.out.mem_we_o && address != fpga.stuck_address) poke(address, fpga.out.mem_wdata_o);
    fpga.in.mem_rdata_i = peek(address);
}

static uint16_t word_of(const disk_t *disk, size_t word) {
    return ((const uint16_t *)disk->tracks)[word];
}

// The first word from `word` on at which the drive's disk is not this one, or `end`.
static size_t find_difference(unsigned drive, const disk_t *disk, size_t word, size_t end) {
    while (word < end && peek(disk_address(drive, word)) == word_of(disk, word))
        word++;
    return word;
}

// A 40-track drive's head stops at cylinder 43.
static size_t reach(unsigned drive) {
    return fpga.out.drive_80_track_o >> drive & 1 ? DISK_WORDS : 44 * DISK_HEADS * MFM_TRACK_WORDS;
}

static void write_next_word(void) {
    fpga.disk_word = find_difference(fpga.drive, fpga.next_disk, fpga.disk_word, reach(fpga.drive));
    if (!present(fpga.drive) || fpga.disk_word >= reach(fpga.drive)) return;
    poke(disk_address(fpga.drive, fpga.disk_word), word_of(fpga.next_disk, fpga.disk_word));
    fpga.in.disk_write_i = (uint8_t)(1U << fpga.drive);
    fpga.until_write = WORD_CLOCKS;
}

bool fpga_tick(bool txd) {
    const bool was_in_reset = fpga.out.machine_reset_o;
    if (fpga.out.key_valid_o && fpga.in.key_ready_i && fpga.key_count < MAX_KEYS)
        fpga.keys[fpga.key_count++] = fpga.out.key_code_o;
    fpga.in.rxd_i = txd;
    host_link_rtl.tick(fpga.link, &fpga.in, &fpga.out);
    fpga.resets += fpga.out.machine_reset_o && !was_in_reset;
    fpga.in.frozen_i = fpga.out.freeze_o;
    fpga.in.disk_write_i = 0;
    if (fpga.until_write && !--fpga.until_write) write_next_word();
    serve_memory();
    return fpga.out.txd_o;
}

const char *fpga_fault(void) {
    return fpga.fault;
}

static bool show_pins(const argument_t *none, problem_t *answer) {
    (void)none;
    const host_link_out_t *out = &fpga.out;
    return ANSWER(
        answer, "resets=%u loaded=%d rom=%u chargen=%u present=%d protected=%d eighty=%d freeze=%d",
        fpga.resets, out->rom_loaded_o, rom_address(), chargen_address(), out->disk_present_o,
        out->disk_protected_o, out->drive_80_track_o, out->freeze_o);
}

static bool show_keys(const argument_t *none, problem_t *answer) {
    (void)none;
    for (size_t i = 0; i < fpga.key_count; i++)
        sprintf(answer->text + 2 * i, "%02X", fpga.keys[i]);
    return true;
}

static bool set(const argument_t *arguments, problem_t *answer) {
    const char *name = arguments[0].text;
    const uint32_t value = (uint32_t)arguments[1].number;
    if (strcmp(name, "memory-wait") == 0) // at most, in clocks
        fpga.longest_wait = value;
    else if (strcmp(name, "stuck-word") == 0)
        fpga.stuck_address = value;
    else if (strcmp(name, "key-ready") == 0)
        fpga.in.key_ready_i = value & 1;
    else if (strcmp(name, "lamps") == 0)
        fpga.in.drive_lamp_i = value & 3;
    else if (strcmp(name, "locked") == 0)
        fpga.in.locked_i = value & 1;
    else if (strcmp(name, "mono") == 0)
        fpga.in.mono_i = value & 1;
    else
        return problem_set(answer, "%s: no such setting", name);
    return true;
}

static bool put_file(const argument_t *arguments, problem_t *answer) {
    blob_t file;
    if (!file_read(arguments[1].text, MEMORY_WORDS, &file, answer)) return false;
    for (size_t i = 0; i < file.size / 2; i++)
        poke((uint32_t)(arguments[0].number + i), le16_get(file.data + 2 * i));
    free(file.data);
    return true;
}

static bool get_file(const argument_t *arguments, problem_t *answer) {
    const size_t words = arguments[1].number % MEMORY_WORDS;
    uint8_t *bytes = must_allocate(2 * words);
    for (size_t i = 0; i < words; i++)
        le16_put(bytes + 2 * i, peek((uint32_t)(arguments[0].number + i)));
    const bool written = file_write(arguments[2].text, bytes, 2 * words, answer);
    free(bytes);
    return written;
}

static bool holds(const argument_t *arguments, problem_t *answer) {
    static disk_t disk;
    const unsigned drive = arguments[0].number & 1;
    if (!disk_load(&disk, arguments[1].text, answer)) return false;
    const bool same = find_difference(drive, &disk, 0, reach(drive)) == reach(drive);
    return ANSWER(answer, "%s", present(drive) && same ? "yes" : "no");
}

static bool start_writing(const argument_t *arguments, problem_t *answer) {
    if (!fpga.next_disk) fpga.next_disk = must_allocate(sizeof *fpga.next_disk);
    if (!disk_load(fpga.next_disk, arguments[1].text, answer)) return false;
    fpga.drive = arguments[0].number & 1;
    fpga.disk_word = 0;
    fpga.until_write = 1 + CLOCKS_FROM_US(1000 * arguments[2].number);
    return true;
}

const board_command_t FPGA_COMMANDS[] = {
    {"pins", "", show_pins},
    {"keys", "", show_keys},         // those typed so far
    {"machine", "tn", set},          // SETTING VALUE
    {"put", "nt", put_file},         // ADDRESS FILE
    {"get", "nnt", get_file},        // ADDRESS WORDS FILE
    {"holds", "nt", holds},          // DRIVE IMAGE
    {"write", "ntn", start_writing}, // DRIVE IMAGE MILLISECONDS: the machine starts after so long
    {0},
};
