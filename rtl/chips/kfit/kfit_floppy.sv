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

  localparam int DorRun = 2, DorDma = 3, DorMotors = 4, SwitchSwapped = 1, Rate250k = 1;

  logic [1:0] drive_q;
  logic swapped_q, dma_q;
  logic fdc_addressed_q, fdcint_q, fdcdmrq_q, fdackib_q;

  // Swapping lets the second drive be the one that boots. Drive 3 is none.
  task automatic select(logic [1:0] drive, logic swapped);
    drive_q <= drive;
    swapped_q <= swapped;
    ds0b_o <= drive != {1'b0, swapped};
    ds1b_o <= drive != {1'b0, !swapped};
    ds2b_o <= drive != 2'd2;
  endtask

  task automatic write_dor(logic [5:0] dor, logic swapped);
    select(dor[1:0], swapped);
    fdcrst_o <= !dor[DorRun];
    dma_q <= dor[DorDma];
    mtronb_o <= dor[DorMotors+:2] == '0;
  endtask

  task automatic write_port(logic [1:0] drive, logic swapped);
    case (port_i)
      kfit_pkg::PortDriveSwitch: select(drive, data_i[SwitchSwapped]);
      kfit_pkg::PortDor: write_dor(data_i, swapped);
      kfit_pkg::PortDataRate: drate_o <= data_i[Rate250k];
      default: ;
    endcase
  endtask

  always_ff @(posedge clk_i) begin
    if (write_i) begin
      if (enabled_i) write_port(drive_q, swapped_q);
    end
    // These only pass through gates in the real chip.
    fdc_addressed_q <= port_i[5:1] == kfit_pkg::PortFdc[5:1];
    {fdcint_q, fdcdmrq_q, fdackib_q} <= {fdcint_i, fdcdmrq_i, fdackib_i};
    {fdhselob_o, fdwreob_o, fddirob_o} <= {!fdhseli_i, !fdwrei_i, !fddiri_i};
    if (reset_i) begin
      write_dor('0, 1'b0);
      drate_o <= 1'b1;
      {fdc_addressed_q, fdcint_q, fdcdmrq_q} <= '0;
      {fdackib_q, fdhselob_o, fdwreob_o, fddirob_o} <= '1;
    end
  end

  assign fdcchpb_o = !(enabled_i && fdc_addressed_q);

  // Without the DMA bit, IRQ6 and DMA channel 2 are free for a controller on a card.
  assign irq6_oe = dma_q;
  assign irq6_o = dma_q && fdcint_q;
  assign fdcdrq_o = dma_q && fdcdmrq_q;
  assign fdackob_o = !dma_q || fdackib_q;

endmodule
