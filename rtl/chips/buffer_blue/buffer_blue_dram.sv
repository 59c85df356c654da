// DRAM timing: RAS, then the column address, then CAS, one clock apart.
module buffer_blue_dram (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cpu_ce_i,
    input  logic        start_i,
    input  buffer_blue_pkg::kind_e  next_kind_i,
    input  logic [8:0]  next_low_i,  // A8:0
    input  logic        next_a17_i,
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

  task automatic precharge;
    step_q <= Precharge;
    ras_q  <= '0;
    {rasb_o, casb_o, welb_o, wehb_o} <= '1;
  endtask

  // A17 and A18 go on MA8, which only the 512K bank has. Refresh is RAS only.
  task automatic advance(logic [1:0] step, logic [3:0] ras);
    if (cpu_ce_i && phase_i == buffer_blue_pkg::T3 || transfer_ends_i) begin
      precharge;
      if (kind_i != buffer_blue_pkg::Refresh) ma_o <= {address_i[17], address_i[8:1]};
    end else
      case (step)
        // DRAM takes write data as CAS falls, and a DMA device's is sure only in S4.
        Precharge:
        if (phase_i != buffer_blue_pkg::Dma || !dma_memrb_i ||
            !dma_memwb_i && dma_state_i == i8237_pkg::S4) begin
          step_q <= Row;
          rasb_o <= ~ras;
          if (kind_i == buffer_blue_pkg::MemoryWrite || !dma_memwb_i) begin
            welb_o <= address_i[0];
            wehb_o <= !address_i[0] && !word_i;
          end
        end
        Row: begin
          step_q <= Column;
          if (kind_i != buffer_blue_pkg::Refresh) ma_o <= {address_i[18], address_i[16:9]};
        end
        // At 4 MHz T1 outlasts RAS and the column, and a write's data is not on AD until T2.
        Column:
        if (kind_i != buffer_blue_pkg::MemoryWrite || phase_i != buffer_blue_pkg::T1 || cpu_ce_i)
        begin
          step_q <= Cas;
          casb_o <= kind_i == buffer_blue_pkg::Refresh;
        end
        default: ;
      endcase
  endtask

  always_ff @(posedge clk_i) begin
    if (ras_q != '0) begin
      if (!start_i) advance(step_q, ras_q);
    end
    if (start_i) begin
      ras_q <= next_ras_i;
      if (next_kind_i == buffer_blue_pkg::Refresh) ma_o <= next_low_i;
      else ma_o <= {next_a17_i, next_low_i[8:1]};
    end
    if (reset_i) begin
      precharge;
      ma_o <= '0;
    end
  end

endmodule
