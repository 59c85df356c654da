// DRAM timing: RAS, then the column address, then CAS, one clock apart.
module buffer_blue_dram (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cpu_ce_i,
    input  logic        start_i,
    input  logic [3:0]  next_ras_i,
    input  buffer_blue_pkg::phase_e phase_i,
    input  buffer_blue_pkg::kind_e  kind_i,
    input  logic [18:0] address_i,
    input  logic        word_i,
    // From the 8237A
    input  i8237_pkg::state_e dma_state_i,
    input  logic        dma_memrb_i,
    input  logic        dma_memwb_i,
    input  logic        transfer_ends_i,
    output logic [8:0]  ma_o,
    output logic [3:0]  rasb_o,
    output logic        casb_o,
    output logic        welb_o,
    output logic        wehb_o
);

  typedef enum logic [1:0] {Precharge, Row, Column, Cas} step_e;

  logic [1:0] step_q;
  logic [3:0] ras_q;  // the banks that have yet to finish this cycle

  // At 4 MHz T1 outlasts RAS and the column, and a write's data is not on AD until T2.
  logic before_data;
  assign before_data = kind_i == buffer_blue_pkg::MemoryWrite && phase_i == buffer_blue_pkg::T1 &&
      step_q == Column && !cpu_ce_i;

  // DRAM takes write data as CAS falls, so a DMA write holds off until the device is ready, in S4.
  always_ff @(posedge clk_i)
    if (reset_i || cpu_ce_i && (phase_i == buffer_blue_pkg::T3 || transfer_ends_i)) begin
      step_q <= Precharge;
      ras_q  <= '0;
      rasb_o <= '1;
      casb_o <= 1'b1;
      welb_o <= 1'b1;
      wehb_o <= 1'b1;
    end else if (start_i) ras_q <= next_ras_i;
    else if (ras_q != '0 && step_q != Cas && !before_data &&
             (phase_i != buffer_blue_pkg::Dma || !dma_memrb_i ||
              !dma_memwb_i && dma_state_i == i8237_pkg::S4)) begin
      rasb_o <= ~ras_q;
      casb_o <= step_q != Column || kind_i == buffer_blue_pkg::Refresh;
      if (kind_i == buffer_blue_pkg::MemoryWrite || !dma_memwb_i) begin
        welb_o <= address_i[0];
        wehb_o <= !address_i[0] && !word_i;
      end
      step_q <= step_q + 2'd1;
    end

  // A17 and A18 go on MA8, which only the 512K bank has.
  always_comb
    if (kind_i == buffer_blue_pkg::Refresh) ma_o = address_i[8:0];
    else if (step_q >= Column) ma_o = {address_i[18], address_i[16:9]};
    else ma_o = {address_i[17], address_i[8:1]};

endmodule
