// Tandy's Floppy Disk Support Logic; docs/chips/fdsl.md is the contract.
module fdsl (
    input  logic clk_i,
    input  logic reset_i,
    input  logic ce_16m_i,
    input  logic switch_i,
    input  logic rddatab_i,
    input  logic fres_s_i,
    input  logic seek_i,
    input  logic trk0b_i,
    input  logic wre_i,
    input  logic wrd_i,
    input  logic ps0_i,
    input  logic ps1_i,
    input  logic drq_i,
    input  logic int_i,
    input  logic dma_inte_i,
    output logic fdcclk_o,
    output logic fdcclk_due_o,
    output logic wck_o,
    output logic rdd_o,
    output logic rdw_o,
    output logic wrdatab_o,
    output logic f_trk0_o,
    output logic stepb_o,
    output logic fdcdmrqb_o,
    output logic fdcint_o
);

  // Times are in ticks of 62.5 ns. The timers count down to their pulses.
  localparam logic [4:0] WckWidth = 5'd4, DrqDelay = 5'd16;
  localparam logic [2:0] ReadDelay = 3'd7, RddWidth = 3'd4;
  localparam logic [3:0] WriteDelay = 4'd6, Precompensation = 4'd2, WriteWidth = 4'd2;
  localparam logic [4:0] WindowAtReset = 5'd14;
  localparam logic [4:0] WindowEnd = 5'd31, WindowCentre = 5'd18;
  localparam logic [4:0] FastWindowEnd = 5'd15, FastWindowCentre = 5'd9;

  logic [4:0] divider_q, window_q, drq_timer_q;
  logic [3:0] write_timer_q;
  logic [2:0] read_timer_q;
  logic rddatab_q, wrd_q;

  task automatic divide(logic [4:0] divider);
    fdcclk_o <= switch_i ? !divider[0] : !divider[1];
    fdcclk_due_o <= divider[0] && (switch_i || divider[1]);
    wck_o <= {divider[4] && !switch_i, divider[3:0]} < WckWidth;
    divider_q <= divider;
  endtask

  // The window runs free between flux changes, and each of them pulls it back into phase.
  task automatic separate_data(logic flux_changes);
    logic [2:0] timer;
    logic wraps;
    timer = flux_changes ? ReadDelay : read_timer_q - 3'(read_timer_q != '0);
    wraps = window_q >= (switch_i ? FastWindowEnd : WindowEnd);
    if (wraps) rdw_o <= !rdw_o;
    window_q <= wraps ? '0 : window_q + 1'b1;
    if (flux_changes || read_timer_q != '0) begin
      if (timer == RddWidth) window_q <= switch_i ? FastWindowCentre : WindowCentre;
      rdd_o <= timer != '0 && timer <= RddWidth;
      read_timer_q <= timer;
    end
    rddatab_q <= rddatab_i;
  endtask

  task automatic time_write(logic [3:0] timer);
    wrdatab_o <= timer == '0 || timer > WriteWidth;
    write_timer_q <= timer;
  endtask

  task automatic precompensate(logic [3:0] timer);
    if (wrd_i && !wrd_q && wre_i)
      time_write(WriteDelay - (ps0_i ? Precompensation : '0) + (ps1_i ? Precompensation : '0));
    else if (timer != '0) time_write(timer - 1'b1);
    wrd_q <= wrd_i;
  endtask

  // The uPD765A raises DRQ before it is ready for the DMA cycle.
  task automatic delay_drq;
    if (drq_i && dma_inte_i) drq_timer_q <= drq_timer_q + 5'(drq_timer_q != DrqDelay);
    else drq_timer_q <= '0;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_16m_i) begin
      divide(divider_q + 1'b1);
      separate_data(rddatab_q && !rddatab_i);
      precompensate(write_timer_q);
      delay_drq;
      // Two of the controller's pins mean track 0 and step only while it seeks.
      f_trk0_o <= seek_i && !trk0b_i;
      stepb_o <= !(seek_i && fres_s_i);
      fdcint_o <= int_i && dma_inte_i;
    end
    if (reset_i) begin
      {divider_q, drq_timer_q, write_timer_q, read_timer_q, wrd_q} <= '0;
      window_q <= WindowAtReset;
      {fdcclk_due_o, rdd_o, rdw_o, f_trk0_o, fdcint_o} <= '0;
      {rddatab_q, fdcclk_o, wck_o, wrdatab_o, stepb_o} <= '1;
    end
  end

  assign fdcdmrqb_o = drq_timer_q != DrqDelay;

endmodule
