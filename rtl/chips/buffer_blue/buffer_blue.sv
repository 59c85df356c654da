// Buffer Blue (8079024): CPU clock, bus control, DRAM control and DMA (docs/chips/buffer_blue.md).
module buffer_blue (
    input  logic        clk_i,
    input  logic        rstinb_i,
    input  logic        ce_24m_i,
    // The CPU
    output logic        cpuclk_o,
    output logic        cpu_ce_o,
    output logic        reset_o,
    output logic        ready_o,
    output logic        nmiout_o,
    input  logic [2:0]  sb_i,
    input  logic        bheb_i,
    input  logic [15:0] ad_i,
    output logic [15:0] ad_o,
    output logic [15:0] ad_oe,
    input  logic [3:0]  adr_i,
    output logic [3:0]  adr_o,
    output logic        adr_oe,
    input  logic        rqgtb_i,
    output logic        rqgtb_o,
    output logic        cpuale_o,
    input  logic        coprnmi_i,
    // DRAM and ROM
    output logic [8:0]  ma_o,
    output logic [3:0]  rasb_o,
    output logic        casb_o,
    output logic        welb_o,
    output logic        wehb_o,
    output logic [1:0]  romcsb_o,
    // The 8-bit bus
    output logic [11:0] a_o,
    output logic [2:0]  sel_o,
    input  logic [7:0]  iod_i,
    output logic [7:0]  iod_o,
    output logic        iod_oe,
    output logic        busale_o,
    output logic        iorb_o,
    output logic        iowb_o,
    output logic        memrb_o,
    output logic        memwb_o,
    output logic        intab_o,
    output logic        refreshb_o,
    input  logic        rdyin_i,
    input  logic        iochckb_i,
    // DMA
    output logic        hlda_o,
    input  logic        drq1_i,
    input  logic        fddmarq_i,
    input  logic        drq3_i,
    output logic        dack1b_o,
    output logic        fddmackb_o,
    output logic        dack3b_o,
    output logic        dmatc_o
);

  // Registers
  buffer_blue_pkg::timing_t timing;
  buffer_blue_pkg::memory_t memory;
  logic [3:0] page1, page2, page3;
  logic [2:0] video_block;
  logic want_fast, video_on, nmi_enable;

  // The cycle that is starting
  buffer_blue_pkg::kind_e next_kind;
  buffer_blue_pkg::target_e next_target;
  logic [19:0] next_address;
  logic [3:0] next_ras;
  logic [2:0] next_sel;
  logic [1:0] next_romcs;
  logic start;

  // The cycle under way
  buffer_blue_pkg::phase_e phase;
  buffer_blue_pkg::kind_e kind;
  buffer_blue_pkg::target_e target;
  logic [18:0] address;
  logic [7:0] data;
  logic word, unused_a19;

  // The 8237A
  i8237_pkg::state_e dma_state;
  logic [15:0] dma_address;
  logic [7:0] dma_db;
  logic dma_csb, dma_db_oe, dma_iorb, dma_iowb, dma_memrb, dma_memwb, hrq, transfer_ends;

  logic [8:0] row;
  logic reset, fast, refresh_due, timer_odd, rdy_q;

  assign reset = !rstinb_i || reset_o;
  assign a_o   = address[11:0];

  always_ff @(posedge clk_i) begin
    rdy_q    <= rdyin_i;
    nmiout_o <= nmi_enable && (!iochckb_i || coprnmi_i);
    if (reset) {rdy_q, nmiout_o} <= 2'b10;
  end

  buffer_blue_clock u_clock (
      .clk_i, .rstinb_i, .ce_24m_i, .cpuclk_o, .cpu_ce_o, .reset_o,
      .want_fast_i(want_fast), .fast_o(fast)
  );

  buffer_blue_ports u_ports (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o),
      .phase_i(phase), .kind_i(kind), .port_i(address[15:0]), .data_i(data),
      .want_fast_o(want_fast), .video_on_o(video_on), .nmi_enable_o(nmi_enable),
      .video_block_o(video_block), .page1_o(page1), .page2_o(page2), .page3_o(page3),
      .timing_o(timing), .memory_o(memory)
  );

  buffer_blue_refresh u_refresh (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o), .fast_i(fast), .oscin_24m_i(timing.oscin_24m),
      .refresh_starts_i(next_kind == buffer_blue_pkg::Refresh),
      .due_o(refresh_due), .row_o(row), .timer_odd_o(timer_odd)
  );

  buffer_blue_arbiter u_arbiter (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o), .rqgtb_i, .rqgtb_o, .hlda_o,
      .refresh_due_i(refresh_due), .hrq_i(hrq), .phase_i(phase)
  );

  buffer_blue_start u_start (
      .sb_i, .adr_i, .ad_i,
      .phase_i(phase), .hlda_i(hlda_o), .refresh_due_i(refresh_due), .row_i(row),
      .dma_state_i(dma_state), .dma_address_i(dma_address), .fddmackb_i(fddmackb_o),
      .dack3b_i(dack3b_o), .page1_i(page1), .page2_i(page2), .page3_i(page3),
      .start_o(start), .kind_o(next_kind), .address_o(next_address)
  );

  buffer_blue_decode u_decode (
      .start_i(start), .kind_i(next_kind), .segment_i(next_address[19:16]),
      .port_i(next_address[15:3]), .video_on_i(video_on), .video_block_i(video_block),
      .dram_option_i(memory.dram_option), .rom_page_i(memory.rom_page),
      .target_o(next_target), .sel_o(next_sel), .ras_o(next_ras), .romcs_o(next_romcs)
  );

  buffer_blue_cycle u_cycle (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o), .bheb_i, .sel_o, .cpuale_o, .ready_o,
      .rdy_i(rdy_q), .transfer_ends_i(transfer_ends),
      .video_wait_i(timing.video_wait), .internal_wait_i(timing.internal_wait),
      .narrow_waits_i(timing.narrow_waits), .io_waits_i(timing.io_waits),
      .start_i(start), .kind_i(next_kind), .target_i(next_target), .address_i(next_address),
      .sel_i(next_sel),
      .phase_o(phase), .kind_o(kind), .target_o(target), .address_o({unused_a19, address}),
      .word_o(word), .dma_csb_o(dma_csb)
  );

  buffer_blue_strobes u_strobes (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o),
      .busale_o, .iorb_o, .iowb_o, .memrb_o, .memwb_o, .intab_o, .refreshb_o, .romcsb_o,
      .start_i(start), .next_kind_i(next_kind), .next_romcs_i(next_romcs),
      .phase_i(phase), .kind_i(kind),
      .no_bus_refresh_i(memory.no_bus_refresh), .own_write_strobe_i(timing.own_write_strobe),
      .dma_state_i(dma_state), .dma_iorb_i(dma_iorb), .dma_iowb_i(dma_iowb),
      .dma_memrb_i(dma_memrb), .dma_memwb_i(dma_memwb)
  );

  buffer_blue_dram u_dram (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o), .ma_o, .rasb_o, .casb_o, .welb_o, .wehb_o,
      .start_i(start), .next_kind_i(next_kind), .next_low_i(next_address[8:0]),
      .next_a17_i(next_address[17]), .next_ras_i(next_ras),
      .phase_i(phase), .kind_i(kind), .address_i(address), .word_i(word),
      .dma_state_i(dma_state), .dma_memrb_i(dma_memrb), .dma_memwb_i(dma_memwb),
      .transfer_ends_i(transfer_ends)
  );

  buffer_blue_data u_data (
      .clk_i, .reset_i(reset), .ad_i, .ad_o, .ad_oe, .adr_o, .adr_oe, .iod_i, .iod_o, .iod_oe,
      .start_i(start), .next_kind_i(next_kind), .next_target_i(next_target),
      .next_address_i(next_address),
      .phase_i(phase), .kind_i(kind), .target_i(target), .address_i(address[15:0]), .word_i(word),
      .timing_i(timing), .memory_i(memory),
      .dma_state_i(dma_state), .dma_db_i(dma_db), .dma_db_oe_i(dma_db_oe), .dma_iorb_i(dma_iorb),
      .dma_memrb_i(dma_memrb), .data_o(data)
  );

  buffer_blue_dma u_dma (
      .clk_i, .reset_i(reset), .cpu_ce_i(cpu_ce_o),
      .drq1_i, .fddmarq_i, .drq3_i, .dack1b_o, .fddmackb_o, .dack3b_o, .dmatc_o,
      .fast_i(fast), .timer_odd_i(timer_odd), .rdy_i(rdy_q), .phase_i(phase), .kind_i(kind),
      .csb_i(dma_csb), .iorb_i(iorb_o), .iowb_i(iowb_o), .hlda_i(hlda_o), .a_i(address[3:0]),
      .db_i(data), .a_o(dma_address), .db_o(dma_db), .db_oe(dma_db_oe), .hrq_o(hrq),
      .iorb_o(dma_iorb), .iowb_o(dma_iowb), .memrb_o(dma_memrb), .memwb_o(dma_memwb),
      .state_o(dma_state), .transfer_ends_o(transfer_ends)
  );

endmodule
