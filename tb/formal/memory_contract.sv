// What the machine's mem_ port promises: ad_proof shows it, and the SDRAM's proofs rely on it.
module memory_contract (
    input  logic clk_i,
    input  logic reset_i,
    input  logic soon_i,
    input  logic req_i,
    output logic kept_o
);
  localparam int LeastWarning = 3, MostWarning = 12, LeastRest = 5;

  // Bit n: `soon_i` has been at that level for the last n clocks.
  logic [MostWarning:1] high_q;
  logic [LeastRest:1] low_q;
  always_ff @(posedge clk_i)
    if (reset_i) {high_q, low_q} <= {{MostWarning{1'b0}}, {LeastRest{1'b1}}};
    else begin
      high_q <= soon_i ? {high_q[MostWarning-1:1], 1'b1} : '0;
      low_q  <= soon_i ? '0 : {low_q[LeastRest-1:1], 1'b1};
    end

  always_comb
    if (req_i) kept_o = !soon_i && high_q[LeastWarning];
    else if (soon_i) kept_o = high_q[1] ? !high_q[MostWarning] : low_q[LeastRest];
    else kept_o = 1'b1;
endmodule
