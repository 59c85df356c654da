// C++: clocks a model that has one clock and uses only its rising edge, with one evaluation.
//
// Verilator finds an edge by comparing the clock with its level at the last evaluation, so clearing
// that record stands in for the falling edge. The record and the function behind eval() are
// Verilator's own business: where they go by other names than these, the public way is taken.
#ifndef MACHINE_SINGLE_EVAL_H
#define MACHINE_SINGLE_EVAL_H

// Overload resolution prefers `int` for the last argument, 0, and settles for `long`.

template <class Root> // Verilator 5.006
auto last_clock(Root &root, int) -> decltype((root.__Vtrigrprev__TOP__clk_i)) {
    return root.__Vtrigrprev__TOP__clk_i;
}

template <class Root> // later versions
auto last_clock(Root &root, long) -> decltype((root.__Vtrigprevexpr___TOP__clk_i__0)) {
    return root.__Vtrigprevexpr___TOP__clk_i__0;
}

template <class Model, class Root>
auto clock_quickly(Model &, Root &root, int)
    -> decltype(last_clock(root, 0), Vtandy1000sl___024root___eval(&root)) {
    last_clock(root, 0) = 0;
    root.clk_i = 1;
    Vtandy1000sl___024root___eval(&root);
}

template <class Model, class Root> void clock_quickly(Model &model, Root &, long) {
    model.clock();
}

#endif
