// Resets the design in the first clock of a proof.
module power_on (
    input  logic clk_i,
    output logic reset_o
);
  initial reset_o = 1'b1;
  always_ff @(posedge clk_i) reset_o <= 1'b0;
endmodule
