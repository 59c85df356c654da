// The uPD765A's commands, states and registers, and what its modules tell each other.
package upd765_pkg;

  localparam logic [4:0] ReadTrack = 5'h02, Specify = 5'h03, SenseDrive = 5'h04;
  localparam logic [4:0] WriteData = 5'h05, ReadData = 5'h06, Recalibrate = 5'h07;
  localparam logic [4:0] SenseInterrupt = 5'h08, WriteDeleted = 5'h09, ReadId = 5'h0A;
  localparam logic [4:0] ReadDeleted = 5'h0C, Format = 5'h0D, Seek = 5'h0F;
  localparam logic [4:0] ScanEqual = 5'h11, ScanLow = 5'h19, ScanHigh = 5'h1D;

  // The page's `state` is `phase` up to WAIT, and the transfer's own state from SELECT on.
  // Both are ordered so that the page's terms are ranges.
  typedef enum logic [2:0] {
    Idle, Command, Result, SenseWait, Wait, SenseSeek, SenseRw, Transfer
  } phase_e;

  typedef enum logic [3:0] {
    Off, Select, Load, Index,
    Hunt, RSync, RBody, RCrc, RGap,
    WGap, WZeros, WSync, WMark, WBody, WCrc, WTail
  } state_e;

  typedef enum logic [1:0] {IndexField, IdField, DataField} field_e;

  typedef enum logic [2:0] {Resting, Changed, Seeking, Homing, Arrived, Lost, NotReady} mode_e;

  localparam logic [7:0] IndexMark = 8'hFC, IdMark = 8'hFE, DataMark = 8'hFB, DeletedMark = 8'hF8;

  // A1h with a clock missing, which no data can imitate.
  localparam logic [15:0] SyncCells = 16'h4489;

  // The data register and its handshake.
  typedef struct packed {
    logic result_int, tc, request;
    logic [7:0] data;
  } port_t;

  // What a command sets and a transfer leaves alone.
  typedef struct packed {
    logic [7:0] eot, gpl, dtl;
    logic [1:0] us;
    logic writes, scans;
    logic whole_track;  // Read Track or Format: it starts at the index and EOT counts sectors
    logic mt, mf, sk;
    logic [4:0] code;
  } command_t;

  // The flags that a transfer gathers for ST0, ST1 and ST2.
  typedef struct packed {
    logic ready_lost, ec, nr;
    logic en, de, overrun, nd, nw, ma;
    logic cm, dd, wc, sh, sn, bc, md;
  } flags_t;

  // What the command's action does in other modules. All are 0 when there is no action.
  typedef struct packed {
    logic opcode;       // a new command begins
    logic sense;        // it is Sense Interrupt, and reports on `unit`
    logic seek, home;   // `unit` starts to move
    logic start;        // the last byte of a read or write has come
    logic select;       // and the drives are at rest
    logic store_hd;     // HD = bit 2 of `value`
    logic store;        // `value` goes to C, H, R or N, by `index`
    logic [1:0] unit, index;
    logic [7:0] value;
  } orders_t;

  // The same for the transfer's action.
  typedef struct packed {
    logic load_head;
    logic listen, talk;  // the action is that of the reading or the writing states
    logic got_cell;      // the read window has changed
    logic got_byte;      // the cell that was read completes a byte
    logic put_cell, clear_line;
    logic hunt, next_sector, finish;
    logic formatted;     // Format has written a sector
    logic store;
    logic [1:0] index;
    logic [7:0] value;   // the byte that was read, or the host's byte to write
  } events_t;

  // A bit for each of the four units whose mode is in a range.
  function automatic logic [3:0] units_in(logic [11:0] modes, logic [2:0] first, logic [2:0] last);
    for (int unit = 0; unit < 4; unit++)
      units_in[unit] = modes[3*unit+:3] >= first && modes[3*unit+:3] <= last;
  endfunction

  // Clock and data cells alternate, and the data cell comes second.
  function automatic logic [7:0] data_bits(logic [15:0] cells);
    for (int n = 0; n < 8; n++) data_bits[n] = cells[2*n];
  endfunction

endpackage
