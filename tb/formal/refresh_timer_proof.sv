// Refresh keeps to its schedule of four rows every 62.5 us, through any changes of CPU speed: a row
// is due exactly while the rows begun fall short of that. refresh_service_proof goes on from there,
// and clock_proof ties `fast` to the length of a CPU clock.
//
// cut: buffer_blue_clock/cpu_ce_o buffer_blue_clock/fast_o
// cut: buffer_blue/timing buffer_blue/next_kind
`include "probe.svh"
module refresh_timer_proof (
    input logic clk_i,
    input logic ce_24m_i
);
  // In periods of OSCIN.
  localparam int Period = 1500, FastClock = 3, SlowClock = 6;
  localparam logic [5:0] Burst = 6'd4, MostBehind = 6'd56;

  logic reset, cpu_reset, cpu_ce;
  power_on u_power_on (.clk_i, .reset_o(reset));
  buffer_blue u_blue (.clk_i, .rstinb_i(!reset), .ce_24m_i, .reset_o(cpu_reset), .cpu_ce_o(cpu_ce));
  `PROBE(1, u_blue.fast)
  `PROBE(8, u_blue.timing)
  `PROBE(3, u_blue.next_kind)
  `PROBE(1, u_blue.timer_odd)
  `PROBE(1, u_blue.refresh_due)
  `PROBE(10, u_blue.u_refresh.timer_q)
  `PROBE(6, u_blue.u_refresh.owed_q)

  logic dma_clock_runs;
  dma_clock_contract u_dma_clock (
      .clk_i, .reset_i(reset || cpu_reset), .cpu_ce_i(cpu_ce), .fast_i(u_blue.fast),
      .timer_odd_i(u_blue.timer_odd), .kept_o(dma_clock_runs)
  );

  // Time is counted in fast clocks.
  logic [9:0] time_q, later;
  logic [5:0] behind_q;  // rows
  logic due, begins, period_ends;
  assign due         = u_blue.refresh_due;
  assign begins      = u_blue.next_kind == buffer_blue_pkg::Refresh;
  assign later       = time_q + (u_blue.fast ? 10'd1 : 10'(SlowClock / FastClock));
  assign period_ends = cpu_ce && later >= 10'(Period / FastClock);

  always_ff @(posedge clk_i)
    if (reset || cpu_reset) {time_q, behind_q} <= '0;
    else begin
      if (cpu_ce) time_q <= period_ends ? later - 10'(Period / FastClock) : later;
      behind_q <= behind_q + (period_ends ? Burst : '0) - 6'(begins);
    end

  always_comb
    if (!reset) begin
      oscin_is_24_mhz: assume (u_blue.timing[7]);
      refresh_begins_between_cpu_edges: assume (!begins || due && !cpu_ce);
      backlog_is_bounded: assume (behind_q <= MostBehind);

      due_while_behind: assert (due == (behind_q != '0));
      timer_clocks_the_8237a: assert (dma_clock_runs);
      // This makes the above inductive, which spares the solver a walk through whole periods.
      counts_agree:
      assert ({u_blue.u_refresh.timer_q, u_blue.u_refresh.owed_q} == {time_q, behind_q});

      falls_behind: cover (due);
      hint_hurry: assume (ce_24m_i && cpu_ce && !u_blue.fast);
    end
endmodule
