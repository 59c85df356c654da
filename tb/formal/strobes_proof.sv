// Buffer Blue's strobes and selects exclude each other, whatever comes in on its other pins.
//
// cut: i8237_channels/addresses_o i8237_channels/counts_o
// cut: buffer_blue/want_fast i8237_control/mask_o i8237_control/request_o
`include "probe.svh"
module strobes_proof (
    input logic clk_i,
    input logic ce_24m_i
);
  localparam logic [2:0] SelNone = 3'b111;

  logic reset, cpu_ce, iorb, iowb, memrb, memwb, intab, hlda, casb, iod7, inverts_dack;
  logic [11:0] a;
  logic [6:0] unused_iod;
  logic [3:1] dackb;
  logic [3:0] rasb;
  logic [2:0] sel;
  logic [1:0] romcsb;
  power_on u_power_on (.clk_i, .reset_o(reset));
  buffer_blue u_blue (
      .clk_i, .rstinb_i(!reset), .ce_24m_i, .a_o(a), .iod_o({iod7, unused_iod}), .sel_o(sel),
      .iorb_o(iorb), .iowb_o(iowb), .memrb_o(memrb), .memwb_o(memwb), .intab_o(intab),
      .dack1b_o(dackb[1]), .fddmackb_o(dackb[2]), .dack3b_o(dackb[3]),
      .rasb_o(rasb), .casb_o(casb), .romcsb_o(romcsb), .hlda_o(hlda), .cpu_ce_o(cpu_ce)
  );
  `PROBE(3, u_blue.next_kind)
  `PROBE(1, u_blue.refresh_due)
  dma_setup u_dma_setup (
      .clk_i, .a_i(a), .iowb_i(iowb), .hlda_i(hlda), .iod7_i(iod7), .inverts_dack_o(inverts_dack)
  );

  // A DMA transfer reads a device and writes memory, or the reverse, in one cycle.
  logic [4:0] strobes;
  logic to_memory, from_memory, refreshing;
  assign strobes     = ~{iorb, memwb, memrb, iowb, intab};
  assign to_memory   = hlda && strobes == 5'b11000;
  assign from_memory = hlda && strobes == 5'b00110;
  assign refreshing  = rasb == '0;

  always_comb
    if (!reset) begin
      dack_stays_active_low: assume (!inverts_dack);

      one_strobe: assert ($onehot0(strobes) || to_memory || from_memory);
      one_dack: assert ($onehot0(~dackb));
      dack_only_in_a_hold: assert (dackb == '1 || hlda);
      dma_selects_no_port: assert (!(to_memory || from_memory) || sel == SelNone);
      one_memory: assert ($onehot0(~{rasb, romcsb}) || refreshing && casb && romcsb == '1);
      // Other proofs, which cut the refresh timer, rely on this.
      refresh_begins_between_cpu_edges:
      assert (u_blue.next_kind != buffer_blue_pkg::Refresh || u_blue.refresh_due && !cpu_ce);

      acknowledges: cover (!intab);
      floppy_to_dram: cover (to_memory && !dackb[2] && !casb);
      rom_to_channel_1: cover (from_memory && !dackb[1] && romcsb != '1);
      hint_hurry: assume (ce_24m_i);
    end
endmodule
