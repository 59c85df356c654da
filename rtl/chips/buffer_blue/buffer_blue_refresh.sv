// The refresh timer: four rows fall due every 62.5 us, whatever the CPU's speed.
module buffer_blue_refresh (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       cpu_ce_i,
    input  logic       fast_i,
    input  logic       oscin_24m_i,
    input  logic       refresh_starts_i,
    output logic       due_o,
    output logic [8:0] row_o,
    output logic       timer_odd_o
);

  // In fast CPU clocks, of three OSCIN periods each.
  localparam logic [9:0] Period24M = 10'd500, Period28M = 10'd596;
  localparam logic [5:0] Burst = 6'd4, MostOwed = 6'd60;

  logic [9:0] timer_q;
  logic [5:0] owed_q;

  assign due_o       = owed_q != '0;
  assign timer_odd_o = timer_q[0];

  task automatic count(logic [5:0] owed);
    logic [9:0] next, period;
    next   = timer_q + (fast_i ? 10'd1 : 10'd2);
    period = oscin_24m_i ? Period24M : Period28M;
    timer_q <= next;
    if (next >= period) begin
      timer_q <= next - period;
      if (owed < MostOwed) owed_q <= owed + Burst;
    end
  endtask

  // Whatever lets a refresh start happens at a CPU edge, so the start comes a clock after one.
  task automatic act(logic [5:0] owed);
    if (cpu_ce_i) count(owed);
    else begin
      owed_q <= owed - 6'd1;
      row_o  <= row_o + 9'd1;
    end
  endtask

  always_ff @(posedge clk_i) begin
    if (cpu_ce_i || refresh_starts_i) act(owed_q);
    if (reset_i) {timer_q, owed_q, row_o} <= '0;
  end

endmodule
