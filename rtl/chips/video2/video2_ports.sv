// Video II's I/O ports: its registers, the light pen's latch, the status and the CRTC's select.
module video2_ports (
    input  logic                   clk_i,
    input  logic                   reset_i,
    input  logic [15:0]            port_i,
    input  logic                   hlda_i,
    input  logic                   iorb_i,
    input  logic                   iowb_i,
    input  logic [7:0]             iod_i,
    input  logic                   lpstb_i,
    input  logic                   lpswb_i,
    input  logic                   display_i,
    input  logic                   hsync_i,
    input  logic                   vsync_i,
    input  logic                   mono_video_i,
    output logic [7:0]             status_o,
    output logic                   status_oe,
    output logic                   crtc_csb_o,
    output logic                   pen_o,
    output video2_pkg::registers_t regs_o,
    output logic [63:0]            palette_o      // entry 0 in bits 3:0
);

  localparam logic [63:0] IdentityPalette = 64'hFEDC_BA98_7654_3210;
  localparam logic [2:0] TopPage = 3'd7;

  logic [4:0] index_q;
  logic writing_q, lpstb_q;

  // The CRTC heeds its select only during a strobe.
  always_comb begin
    crtc_csb_o = 1'b1;
    if (!iorb_i || !iowb_i)
      crtc_csb_o = hlda_i || !regs_o.enabled ||
          {port_i[15:3], 3'd0} != (regs_o.mono ? video2_pkg::PortMonoCrtc : video2_pkg::PortCrtc);
  end

  function automatic logic reads(logic [15:0] port);
    reads = port_i == port && !hlda_i && regs_o.enabled && !reset_i;
  endfunction

  always_ff @(posedge clk_i) begin
    {status_oe, status_o} <= '0;
    if (!iorb_i) begin
      if (reads(video2_pkg::PortStatus)) begin
        status_oe <= 1'b1;
        status_o <= {4'b1111, vsync_i, lpswb_i, pen_o, !display_i};
      end else if (reads(video2_pkg::PortMonoStatus) && regs_o.mono) begin
        status_oe <= 1'b1;
        status_o <= {!vsync_i, 3'b000, mono_video_i, 1'b0, pen_o, hsync_i};
      end
    end
  end

  task automatic write_mode(logic allow_graphics, logic allow_page1);
    regs_o.high_clock <= iod_i[0];
    regs_o.graphics <= iod_i[1] && allow_graphics;
    regs_o.bw <= iod_i[2];
    regs_o.video_on <= iod_i[3];
    regs_o.dots640 <= iod_i[4];
    regs_o.blink <= iod_i[5];
    regs_o.page1 <= iod_i[7] && allow_page1;
  endtask

  task automatic write_array;
    case (index_q)
      video2_pkg::ArrayMask:    regs_o.mask <= iod_i[3:0];
      video2_pkg::ArrayBorder:  regs_o.border <= iod_i[3:0];
      video2_pkg::ArrayControl: {regs_o.sixteen, regs_o.planar, regs_o.use_border} <= iod_i[4:2];
      video2_pkg::ArrayExtra:   {regs_o.mono_clock, regs_o.linear} <= {iod_i[7], iod_i[0]};
      video2_pkg::ArrayDecode:  regs_o.mono <= iod_i[4];
      default:
      for (int n = 0; n < 16; n++)
        if (index_q == video2_pkg::ArrayPalette + 5'(n)) palette_o[4*n+:4] <= iod_i[3:0];
    endcase
  endtask

  // These stay at 3Dx in monochrome, where the BIOS goes on using them.
  task automatic write_common_port;
    case (port_i)
      video2_pkg::PortColour:   {regs_o.blue, regs_o.bright, regs_o.select} <= iod_i[5:0];
      video2_pkg::PortClearPen: pen_o <= 1'b0;
      video2_pkg::PortSetPen:   pen_o <= 1'b1;
      video2_pkg::PortExtended: regs_o.extended <= iod_i[0];
      video2_pkg::PortArray:    write_array();
      video2_pkg::PortIndex:    index_q <= iod_i[4:0];
      video2_pkg::PortPages:    {regs_o.layout, regs_o.cpu_page, regs_o.display_page} <= iod_i;
      default:                  ;
    endcase
  endtask

  task automatic write_mono_port;
    case (port_i)
      video2_pkg::PortMonoMode:     write_mode(regs_o.allow_graphics, regs_o.allow_page1);
      video2_pkg::PortMonoSetPen:   pen_o <= 1'b1;
      video2_pkg::PortMonoClearPen: pen_o <= 1'b0;
      video2_pkg::PortMonoConfig:   {regs_o.allow_page1, regs_o.allow_graphics} <= iod_i[1:0];
      default:                      ;
    endcase
  endtask

  // Switched off, the chip is still RAM, and can be switched on again.
  task automatic write_port;
    if (port_i == video2_pkg::PortPlanar) regs_o.enabled <= iod_i[2];
    if (port_i == video2_pkg::PortRelocation) regs_o.relocation <= iod_i[3:1];
    if (regs_o.enabled) begin
      write_common_port();
      if (regs_o.mono) write_mono_port();
      else if (port_i == video2_pkg::PortMode) write_mode(1'b1, 1'b1);
    end
  endtask

  always_ff @(posedge clk_i) begin
    if (writing_q) begin
      if (iowb_i && !hlda_i) write_port();
    end
    writing_q <= !iowb_i;
    if (lpstb_i != lpstb_q) begin
      if (lpstb_i) pen_o <= 1'b1;
      lpstb_q <= lpstb_i;
    end

    if (reset_i) begin
      {regs_o, index_q, writing_q, lpstb_q, pen_o} <= '0;
      regs_o.enabled <= 1'b1;
      regs_o.relocation <= video2_pkg::NotRelocated;
      regs_o.cpu_page <= TopPage;
      regs_o.display_page <= TopPage;
      regs_o.mask <= '1;
      palette_o <= IdentityPalette;
    end
  end

endmodule
