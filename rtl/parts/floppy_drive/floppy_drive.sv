// A double-sided, double-density drive; docs/chips/floppy_drive.md is the contract. This module
// is the mechanics: the spindle, the head carriage and their sensors.
module floppy_drive (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_16m_i,
    input  logic        selectb_i,
    input  logic        motorb_i,
    input  logic        directionb_i,
    input  logic        stepb_i,
    input  logic        sideb_i,
    input  logic        write_gateb_i,
    input  logic        write_datab_i,
    input  logic        stream_i,
    input  logic        present_i,
    input  logic        protected_i,
    input  logic        tracks_80_i,
    input  logic [15:0] track_rdata_i,
    output logic        indexb_o,
    output logic        track0b_o,
    output logic        protectb_o,
    output logic        changeb_o,
    output logic        read_datab_o,
    output logic        track_req_o,
    output logic        track_we_o,
    output logic [20:0] track_addr_o,
    output logic [15:0] track_wdata_o
);

  localparam logic [12:0] LastWord = 13'd6249, IndexWords = 13'd125, WordAtReset = 13'd6000;
  localparam logic [8:0] LastTick = 9'd511;

  // The carriage goes a little beyond the last cylinder that is normally used.
  localparam logic [6:0] InnerStop40 = 7'd43, InnerStop80 = 7'd83;

  logic [8:0] tick_q;
  logic [12:0] word_q, following;
  logic [6:0] cylinder_q;
  logic step_seen_q, changed_q, active;

  assign active = !motorb_i && !selectb_i && present_i;
  assign following = word_q == LastWord ? '0 : word_q + 1'b1;

  floppy_drive_cells u_cells (
      .clk_i, .reset_i, .ce_16m_i, .active_i(active), .stream_i, .protected_i,
      .write_gateb_i, .write_datab_i,
      .tick_i(tick_q), .word_i(word_q), .following_i(following), .track_i({cylinder_q, !sideb_i}),
      .read_datab_o, .track_rdata_i, .track_req_o, .track_we_o, .track_addr_o, .track_wdata_o
  );

  task automatic turn_to(logic [12:0] word);
    indexb_o <= !(active && word < IndexWords);
    word_q <= word;
  endtask

  function automatic logic [6:0] stepped(logic [6:0] cylinder);
    if (directionb_i) stepped = cylinder - 7'(cylinder != '0);
    else stepped = cylinder + 7'(cylinder < (tracks_80_i ? InnerStop80 : InnerStop40));
  endfunction

  task automatic report(logic [6:0] cylinder, logic changed);
    track0b_o <= cylinder != '0;
    changeb_o <= !changed;
    protectb_o <= !protected_i;
    cylinder_q <= cylinder;
    changed_q <= changed;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_16m_i) begin
      if (motorb_i) indexb_o <= 1'b1;
      else turn_to(tick_q == LastTick ? following : word_q);
      // The head moves at the end of the step pulse.
      if (selectb_i) begin
        track0b_o <= 1'b1;
        changeb_o <= 1'b1;
        protectb_o <= 1'b1;
        if (!present_i) changed_q <= 1'b1;
      end else if (step_seen_q && stepb_i) report(stepped(cylinder_q), !present_i);
      else report(cylinder_q, changed_q || !present_i);
      step_seen_q <= !stepb_i;
      tick_q <= tick_q + 1'b1;
    end
    if (reset_i) begin
      {tick_q, cylinder_q, step_seen_q} <= '0;
      word_q <= WordAtReset;
      {changed_q, indexb_o, track0b_o, protectb_o, changeb_o} <= '1;
    end
  end

endmodule
