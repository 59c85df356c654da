// The memory and port maps: what the cycle that is starting selects.
module buffer_blue_decode (
    input  logic        start_i,
    input  buffer_blue_pkg::kind_e kind_i,
    input  logic [3:0]  segment_i,  // A19:16
    input  logic [15:3] port_i,
    input  logic        video_on_i,
    input  logic [2:0]  video_block_i,
    input  logic [1:0]  dram_option_i,
    input  logic [4:0]  rom_page_i,
    output buffer_blue_pkg::target_e target_o,
    output logic [2:0]  sel_o,
    output logic [3:0]  ras_o,
    output logic [1:0]  romcs_o
);

  typedef enum logic [1:0] {Two128K, Four128K, One512K, Both512K128K} dram_option_e;

  // Blocks are 128K: A19:17.
  localparam logic [2:0] LastRamBlock = 3'd4, VideoWindow = 3'd5;
  localparam logic [3:0] PagedSegment = 4'hE, BiosSegment = 4'hF;
  localparam logic [1:0] NoChip = 2'b00, Chip0 = 2'b01, Chip1 = 2'b10;

  function automatic logic [2:0] port_sel(logic [15:0] port);
    case (port)
      16'h0020:           port_sel = buffer_blue_pkg::SelInterrupts;
      16'h0040, 16'h00C0: port_sel = buffer_blue_pkg::SelTimerSound;
      16'h0060:           port_sel = buffer_blue_pkg::SelPpi;
      16'h03F0:           port_sel = buffer_blue_pkg::SelFloppy;
      16'h0200:           port_sel = buffer_blue_pkg::SelJoystick;
      16'h0378, 16'h03F8: port_sel = buffer_blue_pkg::SelPrinterSerial;
      16'hFFE8:           port_sel = buffer_blue_pkg::SelSystem;
      default:            port_sel = buffer_blue_pkg::SelNone;
    endcase
  endfunction

  function automatic logic is_video(logic [2:0] block);
    is_video = block == VideoWindow ? video_on_i : block <= LastRamBlock && block == video_block_i;
  endfunction

  function automatic logic [3:0] bank(logic [2:0] block);
    case (dram_option_i)
      Two128K:  bank = (4'b0001 << block) & 4'b0011;
      Four128K: bank = 4'b0001 << block;
      One512K:  bank = {3'b000, block < LastRamBlock};
      default:  bank = {2'b00, block == LastRamBlock, block < LastRamBlock};
    endcase
  endfunction

  // Bit 4 means ROMs of half the size, and so moves the chip select down from bit 3 to bit 2.
  // Chip 0's top page is the BIOS, which does not show a second time.
  function automatic logic [1:0] paged_chip(logic [4:0] page);
    if (!(page[4] ? page[2] : page[3])) paged_chip = Chip1;
    else paged_chip = page[2:0] == '1 ? NoChip : Chip0;
  endfunction

  always_comb begin
    target_o = buffer_blue_pkg::NoTarget;
    sel_o    = buffer_blue_pkg::SelNone;
    ras_o    = '0;
    romcs_o  = NoChip;
    if (start_i)
      case (kind_i)
        buffer_blue_pkg::Halt: ;
        buffer_blue_pkg::Refresh: ras_o = '1;
        buffer_blue_pkg::Inta: target_o = buffer_blue_pkg::Io;
        buffer_blue_pkg::IoRead, buffer_blue_pkg::IoWrite: begin
          target_o = buffer_blue_pkg::Io;
          sel_o    = port_sel({port_i, 3'd0});
        end
        default:
        if (is_video(segment_i[3:1])) target_o = buffer_blue_pkg::Video;
        else begin
          ras_o = bank(segment_i[3:1]);
          if (segment_i == BiosSegment) romcs_o = Chip0;
          // During DMA's I/O strobe, a page on SEL would select a port.
          else if (segment_i == PagedSegment && kind_i != buffer_blue_pkg::Transfer) begin
            romcs_o = paged_chip(rom_page_i);
            if (romcs_o != NoChip) sel_o = rom_page_i[2:0];
          end
          if (ras_o != '0) target_o = buffer_blue_pkg::Dram;
          else if (romcs_o != NoChip) target_o = buffer_blue_pkg::Rom;
          else target_o = buffer_blue_pkg::NarrowMemory;
        end
      endcase
  end

endmodule
