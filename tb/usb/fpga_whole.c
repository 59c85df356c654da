// The whole board behind the FT231X.
#include "board/board_sim.h"
#include "common/file.h"
#include "common/timebase.h"
#include "usb/bus.h"
#include "usb/fpga.h"

#include <png.h>

enum { STEP_CLOCKS = 1000, PATIENCE_US = 100000 };

static board_sim_t *board;
static board_pins_t *pins;

void fpga_power_on(uint32_t seed) {
    board = board_sim_create(seed);
    pins = board_sim_pins(board);
}

bool fpga_tick(bool txd) {
    pins->ftdi_txd = txd;
    board_sim_run(board, 1);
    return pins->ftdi_rxd;
}

const char *fpga_fault(void) {
    return board_sim_sdram_violation(board);
}

static bool save_frame(const dvi_frame_t *frame, const char *path, problem_t *problem) {
    static uint8_t rgb[3 * DVI_MAX_WIDTH * DVI_MAX_HEIGHT];
    for (size_t i = 0; i < (size_t)3 * frame->width * frame->height; i++)
        rgb[i] = (uint8_t)(frame->pixels[i / 3] >> (16 - i % 3 * 8));
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = frame->width,
                       .height = frame->height,
                       .format = PNG_FORMAT_RGB};
    draft_t draft;
    if (!draft_begin(&draft, path, problem)) return false;
    if (png_image_write_to_file(&image, draft.temp, 0, rgb, 0, NULL))
        return draft_commit(&draft, problem);
    draft_discard(&draft);
    return problem_set(problem, "%s: %s", path, image.message);
}

static bool save_dvi(const argument_t *path, problem_t *answer) {
    const dvi_monitor_t *monitor = board_sim_dvi(board);
    board_sim_watch_dvi(board, true);
    for (uint64_t left = CLOCKS_FROM_US(PATIENCE_US) / STEP_CLOCKS; left && !monitor->frames;
         left--)
        bus_run(STEP_CLOCKS);
    board_sim_watch_dvi(board, false);
    if (monitor->fault) return problem_set(answer, "DVI: %s", monitor->fault);
    if (!monitor->frames) return problem_set(answer, "DVI: no picture");
    return save_frame(&monitor->frame, path->text, answer) &&
           ANSWER(answer, "%s: %ux%u, from the DVI pins", path->text, monitor->frame.width,
                  monitor->frame.height);
}

const board_command_t FPGA_COMMANDS[] = {
    {"dvi", "t", save_dvi}, // FILE: the next frame, as a PNG
    {0},
};
