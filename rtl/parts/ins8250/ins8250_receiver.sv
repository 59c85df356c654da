// The 8250's receive shift register and buffer. Each bit is sampled once, in its middle.
module ins8250_receiver (
    input  logic       clk_i,
    input  logic       mr_i,
    input  logic       tick_i,
    input  logic [1:0] length_i,
    input  logic       parity_i,
    input  logic       even_i,
    input  logic       stick_i,
    input  logic       line_i,
    output logic [7:0] rbr_o,
    output logic       done_o,    // this edge samples a stop bit; the errors count only then
    output logic       parity_error_o,
    output logic       framing_error_o,
    output logic       break_o
);

  localparam logic [3:0] OneBit = 4'(ins8250_pkg::TicksPerBit - 1);
  localparam logic [3:0] HalfBit = 4'(ins8250_pkg::TicksPerBit / 2 - 1);

  logic line_q, busy_q;
  logic armed_q;  // the last sample was a mark, so a held break gives one character
  logic [3:0] count_q, index_q;
  logic [8:0] bits_q;

  function automatic logic is_stop_bit(logic [3:0] index);
    is_stop_bit = index > ins8250_pkg::data_bits(length_i) + 4'(parity_i);
  endfunction

  function automatic logic [7:0] data(logic [7:0] bits);
    data = bits & ins8250_pkg::data_mask(length_i);
  endfunction

  assign framing_error_o = !line_q;
  assign break_o = !line_q && bits_q == '0;

  always_comb begin
    done_o = 1'b0;
    parity_error_o = 1'b0;
    if (busy_q)
      if (tick_i && count_q == '0 && is_stop_bit(index_q)) begin
        done_o = 1'b1;
        parity_error_o = parity_i && bits_q[ins8250_pkg::data_bits(length_i)] !=
            ins8250_pkg::parity_bit(data(bits_q[7:0]), even_i, stick_i);
      end
  end

  task automatic sample(logic [3:0] index);
    if (index == '0) busy_q <= !line_q;  // a start bit that did not last was a glitch
    else if (!is_stop_bit(index)) bits_q <= bits_q | 9'(line_q) << (index - 1'b1);
    else begin
      busy_q <= 1'b0;
      rbr_o  <= data(bits_q[7:0]);
    end
    count_q <= OneBit;
    index_q <= index + 1'b1;
    armed_q <= line_q;
  endtask

  task automatic count_tick(logic armed, logic [3:0] count);
    if (!busy_q) begin
      if (armed && !line_q) begin
        busy_q <= 1'b1;
        count_q <= HalfBit;
        {index_q, bits_q} <= '0;
      end
      armed_q <= line_q;
    end else if (count != '0) count_q <= count - 1'b1;
    else sample(index_q);
  endtask

  always_ff @(posedge clk_i) begin
    if (tick_i) count_tick(armed_q, count_q);
    line_q <= line_i;
    if (mr_i) begin
      {busy_q, armed_q, count_q, index_q, bits_q, rbr_o} <= '0;
      line_q <= 1'b1;
    end
  end

endmodule
