// Buffer Blue's own registers. It keeps only the bits it needs of the ports that it shares.
module buffer_blue_ports (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cpu_ce_i,
    input  buffer_blue_pkg::phase_e phase_i,
    input  buffer_blue_pkg::kind_e  kind_i,
    input  logic [15:0] port_i,
    input  logic [7:0]  data_i,
    output logic        want_fast_o,
    output logic        video_on_o,
    output logic        nmi_enable_o,
    output logic [2:0]  video_block_o,
    output logic [3:0]  page1_o,  // channel 0's too
    output logic [3:0]  page2_o,
    output logic [3:0]  page3_o,
    output buffer_blue_pkg::timing_t timing_o,
    output buffer_blue_pkg::memory_t memory_o
);

  localparam int FastBit = 3, VideoOnBit = 2, NmiEnableBit = 7;
  localparam logic [7:0] TimingAtReset = 8'h80;  // 24 MHz, no wait states
  localparam logic [15:0] PageAliases = 16'h001C;  // address bits that the page registers ignore

  always_ff @(posedge clk_i)
    if (reset_i) begin
      want_fast_o   <= 1'b0;
      video_on_o    <= 1'b1;
      nmi_enable_o  <= 1'b0;
      video_block_o <= '1;
      page1_o       <= '0;
      page2_o       <= '0;
      page3_o       <= '0;
      timing_o      <= TimingAtReset;
      memory_o      <= '0;
    end else if (kind_i == buffer_blue_pkg::IoWrite) begin
      if (cpu_ce_i && phase_i == buffer_blue_pkg::T3) begin
        case (port_i)
          buffer_blue_pkg::PortSpeed:      want_fast_o <= data_i[FastBit];
          buffer_blue_pkg::PortPlanar:     video_on_o <= data_i[VideoOnBit];
          buffer_blue_pkg::PortNmi:        nmi_enable_o <= data_i[NmiEnableBit];
          buffer_blue_pkg::PortVideoBlock: video_block_o <= data_i[3:1];
          buffer_blue_pkg::PortTiming:     timing_o <= data_i;
          buffer_blue_pkg::PortMemory:     memory_o <= data_i;
          default:                         ;
        endcase
        // The order is the IBM PC's.
        case (port_i & ~PageAliases)
          buffer_blue_pkg::PortPages + 16'd1: page2_o <= data_i[3:0];
          buffer_blue_pkg::PortPages + 16'd2: page3_o <= data_i[3:0];
          buffer_blue_pkg::PortPages + 16'd3: page1_o <= data_i[3:0];
          default:                            ;
        endcase
      end
    end

endmodule
