// The tick of a Verilated module that has DVI pins.
#ifndef BOARD_DVI_TICK_H
#define BOARD_DVI_TICK_H

#include "board/dvi_monitor.h"

// As rtl_model_t's, with five clocks of the serializer, whose bits go to `monitor`. The first of
// them comes just after the edge of clk_i, or just before it if `early`.
typedef void dvi_tick_t(void *model, const void *in, void *out, dvi_monitor_t *monitor, bool early);

#endif
