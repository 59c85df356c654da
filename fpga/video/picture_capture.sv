// Does a monitor's job: follows the machine's syncs, tells colour from monochrome by the number of
// lines, and turns the visible dots into words for the frame store.
module picture_capture (
    input logic clk_i,
    input logic reset_i,

    input logic [3:0] rgbi_i,
    input logic       hsync_i,
    input logic       vsync_i,
    input logic       dot_i,

    input  logic freeze_i,  // stop at the end of a whole frame, so that the host can read it
    output logic frozen_o,
    output logic locked_o,  // the syncs are usable; otherwise the picture is black
    output logic mono_o,

    output logic        we_o,
    output logic [16:0] addr_o,
    output logic [15:0] wdata_o
);
  // The standards have 262 and 370 lines.
  localparam logic [8:0] FewestLines = 9'd220, FewestMonoLines = 9'd330, TooManyLines = 9'd420;

  logic hsync_q, vsync_q, new_line, new_frame;
  logic [ 9:0] x_q;  // both stay at their highest values
  logic [ 8:0] line_q;
  logic [19:0] patience_q;  // 37 ms without a vertical sync end the frame too
  assign new_line  = dot_i && hsync_i && !hsync_q;
  assign new_frame = dot_i && vsync_i && !vsync_q;

  logic usable, looks_mono;
  assign usable = new_frame && line_q >= FewestLines && line_q < TooManyLines;
  assign looks_mono = line_q >= FewestMonoLines;

  always_ff @(posedge clk_i)
    if (reset_i) begin
      {hsync_q, vsync_q, x_q, line_q, patience_q, frozen_o, locked_o, mono_o} <= '0;
    end else begin
      if (dot_i) {hsync_q, vsync_q} <= {hsync_i, vsync_i};
      if (new_line) x_q <= 10'd1;
      else if (dot_i && x_q != '1) x_q <= x_q + 1'b1;
      if (new_line && line_q != '1) line_q <= line_q + 1'b1;
      patience_q <= patience_q + 1'b1;
      if (new_frame || patience_q == '1) begin
        {line_q, patience_q} <= '0;
        if (!frozen_o || !freeze_i) begin
          // The first frame of the other standard was stored in the wrong shape.
          locked_o <= usable && looks_mono == mono_o;
          frozen_o <= freeze_i && (!usable || looks_mono == mono_o);
          if (usable) mono_o <= looks_mono;
        end
      end
      if (!freeze_i) frozen_o <= 1'b0;
    end

  // A row or a frame, once begun, is written to its end. What lies beyond the next sync is black.
  logic [9:0] dots_left_q;
  logic [8:0] rows_left_q;
  logic [16:0] next_row_q;
  logic past_line_q, past_frame_q;

  logic [9:0] width;
  logic at_left, at_top;
  assign width = mono_o ? picture_pkg::MonoWidth : picture_pkg::ColourWidth;
  assign at_left = x_q == (mono_o ? picture_pkg::MonoLeft : picture_pkg::ColourLeft) - 1'b1;
  assign at_top = line_q == (mono_o ? picture_pkg::MonoTop : picture_pkg::ColourTop) - 1'b1;

  always_ff @(posedge clk_i) begin
    we_o <= 1'b0;
    if (we_o) addr_o <= addr_o + 1'b1;
    if (new_line) past_line_q <= 1'b1;
    if (new_frame) past_frame_q <= 1'b1;
    if (reset_i) begin
      {dots_left_q, rows_left_q} <= '0;
    end else if (dot_i) begin
      if (new_line && at_top) begin
        rows_left_q <= mono_o ? picture_pkg::MonoHeight : picture_pkg::ColourHeight;
        {next_row_q, past_frame_q} <= '0;
      end
      if (at_left && rows_left_q != '0 && !new_line) begin
        {dots_left_q, rows_left_q, past_line_q} <= {width, rows_left_q - 1'b1, 1'b0};
        {addr_o, next_row_q} <= {next_row_q, next_row_q + 17'(width[9:2])};
      end else if (dots_left_q != '0) begin
        dots_left_q <= dots_left_q - 1'b1;
        wdata_o <= {past_line_q || past_frame_q ? 4'd0 : rgbi_i, wdata_o[15:4]};
        we_o <= dots_left_q[1:0] == 2'd1 && (!frozen_o || past_frame_q);
      end
    end
  end
endmodule
