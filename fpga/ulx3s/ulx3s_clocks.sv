// 28.63636 MHz is 25 MHz x 63/55. One PLL cannot make that within its phase detector's range, so
// the first makes 225 MHz and the second 225 x 7/11 = 143.18182 MHz and a fifth of it.
module ulx3s_clocks (
    input  logic clk_25m_i,
    output logic clk_o,
    output logic clk_sdram_o,  // the same, a quarter of a period later
    output logic clk_shift_o,  // five times as fast
    output logic locked_o      // not synchronous to any of them
);
  logic clk_225m, first_locked, unused_clkos, unused_clkos2;

  // The analog settings are those that Project Trellis's ecppll writes.
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV(1), .CLKFB_DIV(9), .FEEDBK_PATH("CLKOP"),  // VCO: 450 MHz
      .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV(2), .CLKOP_CPHASE(1)
  ) u_first (
      .CLKI(clk_25m_i), .CLKFB(clk_225m), .RST(1'b0), .STDBY(1'b0),
      .CLKOP(clk_225m), .CLKOS(unused_clkos), .CLKOS2(unused_clkos2), .LOCK(first_locked)
  );

  // CPHASE counts periods of the VCO, and is one less than the divider for no shift.
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8", MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .CLKI_DIV(11), .CLKFB_DIV(7), .FEEDBK_PATH("CLKOP"),  // VCO: 572.727 MHz
      .PLLRST_ENA("ENABLED"),
      .CLKOP_ENABLE("ENABLED"), .CLKOP_DIV(4), .CLKOP_CPHASE(3),
      .CLKOS_ENABLE("ENABLED"), .CLKOS_DIV(20), .CLKOS_CPHASE(19),
      .CLKOS2_ENABLE("ENABLED"), .CLKOS2_DIV(20), .CLKOS2_CPHASE(19 + 5)
  ) u_second (
      .CLKI(clk_225m), .CLKFB(clk_shift_o), .RST(!first_locked), .STDBY(1'b0),
      .CLKOP(clk_shift_o), .CLKOS(clk_o), .CLKOS2(clk_sdram_o), .LOCK(locked_o)
  );
endmodule
