// The picture between the machine and the DVI port: what the simulator's monitor shows of the scan.
package picture_pkg;
  // The visible part of each standard, counted from the leading edges of the syncs.
  localparam logic [9:0] ColourLeft = 10'd160, ColourWidth = 10'd704;
  localparam logic [8:0] ColourTop = 9'd20, ColourHeight = 9'd240;
  localparam logic [9:0] MonoLeft = 10'd120, MonoWidth = 10'd752;
  localparam logic [8:0] MonoTop = 9'd15, MonoHeight = 9'd360;

  // Rows follow each other without a gap, four dots to a word, the leftmost in the lowest bits.
  localparam int Words = 752 * 360 / 4;
endpackage
