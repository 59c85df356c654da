// Video II's ports, registers and the dots of a cell (docs/chips/video2.md).
package video2_pkg;

  localparam logic [15:0] PortPlanar = 16'h0065;
  localparam logic [15:0] PortMonoCrtc = 16'h03B0;  // to 3B7
  localparam logic [15:0] PortMonoMode = 16'h03B8;
  localparam logic [15:0] PortMonoSetPen = 16'h03B9;
  localparam logic [15:0] PortMonoStatus = 16'h03BA;
  localparam logic [15:0] PortMonoClearPen = 16'h03BB;
  localparam logic [15:0] PortMonoConfig = 16'h03BF;
  localparam logic [15:0] PortCrtc = 16'h03D0;  // to 3D7
  localparam logic [15:0] PortMode = 16'h03D8;
  localparam logic [15:0] PortColour = 16'h03D9;
  localparam logic [15:0] PortStatus = 16'h03DA;
  localparam logic [15:0] PortIndex = 16'h03DA;
  localparam logic [15:0] PortClearPen = 16'h03DB;
  localparam logic [15:0] PortSetPen = 16'h03DC;
  localparam logic [15:0] PortExtended = 16'h03DD;
  localparam logic [15:0] PortArray = 16'h03DE;
  localparam logic [15:0] PortPages = 16'h03DF;
  localparam logic [15:0] PortRelocation = 16'hFFE8;

  localparam logic [4:0] ArrayMask = 5'h01;
  localparam logic [4:0] ArrayBorder = 5'h02;
  localparam logic [4:0] ArrayControl = 5'h03;
  localparam logic [4:0] ArrayExtra = 5'h05;
  localparam logic [4:0] ArrayDecode = 5'h08;
  localparam logic [4:0] ArrayPalette = 5'h10;  // to 1F

  localparam logic [2:0] NotRelocated = 3'b111;
  localparam logic [2:0] LastRelocation = 3'b100;  // above it, Buffer Blue may drive AD itself

  // 3DF bits 7:6: how the lines of a row are spread over the RAM.
  typedef enum logic [1:0] {
    LayoutText,
    LayoutTwo8K,
    LayoutTwo16K,
    LayoutFour8K
  } layout_e;

  // Every register but the palette. Not all of it concerns every module that is given it.
  typedef struct packed {
    logic enabled;                            // 0065
    logic [2:0] relocation;                   // FFE8
    logic allow_page1, allow_graphics;        // 3BF
    logic page1, blink, dots640, video_on;    // 3D8, 3B8
    logic bw, graphics, high_clock;
    logic blue, bright;                       // 3D9
    logic [3:0] select;
    logic extended;                           // 3DD
    logic [1:0] layout;                       // 3DF
    logic [2:0] cpu_page, display_page;
    logic [3:0] mask;                         // array 1
    logic [3:0] border;                       // array 2
    logic sixteen, planar, use_border;        // array 3
    logic mono_clock, linear;                 // array 5
    logic mono;                               // array 8
  } registers_t;

  // What the CRTC says about a cell.
  typedef struct packed {
    logic display, cursor, hsync, vsync;
    logic [3:0] line;
  } cell_t;

  // The display and the CPU take turns at the RAM, two dots each. That is at least three clocks,
  // and block RAM needs two.
  localparam logic [3:0] DotAddress0 = 4'd0;
  localparam logic [3:0] DotWord0 = 4'd2;
  localparam logic [3:0] DotAddress1 = 4'd4;
  localparam logic [3:0] DotWord1 = 4'd6;
  localparam logic [1:0] SlotStart = 2'd2;  // of every four dots
  localparam logic [1:0] SlotEnd = 2'd0;

endpackage
