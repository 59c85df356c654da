// The uPD765A's round of the four units: between commands it visits each once a millisecond, to
// watch its ready line or to step its head. So all four can seek at once.
module upd765_poller (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        clear_i,   // either reset
    input  logic        ce_i,
    input  logic        polling_i,
    input  logic        idle_i,
    input  logic        rdy_i,
    input  logic        track0_i,
    input  logic [3:0]  srt_i,
    input  logic        opcode_i,  // the command's orders
    input  logic        sense_i,
    input  logic        seek_i,
    input  logic        home_i,
    input  logic [1:0]  unit_i,
    input  logic [7:0]  cylinder_i,
    output logic        acts_o,    // the poller takes the next CLK
    output logic        round_ends_o,
    output logic [1:0]  slot_o,
    output logic [11:0] modes_o,   // these three hold unit 0 in their lowest bits
    output logic [3:0]  ready_o,
    output logic [31:0] pcn_o,
    output logic        stepping_o,
    output logic        step_o,
    output logic        inward_o,
    output logic        attention_o
);

  // CLKs into a slot. The direction is valid for 8 us before the 7 us step pulse.
  localparam logic [10:0] Visit = 11'd1792, StepStart = 11'd1856, StepEnd = 11'd1912;
  localparam logic [10:0] SlotEnd = 11'd1999;
  localparam logic [1:0] LastSlot = 2'd3;
  localparam logic [7:0] HomingSteps = 8'd77;

  logic [10:0] time_q;
  logic [1:0] slot_q;
  logic [11:0] modes_q;
  logic [31:0] pcn_q, ncn_q;
  logic [15:0] pause_q;
  logic [3:0] ready_q;
  logic news_q, stepping_q, inward_q, attention_q;
  logic due_q;  // `time` is Visit or SlotEnd

  task automatic set_mode(logic [1:0] unit, logic [2:0] mode);
    for (int n = 0; n < 4; n++) if (unit == 2'(n)) modes_q[3*n+:3] <= mode;
  endtask

  task automatic set_pcn(logic [1:0] unit, logic [7:0] cylinder);
    for (int n = 0; n < 4; n++) if (unit == 2'(n)) pcn_q[8*n+:8] <= cylinder;
  endtask

  task automatic set_ncn(logic [1:0] unit, logic [7:0] cylinder);
    for (int n = 0; n < 4; n++) if (unit == 2'(n)) ncn_q[8*n+:8] <= cylinder;
  endtask

  task automatic set_pause(logic [1:0] unit, logic [3:0] rounds);
    for (int n = 0; n < 4; n++) if (unit == 2'(n)) pause_q[4*n+:4] <= rounds;
  endtask

  task automatic step(logic inward);
    stepping_q <= 1'b1;
    inward_q <= inward;
    set_pause(slot_q, ~srt_i);
  endtask

  // While homing, NCN counts the steps that are left.
  task automatic visit(logic [1:0] unit);
    logic [7:0] pcn, ncn;
    logic [3:0] pause;
    logic [2:0] mode;
    {pcn, ncn} = {pcn_q[8*unit+:8], ncn_q[8*unit+:8]};
    {pause, mode} = {pause_q[4*unit+:4], modes_q[3*unit+:3]};
    if (mode <= upd765_pkg::Changed) begin
      if (ready_q[unit] != rdy_i) begin
        set_mode(unit, upd765_pkg::Changed);
        news_q <= 1'b1;
      end
    end else if (mode <= upd765_pkg::Homing) begin
      if (!rdy_i) set_mode(unit, upd765_pkg::NotReady);
      else if (pause != '0) set_pause(unit, pause - 1'b1);
      else if (mode == upd765_pkg::Seeking ? pcn == ncn : track0_i)
        set_mode(unit, upd765_pkg::Arrived);
      else if (mode == upd765_pkg::Seeking) begin
        step(ncn > pcn);
        set_pcn(unit, ncn > pcn ? pcn + 1'b1 : pcn - 1'b1);
      end else if (ncn == '0) set_mode(unit, upd765_pkg::Lost);
      else begin
        step(1'b0);
        set_ncn(unit, ncn - 1'b1);
      end
    end
    ready_q[unit] <= rdy_i;
  endtask

  // Ready changes wait for the end of the round, so that the four after a reset interrupt once.
  task automatic end_slot(logic [11:0] modes);
    stepping_q <= 1'b0;
    if (idle_i) begin
      if (upd765_pkg::units_in(modes, upd765_pkg::Arrived, upd765_pkg::NotReady) != '0)
        attention_q <= 1'b1;
      if (slot_q == LastSlot && news_q) begin
        news_q <= 1'b0;
        if (upd765_pkg::units_in(modes, upd765_pkg::Changed, upd765_pkg::Changed) != '0)
          attention_q <= 1'b1;
      end
    end
  endtask

  task automatic obey;
    if (opcode_i) attention_q <= 1'b0;
    if (sense_i) set_mode(unit_i, upd765_pkg::Resting);
    if (seek_i || home_i) begin
      set_mode(unit_i, home_i ? upd765_pkg::Homing : upd765_pkg::Seeking);
      set_ncn(unit_i, home_i ? HomingSteps : cylinder_i);
      set_pause(unit_i, '0);
    end
    if (home_i) set_pcn(unit_i, '0);
  endtask

  // Each time that matters is decoded one CLK ahead.
  task automatic count_time(logic [10:0] now);
    due_q <= now == Visit - 1'b1 || now == SlotEnd - 1'b1;
    round_ends_o <= now == SlotEnd - 1'b1 && slot_q == LastSlot;
    step_o <= stepping_q && now >= StepStart - 1'b1 && now < StepEnd - 1'b1;
    if (now == SlotEnd) slot_q <= slot_q + 1'b1;
    time_q <= now == SlotEnd ? '0 : now + 1'b1;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i && !clear_i) begin
      if (due_q && polling_i) begin
        if (time_q == SlotEnd) end_slot(modes_q);
        else visit(slot_q);
      end else obey;
      count_time(time_q);
    end
    if (clear_i) begin
      {time_q, slot_q, due_q, round_ends_o, step_o} <= '0;
      {news_q, stepping_q, inward_q, attention_q} <= '0;
      {modes_q, pause_q, ncn_q} <= '0;
      ready_q <= '0;
      if (reset_i) pcn_q <= '0;
    end
  end

  assign acts_o = due_q && polling_i;
  assign slot_o = slot_q;
  assign modes_o = modes_q;
  assign ready_o = ready_q;
  assign pcn_o = pcn_q;
  assign stepping_o = stepping_q;
  assign inward_o = inward_q;
  assign attention_o = attention_q;

endmodule
