// Video II drives AD only in cycles that Buffer Blue takes for video, though each decodes the
// address itself and keeps its own copy of ports 65 and FFE8. ad_proof relies on this, and this on
// one driver for each bus. That is no circle: a bus affects these registers only a clock later.
//
// omit: i8086_queue i8086_decoder i8086_sequencer i8086_datapath i8086_alu i8086_forms
// omit: i8086_program clock_enables eeprom93c46 diskette fdsl floppy_drive* upd765*
// omit: kfit* i8254* i8259* pssj* ins8250* video2_timing video2_fetch video2_picture mc6845*
// omit: memory_port buffer_blue_clock buffer_blue_dram buffer_blue_refresh
// cut: tandy1000sl/ad tandy1000sl/adr tandy1000sl/iod i8086_bus/address video2/vidwtb_o i8237/db_o
// cut: buffer_blue/timing buffer_blue/memory
// cut: buffer_blue/page1 buffer_blue/page2 buffer_blue/page3
// cut: i8237_channels/addresses_o i8237_channels/counts_o
// cut: i8237_control/mask_o i8237_control/request_o i8237_control/command_o
// engine: pdr -nct
`include "probe.svh"
module video_map_proof (
    input logic clk_i
);
  logic reset;
  power_on u_power_on (.clk_i, .reset_o(reset));
  (* keep *) tandy1000sl u_board (.clk_i, .reset_i(reset));
  `PROBE(16, u_board.ad)
  `PROBE(4, u_board.adr)
  `PROBE(8, u_board.iod)
  `PROBE(1, u_board.u_i8086.ad_oe)
  `PROBE(16, u_board.u_i8086.ad_o)
  `PROBE(4, u_board.u_i8086.adr_o)
  `PROBE(1, u_board.u_buffer_blue.adr_oe)
  `PROBE(16, u_board.u_buffer_blue.ad_o)
  `PROBE(4, u_board.u_buffer_blue.adr_o)
  `PROBE(1, u_board.u_buffer_blue.iod_oe)
  `PROBE(8, u_board.u_buffer_blue.iod_o)
  `PROBE(1, u_board.u_buffer_blue.cpu_ce_o)
  `PROBE(1, u_board.u_buffer_blue.reset_o)
  `PROBE(3, u_board.u_buffer_blue.next_kind)
  `PROBE(3, u_board.u_buffer_blue.target)
  `PROBE(1, u_board.u_video2.ad_oe)
  `PROBE(20, u_board.u_video2.a_i)

  timing_assumptions u_timing (
      .clk_i, .reset_i(reset), .cpu_ce_i(u_board.u_buffer_blue.cpu_ce_o),
      .cpu_reset_i(u_board.u_buffer_blue.reset_o), .next_kind_i(u_board.u_buffer_blue.next_kind)
  );

  logic [19:0] lines, from_cpu, from_blue;
  logic video;
  assign lines     = {u_board.adr, u_board.ad};
  assign from_cpu  = {u_board.u_i8086.adr_o, u_board.u_i8086.ad_o};
  assign from_blue = {u_board.u_buffer_blue.adr_o, u_board.u_buffer_blue.ad_o};
  assign video     = u_board.u_video2.ad_oe;

  always_comb
    if (!reset) begin
      cpu_drives_alone: assume (!u_board.u_i8086.ad_oe || lines == from_cpu);
      blue_drives_alone: assume (!u_board.u_buffer_blue.adr_oe || lines == from_blue);
      iod_has_one_driver:
      assume (!u_board.u_buffer_blue.iod_oe || u_board.iod == u_board.u_buffer_blue.iod_o);

      maps_agree: assert (!video || u_board.u_buffer_blue.target == buffer_blue_pkg::Video);

      answers_in_its_window: cover (video && u_board.u_video2.a_i[19:16] == 4'hB);
      answers_relocated: cover (video && u_board.u_video2.a_i[19:16] == 4'h8);
    end
endmodule
