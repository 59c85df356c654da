// The 8250's holding register and transmit shift register.
module ins8250_transmitter (
    input  logic       clk_i,
    input  logic       mr_i,
    input  logic       tick_i,
    input  logic [1:0] length_i,
    input  logic       long_i,
    input  logic       parity_i,
    input  logic       even_i,
    input  logic       stick_i,
    input  logic       write_i,
    input  logic [7:0] d_i,
    output logic       full_o,
    output logic       busy_o,
    output logic       start_o,   // this edge empties THR
    output logic       line_o
);

  localparam logic [4:0] OneBit = 5'(ins8250_pkg::TicksPerBit - 1);
  localparam logic [4:0] OneAndHalfBits = 5'(ins8250_pkg::TicksPerBit * 3 / 2 - 1);
  localparam logic [4:0] TwoBits = 5'(ins8250_pkg::TicksPerBit * 2 - 1);

  logic [7:0] thr_q;
  logic [8:0] shift_q;
  logic [4:0] count_q;
  logic [3:0] left_q;  // bits still to begin, the stop bit among them

  // The data bits with the parity bit above them.
  function automatic logic [8:0] character(logic [7:0] thr);
    logic [7:0] data;
    logic parity;
    data = thr & ins8250_pkg::data_mask(length_i);
    parity = ins8250_pkg::parity_bit(data, even_i, stick_i);
    character = 9'(data) | 9'(parity) << ins8250_pkg::data_bits(length_i);
  endfunction

  assign start_o = tick_i && full_o && count_q == '0 && left_q == '0;

  task automatic next_bit(logic [3:0] left, logic [8:0] shift);
    count_q <= OneBit;
    if (left > 4'd1) begin
      {shift_q, line_o} <= 10'(shift);
      left_q <= left - 1'b1;
    end else if (left == 4'd1) begin
      line_o <= 1'b1;
      left_q <= '0;
      if (long_i) count_q <= length_i == '0 ? OneAndHalfBits : TwoBits;
    end else if (full_o) begin
      shift_q <= character(thr_q);
      left_q <= ins8250_pkg::data_bits(length_i) + 4'(parity_i) + 1'b1;
      {line_o, busy_o, full_o} <= 3'b010;
    end else busy_o <= 1'b0;
  endtask

  // The bit clock runs even when idle, so a character waits up to one bit for its start.
  task automatic count_tick(logic [4:0] count);
    if (count == '0) next_bit(left_q, shift_q);
    else count_q <= count - 1'b1;
  endtask

  always_ff @(posedge clk_i) begin
    if (tick_i) count_tick(count_q);
    if (write_i) begin
      thr_q  <= d_i;
      full_o <= 1'b1;
    end
    if (mr_i) begin
      {thr_q, shift_q, count_q, left_q, full_o, busy_o} <= '0;
      line_o <= 1'b1;
    end
  end

endmodule
