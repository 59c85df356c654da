// KFIT's floppy support: drive selects, motor, data rate, and the gates around the uPD765A.
module kfit_floppy (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       enabled_i,
    input  logic       write_i,
    input  logic [5:0] port_i,
    input  logic [5:0] data_i,
    input  logic       fdcint_i,
    input  logic       fdcdmrq_i,
    input  logic       fdackib_i,
    input  logic       fdhseli_i,
    input  logic       fdwrei_i,
    input  logic       fddiri_i,
    output logic       fdcchpb_o,
    output logic       fdcrst_o,
    output logic       fdcdrq_o,
    output logic       fdackob_o,
    output logic       irq6_o,
    output logic       irq6_oe,
    output logic       ds0b_o,
    output logic       ds1b_o,
    output logic       ds2b_o,
    output logic       mtronb_o,
    output logic       drate_o,
    output logic       fdhselob_o,
    output logic       fdwreob_o,
    output logic       fddirob_o
);

  localparam int DorRun = 2, DorDma = 3, SwitchSwapped = 1, Rate250k = 1;

  logic [5:0] dor_q;
  logic swapped_q;
  logic fdc_addressed_q, fdcint_q, fdcdmrq_q, fdackib_q;
  logic [1:0] drive, motors;

  always_ff @(posedge clk_i)
    if (reset_i) begin
      {dor_q, swapped_q} <= '0;
      drate_o <= 1'b1;
    end else if (write_i && enabled_i)
      case (port_i)
        kfit_pkg::PortDriveSwitch: swapped_q <= data_i[SwitchSwapped];
        kfit_pkg::PortDor: dor_q <= data_i;
        kfit_pkg::PortDataRate: drate_o <= data_i[Rate250k];
        default: ;
      endcase

  // These only pass through gates in the real chip.
  always_ff @(posedge clk_i)
    if (reset_i) begin
      {fdc_addressed_q, fdcint_q, fdcdmrq_q} <= '0;
      {fdackib_q, fdhselob_o, fdwreob_o, fddirob_o} <= '1;
    end else begin
      fdc_addressed_q <= port_i == kfit_pkg::PortFdcStatus || port_i == kfit_pkg::PortFdcData;
      fdcint_q <= fdcint_i;
      fdcdmrq_q <= fdcdmrq_i;
      fdackib_q <= fdackib_i;
      fdhselob_o <= !fdhseli_i;
      fdwreob_o <= !fdwrei_i;
      fddirob_o <= !fddiri_i;
    end

  assign drive = dor_q[1:0];
  assign motors = dor_q[5:4];
  assign ds0b_o = drive != {1'b0, swapped_q};
  assign ds1b_o = drive != {1'b0, !swapped_q};
  assign ds2b_o = drive != 2'd2;
  assign mtronb_o = motors == '0;
  assign fdcrst_o = !dor_q[DorRun];
  assign fdcchpb_o = !(enabled_i && fdc_addressed_q);

  // Without the DMA bit, IRQ6 and DMA channel 2 are free for a controller on a card.
  assign irq6_oe = dor_q[DorDma];
  assign irq6_o = dor_q[DorDma] && fdcint_q;
  assign fdcdrq_o = dor_q[DorDma] && fdcdmrq_q;
  assign fdackob_o = !dor_q[DorDma] || fdackib_q;

endmodule
