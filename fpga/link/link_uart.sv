// 8N1 at 3 Mbaud, which is exactly 11 bits in 105 clocks.
module link_uart (
    input logic clk_i,
    input logic reset_i,

    input  logic rxd_i,
    output logic txd_o,

    output logic       rx_valid_o,  // for one clock
    output logic [7:0] rx_byte_o,

    input  logic       tx_valid_i,
    input  logic [7:0] tx_byte_i,
    output logic       tx_ready_o
);
  // A phase gains Step at each clock, and a bit is due when it would reach Period.
  localparam logic [6:0] Step = 7'd11, Period = 7'd105, Due = Period - Step;
  // Half a bit, and the clock that finding an edge and rounding up to a sample lose between them.
  localparam logic [6:0] AfterEdge = Period / 2 + Step;
  localparam logic [3:0] CharacterBits = 4'd10;

  function automatic logic [6:0] advance(input logic [6:0] phase);
    advance = phase >= Due ? phase - Due : phase + Step;
  endfunction

  logic settling_q, rxd_q, rxd_before_q;
  logic [6:0] rx_phase_q;
  logic [3:0] rx_left_q;
  always_ff @(posedge clk_i) begin
    {rxd_before_q, rxd_q, settling_q} <= {rxd_q, settling_q, rxd_i};
    rx_valid_o <= 1'b0;
    if (reset_i) begin
      rx_left_q <= '0;
    end else if (rx_left_q == '0) begin
      if (rxd_before_q && !rxd_q) {rx_left_q, rx_phase_q} <= {CharacterBits, AfterEdge};
    end else begin
      rx_phase_q <= advance(rx_phase_q);
      if (rx_phase_q >= Due) begin
        // A start bit that is over by its middle was noise.
        rx_left_q <= rx_left_q == CharacterBits && rxd_q ? '0 : rx_left_q - 1'b1;
        if (rx_left_q == 4'd1) rx_valid_o <= rxd_q;
        else rx_byte_o <= {rxd_q, rx_byte_o[7:1]};
      end
    end
  end

  logic [6:0] tx_phase_q;
  logic [3:0] tx_left_q;
  logic [7:0] tx_bits_q;
  assign tx_ready_o = tx_phase_q >= Due && tx_left_q == '0;
  always_ff @(posedge clk_i)
    if (reset_i) begin
      {tx_phase_q, tx_left_q, txd_o} <= {7'd0, 4'd0, 1'b1};
    end else begin
      tx_phase_q <= advance(tx_phase_q);
      if (tx_ready_o) begin
        if (tx_valid_i) {tx_bits_q, txd_o, tx_left_q} <= {tx_byte_i, 1'b0, CharacterBits - 1'b1};
      end else if (tx_phase_q >= Due) begin
        {tx_bits_q, txd_o, tx_left_q} <= {1'b1, tx_bits_q, tx_left_q - 1'b1};
      end
    end
endmodule
