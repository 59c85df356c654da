// No line of IOD ever has two drivers, in the machine as it is wired. The 8086 keeps only its bus
// unit and each device only its bus interface, and addresses and data are cut loose, so this holds
// for any program.
//
// omit: i8086_queue i8086_decoder i8086_sequencer i8086_datapath i8086_alu i8086_forms
// omit: i8086_program clock_enables memory_port eeprom93c46 fdsl floppy_drive* kfit_keyboard
// omit: i8254_counter i8254_readout i8259_setup ins8250_receiver ins8250_transmitter
// omit: pssj_voices pssj_dac pssj_mixer pssj_printer
// omit: video2_timing video2_fetch video2_picture video2_memory mc6845_raster
// omit: upd765_command upd765_transfer upd765_poller upd765_head upd765_sector upd765_cells
// omit: buffer_blue_clock buffer_blue_ports buffer_blue_refresh buffer_blue_dram
// cut: i8259/state_q pssj/waitb_o pssj/drq_o kfit/fdcdrq_o
// cut: buffer_blue/ad_o buffer_blue/ad_oe buffer_blue/adr_o i8086/ad_o i8086/adr_o
// cut: kfit/xd_o pssj/iod_o video2/iod_o diskette/iod_o i8237/db_o
// cut: i8237_channels/addresses_o i8237_channels/counts_o
// cut: i8237_control/mask_o i8237_control/request_o
// engine: pdr -nc
`include "probe.svh"
module iod_proof (
    input logic clk_i
);
  logic reset;
  power_on u_power_on (.clk_i, .reset_o(reset));
  (* keep *) tandy1000sl u_board (.clk_i, .reset_i(reset));
  `PROBE(1, u_board.u_buffer_blue.iod_oe)
  `PROBE(1, u_board.u_video2.iod_oe)
  `PROBE(1, u_board.u_diskette.iod_oe)
  `PROBE(8, u_board.u_kfit.xd_oe)
  `PROBE(8, u_board.u_pssj.iod_oe)
  `PROBE(1, u_board.u_buffer_blue.cpu_ce_o)
  `PROBE(1, u_board.u_buffer_blue.reset_o)
  `PROBE(3, u_board.u_buffer_blue.next_kind)
  `PROBE(8, u_board.u_buffer_blue.iod_o)
  `PROBE(12, u_board.u_buffer_blue.a_o)
  `PROBE(1, u_board.u_buffer_blue.iowb_o)
  `PROBE(1, u_board.u_buffer_blue.hlda_o)

  timing_assumptions u_timing (
      .clk_i, .reset_i(reset), .cpu_ce_i(u_board.u_buffer_blue.cpu_ce_o),
      .cpu_reset_i(u_board.u_buffer_blue.reset_o), .next_kind_i(u_board.u_buffer_blue.next_kind)
  );

  logic hlda, inverts_dack;
  assign hlda = u_board.u_buffer_blue.hlda_o;
  dma_setup u_dma_setup (
      .clk_i, .a_i(u_board.u_buffer_blue.a_o), .iowb_i(u_board.u_buffer_blue.iowb_o),
      .hlda_i(hlda), .iod7_i(u_board.u_buffer_blue.iod_o[7]), .inverts_dack_o(inverts_dack)
  );

  // KFIT and PSSJ share ports 65 and FFEB, each with lines of its own.
  logic blue, video, floppy;
  logic [7:0] kfit, pssj;
  assign blue   = u_board.u_buffer_blue.iod_oe;
  assign video  = u_board.u_video2.iod_oe;
  assign floppy = u_board.u_diskette.iod_oe;
  assign kfit   = u_board.u_kfit.xd_oe;
  assign pssj   = u_board.u_pssj.iod_oe;

  always_comb
    if (!reset) begin
      dack_stays_active_low: assume (!inverts_dack);

      one_driver: assert ($onehot0({blue, video, floppy, (kfit | pssj) != '0}));
      shared_ports_split_the_lines: assert ((kfit & pssj) == '0);

      blue_drives: cover (blue);
      video_drives: cover (video);
      floppy_drives: cover (floppy);
      kfit_and_pssj_share_a_port: cover (kfit != '0 && pssj != '0);
      pssj_drives_for_dma: cover (hlda && pssj != '0);
    end
endmodule
