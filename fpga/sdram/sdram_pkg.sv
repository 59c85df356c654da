// The SDRAM's commands, and the shape of a request to it.
package sdram_pkg;
  // {RAS, CAS, WE}, each active low.
  localparam logic [2:0] CmdLoadMode = 3'b000, CmdRefresh = 3'b001, CmdPrecharge = 3'b010;
  localparam logic [2:0] CmdActive = 3'b011, CmdWrite = 3'b100, CmdRead = 3'b101, CmdNop = 3'b111;

  // A10 means "all banks" to PRECHARGE, and "then precharge" to READ and WRITE.
  localparam logic [12:0] AddrA10 = 13'h0400;
  localparam logic [12:0] ModeCasLatency2Burst1 = 13'h0020;

  // Nine column bits suit every chip that the board has been made with.
  typedef struct packed {
    logic [1:0]  bank;
    logic [12:0] row;
    logic [8:0]  column;
    logic [1:0]  we;      // a bit for each byte; 0 to read
    logic [15:0] wdata;
  } access_t;
endpackage
