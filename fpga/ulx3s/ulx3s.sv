// The ULX3S's pins, PLLs and DDR pads around the replica (docs/board.md). The pins have the names
// of the board's schematic.
module ulx3s (
    input logic clk_25mhz,

    input  logic ftdi_txd,
    output logic ftdi_rxd,

    output logic        sdram_clk,
    output logic        sdram_cke,
    output logic        sdram_csn,
    output logic        sdram_rasn,
    output logic        sdram_casn,
    output logic        sdram_wen,
    output logic [ 1:0] sdram_ba,
    output logic [12:0] sdram_a,
    output logic [ 1:0] sdram_dqm,
    inout  wire  [15:0] sdram_d,

    output logic [3:0] gpdi_dp,  // {clock, red, green, blue}; the pads drive the other halves
    output logic [3:0] audio_l,
    output logic [3:0] audio_r,

    input  logic usb_fpga_bd_dp,  // the PS/2 clock
    input  logic usb_fpga_bd_dn,  // and data
    output logic usb_fpga_pu_dp,
    output logic usb_fpga_pu_dn,

    input  logic [6:0] btn,
    output logic [7:0] led,
    output logic       wifi_gpio0,
    input  logic       wifi_en      // only for its pull-up
);
  logic clk, clk_sdram, clk_shift, locked, dq_oe;
  logic [15:0] dq_out, dq_in;
  logic [3:0] dvi_first, dvi_second;

  ulx3s_clocks u_clocks (
      .clk_25m_i(clk_25mhz), .clk_o(clk), .clk_sdram_o(clk_sdram), .clk_shift_o(clk_shift),
      .locked_o(locked)
  );

  replica u_replica (
      .clk_i(clk), .clk_shift_i(clk_shift), .clocks_locked_i(locked),
      .ftdi_txd_i(ftdi_txd), .ftdi_rxd_o(ftdi_rxd),
      .sdram_command_o({sdram_rasn, sdram_casn, sdram_wen}), .sdram_ba_o(sdram_ba),
      .sdram_a_o(sdram_a), .sdram_dqm_o(sdram_dqm),
      .sdram_dq_o(dq_out), .sdram_dq_oe(dq_oe), .sdram_dq_i(dq_in),
      .dvi_first_o(dvi_first), .dvi_second_o(dvi_second), .audio_o(audio_l),
      .ps2_clock_i(usb_fpga_bd_dp), .ps2_data_i(usb_fpga_bd_dn),
      .buttons_i({btn[6:1], !btn[0]}), .leds_o(led)
  );

  // Through a DDR register the SDRAM's clock has the same delay as its commands.
  ODDRX1F u_sdram_clock (.SCLK(clk_sdram), .RST(1'b0), .D0(1'b1), .D1(1'b0), .Q(sdram_clk));
  assign sdram_cke = 1'b1;
  assign sdram_csn = 1'b0;

  for (genvar i = 0; i < 16; i++) begin : g_sdram_data
    BB u_pad (.B(sdram_d[i]), .I(dq_out[i]), .T(!dq_oe), .O(dq_in[i]));
  end

  for (genvar lane = 0; lane < 4; lane++) begin : g_dvi
    ODDRX1F u_pad (
        .SCLK(clk_shift), .RST(1'b0), .D0(dvi_first[lane]), .D1(dvi_second[lane]), .Q(gpdi_dp[lane])
    );
  end

  assign audio_r = audio_l;
  assign {usb_fpga_pu_dp, usb_fpga_pu_dn} = '1;  // the PS/2 lines' pull-ups
  assign wifi_gpio0 = 1'b1;  // keeps the ESP32 from taking the board over

  logic unused_wifi_en;
  assign unused_wifi_en = wifi_en;
endmodule
