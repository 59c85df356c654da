// Receives a PS/2 keyboard's bytes: start 0, eight bits from the lowest, odd parity and stop 1,
// each taken as the clock falls. A bad or unfinished frame is dropped.
module ps2_receiver (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       ps2_clock_i,  // both already synchronized
    input  logic       ps2_data_i,
    output logic       valid_o,      // for one clock
    output logic [7:0] byte_o
);
  localparam logic [3:0] StopBit = 4'd10;

  // The lines rise slowly, so the clock must keep a new level for 1 us to count.
  logic [4:0] changed_q;
  logic clock_q, settled, fall;
  assign settled = ps2_clock_i != clock_q && changed_q == '1;
  assign fall = settled && clock_q;

  // A bit lasts 100 us at most; after 286 us the frame is given up.
  logic [12:0] silence_q;
  logic [ 3:0] bit_q;
  logic [ 8:0] shift_q;  // {parity, byte} when the stop bit comes
  assign byte_o = shift_q[7:0];

  always_ff @(posedge clk_i)
    if (reset_i) begin
      {changed_q, silence_q, bit_q, valid_o} <= '0;
      clock_q <= 1'b1;
    end else begin
      changed_q <= ps2_clock_i != clock_q ? changed_q + 1'b1 : '0;
      if (settled) clock_q <= ps2_clock_i;
      silence_q <= fall ? '0 : silence_q + 1'b1;
      valid_o <= fall && bit_q == StopBit && ps2_data_i && ^shift_q;
      if (fall && bit_q == StopBit || !fall && silence_q == '1) begin
        bit_q <= '0;
      end else if (fall && (bit_q != '0 || !ps2_data_i)) begin
        bit_q   <= bit_q + 1'b1;
        shift_q <= {ps2_data_i, shift_q[8:1]};
      end
    end
endmodule
