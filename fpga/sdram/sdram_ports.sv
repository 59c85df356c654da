// Shares the SDRAM controller's side port between the disks' tracks and the host. The tracks have a
// deadline, so they go first.
module sdram_ports (
    input logic clk_i,
    input logic reset_i,

    // The machine's track_ port: a pulse, with the rest held until the next.
    input  logic        track_req_i,
    input  logic        track_we_i,
    input  logic [23:0] track_addr_i,
    input  logic [15:0] track_wdata_i,
    output logic [15:0] track_rdata_o,

    // All is held until `host_ack_o`, which lasts one clock and brings the data.
    input  logic        host_req_i,
    input  logic        host_we_i,
    input  logic [23:0] host_addr_i,
    input  logic [15:0] host_wdata_i,
    output logic        host_ack_o,
    output logic [15:0] host_rdata_o,

    output logic        side_req_o,
    output logic [23:0] side_addr_o,
    output logic        side_we_o,
    output logic [15:0] side_wdata_o,
    input  logic        side_take_i,
    input  logic        side_done_i,
    input  logic [15:0] dq_i
);
  logic track_waiting_q, serving_track_q;

  assign side_req_o = track_waiting_q || host_req_i && !host_ack_o;
  assign {side_addr_o, side_we_o, side_wdata_o} = track_waiting_q ?
      {track_addr_i, track_we_i, track_wdata_i} : {host_addr_i, host_we_i, host_wdata_i};

  always_ff @(posedge clk_i) begin
    track_waiting_q <= !reset_i && (track_req_i || track_waiting_q && !side_take_i);
    if (side_take_i) serving_track_q <= track_waiting_q;
    host_ack_o <= !reset_i && side_done_i && !serving_track_q;
    if (side_done_i && serving_track_q) track_rdata_o <= dq_i;
    if (side_done_i && !serving_track_q) host_rdata_o <= dq_i;
  end
endmodule
