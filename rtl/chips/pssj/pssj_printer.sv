// PSSJ's printer port: the data and control latches, and the pins in the PC's polarities.
module pssj_printer (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic [3:0] read_i,
    input  logic [3:0] written_i,
    input  logic [7:0] iod_i,
    input  logic       output_enable_i,  // port 65h can keep the data lines from turning round
    input  logic [7:0] pd_i,
    input  logic       ackb_i,
    input  logic       pe_i,
    input  logic       slctinb_i,
    input  logic       busyb_i,
    input  logic       faultb_i,
    output logic [7:0] data_o,
    output logic       irqen_o,
    output logic       ack_o,
    output logic [7:0] pd_o,
    output logic       pd_oe,
    output logic       init_o,
    output logic       afxtb_o,
    output logic       strobeb_o
);

  // The bits of 37Ah that are active low at their pins, and its value after reset.
  localparam logic [5:0] Inverted = 6'h03, ControlAtReset = 6'h04;

  logic [7:0] latch_q;
  logic input_q, select_q;  // the chip has no pin for SELECT IN

  assign pd_oe = output_enable_i || !input_q;
  assign pd_o  = pd_oe ? latch_q : '0;

  always_comb
    if (read_i == pssj_pkg::TargetNone) data_o = '0;
    else if (read_i == pssj_pkg::TargetPrinterData) data_o = pd_oe ? latch_q : pd_i;
    else if (read_i == pssj_pkg::TargetPrinterStatus)
      data_o = {busyb_i, ackb_i, pe_i, !slctinb_i, faultb_i, 3'b0};
    else data_o = {2'b0, {input_q, irqen_o, select_q, init_o, afxtb_o, strobeb_o} ^ Inverted};

  task automatic write_control(logic [5:0] control);
    {input_q, irqen_o, select_q, init_o, afxtb_o, strobeb_o} <= control ^ Inverted;
  endtask

  always_ff @(posedge clk_i)
    if (rst_i) begin
      {latch_q, ack_o} <= '0;
      write_control(ControlAtReset);
    end else begin
      ack_o <= !ackb_i;
      if (written_i == pssj_pkg::TargetPrinterData) latch_q <= iod_i;
      if (written_i == pssj_pkg::TargetPrinterControl) write_control(iod_i[5:0]);
    end

endmodule
