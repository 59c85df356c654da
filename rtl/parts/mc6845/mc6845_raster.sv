// The 6845's counters, and the syncs, display enable and cursor that follow from them. Every limit
// is an equality, so a counter that a write leaves beyond it runs on until it wraps.
module mc6845_raster #(
    parameter int RowBits = 7
) (
    input  logic               clk_i,
    input  logic               reset_i,
    input  logic               cclk_i,
    input  logic [7:0]         h_total_i,
    input  logic [7:0]         h_displayed_i,
    input  logic [7:0]         hsync_position_i,
    input  logic [3:0]         hsync_width_i,
    input  logic [3:0]         vsync_width_i,
    input  logic [RowBits-1:0] v_total_i,
    input  logic [4:0]         v_adjust_i,
    input  logic [RowBits-1:0] v_displayed_i,
    input  logic [RowBits-1:0] vsync_position_i,
    input  logic [1:0]         interlace_i,
    input  logic [4:0]         max_line_i,
    input  logic [1:0]         cursor_mode_i,
    input  logic [4:0]         cursor_start_i,
    input  logic [4:0]         cursor_end_i,
    input  logic [13:0]        start_address_i,
    input  logic [13:0]        cursor_address_i,
    output logic [13:0]        ma_o,
    output logic [13:0]        start_o,
    output logic [4:0]         ra_o,
    output logic               de_o,
    output logic               cursor_o,
    output logic               hsync_o,
    output logic               vsync_o
);

  logic [7:0] column_q;
  logic [RowBits-1:0] row_q;
  logic [13:0] row_address_q;
  logic [4:0] fields_q;
  logic [3:0] hcount_q, vcount_q;
  logic h_display_q, v_display_q, vsync_q, adjusting_q, odd_q, cursor_line_q;

  // With interlaced video a field shows every other line of a row.
  function automatic logic skip();
    skip = interlace_i == mc6845_pkg::InterlaceVideo;
  endfunction

  // An interlaced odd field has a line more, and its VSYNC comes half a line late.
  function automatic logic late(logic odd);
    late = interlace_i[mc6845_pkg::InterlaceSync] && odd;
  endfunction

  function automatic logic [7:0] vsync_column(logic odd);
    vsync_column = late(odd) ? 8'((9'(h_total_i) + 9'd1) >> 1) : '0;
  endfunction

  function automatic logic on(logic [4:0] ra, logic [4:0] line);
    on = ra[4:1] == line[4:1] && (ra[0] == line[0] || skip());
  endfunction

  function automatic logic lit(logic [4:0] fields);
    case (cursor_mode_i)
      mc6845_pkg::CursorSteady: lit = 1'b1;
      mc6845_pkg::CursorOff:    lit = 1'b0;
      mc6845_pkg::CursorFast:   lit = fields % 5'd16 < 5'd8;
      mc6845_pkg::CursorSlow:   lit = fields < 5'd16;
    endcase
  endfunction

  // The outputs belong to the character that the counters move to, so each variable without `_q`
  // holds the value that its register is about to take.
  always_ff @(posedge clk_i) begin
    if (cclk_i) begin : character
      logic [7:0] column;
      logic [13:0] ma;
      logic [4:0] ra, fields;
      logic h_display, v_display, hsync, vsync, odd, cursor_line;

      column = column_q + 1'b1;
      ma = ma_o + 1'b1;
      ra = ra_o;
      fields = fields_q;
      h_display = h_display_q;
      v_display = v_display_q;
      vsync = vsync_q;
      odd = odd_q;
      cursor_line = cursor_line_q;

      if (column_q == h_total_i) begin : next_line
        logic [5:0] extra;
        logic [RowBits-1:0] row;
        logic row_ends, field_ends, adjusting;

        column = '0;
        ma = row_address_q;
        h_display = 1'b1;
        if (vsync_q) begin
          vsync = vcount_q + 1'b1 != vsync_width_i;
          vcount_q <= vsync ? vcount_q + 1'b1 : '0;
        end
        if (on(ra_o, cursor_end_i)) cursor_line = 1'b0;

        extra = 6'(v_adjust_i) + 6'(late(odd_q));
        ra = ra_o + (skip() && !adjusting_q ? 5'd2 : 5'd1);
        row = row_q + 1'b1;
        row_ends = !adjusting_q && on(ra_o, max_line_i);
        adjusting = row_q == v_total_i;
        field_ends = adjusting_q ? ra == extra[4:0] : row_ends && adjusting && extra == '0;

        if (field_ends) begin
          odd = !odd_q;
          adjusting = 1'b0;
          v_display = 1'b1;
          cursor_line = 1'b0;
          row = '0;
          ma = start_address_i;
          row_address_q <= start_address_i;
          start_o <= start_address_i;
        end
        if (field_ends || row_ends) begin
          ra = 5'(skip() && odd && !adjusting);
          if (row == v_displayed_i) v_display = 1'b0;
          if (row == vsync_position_i) vsync = 1'b1;
          row_q <= row;
          adjusting_q <= adjusting;
        end
        if (on(ra, cursor_start_i)) cursor_line = 1'b1;
      end

      // The next row starts where the last line of this one leaves the picture.
      if (column == h_displayed_i) begin
        h_display = 1'b0;
        if (on(ra, max_line_i)) row_address_q <= ma;
      end

      if (hsync_o) begin
        hsync = hcount_q + 1'b1 != hsync_width_i;
        hcount_q <= hsync ? hcount_q + 1'b1 : '0;
      end else begin
        hsync = column == hsync_position_i && hsync_width_i != '0;
      end

      if (vsync != vsync_o && column == vsync_column(odd)) begin
        if (vsync) fields = fields_q + 1'b1;
        vsync_o <= vsync;
      end

      de_o <= h_display && v_display;
      cursor_o <= 1'b0;
      if (ma == cursor_address_i) cursor_o <= h_display && v_display && cursor_line && lit(fields);

      column_q <= column;
      ma_o <= ma;
      ra_o <= ra;
      fields_q <= fields;
      h_display_q <= h_display;
      v_display_q <= v_display;
      hsync_o <= hsync;
      vsync_q <= vsync;
      odd_q <= odd;
      cursor_line_q <= cursor_line;
    end

    if (reset_i) begin
      {column_q, row_q, row_address_q, fields_q, hcount_q, vcount_q} <= '0;
      {h_display_q, v_display_q, vsync_q, adjusting_q, odd_q, cursor_line_q} <= '0;
      {ma_o, start_o, ra_o, de_o, cursor_o, hsync_o, vsync_o} <= '0;
    end
  end

endmodule
