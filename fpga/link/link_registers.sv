// The registers through which the host controls the machine (docs/link.md).
module link_registers (
    input logic clk_i,
    input logic reset_i,

    input  logic        write_i,
    input  logic [ 4:0] addr_i,
    input  logic [15:0] wdata_i,
    output logic [15:0] rdata_o,

    input  logic accepted_i,
    input  logic rejected_i,
    output logic active_o,

    output logic machine_reset_o,
    output logic rom_loaded_o,
    output logic rom_bank_o,
    output logic chargen_bank_o,

    output logic [1:0] disk_present_o,
    output logic [1:0] disk_protected_o,
    output logic [1:0] drive_80_track_o,
    output logic [3:0] disk_buffer_o,
    input  logic [1:0] disk_write_i,
    input  logic [1:0] drive_lamp_i,

    output logic       key_valid_o,
    output logic [7:0] key_code_o,
    input  logic       key_ready_i,

    output logic freeze_o,
    input  logic frozen_i,
    input  logic locked_i,
    input  logic mono_i
);
  localparam logic [4:0] Firmware = 5'h00, Reset = 5'h01, DriveA = 5'h02, DriveB = 5'h03;
  localparam logic [4:0] SaveA = 5'h04, Picture = 5'h06, KeysWaiting = 5'h07, Rejected = 5'h08;
  localparam logic [4:0] Keys = 5'h10;  // and the 15 after it, so that one write holds a keystroke
  localparam int Force = 15, SaveBegin = 0, SaveEnd = 1;

  logic [ 7:0] reset_left_q;
  logic [23:0] active_left_q;
  logic [15:0] rejected_q, drive_status;
  always_ff @(posedge clk_i)
    if (reset_i) begin
      {chargen_bank_o, rom_bank_o, rom_loaded_o, machine_reset_o, reset_left_q} <= '0;
      {active_o, active_left_q, rejected_q, freeze_o} <= '0;
    end else begin
      if (reset_left_q != '0) reset_left_q <= reset_left_q - 1'b1;
      else machine_reset_o <= 1'b0;
      if (active_left_q != '0) active_left_q <= active_left_q - 1'b1;
      else {active_o, freeze_o} <= '0;
      if (accepted_i) {active_o, active_left_q} <= '1;
      if (rejected_i) rejected_q <= rejected_q + 1'b1;
      if (write_i) begin
        if (addr_i == Firmware) {chargen_bank_o, rom_bank_o, rom_loaded_o} <= wdata_i[2:0];
        if (addr_i == Firmware || addr_i == Reset) {machine_reset_o, reset_left_q} <= '1;
        if (addr_i == Picture) freeze_o <= wdata_i[0];
      end
    end

  for (genvar unit = 0; unit < 2; unit++) begin : g_drive
    logic save;
    assign save = write_i && addr_i == SaveA + 5'(unit);
    link_drive #(.FirstBuffer(2'(unit + 1))) u_drive (
        .clk_i, .reset_i,
        .change_i(write_i && addr_i == DriveA + 5'(unit)), .disk_i(wdata_i[4:0]),
        .force_i(wdata_i[Force]), .reading_i(save && wdata_i[SaveBegin]),
        .saved_i(save && wdata_i[SaveEnd]), .status_o(drive_status[8*unit+:8]),
        .present_o(disk_present_o[unit]), .protected_o(disk_protected_o[unit]),
        .tracks_80_o(drive_80_track_o[unit]), .buffer_o(disk_buffer_o[2*unit+:2]),
        .write_i(disk_write_i[unit]), .lamp_i(drive_lamp_i[unit])
    );
  end

  // Scan codes wait here for the keyboard's sender. Those meant for the last program go with it.
  localparam logic [4:0] KeyRoom = 5'd16;
  logic [7:0] keys[16];
  logic [4:0] key_in_q, key_out_q, keys_waiting;
  logic key_write;
  assign keys_waiting = key_in_q - key_out_q;
  assign key_write = write_i && addr_i >= Keys && keys_waiting != KeyRoom;
  assign key_valid_o = keys_waiting != '0;
  assign key_code_o = keys[key_out_q[3:0]];

  always_ff @(posedge clk_i) begin
    if (key_write) keys[key_in_q[3:0]] <= wdata_i[7:0];
    if (key_write) key_in_q <= key_in_q + 1'b1;
    if (key_valid_o && key_ready_i) key_out_q <= key_out_q + 1'b1;
    if (reset_i || machine_reset_o) {key_in_q, key_out_q} <= '0;
  end

  always_comb
    case (addr_i)
      Firmware:    rdata_o = 16'({chargen_bank_o, rom_bank_o, rom_loaded_o});
      DriveA:      rdata_o = 16'(drive_status[7:0]);
      DriveB:      rdata_o = 16'(drive_status[15:8]);
      Picture:     rdata_o = 16'({mono_i, locked_i, frozen_i, freeze_o});
      KeysWaiting: rdata_o = 16'(keys_waiting);
      Rejected:    rdata_o = rejected_q;
      default:     rdata_o = '0;
    endcase
endmodule
