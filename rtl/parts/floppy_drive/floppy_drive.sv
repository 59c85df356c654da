// A double-sided, double-density drive; docs/chips/floppy_drive.md is the contract.
module floppy_drive (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_16m_i,
    input  logic        selectb_i,
    input  logic        motorb_i,
    input  logic        directionb_i,
    input  logic        stepb_i,
    input  logic        sideb_i,
    input  logic        write_gateb_i,
    input  logic        write_datab_i,
    input  logic        stream_i,
    input  logic        present_i,
    input  logic        protected_i,
    input  logic        tracks_80_i,
    input  logic [15:0] track_rdata_i,
    output logic        indexb_o,
    output logic        track0b_o,
    output logic        protectb_o,
    output logic        changeb_o,
    output logic        read_datab_o,
    output logic        track_req_o,
    output logic        track_we_o,
    output logic [20:0] track_addr_o,
    output logic [15:0] track_wdata_o
);

  logic [8:0] tick;
  logic [12:0] word;
  logic [6:0] cylinder;

  floppy_drive_cells u_cells (
      .clk_i, .reset_i, .ce_16m_i, .motorb_i, .selectb_i, .present_i,
      .stream_i, .protected_i, .write_gateb_i, .write_datab_i,
      .tick_i(tick), .word_i(word), .track_i({cylinder, !sideb_i}),
      .read_datab_o, .track_rdata_i, .track_req_o, .track_we_o, .track_addr_o, .track_wdata_o
  );

  floppy_drive_mechanics u_mechanics (
      .clk_i, .reset_i, .ce_16m_i, .selectb_i, .motorb_i, .directionb_i, .stepb_i,
      .present_i, .protected_i, .tracks_80_i, .tick_o(tick), .word_o(word), .cylinder_o(cylinder),
      .indexb_o, .track0b_o, .protectb_o, .changeb_o
  );

endmodule
