// The CPU's clock, 24 MHz divided by 3 or 6, and its reset.
module buffer_blue_clock (
    input  logic clk_i,
    input  logic rstinb_i,
    input  logic ce_24m_i,
    input  logic want_fast_i,
    output logic fast_o,
    output logic cpuclk_o,
    output logic cpu_ce_o,
    output logic reset_o
);

  // The 8086 wants its clock high for a third of the period.
  localparam logic [2:0] FastLastLow = 3'd1, FastLast = 3'd2;
  localparam logic [2:0] SlowLastLow = 3'd3, SlowLast = 3'd5;

  logic [2:0] divider_q;
  logic [1:0] reset_clocks_q;

  // The speed changes only between periods, so that none comes out short.
  task automatic divide(logic [2:0] divider, logic fast);
    if (divider == (fast ? FastLast : SlowLast)) begin
      divider_q <= '0;
      fast_o    <= want_fast_i;
      cpuclk_o  <= 1'b0;
      cpu_ce_o  <= 1'b1;
    end else begin
      cpuclk_o  <= divider >= (fast ? FastLastLow : SlowLastLow);
      divider_q <= divider + 3'd1;
    end
  endtask

  always_ff @(posedge clk_i) begin
    // The 8086 needs RESET for four of its clocks.
    if (reset_o) begin
      if (cpu_ce_o) begin
        reset_o        <= reset_clocks_q != '1;
        reset_clocks_q <= reset_clocks_q + 2'd1;
      end
    end
    cpu_ce_o <= 1'b0;
    if (ce_24m_i) divide(divider_q, fast_o);
    if (!rstinb_i) begin
      {divider_q, fast_o, cpuclk_o, cpu_ce_o, reset_clocks_q} <= '0;
      reset_o <= 1'b1;
    end
  end

endmodule
