// The reading side of one 8254 counter: the count and status latches, and which byte comes next.
module i8254_readout #(
    parameter logic [1:0] Number = 2'd0
) (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        write_i,  // a write to any of the chip's ports ends
    input  logic        read_i,   // or a read
    input  logic [1:0]  a_i,
    input  logic [7:0]  d_i,
    input  logic [15:0] count_i,
    input  logic [7:0]  status_i,
    output logic [7:0]  data_o
);

  // Bits of the read-back command. The first two are active low.
  localparam int NoCount = 5, NoStatus = 4, Selected = 1 + 32'(Number);

  struct packed {
    logic [15:0] ol;
    logic [7:0] status;
    logic count_latched, status_latched, read_high;
  } state_q;

  logic [1:0] access;
  logic [15:0] count;

  assign access = status_i[5:4];
  assign count = state_q.count_latched ? state_q.ol : count_i;
  assign data_o = state_q.status_latched ? state_q.status :
      8'(count >> (state_q.read_high || access == i8254_pkg::HighByte ? 8 : 0));

  // A latch that has not been read yet keeps its value.
  task automatic latch_count;
    state_q.count_latched <= 1'b1;
    if (!state_q.count_latched) state_q.ol <= count_i;
  endtask

  task automatic latch_status;
    state_q.status_latched <= 1'b1;
    if (!state_q.status_latched) state_q.status <= status_i;
  endtask

  task automatic command;
    if (d_i[7:6] == i8254_pkg::ReadBack && d_i[Selected]) begin
      if (!d_i[NoCount]) latch_count;
      if (!d_i[NoStatus]) latch_status;
    end else if (d_i[7:6] == Number) begin
      if (d_i[5:4] == i8254_pkg::LatchCount) latch_count;
      else begin
        state_q.count_latched <= 1'b0;
        state_q.status_latched <= 1'b0;
        state_q.read_high <= 1'b0;
      end
    end
  endtask

  task automatic next_byte;
    if (state_q.status_latched) state_q.status_latched <= 1'b0;
    else if (access == i8254_pkg::BothBytes && !state_q.read_high) state_q.read_high <= 1'b1;
    else begin
      state_q.read_high <= 1'b0;
      state_q.count_latched <= 1'b0;
    end
  endtask

  always_ff @(posedge clk_i)
    if (reset_i) state_q <= '0;
    else if (write_i) begin
      if (a_i == i8254_pkg::ControlPort) command;
    end else if (read_i && a_i == Number) next_byte;

endmodule
