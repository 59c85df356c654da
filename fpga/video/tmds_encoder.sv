// One TMDS channel (DVI 1.0, "Encode Algorithm"): a byte or two control bits become ten bits, two
// clocks later.
module tmds_encoder (
    input  logic       clk_i,
    input  logic       display_i,
    input  logic [7:0] data_i,
    input  logic [1:0] control_i,
    output logic [9:0] symbol_o
);
  localparam logic [39:0] ControlSymbols = {
    10'b1010101011, 10'b0101010100, 10'b0010101011, 10'b1101010100
  };

  function automatic logic [3:0] ones(logic [7:0] bits);
    ones = '0;
    for (int i = 0; i < 8; i++) ones = ones + 4'(bits[i]);
  endfunction

  // Each bit is the XOR or XNOR of those up to it, whichever changes less. Bit 8 is set for XOR.
  function automatic logic [8:0] fewer_transitions(logic [7:0] data);
    logic use_xnor;
    logic [7:0] chain;
    use_xnor = {ones(data), !data[0]} > {4'd4, 1'b0};
    chain = data ^ data << 1;
    chain = chain ^ chain << 2;
    chain = chain ^ chain << 4;
    fewer_transitions = {!use_xnor, use_xnor ? chain ^ 8'hAA : chain};
  endfunction

  logic display_q;
  logic [1:0] control_q;
  logic [8:0] word_q;
  always_ff @(posedge clk_i) begin
    {display_q, control_q} <= {display_i, control_i};
    if (display_i) word_q <= fewer_transitions(data_i);
  end

  // The word goes out inverted, with bit 9 set, if that brings the line nearer to balance. Both
  // counts are half the excess of ones over zeros, in two's complement.
  logic [3:0] disparity_q;
  always_ff @(posedge clk_i) begin : balance
    logic [3:0] excess;
    logic invert;
    if (display_q) begin
      excess = ones(word_q[7:0]) - 4'd4;
      invert = disparity_q == '0 || excess == '0 ? !word_q[8] : disparity_q[3] == excess[3];
      symbol_o <= {invert, word_q[8], word_q[7:0] ^ {8{invert}}};
      disparity_q <= disparity_q + (invert ? 4'(word_q[8]) - excess : excess - 4'(!word_q[8]));
    end else begin
      symbol_o <= ControlSymbols[10*control_q+:10];
      disparity_q <= '0;
    end
  end
endmodule
