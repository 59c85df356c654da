// A T-state takes 3 to 8 clocks, and the CPU's reset follows the machine's and ends once.
// cpu_clock_proof shows this, so that larger proofs can do without the dividers.
module cpu_clock_contract (
    input  logic clk_i,
    input  logic reset_i,
    input  logic cpu_ce_i,
    input  logic cpu_reset_i,
    output logic kept_o
);
  localparam int Shortest = 3, Longest = 8;

  logic [Longest-1:1] lasted_q;  // bit n: the state has had n clocks before this one
  logic reset_q, cpu_reset_q;
  always_ff @(posedge clk_i) begin
    lasted_q <= reset_i || cpu_ce_i ? '0 : {lasted_q[Longest-2:1], !reset_q};
    {reset_q, cpu_reset_q} <= {reset_i, cpu_reset_i};
  end

  assign kept_o = (cpu_ce_i ? lasted_q[Shortest-1] : !lasted_q[Longest-1]) &&
      (reset_q ? cpu_reset_i : cpu_reset_q || !cpu_reset_i);
endmodule
