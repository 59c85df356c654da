// The 8237A's side of a CPU cycle: what a read returns, and when an access takes effect.
module i8237_access (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        csb_i,
    input  logic        iorb_i,
    input  logic        iowb_i,
    input  logic        hlda_i,
    input  logic [3:0]  a_i,
    input  i8237_pkg::state_e state_i,
    // What can be read
    input  logic [63:0] addresses_i,
    input  logic [63:0] counts_i,
    input  logic [3:0]  dreq_i,  // active high
    input  logic [3:0]  request_i,
    input  logic [3:0]  tc_i,
    input  logic [7:0]  temporary_i,
    output logic [7:0]  read_data_o,
    output logic        reading_o,
    output logic        read_ends_o,
    output logic        write_ends_o,
    output logic        high_byte_o  // the byte pointer
);

  logic read_strobe_q, write_strobe_q;  // the last edge saw the part selected, and this strobe

  assign read_ends_o  = read_strobe_q && iorb_i;
  assign write_ends_o = write_strobe_q && iowb_i;

  // Whether the register can be read, and its value.
  function automatic logic [8:0] contents(logic [3:0] a);
    logic [5:0] lowest_bit;
    lowest_bit = {a[2:1], high_byte_o, 3'd0};
    if (a < i8237_pkg::RegCommand)
      contents = {1'b1, a[0] ? counts_i[lowest_bit+:8] : addresses_i[lowest_bit+:8]};
    else if (a == i8237_pkg::RegCommand) contents = {1'b1, dreq_i | request_i, tc_i};
    else if (a == i8237_pkg::RegMasterClear) contents = {1'b1, temporary_i};
    else contents = '0;
  endfunction

  // One flip-flop serves all eight 16-bit registers, for reads and writes alike.
  task automatic end_access;
    if (a_i < i8237_pkg::RegCommand) high_byte_o <= !high_byte_o;
    else if (write_ends_o &&
             (a_i == i8237_pkg::RegClearPointer || a_i == i8237_pkg::RegMasterClear))
      high_byte_o <= 1'b0;
  endtask

  always_ff @(posedge clk_i) begin
    {read_strobe_q, write_strobe_q, reading_o, read_data_o} <= '0;
    if (!csb_i) begin
      if (!reset_i && !hlda_i && state_i <= i8237_pkg::S0) begin
        read_strobe_q  <= !iorb_i;
        write_strobe_q <= !iowb_i;
        if (!iorb_i) {reading_o, read_data_o} <= contents(a_i);
      end
    end
    if (read_ends_o || write_ends_o) end_access;
    if (reset_i) high_byte_o <= 1'b0;
  end

endmodule
