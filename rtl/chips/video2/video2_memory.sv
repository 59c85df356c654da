// The CPU's way into the video RAM: the windows, the wait for a slot, and the posted write.
module video2_memory (
    input  logic                   clk_i,
    input  logic                   reset_i,
    input  logic                   ce_dot_i,
    input  logic [1:0]             position_i,
    /* verilator lint_off UNUSEDSIGNAL */  // only the fields that place the windows
    input  video2_pkg::registers_t regs_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input  logic [19:0]            a_i,
    input  logic                   bheb_i,
    input  logic                   memrb_i,
    input  logic                   memwb_i,
    input  logic [15:0]            ad_i,
    output logic [15:0]            ad_o,
    output logic                   ad_oe,
    output logic                   vidwtb_o,
    output logic                   request_o,    // the next slot is wanted
    output logic [15:0]            word_o,       // for this word
    input  logic [15:0]            vram_data_i,
    output logic [15:0]            vram_data_o,
    output logic [1:0]             vram_we_o
);

  localparam logic [3:0] LinearSegment = 4'hA;
  localparam logic [3:0] VideoSegment = 4'hB;

  logic [15:0] word_q, posted_word_q, posted_data_q;
  logic [1:0] posted_lanes_q;
  logic strobe, strobe_q, writing_q, in_slot_q;

  assign strobe = !memrb_i || !memwb_i;

  // A posted write goes first, so that a read of the same word sees it.
  assign request_o = posted_lanes_q != '0 || !vidwtb_o;
  assign word_o = posted_lanes_q != '0 ? posted_word_q : word_q;

  task automatic start_slot;
    if (posted_lanes_q != '0) begin
      vram_data_o <= posted_data_q;
      vram_we_o <= posted_lanes_q;
      posted_lanes_q <= '0;
    end else begin
      in_slot_q <= 1'b1;
    end
  endtask

  task automatic end_slot;
    in_slot_q <= 1'b0;
    vidwtb_o <= 1'b1;
    if (ad_oe) ad_o <= vram_data_i;
  endtask

  task automatic accept(logic [15:0] word);
    word_q <= word;
    vidwtb_o <= 1'b0;
    ad_oe <= !memrb_i;
    writing_q <= memrb_i;
  endtask

  function automatic logic in_64k_window();
    if (regs_i.mono) in_64k_window = a_i[19:16] == VideoSegment && (!a_i[15] || regs_i.allow_page1);
    else in_64k_window = a_i[19:16] == LinearSegment && regs_i.linear;
  endfunction

  // The page is ORed into the 32K window's address, so an odd page appears there twice.
  task automatic start_cycle(logic [2:0] page);
    if (regs_i.enabled && in_64k_window()) accept({page[2], a_i[15:1]});
    else if (regs_i.enabled && !regs_i.mono && a_i[19:16] == VideoSegment && a_i[15])
      accept({page[2:1], page[0] || a_i[14], a_i[13:1]});
    else if (regs_i.relocation <= video2_pkg::LastRelocation && a_i[19:17] == regs_i.relocation)
      accept(a_i[16:1]);
  endtask

  // A write's data is certain only now, at the end of its strobe.
  task automatic end_cycle;
    if (writing_q) begin
      posted_word_q <= word_q;
      posted_data_q <= ad_i;
      posted_lanes_q <= {!bheb_i, !a_i[0]};
    end
    {writing_q, in_slot_q, ad_oe, ad_o} <= '0;
    vidwtb_o <= 1'b1;
  endtask

  always_ff @(posedge clk_i) begin
    vram_we_o <= '0;
    if (request_o && ce_dot_i) begin
      if (in_slot_q && position_i == video2_pkg::SlotEnd) end_slot();
      if (position_i == video2_pkg::SlotStart) start_slot();
    end
    if (strobe != strobe_q) begin
      if (strobe_q) end_cycle();
      if (strobe) start_cycle(regs_i.cpu_page);
      strobe_q <= strobe;
    end

    if (reset_i) begin
      {word_q, posted_word_q, posted_data_q, posted_lanes_q} <= '0;
      {strobe_q, writing_q, in_slot_q, ad_oe, ad_o, vram_data_o, vram_we_o} <= '0;
      vidwtb_o <= 1'b1;
    end
  end

endmodule
