// The command strobes, as an 8288 makes them from the CPU's status, or the 8237A's during DMA.
module buffer_blue_strobes (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       cpu_ce_i,
    input  logic       start_i,
    input  buffer_blue_pkg::kind_e  next_kind_i,
    input  logic [1:0] next_romcs_i,
    input  buffer_blue_pkg::phase_e phase_i,
    input  buffer_blue_pkg::kind_e  kind_i,
    input  logic       no_bus_refresh_i,
    input  logic       own_write_strobe_i,
    // From the 8237A
    input  i8237_pkg::state_e dma_state_i,
    input  logic       dma_iorb_i,
    input  logic       dma_iowb_i,
    input  logic       dma_memrb_i,
    input  logic       dma_memwb_i,
    output logic       busale_o,
    output logic       iorb_o,
    output logic       iowb_o,
    output logic       memrb_o,
    output logic       memwb_o,
    output logic       intab_o,
    output logic       refreshb_o,
    output logic [1:0] romcsb_o
);

  logic iorb_q, iowb_q, memrb_q, memwb_q;
  logic [1:0] romcsb_q;  // through a DMA cycle too, where MEMR gates it

  task automatic advance(logic refreshb);
    case (phase_i)
      buffer_blue_pkg::T1: begin
        iorb_q  <= kind_i != buffer_blue_pkg::IoRead;
        iowb_q  <= kind_i != buffer_blue_pkg::IoWrite;
        memrb_q <= kind_i != buffer_blue_pkg::MemoryRead && refreshb;
        memwb_q <= kind_i != buffer_blue_pkg::MemoryWrite;
        intab_o <= kind_i != buffer_blue_pkg::Inta;
      end
      buffer_blue_pkg::T3: {iorb_q, iowb_q, memrb_q, memwb_q, intab_o, romcsb_q} <= '1;
      buffer_blue_pkg::T4: refreshb_o <= 1'b1;
      default: ;
    endcase
  endtask

  always_ff @(posedge clk_i) begin
    if (cpu_ce_i) advance(refreshb_o);
    if (start_i) begin
      refreshb_o <= next_kind_i != buffer_blue_pkg::Refresh || no_bus_refresh_i;
      romcsb_q   <= next_kind_i == buffer_blue_pkg::MemoryWrite ? '1 : ~next_romcs_i;
    end
    if (reset_i) {iorb_q, iowb_q, memrb_q, memwb_q, intab_o, refreshb_o, romcsb_q} <= '1;
  end

  always_comb begin
    busale_o = phase_i == buffer_blue_pkg::T1;
    iorb_o   = iorb_q;
    iowb_o   = iowb_q;
    memrb_o  = memrb_q;
    memwb_o  = memwb_q;
    romcsb_o = romcsb_q;
    if (kind_i == buffer_blue_pkg::Transfer) begin
      busale_o = phase_i == buffer_blue_pkg::Dma && dma_state_i == i8237_pkg::S2;
      iorb_o   = dma_iorb_i;
      memrb_o  = dma_memrb_i;
      if (dma_memrb_i) romcsb_o = '1;
      // Only in S4 is the source sure to have its data out.
      if (own_write_strobe_i || dma_state_i == i8237_pkg::S4) begin
        iowb_o  = dma_iowb_i;
        memwb_o = dma_memwb_i;
      end
    end
  end

endmodule
