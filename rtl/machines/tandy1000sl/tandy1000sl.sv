// The Tandy 1000 SL's main board, with its diskette drives (docs/chips/tandy1000sl.md). The
// simulator and the FPGA both use this module as it is.
module tandy1000sl (
    input logic       clk_i,
    input logic       reset_i,
    input logic [1:0] dram_fitted_i,
    input logic       irq5_jumper_i,

    // DRAM and ROM
    output logic        mem_soon_o,
    output logic        mem_req_o,
    output logic [ 1:0] mem_we_o,
    output logic [19:0] mem_addr_o,
    output logic [15:0] mem_wdata_o,
    input  logic [15:0] mem_rdata_i,

    // Video RAM, character ROM and EEPROM array
    output logic [15:0] vram_addr_o,
    output logic [ 1:0] vram_we_o,
    output logic [15:0] vram_wdata_o,
    input  logic [15:0] vram_rdata_i,
    output logic [13:0] chargen_addr_o,
    input  logic [ 7:0] chargen_rdata_i,
    output logic [ 5:0] eeprom_addr_o,
    output logic        eeprom_we_o,
    output logic [15:0] eeprom_wdata_o,
    input  logic [15:0] eeprom_rdata_i,

    // Diskettes
    input  logic [ 1:0] disk_present_i,
    input  logic [ 1:0] disk_protected_i,
    input  logic [ 1:0] drive_80_track_i,
    output logic [ 1:0] drive_lamp_o,
    output logic        track_req_o,
    output logic        track_we_o,
    output logic [21:0] track_addr_o,
    output logic [15:0] track_wdata_o,
    input  logic [15:0] track_rdata_i,

    // Monitor and light pen
    output logic [3:0] rgbi_o,
    output logic       hsync_o,
    output logic       vsync_o,
    output logic       dot_o,
    input  logic       lpstb_i,
    input  logic       lpswb_i,

    // Keyboard (open-collector levels), joysticks and sound
    input  logic        kbdclk_i,
    input  logic        kbddata_i,
    output logic        kbdclk_o,
    output logic        kbddata_o,
    input  logic [31:0] joystick_i,
    input  logic [ 3:0] buttonsb_i,
    input  logic [ 7:0] audio_i,
    output logic [15:0] audio_o,

    // Printer
    output logic [7:0] printer_data_o,
    output logic       printer_strobeb_o,
    output logic       printer_initb_o,
    output logic       printer_autofeedb_o,
    input  logic       printer_ackb_i,
    input  logic       printer_busy_i,
    input  logic       printer_paper_out_i,
    input  logic       printer_select_i,
    input  logic       printer_faultb_i,

    // Serial port
    output logic txd_o,
    output logic dtrb_o,
    output logic rtsb_o,
    input  logic rxd_i,
    input  logic ctsb_i,
    input  logic dsrb_i,
    input  logic dcdb_i,
    input  logic rib_i,

    // The CPU's port writes, as a card in a slot would see them
    output logic        port_write_o,
    output logic [15:0] port_addr_o,
    output logic [ 7:0] port_data_o
);
  // What the chips drive. Pins that lead only to the slots or the 8087 socket, or to nothing, are
  // unused. Each chip's wires are in the order of its pin list, in which a lockstep reads them
  // fastest.
  logic [15:0] cpu_ad;
  logic cpu_ad_oe;
  logic [3:0] cpu_adr;
  logic cpu_bheb;
  logic [2:0] cpu_sb;
  logic cpu_bus_oe;
  logic [1:0] unused_qs;
  logic unused_lockb, cpu_rqgtb;
  logic [2:0] unused_tstate;

  logic [15:0] blue_ad, blue_ad_oe;
  logic [11:0] a;
  logic [8:0] ma;
  logic [3:0] blue_adr;
  logic blue_adr_oe;
  logic [7:0] blue_iod;
  logic blue_iod_oe, cpuale, unused_busale;
  logic [2:0] sel;
  logic iorb, iowb, memrb, memwb, intab;
  logic [1:0] romcsb;
  logic [3:0] rasb;
  logic casb, welb, wehb, unused_refreshb, blue_rqgtb, hlda, dack1b, fddmackb, unused_dack3b;
  logic dmatc, unused_cpuclk, cpu_ce, blue_reset, ready, nmi;

  logic [7:0] kfit_iod, kfit_iod_oe;
  logic intr, ppitm, unused_refreq, unused_busy, ds0b, ds1b, unused_ds2b, mtronb, drate, fdcrst;
  logic fdhselob, fdwreob, fddirob, fdcchpb, fdackob, fddmarq, irq6, unused_irq6_oe;
  logic novce, novdo, novck;

  logic [7:0] pssj_iod, pssj_iod_oe;
  logic pssj_waitb, irq7, unused_pint_oe, irq4, unused_sint_oe, drq1, unused_drq_oe;
  logic [7:0] unused_gain, dac, pd;
  logic pd_oe;

  logic [15:0] video_ad;
  logic video_ad_oe, video_waitb;
  logic [7:0] video_iod;
  logic video_iod_oe, irq5;

  logic [7:0] fdc_iod;
  logic fdc_iod_oe, fdhseli, fdwrei, fddiri, fdcint, fdcdmrqb, dcb;

  logic eeprom_do, eeprom_do_oe;

  // The shared buses. Undriven lines read 1, and two drivers give their AND.
  logic [15:0] ad, memory_ad;
  logic [7:0] iod;
  logic [3:0] adr;
  logic reset, bheb, rqgtb;
  assign ad = (cpu_ad_oe ? cpu_ad : '1) & (blue_ad | ~blue_ad_oe) &
      (video_ad_oe ? video_ad : '1) & memory_ad;
  assign adr = (cpu_bus_oe ? cpu_adr : '1) & (blue_adr_oe ? blue_adr : '1);
  assign iod = (blue_iod_oe ? blue_iod : '1) & (kfit_iod | ~kfit_iod_oe) &
      (pssj_iod | ~pssj_iod_oe) & (video_iod_oe ? video_iod : '1) & (fdc_iod_oe ? fdc_iod : '1);
  assign bheb = cpu_bheb || !cpu_bus_oe;
  assign rqgtb = cpu_rqgtb && blue_rqgtb;
  assign reset = reset_i || blue_reset;

  // Buffer Blue latches A11:0 itself. The board latches the rest, and makes BHE for DMA.
  logic [19:12] a_q;
  logic bheb_q;
  always_ff @(posedge clk_i) begin
    if (cpuale) begin
      a_q <= {adr, ad[15:12]};
      bheb_q <= hlda ? !ad[0] : bheb;
    end
    if (reset_i) {a_q, bheb_q} <= {8'h00, 1'b1};
  end

  logic port_writing_q;
  always_ff @(posedge clk_i) begin
    port_write_o <= 1'b0;
    if (port_writing_q) begin
      if (iowb) {port_write_o, port_addr_o, port_data_o} <= {1'b1, a_q[15:12], a, iod};
    end
    port_writing_q <= !iowb && !hlda;
    if (reset_i) {port_writing_q, port_write_o, port_addr_o, port_data_o} <= '0;
  end

  logic ce_14m, ce_16m, ce_24m;
  clock_enables u_clock_enables (
      .clk_i, .reset_i, .ce_14m_o(ce_14m), .ce_16m_o(ce_16m), .ce_24m_o(ce_24m)
  );

  // With no 8087, TEST is tied low.
  i8086 u_i8086 (
      .clk_i, .reset_i(reset), .ce_i(cpu_ce), .ready_i(ready), .intr_i(intr), .nmi_i(nmi),
      .testb_i(1'b0), .rqgtb_i(rqgtb), .rqgtb_o(cpu_rqgtb),
      .ad_i(ad), .ad_o(cpu_ad), .ad_oe(cpu_ad_oe), .adr_o(cpu_adr), .bheb_o(cpu_bheb),
      .sb_o(cpu_sb), .bus_oe(cpu_bus_oe),
      .qs_o(unused_qs), .lockb_o(unused_lockb), .tstate_o(unused_tstate)
  );

  buffer_blue u_buffer_blue (
      .clk_i, .rstinb_i(!reset_i), .ce_24m_i(ce_24m), .reset_o(blue_reset),
      .cpuclk_o(unused_cpuclk), .cpu_ce_o(cpu_ce),
      .ready_o(ready), .rdyin_i(pssj_waitb && video_waitb),
      .ad_i(ad), .ad_o(blue_ad), .ad_oe(blue_ad_oe),
      .adr_i(adr), .adr_o(blue_adr), .adr_oe(blue_adr_oe),
      .bheb_i(bheb), .sb_i(cpu_bus_oe ? cpu_sb : '1), .rqgtb_i(rqgtb), .rqgtb_o(blue_rqgtb),
      .a_o(a), .sel_o(sel), .cpuale_o(cpuale), .busale_o(unused_busale),
      .iod_i(iod), .iod_o(blue_iod), .iod_oe(blue_iod_oe),
      .iorb_o(iorb), .iowb_o(iowb), .memrb_o(memrb), .memwb_o(memwb), .intab_o(intab),
      .ma_o(ma), .rasb_o(rasb), .casb_o(casb), .welb_o(welb), .wehb_o(wehb),
      .romcsb_o(romcsb), .refreshb_o(unused_refreshb), .hlda_o(hlda), .dmatc_o(dmatc),
      .drq1_i(drq1), .fddmarq_i(fddmarq), .drq3_i(1'b0),
      .dack1b_o(dack1b), .fddmackb_o(fddmackb), .dack3b_o(unused_dack3b),
      .iochckb_i(1'b1), .coprnmi_i(1'b0), .nmiout_o(nmi)
  );

  logic unused_romcsb;
  assign unused_romcsb = romcsb[1];  // the second ROM socket is empty
  memory_port u_memory_port (
      .clk_i, .reset_i, .fitted_i(dram_fitted_i),
      .rasb_i(rasb), .casb_i(casb), .web_i({wehb, welb}), .ma_i(ma),
      .romcsb_i(romcsb[0]), .page_i(sel), .a_i({a_q[15:12], a[11:1]}),
      .ad_i(ad), .ad_o(memory_ad),
      .soon_o(mem_soon_o), .req_o(mem_req_o), .we_o(mem_we_o), .addr_o(mem_addr_o),
      .wdata_o(mem_wdata_o), .rdata_i(mem_rdata_i)
  );

  assign drive_lamp_o = mtronb ? '0 : ~{ds1b, ds0b};
  kfit u_kfit (
      .clk_i, .reset_i(reset), .ce_14m_i(ce_14m), .colmon_i(1'b0), .parchk_i(1'b0),
      .sel_i(sel), .sa_i(a[2:0]), .sa7_i(a[7]), .iorb_i(iorb), .iowb_i(iowb),
      .xd_i(iod), .xd_o(kfit_iod), .xd_oe(kfit_iod_oe),
      .irq2_i(1'b0), .irq3_i(1'b0), .irq4_i(irq4), .irq5_i(irq5), .irq6_i(irq6), .irq7_i(irq7),
      .irq6_o(irq6), .irq6_oe(unused_irq6_oe), .rtcintb_i(1'b1), .intab_i(intab), .intr_o(intr),
      .ppitm_o(ppitm), .rfrshb_i(1'b1), .refreq_o(unused_refreq),
      .kybdtyp_i(1'b1), .kbdclk_i(kbdclk_i && kbdclk_o), .kbddata_i(kbddata_i && kbddata_o),
      .kbdclk_o, .kbddata_o, .busy_o(unused_busy),
      .fdcchpb_o(fdcchpb), .fdcrst_o(fdcrst), .fdcint_i(fdcint),
      .fdcdmrq_i(!fdcdmrqb), .fdcdrq_o(fddmarq), .fdackib_i(fddmackb), .fdackob_o(fdackob),
      .ds0b_o(ds0b), .ds1b_o(ds1b), .ds2b_o(unused_ds2b), .mtronb_o(mtronb),
      .drate_o(drate), .dcb_i(dcb),
      .fdhseli_i(fdhseli), .fdwrei_i(fdwrei), .fddiri_i(fddiri),
      .fdhselob_o(fdhselob), .fdwreob_o(fdwreob), .fddirob_o(fddirob),
      .novce_o(novce), .novck_o(novck), .novdo_o(novdo), .novdi_i(eeprom_do || !eeprom_do_oe)
  );

  // Each joystick comparator is high until the DAC's ramp reaches its stick. PSSJ looks at them
  // only during a read.
  logic [3:0] jpos;
  always_comb begin
    jpos = 'x;
    if (!iorb) for (int axis = 0; axis < 4; axis++) jpos[axis] = joystick_i[8*axis+:8] > dac;
  end
  assign printer_data_o = pd_oe ? pd : '1;
  pssj u_pssj (
      .clk_i, .rst_i(reset), .ce_14m_i(ce_14m), .ce_24m_i(ce_24m),
      .sel_i(sel), .a_i(a[2:0]), .a7_i(a[7]), .iorb_i(iorb), .iowb_i(iowb), .waitb_o(pssj_waitb),
      .iod_i(iod), .iod_o(pssj_iod), .iod_oe(pssj_iod_oe),
      .pint_o(irq7), .pint_oe(unused_pint_oe), .sint_o(irq4), .sint_oe(unused_sint_oe),
      .drq_o(drq1), .drq_oe(unused_drq_oe), .dack1b_i(dack1b), .tc_i(dmatc),
      .ppitim_i(ppitm), .audio_in_i(audio_i), .snd_out_o(audio_o), .gain_out_o(unused_gain),
      .dac_out_o(dac), .jpos_i(jpos), .jsw_i(buttonsb_i),
      .pd_i(printer_data_o), .pd_o(pd), .pd_oe, .strobeb_o(printer_strobeb_o),
      .init_o(printer_initb_o), .afxtb_o(printer_autofeedb_o), .ackb_i(printer_ackb_i),
      .pe_i(printer_paper_out_i), .slctinb_i(!printer_select_i), .busyb_i(!printer_busy_i),
      .faultb_i(printer_faultb_i),
      .txdb_o(txd_o), .rxdb_i(rxd_i), .dtrb_o, .rtsb_o, .ctsb_i, .dsrb_i, .rib_i, .dcdb_i
  );

  video2 u_video2 (
      .clk_i, .reset_i(reset), .a_i({a_q, a}), .bheb_i(bheb_q), .hlda_i(hlda),
      .iorb_i(iorb), .iowb_i(iowb), .iod_i(iod), .iod_o(video_iod), .iod_oe(video_iod_oe),
      .memrb_i(memrb), .memwb_i(memwb), .ad_i(ad), .ad_o(video_ad), .ad_oe(video_ad_oe),
      .vidwtb_o(video_waitb), .irq_jumper_i(irq5_jumper_i), .irq_o(irq5),
      .vram_address_o(vram_addr_o), .vram_we_o, .vram_data_o(vram_wdata_o),
      .vram_data_i(vram_rdata_i),
      .chargen_address_o(chargen_addr_o), .chargen_data_i(chargen_rdata_i),
      .rgbi_o, .hsync_o, .vsync_o, .dot_o, .lpstb_i, .lpswb_i
  );

  diskette u_diskette (
      .clk_i, .reset_i(reset), .ce_16m_i(ce_16m),
      .a0_i(a[0]), .iorb_i(iorb), .iowb_i(iowb), .dmatc_i(dmatc),
      .iod_i(iod), .iod_o(fdc_iod), .iod_oe(fdc_iod_oe),
      .fdcchpb_i(fdcchpb), .fdackob_i(fdackob), .fdcrst_i(fdcrst),
      .fdcint_o(fdcint), .fdcdmrq_o(fdcdmrqb),
      .ds0b_i(ds0b), .ds1b_i(ds1b), .mtronb_i(mtronb), .drate_i(drate), .dcb_o(dcb),
      .fdhseli_o(fdhseli), .fdwrei_o(fdwrei), .fddiri_o(fddiri),
      .fdhselob_i(fdhselob), .fdwreob_i(fdwreob), .fddirob_i(fddirob),
      .disk_present_i, .disk_protected_i, .drive_80_track_i,
      .track_req_o, .track_we_o, .track_addr_o, .track_wdata_o, .track_rdata_i
  );

  eeprom93c46 u_eeprom93c46 (
      .clk_i, .reset_i, .cs_i(novce), .sk_i(novck), .di_i(novdo),
      .do_o(eeprom_do), .do_oe(eeprom_do_oe),
      .mem_addr_o(eeprom_addr_o), .mem_we_o(eeprom_we_o), .mem_wdata_o(eeprom_wdata_o),
      .mem_rdata_i(eeprom_rdata_i)
  );
endmodule
