// The 8237A as Buffer Blue wires it: three channels, at 4 MHz, standing still during refresh.
module buffer_blue_dma (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cpu_ce_i,
    input  logic        fast_i,
    input  logic        timer_odd_i,
    input  logic        rdy_i,
    input  buffer_blue_pkg::phase_e phase_i,
    input  buffer_blue_pkg::kind_e  kind_i,
    // The 8237A's own pins
    input  logic        csb_i,
    input  logic        iorb_i,
    input  logic        iowb_i,
    input  logic        hlda_i,
    input  logic [3:0]  a_i,
    input  logic [7:0]  db_i,
    output logic [15:0] a_o,
    output logic [7:0]  db_o,
    output logic        db_oe,
    output logic        hrq_o,
    output logic        iorb_o,
    output logic        iowb_o,
    output logic        memrb_o,
    output logic        memwb_o,
    output i8237_pkg::state_e state_o,
    output logic        transfer_ends_o,
    // Buffer Blue's pins
    input  logic        drq1_i,
    input  logic        fddmarq_i,
    input  logic        drq3_i,
    output logic        dack1b_o,
    output logic        fddmackb_o,
    output logic        dack3b_o,
    output logic        dmatc_o
);

  logic ce, ready, eopb, eopb_q;
  logic [3:1] dack, dack_q;
  logic unused_dack0, unused_aen, unused_adstb;

  // Holding S4 lets the destination stretch a write strobe that only begins there. READY is low in
  // S2, so that under compressed timing the source still has time to ask for waits.
  always_comb begin
    {ce, transfer_ends_o} = '0;
    ready = 'x;
    if (cpu_ce_i) begin
      if (fast_i && !timer_odd_i) ce = 1'b0;
      else if (state_o == i8237_pkg::S4) {ce, transfer_ends_o} = {2{rdy_i}};
      else ce = kind_i != buffer_blue_pkg::Refresh || phase_i == buffer_blue_pkg::Idle;
      ready = rdy_i && state_o != i8237_pkg::S2;
    end
  end

  i8237 u_i8237 (
      .clk_i, .reset_i, .csb_i, .iorb_i, .iowb_i, .hlda_i, .a_i, .db_i,
      .a_o, .db_o, .db_oe, .hrq_o, .iorb_o, .iowb_o, .memrb_o, .memwb_o, .state_o,
      .ce_i(ce), .ready_i(ready),
      .dreq_i({drq3_i, fddmarq_i, drq1_i, 1'b0}), .dack_o({dack, unused_dack0}),
      .eopb_i(1'b1), .eopb_o(eopb), .aen_o(unused_aen), .adstb_o(unused_adstb)
  );

  // A device acts when the strobe rises, so DACK and TC must outlast it.
  always_ff @(posedge clk_i) begin
    dack_q <= dack;
    eopb_q <= eopb;
    if (reset_i) {dack_q, eopb_q} <= '1;
  end

  assign {dack3b_o, fddmackb_o, dack1b_o} = dack_q;
  assign dmatc_o = !(eopb && eopb_q);

endmodule
