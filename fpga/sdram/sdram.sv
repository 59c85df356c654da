// The SDRAM with its three users: the machine's main memory, the disks' tracks and the host.
// Addresses are of words. The timing of each port is with the module that serves it.
module sdram (
    input  logic clk_i,
    input  logic reset_i,
    output logic ready_o,

    input  logic        main_soon_i,
    input  logic        main_req_i,
    input  logic [23:0] main_addr_i,
    input  logic [ 1:0] main_we_i,
    input  logic [15:0] main_wdata_i,
    output logic [15:0] main_rdata_o,

    input  logic        track_req_i,
    input  logic        track_we_i,
    input  logic [23:0] track_addr_i,
    input  logic [15:0] track_wdata_i,
    output logic [15:0] track_rdata_o,

    input  logic        host_req_i,
    input  logic        host_we_i,
    input  logic [23:0] host_addr_i,
    input  logic [15:0] host_wdata_i,
    output logic        host_ack_o,
    output logic [15:0] host_rdata_o,

    output logic [ 2:0] sdram_command_o,
    output logic [ 1:0] sdram_ba_o,
    output logic [12:0] sdram_a_o,
    output logic [ 1:0] sdram_dqm_o,
    output logic [15:0] sdram_dq_o,
    output logic        sdram_dq_oe,
    input  logic [15:0] sdram_dq_i
);
  logic side_req, side_we, side_take, side_done;
  logic [23:0] side_addr;
  logic [15:0] side_wdata;

  // There is no clock to spare for a register: the machine's own is the first that the data meets.
  assign main_rdata_o = sdram_dq_i;

  sdram_ports u_ports (
      .clk_i, .reset_i,
      .track_req_i, .track_we_i, .track_addr_i, .track_wdata_i, .track_rdata_o,
      .host_req_i, .host_we_i, .host_addr_i, .host_wdata_i, .host_ack_o, .host_rdata_o,
      .side_req_o(side_req), .side_addr_o(side_addr), .side_we_o(side_we),
      .side_wdata_o(side_wdata), .side_take_i(side_take), .side_done_i(side_done),
      .dq_i(sdram_dq_i)
  );

  sdram_controller u_controller (
      .clk_i, .reset_i, .ready_o,
      .main_soon_i, .main_req_i, .main_addr_i, .main_we_i, .main_wdata_i,
      .side_req_i(side_req), .side_addr_i(side_addr), .side_we_i(side_we),
      .side_wdata_i(side_wdata), .side_take_o(side_take), .side_done_o(side_done),
      .command_o(sdram_command_o), .ba_o(sdram_ba_o), .a_o(sdram_a_o), .dqm_o(sdram_dqm_o),
      .dq_o(sdram_dq_o), .dq_oe(sdram_dq_oe)
  );
endmodule
