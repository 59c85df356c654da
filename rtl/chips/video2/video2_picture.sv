// Turns each fetched cell into dots: attributes, pixel formats, palette, border and blanking.
module video2_picture (
    input  logic                   clk_i,
    input  logic                   reset_i,
    input  logic                   ce_dot_i,
    input  logic [3:0]             position_i,
    /* verilator lint_off UNUSEDSIGNAL */  // only the fields that choose colours
    input  video2_pkg::registers_t regs_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input  logic [63:0]            palette_i,
    input  video2_pkg::cell_t      fetched_i,
    input  logic [15:0]            word0_i,
    input  logic [15:0]            word1_i,
    input  logic [7:0]             glyph_i,
    output logic [3:0]             rgbi_o,
    output logic                   display_o,
    output logic                   hsync_o,
    output logic                   vsync_o
);

  localparam logic [3:0] Black = 4'h0;
  localparam logic [3:0] White = 4'h7;

  // Bits of the frame count.
  localparam int CursorBlink = 3;
  localparam int TextBlink = 4;

  // Monochrome attributes, leaving out the bits for blinking and intensity.
  localparam logic [7:0] MonoKind = 8'h77;
  localparam logic [7:0] MonoHidden = 8'h00;
  localparam logic [7:0] MonoReverse = 8'h70;
  localparam logic [2:0] MonoUnderline = 3'b001;
  localparam logic [3:0] UnderlineLine = 4'd12;
  localparam logic [2:0] BoxCodes = 3'b110;  // C0-DF, which join up with the next cell

  // Every format is loaded as either eight colours, or as up to 16 bits that choose between ink and
  // paper. The leftmost pixel is at the top.
  logic [31:0] shifter_q;
  logic [3:0] ink_q, paper_q;
  logic nibbles_q, doubled_q;
  logic [4:0] frames_q;

  // The even byte is shown first.
  function automatic logic [15:0] in_order(logic [15:0] word);
    in_order = {word[7:0], word[15:8]};
  endfunction

  function automatic logic [8:0] text_pixels(logic [7:0] attribute, logic box);
    if (fetched_i.cursor && !frames_q[CursorBlink]) text_pixels = '1;
    else if (regs_i.blink && attribute[7] && frames_q[TextBlink]) text_pixels = '0;
    else if (regs_i.mono && (attribute & MonoKind) == MonoHidden) text_pixels = '0;
    else if (regs_i.mono && attribute[2:0] == MonoUnderline && fetched_i.line == UnderlineLine)
      text_pixels = '1;
    else text_pixels = {glyph_i, glyph_i[0] && box};
  endfunction

  // Paper, then ink. Bit 7 brightens the paper unless it is used for blinking.
  function automatic logic [7:0] text_colours(logic [7:0] attribute);
    logic bright;
    bright = attribute[7] && !regs_i.blink;
    if (!regs_i.mono) text_colours = {bright, attribute[6:0]};
    else if ((attribute & MonoKind) == MonoReverse)
      text_colours = {bright, White[2:0], attribute[3], Black[2:0]};
    else text_colours = {Black, attribute[3], White[2:0]};
  endfunction

  function automatic logic [3:0] cga_colour(logic [1:0] pair);
    if (pair == '0) cga_colour = regs_i.select;
    else cga_colour = {regs_i.bright, pair, regs_i.bw ? pair[0] : regs_i.blue};
  endfunction

  function automatic logic [31:0] eight_colours(logic [15:0] bits);
    if (regs_i.sixteen && regs_i.linear) eight_colours = {bits, in_order(word1_i)};
    else if (regs_i.sixteen) for (int n = 0; n < 4; n++) eight_colours[8*n+:8] = {2{bits[4*n+:4]}};
    else if (regs_i.planar)
      for (int n = 0; n < 8; n++) eight_colours[4*n+:4] = {2'b00, bits[n], bits[8+n]};
    else for (int n = 0; n < 8; n++) eight_colours[4*n+:4] = cga_colour(bits[2*n+:2]);
  endfunction

  function automatic logic [3:0] through_palette(logic [3:0] colour);
    through_palette = regs_i.mono ? colour : palette_i[{colour&regs_i.mask, 2'b00}+:4];
  endfunction

  function automatic logic [3:0] border_colour();
    if (regs_i.mono) border_colour = Black;
    else if (regs_i.use_border) border_colour = regs_i.border;
    // With two colours, `select` is the ink.
    else if (regs_i.graphics && regs_i.dots640) border_colour = Black;
    else border_colour = regs_i.select;
  endfunction

  // A cell's first dot leaves at the edge that loads it, so the variables without `_q` stand for
  // the cell being loaded at dot 0, and for the registers at any other.
  always_ff @(posedge clk_i) begin
    if (ce_dot_i) begin : dot
      logic [31:0] shifter;
      logic [3:0] ink, paper;
      logic nibbles, display, sync;

      if (position_i != '0) begin
        shifter = shifter_q;
        if (!(doubled_q && position_i[0])) shifter = nibbles_q ? shifter << 4 : shifter << 1;
        ink = ink_q;
        paper = paper_q;
        nibbles = nibbles_q;
        display = display_o;
        sync = hsync_o || vsync_o;
      end else begin
        nibbles = 1'b0;
        paper = Black;
        ink = regs_i.mono ? White : regs_i.select;
        if (!regs_i.graphics) begin
          shifter = {text_pixels(word0_i[15:8], word0_i[7:5] == BoxCodes), 23'd0};
          {paper, ink} = text_colours(word0_i[15:8]);
        end else if (regs_i.mono || regs_i.dots640 && !regs_i.sixteen && !regs_i.planar) begin
          shifter = {in_order(word0_i), 16'd0};
        end else begin
          shifter = eight_colours(in_order(word0_i));
          nibbles = 1'b1;
        end
        display = fetched_i.display;
        sync = fetched_i.hsync || fetched_i.vsync;

        ink_q <= ink;
        paper_q <= paper;
        nibbles_q <= nibbles;
        // Eight pixels in a cell of 16 dots.
        doubled_q <= !regs_i.mono && !regs_i.high_clock && (nibbles || !regs_i.graphics);
        if (fetched_i.vsync && !vsync_o) frames_q <= frames_q + 1'b1;
        display_o <= fetched_i.display;
        hsync_o <= fetched_i.hsync;
        vsync_o <= fetched_i.vsync;
      end
      shifter_q <= shifter;

      if (sync || !regs_i.video_on) rgbi_o <= Black;
      else if (!display) rgbi_o <= border_colour();
      else rgbi_o <= through_palette(nibbles ? shifter[31:28] : shifter[31] ? ink : paper);
    end

    if (reset_i) begin
      {shifter_q, ink_q, paper_q, nibbles_q, doubled_q, frames_q} <= '0;
      {rgbi_o, display_o, hsync_o, vsync_o} <= '0;
    end
  end

endmodule
