// From the machine's monitor connector to the DVI pads, by way of a frame store that the host can
// read too (docs/board.md).
module video (
    input logic clk_i,
    input logic reset_i,

    input logic [3:0] rgbi_i,
    input logic       hsync_i,
    input logic       vsync_i,
    input logic       dot_i,

    input  logic freeze_i,
    output logic frozen_o,
    output logic locked_o,
    output logic mono_o,

    // The address is held until `host_ack_o`, which lasts one clock and brings the data.
    input  logic        host_req_i,
    input  logic [16:0] host_addr_i,
    output logic        host_ack_o,
    output logic [15:0] host_rdata_o,

    input  logic       clk_shift_i,
    output logic [3:0] dvi_first_o,  // {clock, red, green, blue}, two bits to a shift clock
    output logic [3:0] dvi_second_o
);
  logic we;
  logic [16:0] write_addr, shared_addr, scan_addr;
  logic [15:0] wdata, scanned_q, scan_rdata_q;

  picture_capture u_capture (
      .clk_i, .reset_i, .rgbi_i, .hsync_i, .vsync_i, .dot_i, .freeze_i, .frozen_o, .locked_o,
      .mono_o, .we_o(we), .addr_o(write_addr), .wdata_o(wdata)
  );

  // A dot that is read as it is written may have either value.
  (* no_rw_check *) logic [15:0] store[picture_pkg::Words];
  assign shared_addr = we ? write_addr : host_addr_i;
  always_ff @(posedge clk_i) begin
    if (we) store[shared_addr] <= wdata;
    host_rdata_o <= store[shared_addr];
    host_ack_o <= host_req_i && !we && !host_ack_o;
    {scan_rdata_q, scanned_q} <= {scanned_q, store[scan_addr]};
  end

  logic display, hsyncb, vsyncb;
  logic [23:0] rgb;
  dvi_raster u_raster (
      .clk_i, .reset_i, .locked_i(locked_o), .mono_i(mono_o),
      .addr_o(scan_addr), .rdata_i(scan_rdata_q),
      .display_o(display), .hsyncb_o(hsyncb), .vsyncb_o(vsyncb), .rgb_o(rgb)
  );

  // The syncs travel on the blue channel.
  logic [29:0] symbols;
  for (genvar channel = 0; channel < 3; channel++) begin : g_channel
    tmds_encoder u_encoder (
        .clk_i, .display_i(display), .data_i(rgb[8*channel+:8]),
        .control_i(channel == 0 ? {vsyncb, hsyncb} : 2'b00), .symbol_o(symbols[10*channel+:10])
    );
  end

  tmds_serializer u_serializer (
      .clk_i, .reset_i, .symbols_i(symbols), .clk_shift_i,
      .first_o(dvi_first_o), .second_o(dvi_second_o)
  );
endmodule
