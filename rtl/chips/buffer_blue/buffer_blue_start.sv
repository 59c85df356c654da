// Chooses the next bus cycle: the CPU's, or while the bus is held a refresh before a DMA transfer.
module buffer_blue_start (
    input  buffer_blue_pkg::phase_e phase_i,
    input  logic        hlda_i,
    // The CPU
    input  logic [2:0]  sb_i,
    input  logic [3:0]  adr_i,
    input  logic [15:0] ad_i,
    // Refresh
    input  logic        refresh_due_i,
    input  logic [8:0]  row_i,
    // DMA
    input  i8237_pkg::state_e dma_state_i,
    input  logic [15:0] dma_address_i,
    input  logic        fddmackb_i,
    input  logic        dack3b_i,
    input  logic [3:0]  page1_i,
    input  logic [3:0]  page2_i,
    input  logic [3:0]  page3_i,
    output logic        start_o,
    output buffer_blue_pkg::kind_e kind_o,
    output logic [19:0] address_o
);

  typedef enum logic [2:0] {
    StatusInta, StatusIoRead, StatusIoWrite, StatusHalt, StatusFetch, StatusRead, StatusWrite,
    StatusPassive
  } status_e;

  // ROM space, where no card on the expansion bus answers the read strobe.
  localparam logic [19:0] RefreshBase = 20'hFFE00;

  always_comb begin
    start_o   = 1'b0;
    kind_o    = buffer_blue_pkg::Halt;
    address_o = '0;
    if (phase_i == buffer_blue_pkg::Idle) begin
      if (!hlda_i) begin
        if (sb_i != StatusPassive) begin
          start_o = 1'b1;
          if (sb_i != StatusInta) address_o = {adr_i, ad_i};
          case (sb_i)
            StatusInta:              kind_o = buffer_blue_pkg::Inta;
            StatusIoRead:            kind_o = buffer_blue_pkg::IoRead;
            StatusIoWrite:           kind_o = buffer_blue_pkg::IoWrite;
            StatusFetch, StatusRead: kind_o = buffer_blue_pkg::MemoryRead;
            StatusWrite:             kind_o = buffer_blue_pkg::MemoryWrite;
            default:                 ;
          endcase
        end
      end else if (refresh_due_i && dma_state_i != i8237_pkg::SC) begin
        start_o   = 1'b1;
        kind_o    = buffer_blue_pkg::Refresh;
        address_o = RefreshBase | 20'(row_i);
      end else if (dma_state_i == i8237_pkg::S2) begin
        start_o   = 1'b1;
        kind_o    = buffer_blue_pkg::Transfer;
        address_o = {!fddmackb_i ? page2_i : !dack3b_i ? page3_i : page1_i, dma_address_i};
      end
    end
  end

endmodule
