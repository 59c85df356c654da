// CPUCLK has no runt pulse and never stalls, whatever is written to port 62 and whenever.
//
// cut: i8237_channels/addresses_o i8237_channels/counts_o
`include "probe.svh"
module clock_proof (
    input logic clk_i,
    input logic ce_24m_i
);
  // In periods of OSCIN.
  localparam logic [2:0] FastLow = 3'd2, FastHigh = 3'd1, SlowLow = 3'd4, SlowHigh = 3'd2;

  logic reset, cpuclk, cpu_ce;
  power_on u_power_on (.clk_i, .reset_o(reset));
  buffer_blue u_blue (.clk_i, .rstinb_i(!reset), .ce_24m_i, .cpuclk_o(cpuclk), .cpu_ce_o(cpu_ce));
  `PROBE(1, u_blue.fast)

  logic cpuclk_q, rises, falls;
  logic [2:0] length_q, low_q;  // of the level so far, and of the last low
  assign rises = cpuclk && !cpuclk_q;
  assign falls = !cpuclk && cpuclk_q;

  always_ff @(posedge clk_i)
    if (reset) {cpuclk_q, length_q, low_q} <= '0;
    else begin
      cpuclk_q <= cpuclk;
      length_q <= (rises || falls ? 3'd0 : length_q) + 3'(ce_24m_i);
      if (rises) low_q <= length_q;
    end

  always_comb
    if (!reset) begin
      low_is_whole: assert (!rises || length_q == FastLow || length_q == SlowLow);
      high_matches_low: assert (!falls || length_q == (low_q == FastLow ? FastHigh : SlowHigh));
      never_stalls: assert (length_q <= SlowLow);
      one_enable_a_period: assert (cpu_ce == falls);
      fast_means_short: assert (!rises || u_blue.fast == (length_q == FastLow));

      speeds_up: cover (rises && low_q == SlowLow && length_q == FastLow);
      slows_down: cover (rises && low_q == FastLow && length_q == SlowLow);
      hint_hurry: assume (ce_24m_i);
    end
endmodule
