// The pins of the Lattice cells that the top level uses, for the linter alone. Yosys has its own.
/* verilator lint_off DECLFILENAME */
/* verilator lint_off UNUSED */
/* verilator lint_off UNDRIVEN */
module EHXPLLL #(
    parameter int CLKI_DIV = 1, CLKFB_DIV = 1,
    parameter int CLKOP_DIV = 1, CLKOS_DIV = 1, CLKOS2_DIV = 1,
    parameter int CLKOP_CPHASE = 0, CLKOS_CPHASE = 0, CLKOS2_CPHASE = 0,
    parameter string CLKOP_ENABLE = "", CLKOS_ENABLE = "", CLKOS2_ENABLE = "",
    parameter string FEEDBK_PATH = "", PLLRST_ENA = ""
) (
    input  logic CLKI, CLKFB, RST, STDBY,
    output logic CLKOP, CLKOS, CLKOS2, LOCK
);
endmodule

module ODDRX1F (input logic SCLK, RST, D0, D1, output logic Q);
endmodule

module BB (inout wire B, input logic I, T, output logic O);
endmodule
