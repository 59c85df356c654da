// C++: extends the shim with a dvi_tick_t. It stands in for the pads' DDR registers.

static void shift(void *model, dvi_monitor_t *monitor) {
    auto &top = static_cast<Model *>(model)->top;
    dvi_monitor_feed(monitor, top.dvi_first_o);
    dvi_monitor_feed(monitor, top.dvi_second_o);
    top.clk_shift_i = 0;
    top.eval();
    top.clk_shift_i = 1;
    top.eval();
}

void JOIN(PART, _tick_dvi)(void *model, const void *in, void *out, dvi_monitor_t *monitor,
                           bool early) {
    enum { SHIFTS = 5 };
    if (early) shift(model, monitor);
    tick(model, in, out);
    for (int i = early; i < SHIFTS; i++)
        shift(model, monitor);
}
