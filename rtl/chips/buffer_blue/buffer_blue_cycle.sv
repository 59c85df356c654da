// Follows a bus cycle through its T-states, with wait states, and runs a word for an 8-bit target
// as two cycles while the CPU waits.
module buffer_blue_cycle (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cpu_ce_i,
    input  logic        rdy_i,
    input  logic        transfer_ends_i,
    input  logic        video_wait_i,
    input  logic        internal_wait_i,
    input  logic [1:0]  narrow_waits_i,
    input  logic [1:0]  io_waits_i,
    // The cycle that is starting
    input  logic        start_i,
    input  buffer_blue_pkg::kind_e   kind_i,
    input  buffer_blue_pkg::target_e target_i,
    input  logic [19:0] address_i,
    input  logic        bheb_i,
    input  logic [2:0]  sel_i,
    // The cycle under way, or the last one
    output buffer_blue_pkg::phase_e  phase_o,
    output buffer_blue_pkg::kind_e   kind_o,
    output buffer_blue_pkg::target_e target_o,
    output logic [19:0] address_o,
    output logic        word_o,
    output logic [2:0]  sel_o,
    output logic        dma_csb_o,
    output logic        cpuale_o,
    output logic        ready_o
);

  localparam logic [15:0] DmaPortBits = 16'h001F;

  logic [1:0] waits_q;
  logic split_q;  // the word's second cycle is still to come

  assign ready_o = rdy_i && waits_q == '0 && !split_q;

  function automatic logic [1:0] waits_for(logic [2:0] target);
    case (target)
      buffer_blue_pkg::Io:                         waits_for = io_waits_i;
      buffer_blue_pkg::NarrowMemory:               waits_for = narrow_waits_i;
      buffer_blue_pkg::Video:                      waits_for = 2'(video_wait_i);
      buffer_blue_pkg::Dram, buffer_blue_pkg::Rom: waits_for = 2'(internal_wait_i);
      default:                                     waits_for = '0;
    endcase
  endfunction

  task automatic begin_cycle;
    logic io, memory, word;
    io     = kind_i == buffer_blue_pkg::IoRead || kind_i == buffer_blue_pkg::IoWrite;
    memory = kind_i == buffer_blue_pkg::MemoryRead || kind_i == buffer_blue_pkg::MemoryWrite;
    word   = (io || memory) && !address_i[0] && !bheb_i;
    cpuale_o  <= 1'b1;
    phase_o   <= kind_i == buffer_blue_pkg::Transfer ? buffer_blue_pkg::Dma : buffer_blue_pkg::T1;
    kind_o    <= kind_i;
    target_o  <= target_i;
    address_o <= address_i;
    word_o    <= word;
    sel_o     <= sel_i;
    dma_csb_o <= !io || (address_i[15:0] & ~DmaPortBits) != buffer_blue_pkg::PortDma;
    waits_q   <= kind_i == buffer_blue_pkg::Transfer ? '0 : waits_for(target_i);
    split_q   <= word && target_i < buffer_blue_pkg::Video;
  endtask

  task automatic advance(logic [2:0] phase, logic [1:0] waits, logic split, logic odd);
    case (phase)
      buffer_blue_pkg::T1: begin
        phase_o <= kind_o == buffer_blue_pkg::Halt ? buffer_blue_pkg::Idle : buffer_blue_pkg::T2;
        if (odd) split_q <= 1'b0;
      end
      buffer_blue_pkg::T2:
      if (waits != '0) waits_q <= waits - 2'd1;
      else if (rdy_i) phase_o <= buffer_blue_pkg::T3;
      buffer_blue_pkg::T3: phase_o <= buffer_blue_pkg::T4;
      buffer_blue_pkg::T4:
      if (split) begin
        phase_o      <= buffer_blue_pkg::T1;
        address_o[0] <= 1'b1;
        waits_q      <= waits_for(target_o);
      end else begin
        phase_o   <= buffer_blue_pkg::Idle;
        dma_csb_o <= 1'b1;
      end
      default: if (transfer_ends_i) phase_o <= buffer_blue_pkg::Idle;
    endcase
  endtask

  always_ff @(posedge clk_i) begin
    cpuale_o <= 1'b0;
    if (cpu_ce_i) advance(phase_o, waits_q, split_q, address_o[0]);
    if (start_i) begin_cycle;
    if (reset_i) begin
      phase_o   <= buffer_blue_pkg::Idle;
      kind_o    <= buffer_blue_pkg::Halt;
      target_o  <= buffer_blue_pkg::NoTarget;
      sel_o     <= buffer_blue_pkg::SelNone;
      dma_csb_o <= 1'b1;
      {cpuale_o, address_o, word_o, waits_q, split_q} <= '0;
    end
  end

endmodule
