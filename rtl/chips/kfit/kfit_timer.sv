// KFIT's 8254, with the divider that clocks it and the refresh request that follows counter 1.
module kfit_timer (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       ce_14m_i,
    input  logic       csb_i,
    input  logic       iorb_i,
    input  logic       iowb_i,
    input  logic [1:0] sa_i,
    input  logic [7:0] xd_i,
    output logic [7:0] xd_o,
    output logic       xd_oe,
    input  logic       gate2_i,
    output logic       out0_o,
    output logic       out2_o,
    input  logic       rfrshb_i,
    output logic       refreq_o
);

  localparam logic [3:0] PrescalerTop = 4'd11;  // 14.31818 MHz / 12

  logic [3:0] prescaler_q;
  logic pulse, out1, out1_q;

  assign pulse = ce_14m_i && prescaler_q == PrescalerTop;

  i8254 u_i8254 (
      .clk_i,
      .reset_i,
      .csb_i,
      .rdb_i  (iorb_i),
      .wrb_i  (iowb_i),
      .a_i    (sa_i),
      .d_i    (xd_i),
      .d_o    (xd_o),
      .d_oe   (xd_oe),
      .pulse_i({3{pulse}}),
      .gate_i ({gate2_i, 2'b11}),
      .out_o  ({out2_o, out1, out0_o})
  );

  always_ff @(posedge clk_i) begin
    if (ce_14m_i) prescaler_q <= pulse ? '0 : prescaler_q + 1'b1;
    // The request stands until DMA acknowledges it.
    if (out1 != out1_q) begin
      if (out1) refreq_o <= 1'b1;
      out1_q <= out1;
    end
    if (!rfrshb_i) refreq_o <= 1'b0;
    if (reset_i) {prescaler_q, refreq_o, out1_q} <= {4'd0, 1'b0, 1'b1};
  end

endmodule
