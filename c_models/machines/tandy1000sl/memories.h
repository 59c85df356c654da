// Arrays behind the machine's memory ports, for any simulation of it.
#ifndef MACHINES_TANDY1000SL_MEMORIES_H
#define MACHINES_TANDY1000SL_MEMORIES_H

#include "common/lanes.h"
#include "machines/tandy1000sl/tandy1000sl.h"

enum {
    TANDY1000SL_DRAM_WORDS = 640 * 512,
    TANDY1000SL_ROM_BYTES = 512 * 1024,
    TANDY1000SL_CYLINDERS = 84,
    TANDY1000SL_TRACK_WORDS = 6250,
};

typedef uint16_t tandy1000sl_cylinder_t[2][TANDY1000SL_TRACK_WORDS];

typedef struct {
    uint16_t dram[TANDY1000SL_DRAM_WORDS];
    uint8_t rom[TANDY1000SL_ROM_BYTES]; // page << 16 | offset; page 7 is at F0000
    uint16_t vram[VIDEO2_RAM_WORDS];
    uint8_t chargen[VIDEO2_CHARGEN_BYTES];
    uint16_t eeprom[EEPROM93C46_WORDS];
    tandy1000sl_cylinder_t *disks[DISKETTE_DRIVES]; // the cylinders of each disk, or NULL
} tandy1000sl_memories_t;

static inline uint16_t tandy1000sl_access_main(tandy1000sl_memories_t *memories, uint32_t word,
                                               uint16_t data, unsigned lanes) {
    if (word & MEMORY_PORT_ROM) {
        const uint8_t *bytes = &memories->rom[2 * (word - MEMORY_PORT_ROM)];
        return (uint16_t)(bytes[0] | bytes[1] << 8);
    }
    if (lanes) write_lanes(&memories->dram[word], data, lanes);
    return memories->dram[word];
}

static inline uint16_t tandy1000sl_access_track(tandy1000sl_memories_t *memories, uint32_t address,
                                                uint16_t data, bool write) {
    tandy1000sl_cylinder_t *disk = memories->disks[address >> DISKETTE_DRIVE_SHIFT];
    const unsigned cylinder =
        (address & ((1 << DISKETTE_DRIVE_SHIFT) - 1)) >> DISKETTE_CYLINDER_SHIFT;
    const unsigned word = address & ((1 << DISKETTE_HEAD_SHIFT) - 1);
    if (!disk || cylinder >= TANDY1000SL_CYLINDERS || word >= TANDY1000SL_TRACK_WORDS) return 0;
    uint16_t *cells = &disk[cylinder][address >> DISKETTE_HEAD_SHIFT & 1][word];
    if (write) *cells = data;
    return *cells;
}

// Call after each tick. It carries out the writes that `out` asks for and puts read data in `in`,
// sooner than real memories would, which the machine cannot tell.
static inline void tandy1000sl_serve(const tandy1000sl_out_t *out, tandy1000sl_memories_t *memories,
                                     tandy1000sl_in_t *in) {
    if (out->mem_req_o)
        in->mem_rdata_i =
            tandy1000sl_access_main(memories, out->mem_addr_o, out->mem_wdata_o, out->mem_we_o);
    if (out->track_req_o)
        in->track_rdata_i = tandy1000sl_access_track(memories, out->track_addr_o,
                                                     out->track_wdata_o, out->track_we_o);
    if (out->vram_we_o)
        write_lanes(&memories->vram[out->vram_addr_o], out->vram_wdata_o, out->vram_we_o);
    in->vram_rdata_i = memories->vram[out->vram_addr_o];
    in->chargen_rdata_i = memories->chargen[out->chargen_addr_o];
    if (out->eeprom_we_o) memories->eeprom[out->eeprom_addr_o] = out->eeprom_wdata_o;
    in->eeprom_rdata_i = memories->eeprom[out->eeprom_addr_o];
}

#endif
