// Brings levels from outside the clock domain through two flip-flops. Each bit arrives on its own.
module synchronizer #(
    parameter int Width = 1
) (
    input  logic             clk_i,
    input  logic [Width-1:0] async_i,
    output logic [Width-1:0] sync_o
);
  logic [Width-1:0] settling_q;
  initial {sync_o, settling_q} = '0;
  always_ff @(posedge clk_i) {sync_o, settling_q} <= {settling_q, async_i};
endmodule
