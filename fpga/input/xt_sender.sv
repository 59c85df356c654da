// The keyboard's end of the XT link (the manual's "Fujitsu Keyboard" section): a request, a start
// bit 1, and eight bits from the lowest, which the machine takes as the clock rises. The machine
// stalls it by holding data low, and resets it by holding the clock low.
module xt_sender (
    input logic clk_i,
    input logic reset_i,

    input  logic       valid_i,
    input  logic [7:0] code_i,
    output logic       sent_o,     // for one clock; until then the code must stay
    output logic       restart_o,  // for one clock, after a reset: waiting codes are forgotten

    input  logic host_clock_i,  // each end's open-collector levels
    input  logic host_data_i,
    output logic clock_o,
    output logic data_o
);
  localparam logic [7:0] SelfTestPassed = 8'hAA;
  localparam logic [3:0] FrameBits = 4'd9;

  function automatic logic [18:0] clocks(int us);
    clocks = 19'(us * 315 / 11 - 1);
  endfunction
  localparam logic [18:0] RequestTime = clocks(120), SetupTime = clocks(20), HighTime = clocks(64);
  localparam logic [18:0] HoldTime = clocks(20), GapTime = clocks(500);
  localparam logic [18:0] ResetTime = clocks(12500), SelfTestTime = clocks(2000);

  typedef enum logic [2:0] {
    Idle,     // and the pause before it
    Held,     // the machine holds the clock low
    Request,  // data is let go, to see whether the machine holds it low
    Setup,
    High,
    Hold,
    Finish    // data goes low before the clock rises, so the machine shifts in no 1
  } phase_e;

  phase_e phase_q;
  logic [18:0] timer_q;
  logic [3:0] bit_q;
  logic greeting_q;  // AA is yet to be sent

  logic [8:0] frame;
  assign frame   = {greeting_q ? SelfTestPassed : code_i, 1'b1};
  assign clock_o = phase_q == Idle || phase_q == Held || phase_q == High;

  always_ff @(posedge clk_i) begin
    {sent_o, restart_o} <= '0;
    if (timer_q != '0) timer_q <= timer_q - 1'b1;
    if (reset_i) begin
      phase_q <= Held;
      {timer_q, data_o} <= '0;
    end else if (!host_clock_i) begin
      phase_q <= Held;
      if (phase_q != Held) {timer_q, data_o} <= {ResetTime, 1'b0};
    end else if (phase_q == Held) begin
      // A short hold only breaks off the code under way, which is sent again.
      phase_q <= Idle;
      timer_q <= timer_q == '0 ? SelfTestTime : GapTime;
      if (timer_q == '0) {greeting_q, restart_o} <= '1;
    end else if (timer_q == '0) begin
      case (phase_q)
        Idle:
        if ((valid_i || greeting_q) && host_data_i) begin
          phase_q <= Request;
          {timer_q, bit_q, data_o} <= {RequestTime, 4'd0, 1'b1};
        end
        Request, Hold:
        if (bit_q == FrameBits || bit_q == '0 && !host_data_i) begin
          phase_q <= Finish;
          {timer_q, data_o} <= {SetupTime, 1'b0};
        end else begin
          phase_q <= Setup;
          {timer_q, data_o} <= {SetupTime, frame[bit_q]};
        end
        Setup: begin
          phase_q <= High;
          {timer_q, bit_q} <= {HighTime, bit_q + 1'b1};
          if (bit_q == FrameBits - 1'b1) {sent_o, greeting_q} <= {!greeting_q, 1'b0};
        end
        High: begin
          phase_q <= Hold;
          timer_q <= HoldTime;
        end
        default: begin
          phase_q <= Idle;
          timer_q <= GapTime;
        end
      endcase
    end
  end
endmodule
