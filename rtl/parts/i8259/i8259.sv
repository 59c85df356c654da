// Intel 8259A programmable interrupt controller. The contract is docs/chips/i8259.md.
module i8259 (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       csb_i,
    input  logic       rdb_i,
    input  logic       wrb_i,
    input  logic       a0_i,
    input  logic [7:0] d_i,
    output logic [7:0] d_o,
    output logic       d_oe,
    input  logic [7:0] ir_i,
    output logic       int_o,
    input  logic       intab_i,
    input  logic [2:0] cas_i,
    output logic [2:0] cas_o,
    output logic       cas_oe,
    input  logic       spb_i,
    output logic       enb_o,
    output logic       enb_oe
);

  localparam int Ocw2Rotate = 7, Ocw2Specific = 6, Ocw2Eoi = 5;
  localparam int Ocw3SetMask = 6, Ocw3Mask = 5, Ocw3Poll = 2, Ocw3SetRead = 1, Ocw3ReadIsr = 0;
  localparam logic [7:0] CallOpcode = 8'hCD;  // of the 8080

  // One word, which a simulator carries over an idle clock in one move.
  struct packed {
    logic [2:0] top, level;
    logic [1:0] pulse;
    logic genuine, addressed;
    logic special_mask, auto_rotate, read_isr, poll;
    logic [7:0] isr;
  } state_q;

  logic [7:0] armed_q;
  struct packed {logic reading, writing, inta;} last_q;  // the strobes at the last edge

  logic sngl, adi, ltim, mode_8086, aeoi, ms, buffered, sfnm;
  logic [2:0] call_address;
  logic [7:0] icw2, icw3, imr;
  logic write_ends;

  assign write_ends = last_q.writing && !last_q.inta && wrb_i && intab_i;
  assign enb_oe = buffered;
  assign enb_o = buffered && !d_oe;

  i8259_setup u_setup (
      .clk_i,
      .reset_i,
      .write_i       (write_ends),
      .a0_i,
      .d_i,
      .sngl_o        (sngl),
      .adi_o         (adi),
      .ltim_o        (ltim),
      .call_address_o(call_address),
      .icw2_o        (icw2),
      .icw3_o        (icw3),
      .mode_8086_o   (mode_8086),
      .aeoi_o        (aeoi),
      .ms_o          (ms),
      .buf_o         (buffered),
      .sfnm_o        (sfnm),
      .imr_o         (imr)
  );

  function automatic logic master(logic spb);
    master = !sngl && (buffered ? ms : spb);
  endfunction

  function automatic logic slave(logic spb);
    slave = !sngl && !master(spb);
  endfunction

  // ---- Priority

  function automatic logic [7:0] irr(logic [7:0] ir);
    irr = ltim ? ir : ir & armed_q;
  endfunction

  function automatic logic [7:0] in_service(logic [7:0] isr);
    in_service = state_q.special_mask ? isr & ~imr : isr;
  endfunction

  // A level in service blocks itself and those below. Under SFNM a slave may interrupt again, for
  // it only does so on behalf of a higher level of its own.
  function automatic logic [7:0] winner(logic [7:0] ir);
    logic [7:0] requests, served;
    requests = irr(ir) & ~imr;
    served = in_service(state_q.isr);
    winner = i8259_pkg::highest(requests | served, state_q.top) & requests &
        (sfnm && master(spb_i) ? ~served | icw3 : ~served);
  endfunction

  task automatic freeze(logic [7:0] won);
    state_q.genuine <= won != '0;
    state_q.level <= i8259_pkg::number(won);
  endtask

  task automatic accept(logic [7:0] won);
    state_q.isr <= state_q.isr | won;
    armed_q <= armed_q & ~won | ~ir_i;
  endtask

  task automatic finish_service(logic [2:0] level, logic eoi, logic rotate);
    if (eoi) state_q.isr <= state_q.isr & ~(8'd1 << level);
    if (rotate) state_q.top <= level + 1'b1;
  endtask

  // ---- Acknowledge

  task automatic drive(logic enable, logic [7:0] data);
    d_oe <= enable;
    d_o <= enable ? data : '0;
  endtask

  function automatic logic [7:0] vector(logic [2:0] level);
    if (mode_8086) vector = {icw2[7:3], level};
    else if (adi) vector = {call_address, level, 2'b00};
    else vector = {call_address[2:1], level, 3'b000};
  endfunction

  task automatic first_pulse(logic [7:0] won);
    logic [2:0] level;
    logic cascaded;
    level = i8259_pkg::number(won);
    cascaded = master(spb_i) && icw3[level];
    freeze(won);
    if (!slave(spb_i)) accept(won);
    state_q.poll <= 1'b0;
    state_q.addressed <= !slave(spb_i) && !cascaded;
    cas_o <= cascaded ? level : '0;
    drive(!slave(spb_i) && !mode_8086, CallOpcode);
  endtask

  // Only now does a slave learn from the cascade lines whether it is the one.
  task automatic second_pulse(logic addressed);
    state_q.addressed <= addressed;
    if (slave(spb_i) && !addressed) state_q.genuine <= 1'b0;
    if (slave(spb_i) && addressed) accept(8'(state_q.genuine) << state_q.level);
    drive(addressed, vector(state_q.level));
  endtask

  task automatic begin_pulse;
    state_q.pulse <= state_q.pulse + 1'b1;
    case (state_q.pulse)
      2'd0: first_pulse(winner(ir_i));
      2'd1: second_pulse(slave(spb_i) ? cas_i == icw3[2:0] : state_q.addressed);
      default: drive(state_q.addressed, icw2);
    endcase
  endtask

  task automatic end_pulse;
    if (state_q.pulse == 2'd3 || state_q.pulse == 2'd2 && mode_8086) begin
      state_q.pulse <= '0;
      cas_o <= '0;
      if (aeoi && state_q.genuine) finish_service(state_q.level, 1'b1, state_q.auto_rotate);
    end
  endtask

  // ---- Commands

  task automatic initialize;
    state_q.isr <= '0;
    state_q.top <= '0;
    state_q.pulse <= '0;
    state_q.special_mask <= 1'b0;
    state_q.auto_rotate <= 1'b0;
    state_q.read_isr <= 1'b0;
    state_q.poll <= 1'b0;
    armed_q <= ~ir_i;
    cas_o <= '0;
  endtask

  task automatic write_ocw2(logic [7:0] current);
    if (d_i[Ocw2Specific]) finish_service(d_i[2:0], d_i[Ocw2Eoi], d_i[Ocw2Rotate]);
    else if (!d_i[Ocw2Eoi]) state_q.auto_rotate <= d_i[Ocw2Rotate];
    else if (current != '0) finish_service(i8259_pkg::number(current), 1'b1, d_i[Ocw2Rotate]);
  endtask

  task automatic write_ocw3;
    state_q.poll <= d_i[Ocw3Poll];
    if (d_i[Ocw3Poll]) freeze(winner(ir_i));
    if (d_i[Ocw3SetRead]) state_q.read_isr <= d_i[Ocw3ReadIsr];
    if (d_i[Ocw3SetMask]) state_q.special_mask <= d_i[Ocw3Mask];
  endtask

  task automatic write_command;
    if (d_i[i8259_pkg::Icw1Mark]) initialize;
    else if (d_i[i8259_pkg::Ocw3Mark]) write_ocw3;
    else write_ocw2(i8259_pkg::highest(in_service(state_q.isr), state_q.top));
  endtask

  task automatic read_register;
    if (state_q.poll) drive(1'b1, {state_q.genuine, 4'b0000, state_q.level});
    else drive(1'b1, a0_i ? imr : state_q.read_isr ? state_q.isr : irr(ir_i));
  endtask

  // The read that follows a poll command is its acknowledge.
  task automatic end_poll;
    accept(8'(state_q.genuine) << state_q.level);
    state_q.poll <= 1'b0;
  endtask

  // ---- Each edge

  task automatic follow_role(logic is_master);
    cas_oe <= is_master;
    if (!is_master) cas_o <= '0;
  endtask

  task automatic serve_bus;
    if (!intab_i) begin
      if (!last_q.inta) begin_pulse;
    end else begin
      if (!csb_i && !rdb_i) read_register;
      else drive(1'b0, '0);
      if (last_q.inta) end_pulse;
      else if (last_q.writing && wrb_i) begin
        if (!a0_i) write_command;
      end else if (last_q.reading && rdb_i && state_q.poll) end_poll;
    end
    last_q <= {!csb_i && !rdb_i, !csb_i && !wrb_i, !intab_i};
  endtask

  always_ff @(posedge clk_i)
    if (reset_i) begin
      state_q <= '0;
      last_q <= '0;
      {armed_q, d_o, d_oe, int_o, cas_o, cas_oe} <= '0;
    end else begin
      // A line must be seen low before it counts as a rising edge.
      armed_q <= armed_q | ~ir_i;
      int_o <= 1'b0;
      if ((irr(ir_i) & ~imr) != '0) int_o <= winner(ir_i) != '0 && intab_i && state_q.pulse == '0;
      if (!csb_i || !intab_i || last_q != '0) serve_bus;
      if (sngl) {cas_oe, cas_o} <= '0;
      else follow_role(master(spb_i));
    end

endmodule
