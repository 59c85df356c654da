// The board's end of the link to tandyctl (docs/link.md), in the machine's clock domain.
module host_link (
    input logic clk_i,
    input logic reset_i,  // at power-on only: the link outlives the machine's resets

    // The FT231X. `rxd_i` is asynchronous.
    input  logic rxd_i,
    output logic txd_o,
    output logic active_o,  // for an LED: a request came in the last 0.6 s

    // Memory. All is held until `mem_ack_i`, which lasts one clock and brings the data. The request
    // is then low for at least a clock.
    output logic        mem_req_o,
    output logic        mem_we_o,
    output logic [24:0] mem_addr_o,
    output logic [15:0] mem_wdata_o,
    input  logic        mem_ack_i,
    input  logic [15:0] mem_rdata_i,

    // Firmware. All four are 0 after reset.
    output logic machine_reset_o,
    output logic rom_loaded_o,     // run the ROM in SDRAM, and not the BIOS in the bitstream
    output logic rom_bank_o,
    output logic chargen_bank_o,

    // Diskettes: a bit or a field for each drive, A lowest.
    output logic [1:0] disk_present_o,
    output logic [1:0] disk_protected_o,
    output logic [1:0] drive_80_track_o,
    output logic [3:0] disk_buffer_o,     // bits 22:21 of the tracks' address in SDRAM
    input  logic [1:0] disk_write_i,      // high for a clock when the drive writes a word
    input  logic [1:0] drive_lamp_i,

    // Scan codes of set 1. One is taken at each edge with valid and ready both high.
    output logic       key_valid_o,
    output logic [7:0] key_code_o,
    input  logic       key_ready_i,

    // The frame store. `freeze_o` falls by itself if the host goes away.
    output logic freeze_o,
    input  logic frozen_i,
    input  logic locked_i,
    input  logic mono_i
);
  logic rx_valid, tx_valid, tx_ready, request_valid, request_last, request_take;
  logic reply_valid, reply_last, reply_ready;
  logic [7:0] rx_byte, tx_byte;
  logic [15:0] request_word, reply_word, register_rdata;
  logic bus_req, at_registers, accepted, rejected;

  assign at_registers = mem_addr_o[24:20] == link_pkg::RegisterPage;
  assign mem_req_o = bus_req && !at_registers;

  link_uart u_uart (
      .clk_i, .reset_i, .rxd_i, .txd_o, .rx_valid_o(rx_valid), .rx_byte_o(rx_byte),
      .tx_valid_i(tx_valid), .tx_byte_i(tx_byte), .tx_ready_o(tx_ready)
  );

  link_receiver u_receiver (
      .clk_i, .reset_i, .byte_valid_i(rx_valid), .byte_i(rx_byte),
      .accepted_o(accepted), .rejected_o(rejected),
      .valid_o(request_valid), .word_o(request_word), .last_o(request_last), .take_i(request_take)
  );

  link_engine u_engine (
      .clk_i, .reset_i,
      .request_valid_i(request_valid), .request_word_i(request_word),
      .request_last_i(request_last), .request_take_o(request_take),
      .reply_valid_o(reply_valid), .reply_word_o(reply_word), .reply_last_o(reply_last),
      .reply_ready_i(reply_ready),
      .bus_req_o(bus_req), .bus_we_o(mem_we_o), .bus_addr_o(mem_addr_o), .bus_wdata_o(mem_wdata_o),
      .bus_ack_i(at_registers || mem_ack_i),
      .bus_rdata_i(at_registers ? register_rdata : mem_rdata_i)
  );

  link_sender u_sender (
      .clk_i, .reset_i,
      .valid_i(reply_valid), .word_i(reply_word), .last_i(reply_last), .ready_o(reply_ready),
      .byte_valid_o(tx_valid), .byte_o(tx_byte), .byte_ready_i(tx_ready)
  );

  link_registers u_registers (
      .clk_i, .reset_i,
      .write_i(bus_req && at_registers && mem_we_o), .addr_i(mem_addr_o[4:0]),
      .wdata_i(mem_wdata_o), .rdata_o(register_rdata),
      .accepted_i(accepted), .rejected_i(rejected), .active_o,
      .machine_reset_o, .rom_loaded_o, .rom_bank_o, .chargen_bank_o,
      .disk_present_o, .disk_protected_o, .drive_80_track_o, .disk_buffer_o, .disk_write_i,
      .drive_lamp_i, .key_valid_o, .key_code_o, .key_ready_i,
      .freeze_o, .frozen_i, .locked_i, .mono_i
  );
endmodule
