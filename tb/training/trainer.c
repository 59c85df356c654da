// Runs the RTL machine on a ROM, so that the compiler can count which way its branches go.
#include "common/timebase.h"
#include "lockstep/rtl_model.h"
#include "machine/probes.h"
#include "media/rom.h"

#include <stdio.h>
#include <stdlib.h>

extern const rtl_model_t tandy1000sl_rtl;

enum { RESET_CLOCKS = 16, SLICE = 1024 };

static tandy1000sl_memories_t memories;
static tandy1000sl_cylinder_t disk[TANDY1000SL_CYLINDERS];

// The controller finds no sector in these cells, but has them all to look through.
static void insert_disk(tandy1000sl_in_t *in) {
    enum { MFM_GAP_CELLS = 0x9254 };
    for (size_t word = 0; word < TANDY1000SL_TRACK_WORDS; word++)
        disk[0][0][word] = MFM_GAP_CELLS;
    memories.disks[0] = disk;
    in->disk_present_i = 1;
}

static void run(uint64_t clocks) {
    static observation_t seen[SLICE];
    static uint8_t dots[SLICE + 1];
    void *model = tandy1000sl_rtl.create(1);
    tandy1000sl_in_t in = tandy1000sl_idle_inputs();
    tandy1000sl_out_t out = {0};
    insert_disk(&in);
    for (uint64_t now = 0, turn = 0; now < clocks; turn++) {
        tandy1000sl_video_t video = {.dots = dots};
        in.reset_i = now < RESET_CLOCKS;
        // Every other turn is observed, as in a lockstep.
        now += tandy1000sl_rtl_run(model, &memories, &in, &out, in.reset_i ? 1 : SLICE, &video,
                                   turn % 2 ? seen : NULL);
    }
    tandy1000sl_rtl.destroy(model);
}

int main(int argc, const char *argv[]) {
    problem_t problem;
    if (argc != 3) {
        fputs("usage: trainer ROM MILLISECONDS\n", stderr);
        return EXIT_FAILURE;
    }
    if (!rom_load(memories.rom, &argv[1], 1, &problem)) {
        fprintf(stderr, "trainer: %s\n", problem.text);
        return EXIT_FAILURE;
    }
    run(CLOCKS_FROM_US(1000 * strtoull(argv[2], NULL, 10)));
    return EXIT_SUCCESS;
}
