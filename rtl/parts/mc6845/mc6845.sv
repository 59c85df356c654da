// The 6845 CRT controller (docs/chips/mc6845.md).
module mc6845 #(
    parameter int RowBits = 7  // of the row counter, R4, R6 and R7; at most 8
) (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cclk_i,
    input  logic        lpstb_i,
    input  logic        csb_i,
    input  logic        rs_i,
    input  logic        rw_i,
    input  logic        e_i,
    input  logic [7:0]  d_i,
    output logic [7:0]  d_o,
    output logic        d_oe,
    output logic [13:0] ma_o,
    output logic [13:0] start_o,
    output logic [4:0]  ra_o,
    output logic        de_o,
    output logic        cursor_o,
    output logic        hsync_o,
    output logic        vsync_o
);

  logic [7:0] h_total, h_displayed, hsync_position;
  logic [3:0] hsync_width, vsync_width;
  logic [RowBits-1:0] v_total, v_displayed, vsync_position;
  logic [4:0] v_adjust, max_line, cursor_start, cursor_end;
  logic [1:0] interlace, cursor_mode;
  logic [13:0] start_address, cursor_address;

  mc6845_registers #(.RowBits(RowBits)) u_registers (
      .*,
      .ma_i(ma_o),
      .h_total_o(h_total),
      .h_displayed_o(h_displayed),
      .hsync_position_o(hsync_position),
      .hsync_width_o(hsync_width),
      .vsync_width_o(vsync_width),
      .v_total_o(v_total),
      .v_adjust_o(v_adjust),
      .v_displayed_o(v_displayed),
      .vsync_position_o(vsync_position),
      .interlace_o(interlace),
      .max_line_o(max_line),
      .cursor_mode_o(cursor_mode),
      .cursor_start_o(cursor_start),
      .cursor_end_o(cursor_end),
      .start_address_o(start_address),
      .cursor_address_o(cursor_address)
  );

  mc6845_raster #(.RowBits(RowBits)) u_raster (
      .*,
      .h_total_i(h_total),
      .h_displayed_i(h_displayed),
      .hsync_position_i(hsync_position),
      .hsync_width_i(hsync_width),
      .vsync_width_i(vsync_width),
      .v_total_i(v_total),
      .v_adjust_i(v_adjust),
      .v_displayed_i(v_displayed),
      .vsync_position_i(vsync_position),
      .interlace_i(interlace),
      .max_line_i(max_line),
      .cursor_mode_i(cursor_mode),
      .cursor_start_i(cursor_start),
      .cursor_end_i(cursor_end),
      .start_address_i(start_address),
      .cursor_address_i(cursor_address)
  );

endmodule
