// The 8237A's states, registers and fields (docs/chips/i8237.md).
package i8237_pkg;

  localparam int Channels = 4;

  typedef enum logic [2:0] {SI, S0, S1, S2, S3, SW, S4, SC} state_e;

  // Registers from 8 up. Below them lie each channel's address and count.
  typedef enum logic [3:0] {
    RegCommand      = 4'h8,  // reads as the status
    RegRequest      = 4'h9,
    RegMaskOne      = 4'hA,
    RegMode         = 4'hB,
    RegClearPointer = 4'hC,
    RegMasterClear  = 4'hD,  // reads as the temporary register
    RegClearMask    = 4'hE,
    RegMaskAll      = 4'hF
  } register_e;

  typedef enum logic [2:0] {
    MemoryToMemory,
    HoldAddress,
    Disable,
    Compressed,
    Rotating,
    ExtendedWrite,
    DreqActiveLow,
    DackActiveHigh
  } command_bit_e;

  typedef enum logic [1:0] {Demand, Single, Block, Cascade} service_e;
  typedef enum logic [1:0] {Verify, Write, Read, Illegal} transfer_e;

  // Bits 7:2 of the byte written to RegMode.
  typedef struct packed {
    logic [1:0] service;
    logic       decrement;
    logic       autoinitialize;
    logic [1:0] transfer;
  } mode_t;
  localparam int ModeBits = 6;

  // A memory-to-memory copy always uses these two channels.
  localparam logic [1:0] Source = 2'd0;
  localparam logic [1:0] Destination = 2'd1;

endpackage
