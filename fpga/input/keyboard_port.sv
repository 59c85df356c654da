// The machine's keyboard, played by a PS/2 keyboard and by the host. Their codes share one queue.
module keyboard_port (
    input logic clk_i,
    input logic reset_i,

    input logic ps2_clock_i,  // both already synchronized
    input logic ps2_data_i,

    // Set 1 codes, taken at an edge that sees both valid and ready.
    input  logic       typed_valid_i,
    input  logic [7:0] typed_code_i,
    output logic       typed_ready_o,

    input  logic xt_clock_i,  // each end's open-collector levels
    input  logic xt_data_i,
    output logic xt_clock_o,
    output logic xt_data_o
);
  localparam int Depth = 16;
  localparam logic [7:0] Overrun = 8'hFF;

  logic set2_valid, set1_valid, sent, restart;
  logic [7:0] set2, set1;

  ps2_receiver u_receiver (
      .clk_i, .reset_i, .ps2_clock_i, .ps2_data_i, .valid_o(set2_valid), .byte_o(set2)
  );

  scan_translator u_translator (
      .clk_i, .reset_i, .valid_i(set2_valid), .set2_i(set2), .valid_o(set1_valid), .set1_o(set1)
  );

  // The host can wait, so it adds only to an empty queue. A PS/2 keyboard cannot: as in the real
  // keyboard, the last place is kept for the overrun code.
  logic [7:0] queue_q[Depth];
  logic [4:0] head_q, tail_q, count;
  logic push;
  assign count = tail_q - head_q;
  assign typed_ready_o = count == '0 && !set1_valid && !reset_i && !restart;
  assign push = set1_valid && count != 5'(Depth) || typed_valid_i && typed_ready_o;

  always_ff @(posedge clk_i) begin
    if (push)
      queue_q[tail_q[3:0]] <= !set1_valid ? typed_code_i : count == 5'(Depth - 1) ? Overrun : set1;
    if (reset_i || restart) {head_q, tail_q} <= '0;
    else {head_q, tail_q} <= {head_q + 5'(sent), tail_q + 5'(push)};
  end

  xt_sender u_sender (
      .clk_i, .reset_i, .valid_i(count != '0), .code_i(queue_q[head_q[3:0]]), .sent_o(sent),
      .restart_o(restart), .host_clock_i(xt_clock_i), .host_data_i(xt_data_i),
      .clock_o(xt_clock_o), .data_o(xt_data_o)
  );
endmodule
