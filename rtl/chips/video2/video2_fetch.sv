// Reads the cell that the CRTC points at from the video RAM and the character ROM. It holds the
// RAM's address register, and lends it to the CPU between its own reads.
module video2_fetch (
    input  logic                   clk_i,
    input  logic                   reset_i,
    input  logic                   ce_dot_i,
    input  logic [3:0]             position_i,
    /* verilator lint_off UNUSEDSIGNAL */  // only the fields that choose addresses
    input  video2_pkg::registers_t regs_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input  logic [13:0]            ma_i,
    input  logic [13:0]            start_i,
    input  logic [3:0]             ra_i,
    input  logic                   de_i,
    input  logic                   cursor_i,
    input  logic                   hsync_i,
    input  logic                   vsync_i,
    input  logic                   cpu_request_i,
    input  logic [15:0]            cpu_word_i,
    output logic [15:0]            vram_address_o,
    input  logic [15:0]            vram_data_i,
    output logic [13:0]            chargen_address_o,
    output video2_pkg::cell_t      fetched_o,
    output logic [15:0]            word0_o,
    output logic [15:0]            word1_o
);

  logic [15:0] address_q;

  // Graphics has more lines than the CRTC has rows, so the lines of a row lie in separate banks.
  function automatic logic [15:0] banked_address(logic [2:0] page);
    case (regs_i.layout)
      video2_pkg::LayoutText:
      banked_address = {page, regs_i.graphics ? ra_i[0] : ma_i[12], ma_i[11:0]};
      video2_pkg::LayoutTwo8K:  banked_address = {page, ra_i[0], ma_i[11:0]};
      video2_pkg::LayoutTwo16K: banked_address = {page[2:1], ra_i[0], ma_i[12:0]};
      video2_pkg::LayoutFour8K: banked_address = {page[2:1], ra_i[1:0], ma_i[11:0]};
    endcase
  endfunction

  // In 640x200x16 a cell is two words, but the start address counts single words as it always does.
  function automatic logic [14:0] linear_offset();
    linear_offset = {ma_i, 1'b0} - 15'(start_i);
  endfunction

  function automatic logic [15:0] display_address(logic [2:0] page);
    if (regs_i.mono)
      display_address = {
        page[2], regs_i.page1, regs_i.graphics ? ra_i[1:0] : {1'b0, ma_i[12]}, ma_i[11:0]
      };
    else if (regs_i.graphics && regs_i.linear) display_address = {page[2], linear_offset()};
    else if (regs_i.extended)
      display_address = {page[2], regs_i.layout[0] ? ra_i[0] : page[1], ma_i};
    else display_address = banked_address(page);
  endfunction

  always_ff @(posedge clk_i) begin
    if (ce_dot_i && !position_i[0]) begin
      case (position_i)
        video2_pkg::DotAddress0: begin : first_word
          logic [15:0] address;
          address = display_address(regs_i.display_page);
          address_q <= address;
          vram_address_o <= address;
          fetched_o <= {de_i, cursor_i, hsync_i, vsync_i, ra_i};
        end
        video2_pkg::DotWord0: begin
          word0_o <= vram_data_i;
          chargen_address_o <= {1'b0, regs_i.mono, fetched_o.line, vram_data_i[7:0]};
        end
        video2_pkg::DotAddress1: vram_address_o <= {address_q[15], address_q[14:0] + 1'b1};
        video2_pkg::DotWord1: word1_o <= vram_data_i;
        default: ;
      endcase
      if (position_i[1:0] == video2_pkg::SlotStart && cpu_request_i) vram_address_o <= cpu_word_i;
    end

    if (reset_i) begin
      {address_q, vram_address_o, chargen_address_o} <= '0;
      {fetched_o, word0_o, word1_o} <= '0;
    end
  end

endmodule
