// The dot clock, and the count of dots within a cell.
module video2_timing (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       mono_clock_i,
    input  logic       mono_i,
    input  logic       graphics_i,
    input  logic       high_clock_i,
    output logic       ce_dot_o,     // this edge is a dot
    output logic [3:0] position_o,   // and this is its number
    output logic       dot_o         // the last edge was one
);

  // The board has a second oscillator for monochrome; here both rates are fractions of the clock.
  localparam logic [7:0] Period = 8'd192;
  localparam logic [7:0] ColourStep = 8'd96;  // 14.318 MHz
  localparam logic [7:0] MonoStep = 8'd109;  // 16.257 MHz

  logic [7:0] phase_q, step;
  logic [3:0] last_q;

  function automatic logic [3:0] last_dot();
    if (mono_i) last_dot = graphics_i ? 4'd15 : 4'd8;
    else last_dot = high_clock_i ? 4'd7 : 4'd15;
  endfunction

  task automatic count_dot(logic [3:0] position);
    position_o <= position == last_q ? '0 : position + 1'b1;
    if (position == '0) last_q <= last_dot();
  endtask

  assign step = mono_clock_i ? MonoStep : ColourStep;
  assign ce_dot_o = phase_q >= Period - step;

  always_ff @(posedge clk_i) begin
    phase_q <= phase_q + step - (ce_dot_o ? Period : '0);
    dot_o <= ce_dot_o;
    if (ce_dot_o) count_dot(position_o);
    if (reset_i) begin
      {phase_q, position_o, dot_o} <= '0;
      last_q <= '1;
    end
  end

endmodule
