// A row that is due is refreshed promptly and in its turn, whatever the CPU and DMA are doing. The
// timer and all settings are cut loose, so rows fall due at any time.
//
// omit: buffer_blue_clock buffer_blue_ports buffer_blue_data i8237_channels i8237_control
// cut: buffer_blue/refresh_due buffer_blue/timer_odd
// engine: pdr -nct
`include "probe.svh"
module refresh_service_proof (
    input logic clk_i,
    input logic rqgtb_i
);
  // In CPU clocks, with RDYIN high, and not counting the wait for the CPU's grant.
  localparam int Deadline = 24;

  logic reset, cpu_reset, cpu_ce, rqgtb, hlda, iowb, casb;
  logic [8:0] ma;
  logic [3:0] rasb;
  power_on u_power_on (.clk_i, .reset_o(reset));
  buffer_blue u_blue (
      .clk_i, .rstinb_i(!reset), .rdyin_i(1'b1), .reset_o(cpu_reset), .cpu_ce_o(cpu_ce),
      .rqgtb_i, .rqgtb_o(rqgtb), .hlda_o(hlda), .iowb_o(iowb),
      .ma_o(ma), .rasb_o(rasb), .casb_o(casb)
  );
  `PROBE(1, u_blue.fast)
  `PROBE(1, u_blue.timer_odd)
  `PROBE(1, u_blue.refresh_due)
  `PROBE(3, u_blue.next_kind)
  `PROBE(3, u_blue.dma_state)

  timing_assumptions u_timing (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce), .cpu_reset_i(cpu_reset),
      .next_kind_i(u_blue.next_kind)
  );

  logic dma_clock_runs;
  dma_clock_contract u_dma_clock (
      .clk_i, .reset_i(reset || cpu_reset), .cpu_ce_i(cpu_ce), .fast_i(u_blue.fast),
      .timer_odd_i(u_blue.timer_odd), .kept_o(dma_clock_runs)
  );

  logic due, begins, refreshing_q, refreshes;
  assign due       = u_blue.refresh_due;
  assign begins    = u_blue.next_kind == buffer_blue_pkg::Refresh;
  assign refreshes = rasb == '0 && !refreshing_q;

  logic [8:0] row_q, next_row_q;
  logic [Deadline:0] waited_q;  // a bit for each clock, which suits the solver better than a number
  logic held_q, asking_q;
  always_ff @(posedge clk_i)
    if (reset || cpu_reset) {refreshing_q, row_q, next_row_q, waited_q, held_q, asking_q} <= '0;
    else begin
      refreshing_q <= rasb == '0;
      if (begins) {row_q, next_row_q} <= {next_row_q, next_row_q + 9'd1};
      if (refreshes || !due) waited_q <= '0;
      else if (cpu_ce && !asking_q) waited_q <= {waited_q[Deadline-1:0], 1'b1};
      if (cpu_ce) begin
        held_q   <= hlda;
        asking_q <= asking_q ? rqgtb_i : !rqgtb && !held_q;
      end
    end

  always_comb
    if (!reset) begin
      no_cascaded_master: assume (u_blue.dma_state != i8237_pkg::SC);
      timer_clocks_the_8237a: assume (dma_clock_runs);

      meets_deadline: assert (!waited_q[Deadline]);
      rows_in_turn: assert (!refreshes || ma == row_q);

      refreshes_a_second_row: cover (refreshes && ma == 9'd1);
      waits_for_dma: cover (due && !casb && !iowb);
    end
endmodule
