// The cells under a drive's head. It fetches each word of the track half a word ahead, plays it
// as flux changes, and puts it back if it was written over.
module floppy_drive_cells (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_16m_i,
    input  logic        motorb_i,
    input  logic        selectb_i,
    input  logic        present_i,
    input  logic        stream_i,
    input  logic        protected_i,
    input  logic        write_gateb_i,
    input  logic        write_datab_i,
    input  logic [8:0]  tick_i,   // the position before this tick
    input  logic [12:0] word_i,
    input  logic [7:0]  track_i,  // cylinder and head
    input  logic [15:0] track_rdata_i,
    output logic        read_datab_o,
    output logic        track_req_o,
    output logic        track_we_o,
    output logic [20:0] track_addr_o,
    output logic [15:0] track_wdata_o
);

  // Positions before the tick that ends a read pulse, ends a cell, and fetches.
  localparam logic [4:0] PulseEnds = 5'd3, CellEnds = 5'd31;
  localparam logic [8:0] Fetch = 9'd271;
  localparam logic [6:0] ReadLatency = 7'd96;

  logic [15:0] cells_q, next_q;
  logic [7:0] track_q;
  logic [6:0] latency_q;
  logic valid_q, dirty_q, fetched_q, pulse_q;
  logic awake_q;  // active at the last tick, or a read pulse has yet to end

  task automatic request(logic write, logic [20:0] address);
    track_req_o <= 1'b1;
    track_we_o <= write;
    track_addr_o <= address;
  endtask

  // The last request is still the read that brought `next`, so its address names the track.
  task automatic end_word(logic [15:0] cells, logic dirty);
    logic [7:0] track;
    track = track_q;
    if (fetched_q) track_q <= track_addr_o[20:13];
    if (dirty) begin
      request(1'b1, {track, word_i});
      track_wdata_o <= cells;
    end
    if (next_q[15] && write_gateb_i) read_datab_o <= 1'b0;
    cells_q <= next_q;
    valid_q <= fetched_q;
    next_q <= '0;
    fetched_q <= 1'b0;
    dirty_q <= 1'b0;
  endtask

  task automatic end_cell(logic writes);
    logic [15:0] cells;
    cells = {cells_q[14:0], writes ? pulse_q : cells_q[15]};
    if (tick_i == floppy_drive_pkg::LastTick) end_word(cells, dirty_q || writes);
    else begin
      if (cells[15] && write_gateb_i) read_datab_o <= 1'b0;
      if (writes) dirty_q <= 1'b1;
      cells_q <= cells;
    end
  endtask

  task automatic forget;
    cells_q <= '0;
    next_q <= '0;
    valid_q <= 1'b0;
    dirty_q <= 1'b0;
    fetched_q <= 1'b0;
    latency_q <= '0;
  endtask

  task automatic await_word(logic [6:0] latency);
    if (latency == 7'd1) begin
      next_q <= track_rdata_i;
      fetched_q <= 1'b1;
    end
    if (latency != '0) latency_q <= latency - 1'b1;
  endtask

  task automatic pass_tick(logic cell_ends);
    if (cell_ends) end_cell(!write_gateb_i && !protected_i && valid_q);
    else if (tick_i == Fetch && stream_i) begin
      request(1'b0, {track_i, floppy_drive_pkg::word_after(word_i)});
      latency_q <= ReadLatency;
    end
    pulse_q <= !write_datab_i || (pulse_q && !cell_ends);
  endtask

  task automatic run(logic active);
    logic [6:0] latency;
    if (active || awake_q) begin
      latency = latency_q;
      track_req_o <= 1'b0;
      if (ce_16m_i) begin
        awake_q <= active || !read_datab_o;
        if (active) pass_tick(tick_i[4:0] == CellEnds);
        if (tick_i[4:0] == PulseEnds) read_datab_o <= 1'b1;
      end
      if (ce_16m_i && !active) forget;
      else await_word(latency);
    end
  endtask

  always_ff @(posedge clk_i) begin
    if (!motorb_i || awake_q) run(!motorb_i && !selectb_i && present_i);
    if (reset_i) begin
      forget;
      {track_q, pulse_q, awake_q} <= '0;
      {track_req_o, track_we_o, track_addr_o, track_wdata_o} <= '0;
      read_datab_o <= 1'b1;
    end
  end

endmodule
