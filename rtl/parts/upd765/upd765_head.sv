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

  always_ff @(posedge clk_i)
    if (clear_i) begin
      loaded_o <= 1'b0;
      head_timer_q <= '0;
    end else if (ce_i) begin
      if (finish_i) head_timer_q <= {hut_i, 4'b0};
      else if (load_i) begin
        loaded_o <= 1'b1;
        head_timer_q <= {hlt_i, 1'b0};
      end else if (loaded_o && round_ends_i && (polling_i || settling_i)) begin
        if (polling_i && expires_o) loaded_o <= 1'b0;
        head_timer_q <= head_timer_q - 1'b1;
      end
    end

endmodule
