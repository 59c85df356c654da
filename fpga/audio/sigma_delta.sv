// Plays 16-bit samples on the jack's 4-bit resistor DAC. What the four bits cannot express is
// carried into the next clock, which moves the error far above hearing.
module sigma_delta (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic [15:0] sample_i,  // two's complement
    output logic [ 3:0] level_o
);
  localparam logic [15:0] SignBit = 16'h8000;

  // Sixteen levels are fifteen steps. Scaled to those, the sum cannot overflow.
  logic [15:0] offset;
  logic [19:0] scaled_q;
  logic [15:0] error_q;
  assign offset = sample_i ^ SignBit;

  always_ff @(posedge clk_i) begin
    scaled_q <= {offset, 4'b0} - 20'(offset);
    {level_o, error_q} <= reset_i ? '0 : scaled_q + 20'(error_q);
  end
endmodule
