// KFIT: keyboard, floppy support, interrupts and timer. The contract is docs/chips/kfit.md.
module kfit (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       ce_14m_i,
    input  logic       colmon_i,
    input  logic       parchk_i,
    // Bus
    input  logic [2:0] sel_i,
    input  logic [2:0] sa_i,
    input  logic       sa7_i,
    input  logic       iorb_i,
    input  logic       iowb_i,
    input  logic [7:0] xd_i,
    output logic [7:0] xd_o,
    output logic [7:0] xd_oe,
    // Interrupts
    input  logic       irq2_i,
    input  logic       irq3_i,
    input  logic       irq4_i,
    input  logic       irq5_i,
    input  logic       irq6_i,
    input  logic       irq7_i,
    input  logic       rtcintb_i,
    input  logic       intab_i,
    output logic       intr_o,
    output logic       irq6_o,
    output logic       irq6_oe,
    // Timer
    input  logic       rfrshb_i,
    output logic       ppitm_o,
    output logic       refreq_o,
    // Keyboard
    input  logic       kybdtyp_i,
    input  logic       kbdclk_i,
    input  logic       kbddata_i,
    output logic       kbdclk_o,
    output logic       kbddata_o,
    output logic       busy_o,
    // Floppy controller
    input  logic       fdcint_i,
    input  logic       fdcdmrq_i,
    input  logic       fdackib_i,
    output logic       fdcchpb_o,
    output logic       fdcrst_o,
    output logic       fdcdrq_o,
    output logic       fdackob_o,
    // Drives
    input  logic       dcb_i,
    input  logic       fdhseli_i,
    input  logic       fdwrei_i,
    input  logic       fddiri_i,
    output logic       ds0b_o,
    output logic       ds1b_o,
    output logic       ds2b_o,
    output logic       mtronb_o,
    output logic       drate_o,
    output logic       fdhselob_o,
    output logic       fdwreob_o,
    output logic       fddirob_o,
    // EEPROM
    input  logic       novdi_i,
    output logic       novce_o,
    output logic       novck_o,
    output logic       novdo_o
);

  localparam int BGate2 = 0, BSpeaker = 1, BReleaseClock = 6, BKeyboardClear = 7;
  localparam int PlanarFloppy = 3, ConfigRtc = 6;

  // Other chips drive the rest of these ports.
  localparam logic [7:0] AllBits = 8'hFF, PlanarBits = 8'h08, DiskChangeBits = 8'h80;
  localparam logic [7:0] ConfigBits = 8'hE0;

  logic [7:0] port_b_q;
  logic [3:0] port_c_q;
  logic floppy_enabled_q, rtc_enabled_q, iowb_q;
  logic [7:0] read_data_q, read_bits_q;

  logic [5:0] port;
  logic write_ends;
  logic [7:0] code, pic_data, timer_data;
  logic pic_drives, timer_drives, full, irq1, out0, out2;

  assign port = {sel_i, sa_i};
  assign write_ends = iowb_i && !iowb_q;

  always_ff @(posedge clk_i) iowb_q <= reset_i || iowb_i;

  always_ff @(posedge clk_i)
    if (reset_i) begin
      {port_b_q, port_c_q, rtc_enabled_q, novck_o, novce_o, novdo_o} <= '0;
      floppy_enabled_q <= 1'b1;
    end else if (write_ends)
      case (port)
        kfit_pkg::PortB: port_b_q <= xd_i;
        kfit_pkg::PortC: port_c_q <= xd_i[3:0];
        kfit_pkg::PortPlanar: floppy_enabled_q <= xd_i[PlanarFloppy];
        kfit_pkg::PortConfig: rtc_enabled_q <= xd_i[ConfigRtc];
        // SA7 tells 37C from the serial port's 3FC.
        kfit_pkg::PortEeprom: if (!sa7_i) {novck_o, novce_o, novdo_o} <= xd_i[2:0];
        default: ;
      endcase

  task automatic drive(logic [7:0] bits, logic [7:0] data);
    read_bits_q <= bits;
    read_data_q <= data & bits;
  endtask

  always_ff @(posedge clk_i) begin
    drive('0, '0);
    if (!iorb_i && !reset_i)
      case (port)
        kfit_pkg::PortA: drive(AllBits, code);
        kfit_pkg::PortB: drive(AllBits, port_b_q);
        kfit_pkg::PortC: drive(AllBits, {parchk_i, colmon_i, out2, novdi_i, port_c_q});
        kfit_pkg::PortPlanar: drive(PlanarBits, {8{floppy_enabled_q}});
        kfit_pkg::PortDataRate: if (floppy_enabled_q) drive(DiskChangeBits, {8{!dcb_i}});
        kfit_pkg::PortConfig: drive(ConfigBits, {kybdtyp_i, !rtcintb_i, full, 5'b00000});
        default: ;
      endcase
  end

  assign xd_o = read_data_q | pic_data | timer_data;
  assign xd_oe = read_bits_q | {8{pic_drives || timer_drives}};
  assign ppitm_o = out2 && port_b_q[BSpeaker];
  assign busy_o = full;

  // The keyboard and the real-time clock share IRQ1. Port FFEB tells the handler which it was.
  assign irq1 = full || rtc_enabled_q && !rtcintb_i;

  // The one 8259A has no pins for a cascade or a buffer.
  logic [2:0] unused_cas;
  logic unused_cas_oe, unused_enb, unused_enb_oe;

  i8259 u_i8259 (
      .clk_i,
      .reset_i,
      .csb_i (sel_i != kfit_pkg::SelPic || sa_i[2:1] != '0),
      .rdb_i (iorb_i),
      .wrb_i (iowb_i),
      .a0_i  (sa_i[0]),
      .d_i   (xd_i),
      .d_o   (pic_data),
      .d_oe  (pic_drives),
      .ir_i  ({irq7_i, irq6_i, irq5_i, irq4_i, irq3_i, irq2_i, irq1, out0}),
      .int_o (intr_o),
      .intab_i,
      .cas_i (3'd0),
      .cas_o (unused_cas),
      .cas_oe(unused_cas_oe),
      .spb_i (1'b1),
      .enb_o (unused_enb),
      .enb_oe(unused_enb_oe)
  );

  // SA7 tells the timer at 40 from the sound chip at C0.
  kfit_timer u_timer (
      .clk_i,
      .reset_i,
      .ce_14m_i,
      .csb_i  (sel_i != kfit_pkg::SelTimer || sa7_i),
      .iorb_i,
      .iowb_i,
      .sa_i   (sa_i[1:0]),
      .xd_i,
      .xd_o   (timer_data),
      .xd_oe  (timer_drives),
      .gate2_i(port_b_q[BGate2]),
      .out0_o (out0),
      .out2_o (out2),
      .rfrshb_i,
      .refreq_o
  );

  kfit_keyboard u_keyboard (
      .clk_i,
      .reset_i,
      .clear_i        (port_b_q[BKeyboardClear]),
      .release_clock_i(port_b_q[BReleaseClock]),
      .kybdtyp_i,
      .kbdclk_i,
      .kbddata_i,
      .kbdclk_o,
      .kbddata_o,
      .code_o         (code),
      .full_o         (full)
  );

  kfit_floppy u_floppy (
      .clk_i,
      .reset_i,
      .enabled_i(floppy_enabled_q),
      .write_i  (write_ends),
      .port_i   (port),
      .data_i   (xd_i[5:0]),
      .fdcint_i,
      .fdcdmrq_i,
      .fdackib_i,
      .fdhseli_i,
      .fdwrei_i,
      .fddiri_i,
      .fdcchpb_o,
      .fdcrst_o,
      .fdcdrq_o,
      .fdackob_o,
      .irq6_o,
      .irq6_oe,
      .ds0b_o,
      .ds1b_o,
      .ds2b_o,
      .mtronb_o,
      .drate_o,
      .fdhselob_o,
      .fdwreob_o,
      .fddirob_o
  );

endmodule
