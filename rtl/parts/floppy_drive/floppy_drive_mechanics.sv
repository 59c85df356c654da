// A drive's spindle and head carriage, and their sensors.
module floppy_drive_mechanics (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_16m_i,
    input  logic        selectb_i,
    input  logic        motorb_i,
    input  logic        directionb_i,
    input  logic        stepb_i,
    input  logic        present_i,
    input  logic        protected_i,
    input  logic        tracks_80_i,
    output logic [8:0]  tick_o,
    output logic [12:0] word_o,
    output logic [6:0]  cylinder_o,
    output logic        indexb_o,
    output logic        track0b_o,
    output logic        protectb_o,
    output logic        changeb_o
);

  localparam logic [12:0] IndexWords = 13'd125, WordAtReset = 13'd6000;

  // The carriage goes a little beyond the last cylinder that is normally used.
  localparam logic [6:0] InnerStop40 = 7'd43, InnerStop80 = 7'd83;

  logic [8:0] tick_q;
  logic [12:0] word_q;
  logic [6:0] cylinder_q;
  logic step_seen_q, changed_q;

  task automatic turn(logic word_ends);
    logic [12:0] word;
    word = word_ends ? floppy_drive_pkg::word_after(word_q) : word_q;
    indexb_o <= selectb_i || !present_i || word >= IndexWords;
    word_q <= word;
  endtask

  function automatic logic [6:0] stepped(logic [6:0] cylinder);
    if (directionb_i) stepped = cylinder - 7'(cylinder != '0);
    else stepped = cylinder + 7'(cylinder < (tracks_80_i ? InnerStop80 : InnerStop40));
  endfunction

  task automatic follow_steps(logic steps);
    logic [6:0] cylinder;
    logic changed;
    cylinder = steps ? stepped(cylinder_q) : cylinder_q;
    changed = !present_i || (changed_q && !steps);
    track0b_o <= cylinder != '0;
    changeb_o <= !changed;
    protectb_o <= !protected_i;
    cylinder_q <= cylinder;
    changed_q <= changed;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_16m_i) begin
      if (motorb_i) indexb_o <= 1'b1;
      else turn(tick_q == floppy_drive_pkg::LastTick);
      // The head moves at the end of the step pulse.
      if (!selectb_i) follow_steps(step_seen_q && stepb_i);
      if (selectb_i) begin
        track0b_o <= 1'b1;
        changeb_o <= 1'b1;
        protectb_o <= 1'b1;
        if (!present_i) changed_q <= 1'b1;
      end
      step_seen_q <= !stepb_i;
      tick_q <= tick_q + 1'b1;
    end
    if (reset_i) begin
      {tick_q, cylinder_q, step_seen_q} <= '0;
      word_q <= WordAtReset;
      {changed_q, indexb_o, track0b_o, protectb_o, changeb_o} <= '1;
    end
  end

  assign tick_o = tick_q;
  assign word_o = word_q;
  assign cylinder_o = cylinder_q;

endmodule
