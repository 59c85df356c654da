// The fields of the 8254's control word.
package i8254_pkg;

  localparam logic [1:0] ControlPort = 2'd3;

  // Bits 7:6 select a counter, or this.
  localparam logic [1:0] ReadBack = 2'd3;

  // Bits 5:4: which bytes of a count are read and written.
  typedef enum logic [1:0] {LatchCount, LowByte, HighByte, BothBytes} access_e;

  // Bits 3:1.
  typedef enum logic [2:0] {
    TerminalCount,
    OneShot,
    Rate,
    SquareWave,
    SoftwareStrobe,
    HardwareStrobe
  } mode_e;

endpackage
