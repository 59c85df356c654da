// Output flip-flops in the pads themselves, so that the pins' timing does not depend on routing.
// They start high, which is idle for every line of the SDRAM.
module pad_register #(
    parameter int Width = 1
) (
    input  logic             clk_i,
    input  logic [Width-1:0] d_i,
    output logic [Width-1:0] q_o
);
`ifdef SYNTHESIS
  for (genvar i = 0; i < Width; i++) begin : g_pad
    OFS1P3BX u_flop (.SCLK(clk_i), .SP(1'b1), .PD(1'b0), .D(d_i[i]), .Q(q_o[i]));
  end
`else
  initial q_o = '1;
  always_ff @(posedge clk_i) q_o <= d_i;
`endif
endmodule
