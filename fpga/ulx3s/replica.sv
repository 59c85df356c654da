// The machine with its memories, monitor, keyboard and host link: everything in the FPGA but the
// PLLs and pads, and all on one clock but for the DVI serializer (docs/board.md).
module replica (
    input logic clk_i,
    input logic clk_shift_i,

    // Asynchronous
    input logic       clocks_locked_i,
    input logic       ftdi_txd_i,
    input logic       ps2_clock_i,
    input logic       ps2_data_i,
    input logic [6:0] buttons_i,  // as numbered on the board, high when pressed

    output logic [ 2:0] sdram_command_o,
    output logic [ 1:0] sdram_ba_o,
    output logic [12:0] sdram_a_o,
    output logic [ 1:0] sdram_dqm_o,
    output logic [15:0] sdram_dq_o,
    output logic        sdram_dq_oe,
    input  logic [15:0] sdram_dq_i,

    output logic       ftdi_rxd_o,
    output logic [3:0] dvi_first_o,
    output logic [3:0] dvi_second_o,
    output logic [3:0] audio_o,
    output logic [7:0] leds_o
);
  localparam logic [1:0] Dram640K = 2'd3;
  localparam logic [7:0] Silence = 8'h80;
  localparam logic [2:0] BiosPage = 3'd7;

  // Bits 24:20 of the host's addresses (docs/link.md). The SDRAM has all below these.
  localparam logic [4:0] HostChargen = 5'h10, HostEeprom = 5'h11, HostPicture = 5'h12;

  logic clocks_locked, ps2_clock, ps2_data, right, left, down, up, reset_button;
  logic [1:0] fire;
  synchronizer #(.Width(10)) u_inputs (
      .clk_i, .async_i({clocks_locked_i, ps2_clock_i, ps2_data_i, buttons_i}),
      .sync_o({clocks_locked, ps2_clock, ps2_data, right, left, down, up, fire, reset_button})
  );

  // The machine's reset leaves the SDRAM, the disks and the link as they are.
  logic reset, sdram_ready, host_holds_reset, machine_reset_q;
  assign reset = !clocks_locked;
  always_ff @(posedge clk_i)
    machine_reset_q <= reset || !sdram_ready || reset_button || host_holds_reset;

  logic mem_soon, mem_req, track_req, track_we, eeprom_we;
  logic [1:0] mem_we, vram_we, disk_present, disk_protected, drive_80_track, drive_lamp;
  logic [19:0] mem_addr;
  logic [21:0] track_addr;
  logic [15:0] mem_wdata, mem_rdata, track_wdata, track_rdata, vram_addr, vram_wdata, vram_rdata;
  logic [15:0] eeprom_wdata, eeprom_rdata, sample;
  logic [13:0] chargen_addr;
  logic [7:0] chargen_rdata;
  logic [5:0] eeprom_addr;
  logic [3:0] rgbi, buttonsb;
  logic [31:0] axes;
  logic hsync, vsync, dot, machine_kbdclk, machine_kbddata, kbdclk, kbddata;

  // The printer, serial, light pen and microphone connectors are empty.
  /* verilator lint_off PINCONNECTEMPTY */
  tandy1000sl u_machine (
      .clk_i, .reset_i(machine_reset_q), .dram_fitted_i(Dram640K), .irq5_jumper_i(1'b0),
      .mem_soon_o(mem_soon), .mem_req_o(mem_req), .mem_we_o(mem_we), .mem_addr_o(mem_addr),
      .mem_wdata_o(mem_wdata), .mem_rdata_i(mem_rdata),
      .vram_addr_o(vram_addr), .vram_we_o(vram_we), .vram_wdata_o(vram_wdata),
      .vram_rdata_i(vram_rdata), .chargen_addr_o(chargen_addr), .chargen_rdata_i(chargen_rdata),
      .eeprom_addr_o(eeprom_addr), .eeprom_we_o(eeprom_we), .eeprom_wdata_o(eeprom_wdata),
      .eeprom_rdata_i(eeprom_rdata),
      .disk_present_i(disk_present), .disk_protected_i(disk_protected),
      .drive_80_track_i(drive_80_track), .drive_lamp_o(drive_lamp),
      .track_req_o(track_req), .track_we_o(track_we), .track_addr_o(track_addr),
      .track_wdata_o(track_wdata), .track_rdata_i(track_rdata),
      .rgbi_o(rgbi), .hsync_o(hsync), .vsync_o(vsync), .dot_o(dot), .lpstb_i(1'b1), .lpswb_i(1'b1),
      .kbdclk_i(kbdclk), .kbddata_i(kbddata),
      .kbdclk_o(machine_kbdclk), .kbddata_o(machine_kbddata),
      .joystick_i(axes), .buttonsb_i(buttonsb), .audio_i(Silence), .audio_o(sample),
      .printer_data_o(), .printer_strobeb_o(), .printer_initb_o(), .printer_autofeedb_o(),
      .printer_ackb_i(1'b1), .printer_busy_i(1'b1), .printer_paper_out_i(1'b0),
      .printer_select_i(1'b0), .printer_faultb_i(1'b1),
      .txd_o(), .dtrb_o(), .rtsb_o(),
      .rxd_i(1'b1), .ctsb_i(1'b1), .dsrb_i(1'b1), .dcdb_i(1'b1), .rib_i(1'b1),
      .port_write_o(), .port_addr_o(), .port_data_o()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  logic host_req, host_we, host_ack, link_active, rom_loaded, rom_bank, chargen_bank;
  logic typed_valid, typed_ready, freeze, frozen, picture_locked, picture_mono, track_drive;
  logic [24:0] host_addr;
  logic [15:0] host_wdata, host_rdata;
  logic [3:0] disk_buffer;
  logic [7:0] typed_code;
  assign track_drive = track_addr[21];

  host_link u_link (
      .clk_i, .reset_i(reset), .rxd_i(ftdi_txd_i), .txd_o(ftdi_rxd_o), .active_o(link_active),
      .mem_req_o(host_req), .mem_we_o(host_we), .mem_addr_o(host_addr), .mem_wdata_o(host_wdata),
      .mem_ack_i(host_ack), .mem_rdata_i(host_rdata),
      .machine_reset_o(host_holds_reset), .rom_loaded_o(rom_loaded), .rom_bank_o(rom_bank),
      .chargen_bank_o(chargen_bank),
      .disk_present_o(disk_present), .disk_protected_o(disk_protected),
      .drive_80_track_o(drive_80_track), .disk_buffer_o(disk_buffer),
      .disk_write_i(2'(track_req && track_we) << track_drive), .drive_lamp_i(drive_lamp),
      .key_valid_o(typed_valid), .key_code_o(typed_code), .key_ready_i(typed_ready),
      .freeze_o(freeze), .frozen_i(frozen), .locked_i(picture_locked), .mono_i(picture_mono)
  );

  // The host's requests. One to an address that holds nothing is answered with 0.
  logic at_sdram, at_eeprom, at_blocks, at_picture, sdram_ack, blocks_ack, picture_ack;
  logic [15:0] sdram_word, blocks_word, picture_word;
  assign at_sdram = !host_addr[24];
  assign at_eeprom = host_addr[24:20] == HostEeprom;
  assign at_blocks = host_addr[24:20] == HostChargen || at_eeprom;
  assign at_picture = host_addr[24:20] == HostPicture;
  assign {host_ack, host_rdata} = at_sdram ? {sdram_ack, sdram_word} :
      at_blocks ? {blocks_ack, blocks_word} :
      at_picture ? {picture_ack, picture_word} : {host_req, 16'd0};

  // The BIOS in the bitstream fills one page of the ROM, and the others are blank.
  logic at_rom;
  logic [15:0] main_rdata, bios_rdata;
  assign at_rom = mem_addr[19];
  assign mem_rdata = !at_rom || rom_loaded ? main_rdata :
      mem_addr[17:15] == BiosPage ? bios_rdata : '1;

  sdram u_sdram (
      .clk_i, .reset_i(reset), .ready_o(sdram_ready),
      .main_soon_i(mem_soon), .main_req_i(mem_req),
      .main_addr_i({4'd0, at_rom, at_rom ? rom_bank : mem_addr[18], mem_addr[17:0]}),
      .main_we_i(at_rom ? '0 : mem_we), .main_wdata_i(mem_wdata), .main_rdata_o(main_rdata),
      .track_req_i(track_req), .track_we_i(track_we),
      .track_addr_i({1'b0, disk_buffer[2*track_drive+:2], track_addr[20:0]}),
      .track_wdata_i(track_wdata), .track_rdata_o(track_rdata),
      .host_req_i(host_req && at_sdram), .host_we_i(host_we), .host_addr_i(host_addr[23:0]),
      .host_wdata_i(host_wdata), .host_ack_o(sdram_ack), .host_rdata_o(sdram_word),
      .sdram_command_o, .sdram_ba_o, .sdram_a_o, .sdram_dqm_o, .sdram_dq_o, .sdram_dq_oe,
      .sdram_dq_i
  );

  // Until its first clock in reset, the machine's outputs mean nothing.
  block_memories u_blocks (
      .clk_i, .bios_addr_i(mem_addr[14:0]), .bios_rdata_o(bios_rdata),
      .vram_addr_i(vram_addr), .vram_we_i(vram_we), .vram_wdata_i(vram_wdata),
      .vram_rdata_o(vram_rdata),
      .chargen_addr_i({chargen_bank, chargen_addr}), .chargen_rdata_o(chargen_rdata),
      .eeprom_addr_i(eeprom_addr), .eeprom_we_i(eeprom_we && !reset),
      .eeprom_wdata_i(eeprom_wdata), .eeprom_rdata_o(eeprom_rdata),
      .host_req_i(host_req && at_blocks), .host_eeprom_i(at_eeprom), .host_we_i(host_we),
      .host_addr_i(host_addr[13:0]), .host_wdata_i(host_wdata),
      .host_ack_o(blocks_ack), .host_rdata_o(blocks_word)
  );

  video u_video (
      .clk_i, .reset_i(reset), .rgbi_i(rgbi), .hsync_i(hsync), .vsync_i(vsync), .dot_i(dot),
      .freeze_i(freeze), .frozen_o(frozen), .locked_o(picture_locked), .mono_o(picture_mono),
      .host_req_i(host_req && at_picture), .host_addr_i(host_addr[16:0]),
      .host_ack_o(picture_ack), .host_rdata_o(picture_word),
      .clk_shift_i, .dvi_first_o, .dvi_second_o
  );

  keyboard_port u_keyboard (
      .clk_i, .reset_i(reset), .ps2_clock_i(ps2_clock), .ps2_data_i(ps2_data),
      .typed_valid_i(typed_valid), .typed_code_i(typed_code), .typed_ready_o(typed_ready),
      .xt_clock_i(machine_kbdclk), .xt_data_i(machine_kbddata),
      .xt_clock_o(kbdclk), .xt_data_o(kbddata)
  );

  joystick u_joystick (
      .up_i(up), .down_i(down), .left_i(left), .right_i(right), .fire_i(fire),
      .axes_o(axes), .buttonsb_o(buttonsb)
  );

  sigma_delta u_audio (.clk_i, .reset_i(reset), .sample_i(sample), .level_o(audio_o));

  assign leds_o = {
    picture_locked, !machine_reset_q, disk_present, rom_loaded, link_active, drive_lamp
  };
endmodule
