// Registers and fields of the INS8250A (docs/chips/ins8250.md).
package ins8250_pkg;

  typedef enum logic [2:0] {
    RegData,  // RBR and THR, or the divisor's low byte
    RegIer,   // or the divisor's high byte
    RegIir,
    RegLcr,
    RegMcr,
    RegLsr,
    RegMsr,
    RegScr
  } register_e;

  localparam int IerData = 0, IerTransmitter = 1, IerLine = 2, IerModem = 3;
  localparam int LcrLong = 2, LcrParity = 3, LcrEven = 4, LcrStick = 5, LcrBreak = 6, LcrDlab = 7;
  localparam int McrDtr = 0, McrRts = 1, McrOut1 = 2, McrOut2 = 3, McrLoop = 4;

  // Either half of MSR holds CTS, DSR, RI and DCD, from its low bit up.
  localparam logic [3:0] Ri = 4'b0100;

  // The flags: DR, OE, PE, FE, BI and TI as in LSR, then the deltas as in MSR.
  localparam int Dr = 0, Oe = 1, Bi = 4, Ti = 5, Deltas = 6, Flags = 10;

  localparam logic [2:0] IirModem = 3'h0, IirNone = 3'h1, IirTransmitter = 3'h2;
  localparam logic [2:0] IirData = 3'h4, IirLine = 3'h6;

  localparam int TicksPerBit = 16;

  // The functions take `length`, which is LCR 1:0: the number of data bits less five.

  function automatic logic [3:0] data_bits(logic [1:0] length);
    data_bits = 4'd5 + 4'(length);
  endfunction

  function automatic logic [7:0] data_mask(logic [1:0] length);
    data_mask = 8'hFF >> (2'd3 - length);
  endfunction

  // `data` has zeros above its length.
  function automatic logic parity_bit(logic [7:0] data, logic even, logic stick);
    parity_bit = !even ^ (!stick && ^data);
  endfunction

endpackage
