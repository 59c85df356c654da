// The 6845's side of the bus: the index, R0-R17 and the light pen's latch.
module mc6845_registers #(
    parameter int RowBits = 7
) (
    input  logic               clk_i,
    input  logic               reset_i,
    input  logic               csb_i,
    input  logic               rs_i,
    input  logic               rw_i,
    input  logic               e_i,
    input  logic [7:0]         d_i,
    output logic [7:0]         d_o,
    output logic               d_oe,
    input  logic               lpstb_i,
    input  logic [13:0]        ma_i,
    output logic [7:0]         h_total_o,
    output logic [7:0]         h_displayed_o,
    output logic [7:0]         hsync_position_o,
    output logic [3:0]         hsync_width_o,
    output logic [3:0]         vsync_width_o,
    output logic [RowBits-1:0] v_total_o,
    output logic [4:0]         v_adjust_o,
    output logic [RowBits-1:0] v_displayed_o,
    output logic [RowBits-1:0] vsync_position_o,
    output logic [1:0]         interlace_o,
    output logic [4:0]         max_line_o,
    output logic [1:0]         cursor_mode_o,
    output logic [4:0]         cursor_start_o,
    output logic [4:0]         cursor_end_o,
    output logic [13:0]        start_address_o,
    output logic [13:0]        cursor_address_o
);

  logic [4:0] index_q;
  logic [13:0] pen_address_q;
  logic writing_q, lpstb_q;

  function automatic logic [7:0] indexed_register();
    case (index_q)
      mc6845_pkg::StartHigh:  indexed_register = 8'(start_address_o[13:8]);
      mc6845_pkg::StartLow:   indexed_register = start_address_o[7:0];
      mc6845_pkg::CursorHigh: indexed_register = 8'(cursor_address_o[13:8]);
      mc6845_pkg::CursorLow:  indexed_register = cursor_address_o[7:0];
      mc6845_pkg::PenHigh:    indexed_register = 8'(pen_address_q[13:8]);
      mc6845_pkg::PenLow:     indexed_register = pen_address_q[7:0];
      default:                indexed_register = '0;
    endcase
  endfunction

  always_ff @(posedge clk_i) begin
    {d_oe, d_o} <= '0;
    if (!csb_i) begin
      if (e_i && rw_i && rs_i && !reset_i) begin
        d_oe <= 1'b1;
        d_o <= indexed_register();
      end
    end
  end

  // As on any 6800 bus, data is taken when E falls.
  always_ff @(posedge clk_i) begin
    if (writing_q && !e_i) begin
      if (rs_i)
        case (index_q)
          mc6845_pkg::HTotal:        h_total_o <= d_i;
          mc6845_pkg::HDisplayed:    h_displayed_o <= d_i;
          mc6845_pkg::HsyncPosition: hsync_position_o <= d_i;
          mc6845_pkg::SyncWidths:    {vsync_width_o, hsync_width_o} <= d_i;
          mc6845_pkg::VTotal:        v_total_o <= d_i[RowBits-1:0];
          mc6845_pkg::VAdjust:       v_adjust_o <= d_i[4:0];
          mc6845_pkg::VDisplayed:    v_displayed_o <= d_i[RowBits-1:0];
          mc6845_pkg::VsyncPosition: vsync_position_o <= d_i[RowBits-1:0];
          mc6845_pkg::Interlace:     interlace_o <= d_i[1:0];
          mc6845_pkg::MaxLine:       max_line_o <= d_i[4:0];
          mc6845_pkg::CursorStart:   {cursor_mode_o, cursor_start_o} <= d_i[6:0];
          mc6845_pkg::CursorEnd:     cursor_end_o <= d_i[4:0];
          mc6845_pkg::StartHigh:     start_address_o[13:8] <= d_i[5:0];
          mc6845_pkg::StartLow:      start_address_o[7:0] <= d_i;
          mc6845_pkg::CursorHigh:    cursor_address_o[13:8] <= d_i[5:0];
          mc6845_pkg::CursorLow:     cursor_address_o[7:0] <= d_i;
          default:                   ;
        endcase
      else index_q <= d_i[4:0];
    end
    writing_q <= 1'b0;
    if (!csb_i) writing_q <= e_i && !rw_i;

    if (reset_i) begin
      {writing_q, index_q} <= '0;
      {h_total_o, h_displayed_o, hsync_position_o, hsync_width_o, vsync_width_o} <= '0;
      {v_total_o, v_adjust_o, v_displayed_o, vsync_position_o, interlace_o, max_line_o} <= '0;
      {cursor_mode_o, cursor_start_o, cursor_end_o, start_address_o, cursor_address_o} <= '0;
    end
  end

  always_ff @(posedge clk_i) begin
    if (lpstb_i != lpstb_q) begin
      if (lpstb_i) pen_address_q <= ma_i;
      lpstb_q <= lpstb_i;
    end
    if (reset_i) {lpstb_q, pen_address_q} <= '0;
  end

endmodule
