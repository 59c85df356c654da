// KFIT's keyboard receiver: a shift register that fills with one code and then stalls the sender.
module kfit_keyboard (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       clear_i,
    input  logic       release_clock_i,
    input  logic       kybdtyp_i,  // 1 = the 101-key keyboard, 0 = Tandy's
    input  logic       kbdclk_i,
    input  logic       kbddata_i,
    output logic       kbdclk_o,
    output logic       kbddata_o,
    output logic [7:0] code_o,
    output logic       full_o
);

  logic [7:0] code_q;
  logic full_q;
  logic unclocked_q;  // data has fallen, and no clock has come since
  logic kybdtyp_q, kbdclk_q, kbddata_q;

  assign code_o = code_q;
  assign full_o = full_q;
  assign kbdclk_o = !kybdtyp_q || release_clock_i;
  assign kbddata_o = !kybdtyp_q || !full_q;

  task automatic receive(logic start_bit, logic unclocked);
    if (kbdclk_i && !kbdclk_q) begin
      // The 101-key keyboard's code is whole when its start bit drops out of the far end.
      code_q <= {kbddata_i, code_q[7:1]};
      full_q <= kybdtyp_i && start_bit;
      unclocked_q <= 1'b0;
    end else if (kbddata_i != kbddata_q) begin
      // Tandy's ends with a pulse on data alone.
      full_q <= !kybdtyp_i && unclocked;
      unclocked_q <= !kbddata_i;
    end
  endtask

  always_ff @(posedge clk_i) begin
    if (kbdclk_i != kbdclk_q || kbddata_i != kbddata_q) begin
      if (!full_q) receive(code_q[0], unclocked_q);
    end
    if (reset_i || clear_i) {code_q, full_q, unclocked_q} <= '0;
    {kybdtyp_q, kbdclk_q, kbddata_q} <= {kybdtyp_i, kbdclk_i, kbddata_i};
    if (reset_i) {kybdtyp_q, kbdclk_q, kbddata_q} <= '1;
  end

endmodule
