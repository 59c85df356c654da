// AD and ADR never have two drivers, in the machine as it is wired. The 8086 keeps only its bus
// unit, and addresses, data and settings are cut loose, so this holds for any program.
//
// omit: i8086_queue i8086_decoder i8086_sequencer i8086_datapath i8086_alu i8086_forms
// omit: i8086_program clock_enables eeprom93c46 diskette fdsl floppy_drive* upd765*
// omit: kfit* i8254* i8259* pssj* ins8250* video2_timing video2_fetch video2_picture mc6845*
// omit: video2_ports buffer_blue_clock buffer_blue_ports buffer_blue_refresh
// cut: tandy1000sl/ad tandy1000sl/adr tandy1000sl/iod video2/vidwtb_o
// cut: i8237_channels/addresses_o i8237_channels/counts_o
// cut: i8237_control/mask_o i8237_control/request_o i8237_control/command_o
// engine: pdr -nc
`include "probe.svh"
module ad_proof (
    input logic clk_i
);
  logic reset, mem_soon, mem_req;
  power_on u_power_on (.clk_i, .reset_o(reset));
  tandy1000sl u_board (
      .clk_i, .reset_i(reset), .mem_soon_o(mem_soon), .mem_req_o(mem_req), .mem_rdata_i(16'h0000)
  );
  `PROBE(1, u_board.u_i8086.ad_oe)
  `PROBE(1, u_board.u_i8086.bus_oe)
  `PROBE(16, u_board.u_buffer_blue.ad_oe)
  `PROBE(1, u_board.u_buffer_blue.adr_oe)
  `PROBE(1, u_board.u_video2.ad_oe)
  `PROBE(16, u_board.u_memory_port.ad_o)
  `PROBE(1, u_board.u_buffer_blue.cpu_ce_o)
  `PROBE(1, u_board.u_buffer_blue.reset_o)
  `PROBE(3, u_board.u_buffer_blue.next_kind)
  `PROBE(1, u_board.u_buffer_blue.hlda_o)
  `PROBE(3, u_board.u_buffer_blue.target)

  timing_assumptions u_timing (
      .clk_i, .reset_i(reset), .cpu_ce_i(u_board.u_buffer_blue.cpu_ce_o),
      .cpu_reset_i(u_board.u_buffer_blue.reset_o), .next_kind_i(u_board.u_buffer_blue.next_kind)
  );

  logic memory_kept;
  memory_contract u_memory (
      .clk_i, .reset_i(reset), .soon_i(mem_soon), .req_i(mem_req), .kept_o(memory_kept)
  );

  // The memories have no enable, but hold zeros here, which show whenever they drive.
  logic cpu, blue, video, memory, cpu_adr, blue_adr;
  assign cpu      = u_board.u_i8086.ad_oe;
  assign blue     = u_board.u_buffer_blue.ad_oe != '0;
  assign video    = u_board.u_video2.ad_oe;
  assign memory   = u_board.u_memory_port.ad_o != '1;
  assign cpu_adr  = u_board.u_i8086.bus_oe;
  assign blue_adr = u_board.u_buffer_blue.adr_oe;

  always_comb
    if (!reset) begin
      maps_agree: assume (!video || u_board.u_buffer_blue.target == buffer_blue_pkg::Video);

      one_driver: assert ($onehot0({cpu, blue, video, memory}));
      one_driver_on_adr: assert (!(cpu_adr && blue_adr));
      memory_port_keeps_contract: assert (memory_kept);

      cpu_drives: cover (cpu);
      blue_drives_data: cover (blue && cpu_adr);
      blue_drives_adr: cover (blue_adr);
      video_drives: cover (video);
      memory_drives_for_dma: cover (memory && u_board.u_buffer_blue.hlda_o);
    end
endmodule
