// One counter of the 8254: its control word, its count register and the six ways of counting.
module i8254_counter #(
    parameter logic [1:0] Number = 2'd0
) (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        write_i,  // a write to any of the chip's ports ends
    input  logic [1:0]  a_i,
    input  logic [7:0]  d_i,
    input  logic        pulse_i,
    input  logic        gate_i,
    output logic        out_o,
    output logic [15:0] count_o,
    output logic [7:0]  status_o
);

  // One word, which a simulator carries over an idle clock in one move.
  struct packed {
    logic [1:0] access;
    logic [2:0] mode;
    logic mode_bit2;  // as written: modes 6 and 7 act as 2 and 3, yet read back unchanged
    logic bcd;
    logic [15:0] cr, ce;
    logic [7:0] low_byte;
    logic write_high;
    logic out, null_count;
    logic armed, load, running;
    logic odd, fresh;
    logic gate, trigger;
  } state_q;

  assign out_o = state_q.out;
  assign count_o = state_q.ce;
  assign status_o = {state_q.out, state_q.null_count, state_q.access,
                     state_q.mode_bit2, state_q.mode[1:0], state_q.bcd};

  // Modes 2 and 3, and their aliases.
  function automatic logic periodic(logic [2:0] mode);
    periodic = (mode & i8254_pkg::Rate) != '0;
  endfunction

  function automatic logic strobes(logic [2:0] mode);
    strobes = mode == i8254_pkg::SoftwareStrobe || mode == i8254_pkg::HardwareStrobe;
  endfunction

  function automatic logic gate_only_triggers(logic [2:0] mode);
    gate_only_triggers = mode == i8254_pkg::OneShot || mode == i8254_pkg::HardwareStrobe;
  endfunction

  // A digit borrows if it and all below it are 0. That leaves Fh, or Eh when counting by two, where
  // BCD wants 9 or 8.
  function automatic logic [15:0] less(logic [15:0] count, logic by_two, logic bcd);
    less = count - (by_two ? 16'd2 : 16'd1);
    if (bcd)
      for (int digit = 0; digit < 4; digit++)
        if (count << 4 * (3 - digit) == '0) less[4*digit+:4] = less[4*digit+:4] & 4'd9;
  endfunction

  task automatic reload;
    state_q.ce <= state_q.mode == i8254_pkg::SquareWave ? state_q.cr & ~16'd1 : state_q.cr;
    state_q.odd <= state_q.cr[0];
    state_q.null_count <= 1'b0;
  endtask

  task automatic start;
    reload;
    state_q.running <= 1'b1;
    state_q.fresh <= 1'b1;
    state_q.out <= periodic(state_q.mode) || strobes(state_q.mode);
  endtask

  task automatic count_down;
    state_q.ce <= less(state_q.ce, state_q.mode == i8254_pkg::SquareWave, state_q.bcd);
    case (state_q.mode)
      i8254_pkg::Rate:
      if (state_q.ce == 16'd1) begin
        reload;
        state_q.out <= 1'b1;
      end else if (state_q.ce == 16'd2) state_q.out <= 1'b0;
      // An odd count spends its spare pulse in the high half.
      i8254_pkg::SquareWave:
      if (state_q.ce == (state_q.odd && state_q.out ? 16'd0 : 16'd2)) begin
        reload;
        state_q.out <= !state_q.out;
      end
      // The other modes wrap and count on, but signal only the first time.
      default:
      if (state_q.ce == 16'd1 && state_q.fresh) begin
        state_q.out <= !strobes(state_q.mode);
        state_q.fresh <= 1'b0;
      end
    endcase
  endtask

  task automatic take_pulse(logic triggered);
    logic gate_starts, gate_pauses;
    gate_pauses = !gate_only_triggers(state_q.mode);
    gate_starts = periodic(state_q.mode) || !gate_pauses;
    if (strobes(state_q.mode)) state_q.out <= 1'b1;
    if (state_q.load || triggered && state_q.armed && gate_starts) start;
    else if (state_q.running && (gate_i || !gate_pauses)) count_down;
    state_q.load <= 1'b0;
    state_q.trigger <= 1'b0;
  endtask

  task automatic write_control;
    state_q.access <= d_i[5:4];
    state_q.mode <= {d_i[3] && !periodic(d_i[3:1]), d_i[2:1]};
    state_q.mode_bit2 <= d_i[3];
    state_q.bcd <= d_i[0];
    state_q.out <= d_i[3:1] != i8254_pkg::TerminalCount;
    state_q.null_count <= 1'b1;
    state_q.armed <= 1'b0;
    state_q.load <= 1'b0;
    state_q.running <= 1'b0;
    state_q.write_high <= 1'b0;
  endtask

  // A periodic mode that is under way finishes its period first, and modes 1 and 5 await the gate.
  task automatic complete_count(logic [15:0] count);
    state_q.cr <= count;
    state_q.armed <= 1'b1;
    state_q.null_count <= 1'b1;
    if (periodic(state_q.mode) ? !state_q.armed : !gate_only_triggers(state_q.mode))
      state_q.load <= 1'b1;
  endtask

  task automatic write_count;
    if (state_q.mode == i8254_pkg::TerminalCount) begin
      state_q.out <= 1'b0;
      state_q.running <= 1'b0;
      state_q.load <= 1'b0;
    end
    case (state_q.access)
      i8254_pkg::LowByte:  complete_count({8'h00, d_i});
      i8254_pkg::HighByte: complete_count({d_i, 8'h00});
      default: begin
        state_q.write_high <= !state_q.write_high;
        if (state_q.write_high) complete_count({d_i, state_q.low_byte});
        else state_q.low_byte <= d_i;
      end
    endcase
  endtask

  task automatic act;
    // A rise of GATE is remembered until the next pulse, however short it was.
    state_q.gate <= gate_i;
    if (gate_i && !state_q.gate) state_q.trigger <= 1'b1;
    if (pulse_i) take_pulse(state_q.trigger || gate_i && !state_q.gate);
    if (!gate_i && periodic(state_q.mode)) state_q.out <= 1'b1;
    if (write_i) begin
      if (a_i == Number) write_count;
      else if (a_i == i8254_pkg::ControlPort && d_i[7:6] == Number &&
               d_i[5:4] != i8254_pkg::LatchCount)
        write_control;
    end
  endtask

  always_ff @(posedge clk_i)
    if (reset_i) begin
      state_q <= '0;
      state_q.access <= i8254_pkg::BothBytes;
      state_q.mode <= i8254_pkg::SquareWave;
      state_q.out <= 1'b1;
      state_q.null_count <= 1'b1;
    end else if (pulse_i || write_i || gate_i != state_q.gate) act;

endmodule
