// Scans the frame store as 752x480 in 912x524: the machine's colour raster with each line twice, and
// so exactly its frame rate. A monochrome picture is shown line for line. The raster never changes,
// so a monitor stays locked whatever a program does to the 6845.
module dvi_raster (
    input logic clk_i,
    input logic reset_i,
    input logic locked_i,
    input logic mono_i,

    output logic [16:0] addr_o,
    input  logic [15:0] rdata_i,  // two clocks after the address

    output logic        display_o,
    output logic        hsyncb_o,
    output logic        vsyncb_o,
    output logic [23:0] rgb_o
);
  localparam logic [9:0] Width = 10'd752, HsyncStart = 10'd772, HsyncEnd = 10'd836;
  localparam logic [9:0] Height = 10'd480, VsyncStart = 10'd489, VsyncEnd = 10'd491;
  localparam logic [9:0] LastX = 10'd911, LastY = 10'd523;
  localparam logic [9:0] ColourMargin = (Width - picture_pkg::ColourWidth) / 10'd2;
  localparam logic [9:0] MonoMargin = (Height - {1'b0, picture_pkg::MonoHeight}) / 10'd2;
  localparam logic [3:0] DarkYellow = 4'd6;

  // An RGBI monitor halves the green of dark yellow.
  function automatic logic [23:0] colour(logic [3:0] c);
    colour = {{4{c[2], c[3]}}, {4{c[1], c[3]}}, {4{c[0], c[3]}}};
    if (c == DarkYellow) colour = 24'hAA5500;
  endfunction

  function automatic logic [23:0] green_phosphor(logic [3:0] c);
    if (c[2:0] != '0) green_phosphor = c[3] ? 24'h66FF66 : 24'h00BB00;
    else green_phosphor = c[3] ? 24'h004400 : '0;
  endfunction

  logic [9:0] x_q, y_q;
  logic [16:0] row_q;
  logic mono_q, display, in_picture;
  assign display = x_q < Width && y_q < Height;
  assign in_picture = display && (mono_q ? y_q >= MonoMargin && y_q < Height - MonoMargin :
      x_q >= ColourMargin && x_q < Width - ColourMargin);

  // The margins are whole words, so x picks the dot within a word.
  always_ff @(posedge clk_i)
    if (reset_i || x_q == LastX && y_q == LastY) begin
      {x_q, y_q, row_q, addr_o} <= '0;
      mono_q <= mono_i;
    end else if (x_q == LastX) begin
      {x_q, y_q} <= {10'd0, y_q + 1'b1};
      if (mono_q || y_q[0]) row_q <= addr_o;
      else addr_o <= row_q;
    end else begin
      x_q <= x_q + 1'b1;
      if (in_picture && x_q[1:0] == '1) addr_o <= addr_o + 1'b1;
    end

  // {display, the two syncs, whether the dot is lit, its place in the word} wait for the store.
  logic [5:0] first_q, second_q;
  logic [3:0] dot;
  assign dot = second_q[2] ? rdata_i[4*second_q[1:0]+:4] : '0;

  always_ff @(posedge clk_i) begin
    first_q <= {
      display,
      x_q < HsyncStart || x_q >= HsyncEnd,
      y_q < VsyncStart || y_q >= VsyncEnd,
      in_picture && locked_i && mono_i == mono_q,
      x_q[1:0]
    };
    second_q <= first_q;
    {display_o, hsyncb_o, vsyncb_o} <= second_q[5:3];
    rgb_o <= mono_q ? green_phosphor(dot) : colour(dot);
  end
endmodule
