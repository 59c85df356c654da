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

  logic [15:0] ol_q;
  logic [7:0] status_q;
  logic count_latched_q, status_latched_q, read_high_q;

  logic [1:0] access;
  logic [15:0] count;

  assign access = status_i[5:4];
  assign count = count_latched_q ? ol_q : count_i;
  assign data_o = status_latched_q ? status_q :
      8'(count >> (read_high_q || access == i8254_pkg::HighByte ? 8 : 0));

  // A latch that has not been read yet keeps its value.
  task automatic latch(logic for_count, logic for_status);
    if (for_count && !count_latched_q) {count_latched_q, ol_q} <= {1'b1, count_i};
    if (for_status && !status_latched_q) {status_latched_q, status_q} <= {1'b1, status_i};
  endtask

  task automatic command;
    logic read_back, own;
    read_back = d_i[7:6] == i8254_pkg::ReadBack && d_i[Selected];
    own = d_i[7:6] == Number;
    latch(read_back ? !d_i[NoCount] : own && d_i[5:4] == i8254_pkg::LatchCount,
          read_back && !d_i[NoStatus]);
    if (own && d_i[5:4] != i8254_pkg::LatchCount)
      {count_latched_q, status_latched_q, read_high_q} <= '0;
  endtask

  task automatic end_access(logic status_latched, logic read_high);
    if (write_i && a_i == i8254_pkg::ControlPort) command;
    if (!write_i && a_i == Number) begin
      if (status_latched) status_latched_q <= 1'b0;
      else if (access == i8254_pkg::BothBytes && !read_high) read_high_q <= 1'b1;
      else {read_high_q, count_latched_q} <= '0;
    end
  endtask

  always_ff @(posedge clk_i) begin
    if (write_i || read_i) end_access(status_latched_q, read_high_q);
    if (reset_i) {ol_q, status_q, count_latched_q, status_latched_q, read_high_q} <= '0;
  end

endmodule
