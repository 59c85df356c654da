// Stands in for Buffer Blue's divider and refresh timer, in a proof that omits them: assumes what
// cpu_clock_proof and strobes_proof show of them.
module timing_assumptions (
    input logic       clk_i,
    input logic       reset_i,
    input logic       cpu_ce_i,
    input logic       cpu_reset_i,
    input logic [2:0] next_kind_i
);
  logic kept;
  cpu_clock_contract u_contract (.clk_i, .reset_i, .cpu_ce_i, .cpu_reset_i, .kept_o(kept));

  always_comb
    if (!reset_i) begin
      clock_keeps_contract: assume (kept);
      refresh_begins_between_cpu_edges:
      assume (!cpu_ce_i || next_kind_i != buffer_blue_pkg::Refresh);
    end
endmodule
