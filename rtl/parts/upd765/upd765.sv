// The uPD765A floppy disk controller; docs/chips/upd765.md is the contract.
module upd765 (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       ce_i,
    input  logic       rst_i,
    input  logic       csb_i,
    input  logic       a0_i,
    input  logic       rdb_i,
    input  logic       wrb_i,
    input  logic [7:0] db_i,
    input  logic       dackb_i,
    input  logic       tc_i,
    input  logic       rdy_i,
    input  logic       idx_i,
    input  logic       wp_ts_i,
    input  logic       flt_tr0_i,
    input  logic       rdd_i,
    input  logic       rdw_i,
    input  logic       wck_i,
    output logic [7:0] db_o,
    output logic       db_oe,
    output logic       drq_o,
    output logic       int_o,
    output logic [1:0] us_o,
    output logic       hd_o,
    output logic       hdl_o,
    output logic       seek_o,
    output logic       lct_dir_o,
    output logic       fr_stp_o,
    output logic       mfm_o,
    output logic       vco_o,
    output logic       we_o,
    output logic       wda_o,
    output logic       ps0_o,
    output logic       ps1_o
);

  localparam logic [7:0] FirstLowCurrentCylinder = 8'd43;

  // The data register passes through the steps of an edge in turn.
  upd765_pkg::port_t after_host, after_command, after_transfer;

  upd765_pkg::phase_e phase;
  logic [3:0] state;
  logic [1:0] field;
  upd765_pkg::command_t command;
  upd765_pkg::flags_t flags;
  upd765_pkg::orders_t orders;
  upd765_pkg::events_t events;
  logic [31:0] id, pcn;
  logic [15:0] cells, crc;
  logic [11:0] modes;
  logic [6:0] hlt;
  logic [3:0] srt, hut, ready, count;
  logic [1:0] slot;
  logic clear, nd, host_int, attention;
  logic polling, poller_acts, round_ends, stepping, step, inward, settled;
  logic first_sector, final_sector, cell_ended, cell_wanted, early, late;

  assign clear = reset_i || rst_i;
  assign polling = phase <= upd765_pkg::Wait;

  upd765_host u_host (
      .clk_i, .reset_i, .clear_i(clear),
      .csb_i, .a0_i, .rdb_i, .wrb_i, .db_i, .dackb_i, .tc_i,
      .phase_i(phase), .takes_data_i(command.writes || command.scans), .nd_i(nd), .modes_i(modes),
      .port_o(after_host), .port_i(after_transfer),
      .db_o, .db_oe, .drq_o, .int_o(host_int)
  );

  upd765_command u_command (
      .clk_i, .reset_i, .clear_i(clear), .act_i(ce_i && !poller_acts), .finish_i(events.finish),
      .rdy_i, .wp_ts_i, .flt_tr0_i,
      .stepping_i(stepping), .modes_i(modes), .ready_i(ready), .pcn_i(pcn),
      .hd_i(hd_o), .id_i(id), .flags_i(flags),
      .port_i(after_host), .port_o(after_command),
      .orders_o(orders), .phase_o(phase), .command_o(command),
      .srt_o(srt), .hut_o(hut), .hlt_o(hlt), .nd_o(nd)
  );

  upd765_transfer u_transfer (
      .clk_i, .clear_i(clear), .ce_i, .start_i(orders.start), .select_i(orders.select),
      .rdy_i, .idx_i, .protected_i(wp_ts_i), .fault_i(flt_tr0_i),
      .loaded_i(hdl_o), .settled_i(settled),
      .code_i(command.code), .mf_i(command.mf), .sk_i(command.sk), .writes_i(command.writes),
      .scans_i(command.scans), .whole_track_i(command.whole_track),
      .gpl_i(command.gpl), .dtl_i(command.dtl),
      .id_i(id), .first_sector_i(first_sector), .final_sector_i(final_sector),
      .cell_ended_i(cell_ended), .cell_wanted_i(cell_wanted),
      .cells_i(cells), .count_i(count), .crc_i(crc),
      .port_i(after_command), .port_o(after_transfer),
      .events_o(events), .flags_o(flags), .state_o(state), .field_o(field)
  );

  upd765_poller u_poller (
      .clk_i, .reset_i, .clear_i(clear), .ce_i,
      .polling_i(polling), .idle_i(phase == upd765_pkg::Idle),
      .rdy_i, .track0_i(flt_tr0_i), .srt_i(srt),
      .opcode_i(orders.opcode), .sense_i(orders.sense), .seek_i(orders.seek), .home_i(orders.home),
      .unit_i(orders.unit), .cylinder_i(orders.value),
      .acts_o(poller_acts), .round_ends_o(round_ends), .slot_o(slot),
      .modes_o(modes), .ready_o(ready), .pcn_o(pcn),
      .stepping_o(stepping), .step_o(step), .inward_o(inward), .attention_o(attention)
  );

  upd765_head u_head (
      .clk_i, .clear_i(clear), .ce_i, .round_ends_i(round_ends), .polling_i(polling),
      .settling_i(state == upd765_pkg::Load), .load_i(events.load_head), .finish_i(events.finish),
      .hlt_i(hlt), .hut_i(hut), .loaded_o(hdl_o), .expires_o(settled)
  );

  // The command and the transfer never act at the same CLK.
  upd765_sector u_sector (
      .clk_i, .clear_i(clear), .ce_i, .start_i(orders.start), .store_hd_i(orders.store_hd),
      .store_i(orders.store || events.store), .index_i(orders.index | events.index),
      .value_i(orders.value | events.value),
      .next_i(events.next_sector), .formatted_i(events.formatted),
      .counted_i(command.whole_track),
      .mt_i(command.mt), .scans_i(command.scans), .eot_i(command.eot), .stp_i(command.dtl),
      .hd_o, .id_o(id), .first_o(first_sector), .final_o(final_sector)
  );

  upd765_cells u_cells (
      .clk_i, .clear_i(clear), .ce_i, .rdd_i, .rdw_i, .wck_i,
      .mf_i(command.mf), .deleted_i(command.code == upd765_pkg::WriteDeleted),
      .state_i(state), .field_i(field),
      .listen_i(events.listen), .talk_i(events.talk),
      .got_cell_i(events.got_cell), .got_byte_i(events.got_byte),
      .put_cell_i(events.put_cell), .clear_line_i(events.clear_line), .hunt_i(events.hunt),
      .value_i(events.value), .cell_ended_o(cell_ended), .cell_wanted_o(cell_wanted),
      .cells_o(cells), .count_o(count), .crc_o(crc), .wda_o, .early_o(early), .late_o(late)
  );

  assign int_o = host_int || attention;
  assign us_o = polling ? slot : command.us;
  assign seek_o = phase <= upd765_pkg::SenseSeek;
  assign lct_dir_o = seek_o ? inward : pcn[8*command.us+:8] >= FirstLowCurrentCylinder;
  assign fr_stp_o = state == upd765_pkg::Select || step;
  assign mfm_o = (phase == upd765_pkg::Wait || phase == upd765_pkg::Transfer) && command.mf;
  assign vco_o = state >= upd765_pkg::Index;
  assign we_o = state >= upd765_pkg::WGap;
  assign ps0_o = we_o && early;
  assign ps1_o = we_o && late;

endmodule
