// The whole board with no host attached, beside the C machine on the same firmware: the demo must
// reach the DVI pins and the jack.
#include "board/board_sim.h"
#include "common/memory.h"
#include "common/timebase.h"
#include "devices/keyboard.h"
#include "firmware/builtin.h"
#include "machines/tandy1000sl/run.h"
#include "media/eeprom.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdlib.h>

#include <cmocka.h>

enum {
    LED_RUNNING = 1 << 6,
    FRAME_CLOCKS = 912 * 524,
    MOST_FRAMES = 300,
    DEMO_COLOURS = 8,  // more than the self test's text has
    SILENT_LEVELS = 2, // silence lies between two levels of the DAC
    SLICE = 1024,
};

typedef struct {
    tandy1000sl_t machine;
    tandy1000sl_in_t in;
    tandy1000sl_memories_t memories;
    keyboard_t keyboard;
    monitor_t monitor;
    uint64_t clock;
} reference_t;

// Runs for a few clocks, at most until a signal changes.
static void step(reference_t *c) {
    uint8_t dots[SLICE + 1];
    tandy1000sl_video_t video = {.dots = dots};
    const tandy1000sl_out_t *out = &c->machine.out;
    const uint64_t due = keyboard_step(&c->keyboard, c->clock, out->kbdclk_o, out->kbddata_o);
    c->in.kbdclk_i = c->keyboard.clock;
    c->in.kbddata_i = c->keyboard.data;
    const uint32_t clocks = due - c->clock < SLICE ? (uint32_t)(due - c->clock) : SLICE;
    c->clock += tandy1000sl_run(&c->machine, &c->memories, &c->in, clocks, &video);
    monitor_feed(&c->monitor, dots, video.count);
}

static reference_t *power_on_reference(void) {
    reference_t *c = must_allocate(sizeof *c);
    uint8_t *rom = c->memories.rom;
    memset(rom, 0xFF, TANDY1000SL_ROM_BYTES);
    memcpy(rom + TANDY1000SL_ROM_BYTES - sizeof BUILTIN_BIOS, BUILTIN_BIOS, sizeof BUILTIN_BIOS);
    memcpy(c->memories.chargen, BUILTIN_CHARGEN, sizeof BUILTIN_CHARGEN);
    eeprom_image_t eeprom;
    eeprom_image_defaults(&eeprom, (eeprom_fitted_t){.diskette = true, .drives = 2});
    memcpy(c->memories.eeprom, eeprom.words, sizeof eeprom.words);
    keyboard_init(&c->keyboard);
    monitor_init(&c->monitor);
    c->in = tandy1000sl_idle_inputs();
    c->in.reset_i = 1;
    tandy1000sl_init(&c->machine);
    tandy1000sl_tick(&c->machine, &c->in);
    c->in.reset_i = 0;
    return c;
}

static void next_frame(reference_t *c) {
    for (const uint64_t frames = c->monitor.frames; c->monitor.frames == frames;)
        step(c);
}

static int colours_in(const monitor_frame_t *frame) {
    unsigned colours = 0;
    for (unsigned i = 0; i < frame->width * frame->height; i++)
        colours |= 1U << frame->pixels[i];
    return __builtin_popcount(colours);
}

static void the_demo_is_seen_and_heard(void **state) {
    (void)state;
    reference_t *c = power_on_reference();
    while (colours_in(&c->monitor.frame) < DEMO_COLOURS) {
        assert_true(c->monitor.frames < MOST_FRAMES);
        next_frame(c);
    }

    board_sim_t *board = board_sim_create(1);
    const board_pins_t *pins = board_sim_pins(board);
    while (!(pins->leds & LED_RUNNING)) {
        assert_true(board_sim_clocks(board) < FRAME_CLOCKS);
        board_sim_run(board, 1);
    }
    board_sim_run(board, c->clock);

    board_sim_watch_dvi(board, true);
    const dvi_monitor_t *dvi = board_sim_dvi(board);
    unsigned levels = 0;
    for (unsigned clock = 0; dvi->frames == 0; clock++) {
        assert_true(clock < 3 * FRAME_CLOCKS);
        board_sim_run(board, 1);
        levels |= 1U << pins->audio;
    }
    assert_true(__builtin_popcount(levels) > SILENT_LEVELS);
    if (dvi->fault) fail_msg("%s", dvi->fault);
    if (board_sim_sdram_violation(board)) fail_msg("%s", board_sim_sdram_violation(board));

    // The frame store delays the picture by up to a frame.
    const uint64_t last = c->monitor.frames + 3;
    while (dvi_frame_differences(&dvi->frame, &c->monitor.frame) != 0) {
        assert_true(c->monitor.frames < last);
        next_frame(c);
    }
    assert_true(colours_in(&c->monitor.frame) >= DEMO_COLOURS);
    print_message("the picture and the tune are there after %.2f s\n", (double)c->clock / CLOCK_HZ);

    board_sim_pins(board)->buttons = BOARD_BUTTON_POWER;
    board_sim_run(board, 4);
    assert_false(pins->leds & LED_RUNNING);
    board_sim_destroy(board);
    free(c);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_demo_is_seen_and_heard)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
