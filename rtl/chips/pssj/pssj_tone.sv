// One of the 76496's three square waves, with Tandy's eleventh bit of division.
module pssj_tone (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       pulse_i,
    input  logic       sede_i,
    input  logic       sync_i,
    input  logic       write_i,
    input  logic [7:0] iod_i,
    output logic       high_o,
    output logic       rises_o   // the next pulse ends the low half
);

  logic [10:0] n_q, count_q;

  // N = 0 wraps round to the longest period.
  function automatic logic [10:0] reloaded();
    reloaded = (n_q - 1'b1) & {sede_i, 10'h3FF};
  endfunction

  assign rises_o = count_q == '0 && !high_o;

  always_ff @(posedge clk_i) begin
    if (sync_i) begin
      count_q <= reloaded();
      high_o  <= 1'b0;
    end else if (pulse_i) begin
      high_o  <= high_o ^ (count_q == '0);
      count_q <= count_q == '0 ? reloaded() : count_q - 1'b1;
    end
    if (write_i) n_q <= iod_i[7] ? {n_q[10:4], iod_i[3:0]} : {iod_i[6:0], n_q[3:0]};
    if (rst_i) {n_q, count_q, high_o} <= '0;
  end

endmodule
