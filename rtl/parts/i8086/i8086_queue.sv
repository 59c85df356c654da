// The 8086's six-byte instruction queue, its status pins, and IP, which is the offset of its
// oldest byte.
module i8086_queue (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_i,
    input  logic        fill_i,
    input  logic        fill_odd_i,    // the fetch was from an odd address: only its high byte
    input  logic [15:0] fetched_i,
    input  logic        take_first_i,
    input  logic        take_more_i,
    input  logic        jump_i,
    input  logic [15:0] target_i,
    output logic [7:0]  byte_o,
    output logic [2:0]  count_o,
    output logic [15:0] ip_o,
    output logic [1:0]  qs_o
);

  // Three words, as in the real chip. A byte lies in the half that its address selects.
  localparam logic [1:0] LastWord = 2'd2;

  logic [47:0] words_q;
  logic [1:0] head_q, tail_q;
  logic [2:0] count_q;
  logic [15:0] ip_q;

  function automatic logic [1:0] after(logic [1:0] word);
    after = word == LastWord ? '0 : word + 1'b1;
  endfunction

  assign count_o = count_q;
  assign ip_o = ip_q;

  always_comb begin
    byte_o = 'x;
    if (ce_i) byte_o = words_q[{head_q, ip_q[0], 3'd0}+:8];
  end

  task automatic step(logic take);
    if (fill_i) begin
      for (int n = 0; n <= LastWord; n++) if (tail_q == 2'(n)) words_q[16*n+:16] <= fetched_i;
      tail_q <= after(tail_q);
    end
    if (take) begin
      if (ip_q[0]) head_q <= after(head_q);
      ip_q <= ip_q + 1'b1;
    end
    count_q <= count_q + (!fill_i ? 3'd0 : fill_odd_i ? 3'd1 : 3'd2) - 3'(take);
    qs_o <= take_first_i ? i8086_pkg::QsFirst :
            take_more_i  ? i8086_pkg::QsSubsequent : i8086_pkg::QsNone;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin
      if (!jump_i) step(take_first_i || take_more_i);
      if (jump_i) begin
        {head_q, tail_q, count_q} <= '0;
        ip_q <= target_i;
        qs_o <= i8086_pkg::QsEmptied;
      end
    end
    if (reset_i) begin
      {words_q, head_q, tail_q, count_q, ip_q} <= '0;
      qs_o <= i8086_pkg::QsNone;
    end
  end

endmodule
