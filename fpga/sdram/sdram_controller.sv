// Runs the SDRAM on the machine's own clock (docs/board.md). At 35 ns every delay of the chip is
// one or two clocks, so each access is one slot of four, and leaves its row closed:
//
//   edge          0        1                 2    3
//   to the pins   ACTIVE   READ or WRITE          (read data is on the pins)
//
// The main port never waits. It warns three clocks ahead, and no other slot starts after that.
// Refresh and the side port take the gaps.
module sdram_controller (
    input  logic clk_i,
    input  logic reset_i,
    output logic ready_o,  // the chip is set up; the main port must be idle until then

    // The machine's mem_ port. The caller takes read data straight from the pins.
    input logic        main_soon_i,
    input logic        main_req_i,
    input logic [23:0] main_addr_i,
    input logic [ 1:0] main_we_i,
    input logic [15:0] main_wdata_i,

    // A request is taken at an edge that sees `side_take_o`. Its `side_done_o` lasts one clock,
    // while read data is on the pins.
    input  logic        side_req_i,
    input  logic [23:0] side_addr_i,
    input  logic        side_we_i,
    input  logic [15:0] side_wdata_i,
    output logic        side_take_o,
    output logic        side_done_o,

    output logic [ 2:0] command_o,
    output logic [ 1:0] ba_o,
    output logic [12:0] a_o,
    output logic [ 1:0] dqm_o,
    output logic [15:0] dq_o,
    output logic        dq_oe
);
  localparam logic [12:0] PowerUpClocks = 13'd5800;  // 200 us
  // 8192 rows in 64 ms is one in 223.7 clocks. Each may be late, but the count never slips.
  localparam logic [12:0] RefreshClocks = 13'd220;

  // Setting up is a precharge, eight refreshes and the mode, a slot each.
  localparam logic [3:0] SetupWait = 4'd0, SetupPrecharge = 4'd1, SetupMode = 4'd10;
  localparam logic [3:0] SetupDone = 4'd11;
  localparam logic [1:0] EdgeOpen = 2'd0, EdgeColumn = 2'd1, EdgeData = 2'd3;

  logic [12:0] timer_q;
  logic [ 3:0] setup_q;
  logic [ 1:0] edge_q;  // which edge of a slot comes next
  logic refresh_due_q, accessing_q, side_q;
  logic [8:0] column_q;
  logic [1:0] bank_q, we_q;
  logic [15:0] wdata_q;

  logic gap, set_up, refresh, open_row;
  sdram_pkg::access_t access;
  assign ready_o = setup_q == SetupDone;
  assign gap = edge_q == EdgeOpen && !main_soon_i && !main_req_i;
  assign set_up = edge_q == EdgeOpen && setup_q != SetupWait && !ready_o;
  assign refresh = ready_o && gap && refresh_due_q;
  assign side_take_o = ready_o && gap && !refresh_due_q && side_req_i;
  assign side_done_o = side_q && edge_q == EdgeData;
  assign open_row = ready_o && main_req_i || side_take_o;
  assign access = main_req_i ? {main_addr_i, main_we_i, main_wdata_i} :
      {side_addr_i, {2{side_we_i}}, side_wdata_i};

  always_ff @(posedge clk_i)
    if (reset_i) begin
      timer_q <= PowerUpClocks;
      {setup_q, edge_q, refresh_due_q, accessing_q, side_q, dq_oe} <= '0;
    end else begin
      timer_q <= (timer_q == '0 ? RefreshClocks : timer_q) - 1'b1;
      refresh_due_q <= timer_q == '0 || refresh_due_q && !refresh;
      if (set_up || setup_q == SetupWait && timer_q == '0) setup_q <= setup_q + 1'b1;
      if (edge_q != EdgeOpen || set_up || refresh || open_row) edge_q <= edge_q + 1'b1;
      if (edge_q == EdgeOpen) {accessing_q, side_q} <= {open_row, side_take_o};
      // The drivers come on a clock early, which takes their slow enables off the critical path.
      dq_oe <= open_row ? access.we != '0 : dq_oe && edge_q == EdgeColumn;
    end

  always_ff @(posedge clk_i)
    if (open_row) begin
      {bank_q, column_q} <= {access.bank, access.column};
      {we_q, wdata_q} <= {access.we, access.wdata};
    end

  logic [2:0] command;
  logic [1:0] ba, dqm;
  logic [12:0] a;
  always_comb begin
    command = sdram_pkg::CmdNop;
    ba = '0;
    a = sdram_pkg::AddrA10;
    dqm = ready_o ? '0 : '1;
    if (reset_i) begin
      dqm = '1;
    end else if (open_row) begin
      {command, ba, a} = {sdram_pkg::CmdActive, access.bank, access.row};
    end else if (accessing_q && edge_q == EdgeColumn) begin
      command = we_q != '0 ? sdram_pkg::CmdWrite : sdram_pkg::CmdRead;
      {ba, a[8:0]} = {bank_q, column_q};
      if (we_q != '0) dqm = ~we_q;
    end else if (set_up && setup_q == SetupPrecharge) begin
      command = sdram_pkg::CmdPrecharge;
    end else if (set_up && setup_q == SetupMode) begin
      {command, a} = {sdram_pkg::CmdLoadMode, sdram_pkg::ModeCasLatency2Burst1};
    end else if (set_up || refresh) begin
      command = sdram_pkg::CmdRefresh;
    end
  end

  pad_register #(.Width(36)) u_pads (
      .clk_i, .d_i({command, ba, a, dqm, wdata_q}), .q_o({command_o, ba_o, a_o, dqm_o, dq_o})
  );
endmodule
