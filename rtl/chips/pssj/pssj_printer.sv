// PSSJ's printer port: the data and control latches, and the pins in the PC's polarities.
module pssj_printer (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic [3:0] target_i,
    input  logic       write_i,
    input  logic [7:0] iod_i,
    input  logic       output_enable_i,  // port 65h can keep the data lines from turning round
    input  logic [7:0] pd_i,
    input  logic       ackb_i,
    input  logic       pe_i,
    input  logic       slctinb_i,
    input  logic       busyb_i,
    input  logic       faultb_i,
    output logic [7:0] data_o,           // 378h to 37Ah, as they read
    output logic [7:3] status_o,
    output logic [5:0] control_o,
    output logic       irqen_o,
    output logic       ack_o,
    output logic [7:0] pd_o,
    output logic       pd_oe,
    output logic       init_o,
    output logic       afxtb_o,
    output logic       strobeb_o
);

  localparam int Strobe = 0, AutoFeed = 1, Init = 2, Irqen = 4, Input = 5;  // bits of 37Ah

  logic [7:0] latch_q;

  assign pd_oe = output_enable_i || !control_o[Input];
  assign pd_o = pd_oe ? latch_q : '0;
  assign strobeb_o = !control_o[Strobe];
  assign afxtb_o = !control_o[AutoFeed];
  assign init_o = control_o[Init];
  assign irqen_o = control_o[Irqen];
  assign data_o = pd_oe ? latch_q : pd_i;
  assign status_o = {busyb_i, ackb_i, pe_i, !slctinb_i, faultb_i};

  always_ff @(posedge clk_i)
    if (rst_i) begin
      {latch_q, ack_o} <= '0;
      control_o <= 6'(1 << Init);
    end else begin
      ack_o <= !ackb_i;
      if (write_i) begin
        if (target_i == pssj_pkg::TargetPrinterData) latch_q <= iod_i;
        if (target_i == pssj_pkg::TargetPrinterControl) control_o <= iod_i[5:0];
      end
    end

endmodule
