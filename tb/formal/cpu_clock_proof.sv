// With the board's OSCIN, Buffer Blue keeps cpu_clock_contract at any mix of speeds.
//
// cut: buffer_blue/want_fast
module cpu_clock_proof (
    input logic clk_i
);
  logic reset, ce_24m, cpu_ce, cpu_reset, kept;
  power_on u_power_on (.clk_i, .reset_o(reset));
  clock_enables u_enables (.clk_i, .reset_i(reset), .ce_24m_o(ce_24m));
  buffer_blue u_blue (
      .clk_i, .rstinb_i(!reset), .ce_24m_i(ce_24m), .cpu_ce_o(cpu_ce), .reset_o(cpu_reset)
  );
  cpu_clock_contract u_contract (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce), .cpu_reset_i(cpu_reset), .kept_o(kept)
  );

  always_comb
    if (!reset) begin
      keeps_contract: assert (kept);

      cpu_runs: cover (cpu_ce && !cpu_reset);
    end
endmodule
