// The uPD765A's head load line. One timer counts rounds of the poller, first until the head has
// settled, and after the transfer until it is lifted again.
module upd765_head (
    input  logic       clk_i,
    input  logic       clear_i,
    input  logic       ce_i,
    input  logic       round_ends_i,
    input  logic       polling_i,
    input  logic       settling_i,
    input  logic       load_i,
    input  logic       finish_i,
    input  logic [6:0] hlt_i,
    input  logic [3:0] hut_i,
    output logic       loaded_o,
    output logic       expires_o  // at the next CLK
);

  logic [7:0] head_timer_q;

  assign expires_o = round_ends_i && head_timer_q == 8'd1;

  task automatic count_round(logic [7:0] rounds);
    if (polling_i && rounds == 8'd1) loaded_o <= 1'b0;
    head_timer_q <= rounds - 1'b1;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin
      if (round_ends_i && loaded_o && (polling_i || settling_i)) count_round(head_timer_q);
      if (load_i) {loaded_o, head_timer_q} <= {1'b1, hlt_i, 1'b0};
      if (finish_i) head_timer_q <= {hut_i, 4'b0};
    end
    if (clear_i) {loaded_o, head_timer_q} <= '0;
  end

endmodule
