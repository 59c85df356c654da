// Video II: the CRTC, the gate array and the controller of the shared 128K (docs/chips/video2.md).
module video2 (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic [19:0] a_i,
    input  logic        bheb_i,
    input  logic        hlda_i,
    input  logic        iorb_i,
    input  logic        iowb_i,
    input  logic [7:0]  iod_i,
    output logic [7:0]  iod_o,
    output logic        iod_oe,
    input  logic        memrb_i,
    input  logic        memwb_i,
    input  logic [15:0] ad_i,
    output logic [15:0] ad_o,
    output logic        ad_oe,
    output logic        vidwtb_o,
    output logic [15:0] vram_address_o,
    input  logic [15:0] vram_data_i,
    output logic [15:0] vram_data_o,
    output logic [1:0]  vram_we_o,
    output logic [13:0] chargen_address_o,
    input  logic [7:0]  chargen_data_i,
    output logic [3:0]  rgbi_o,
    output logic        hsync_o,
    output logic        vsync_o,
    output logic        dot_o,
    input  logic        irq_jumper_i,
    output logic        irq_o,
    input  logic        lpstb_i,
    input  logic        lpswb_i
);

  video2_pkg::registers_t regs;
  video2_pkg::cell_t fetched;
  logic [63:0] palette;
  logic [15:0] word0, word1, cpu_word;
  logic [13:0] ma, start;
  logic [7:0] status, crtc_d;
  logic [3:0] position, ra;
  logic ce_dot, display, pen, status_oe, cpu_request, irq_jumper_q;
  logic crtc_csb, crtc_d_oe, crtc_de, crtc_cursor, crtc_hsync, crtc_vsync;
  logic unused_ra4;  // the character ROM has 16 lines to a glyph

  assign iod_o = status | crtc_d;
  assign iod_oe = status_oe || crtc_d_oe;
  assign irq_o = vsync_o && irq_jumper_q;

  always_ff @(posedge clk_i) irq_jumper_q <= irq_jumper_i && !reset_i;

  video2_ports u_ports (
      .*,
      .port_i(a_i[15:0]),
      .display_i(display),
      .hsync_i(hsync_o),
      .vsync_i(vsync_o),
      .mono_video_i(rgbi_o[0]),
      .status_o(status),
      .crtc_csb_o(crtc_csb),
      .pen_o(pen),
      .regs_o(regs),
      .palette_o(palette)
  );

  video2_timing u_timing (
      .*,
      .mono_clock_i(regs.mono_clock),
      .mono_i(regs.mono),
      .graphics_i(regs.graphics),
      .high_clock_i(regs.high_clock),
      .ce_dot_o(ce_dot),
      .position_o(position)
  );

  // 640x200x16 has 256 rows of one line, twice what a real 6845 can count.
  mc6845 #(.RowBits(8)) u_crtc (
      .clk_i,
      .reset_i,
      .cclk_i(ce_dot && position == '0),
      .lpstb_i(pen),
      .csb_i(crtc_csb),
      .rs_i(a_i[0]),
      .rw_i(iowb_i),
      .e_i(!iorb_i || !iowb_i),
      .d_i(iod_i),
      .d_o(crtc_d),
      .d_oe(crtc_d_oe),
      .ma_o(ma),
      .start_o(start),
      .ra_o({unused_ra4, ra}),
      .de_o(crtc_de),
      .cursor_o(crtc_cursor),
      .hsync_o(crtc_hsync),
      .vsync_o(crtc_vsync)
  );

  video2_fetch u_fetch (
      .*,
      .ce_dot_i(ce_dot),
      .position_i(position),
      .regs_i(regs),
      .ma_i(ma),
      .start_i(start),
      .ra_i(ra),
      .de_i(crtc_de),
      .cursor_i(crtc_cursor),
      .hsync_i(crtc_hsync),
      .vsync_i(crtc_vsync),
      .cpu_request_i(cpu_request),
      .cpu_word_i(cpu_word),
      .fetched_o(fetched),
      .word0_o(word0),
      .word1_o(word1)
  );

  video2_memory u_memory (
      .*,
      .ce_dot_i(ce_dot),
      .position_i(position[1:0]),
      .regs_i(regs),
      .request_o(cpu_request),
      .word_o(cpu_word)
  );

  video2_picture u_picture (
      .*,
      .ce_dot_i(ce_dot),
      .position_i(position),
      .regs_i(regs),
      .palette_i(palette),
      .fetched_i(fetched),
      .word0_i(word0),
      .word1_i(word1),
      .glyph_i(chargen_data_i),
      .display_o(display)
  );

endmodule
