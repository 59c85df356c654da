// The board's oscillators, as enables of the one 28.63636 MHz clock. Each adds its numerator on
// every clock and fires when that reaches its denominator.
module clock_enables (
    input  logic clk_i,
    input  logic reset_i,
    output logic ce_14m_o,
    output logic ce_16m_o,
    output logic ce_24m_o
);
  localparam logic [8:0] Num16 = 9'd176, Den16 = 9'd315;
  localparam logic [6:0] Num24 = 7'd88, Den24 = 7'd105;

  logic [8:0] phase16_q;
  logic [6:0] phase24_q;

  task automatic count(logic [8:0] phase16, logic [6:0] phase24);
    phase16_q <= phase16;
    phase24_q <= phase24;
    ce_16m_o  <= phase16 >= Den16 - Num16;
    ce_24m_o  <= phase24 >= Den24 - Num24;
  endtask

  always_ff @(posedge clk_i) begin
    count(phase16_q + (ce_16m_o ? Num16 - Den16 : Num16),
          phase24_q + (ce_24m_o ? Num24 - Den24 : Num24));
    ce_14m_o <= !ce_14m_o;
    if (reset_i) {ce_14m_o, ce_16m_o, ce_24m_o, phase16_q, phase24_q} <= '0;
  end
endmodule
