// The uPD765A, FDSL and two drives on their cable; docs/chips/diskette.md is the contract.
module diskette (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_16m_i,
    input  logic        a0_i,
    input  logic        iorb_i,
    input  logic        iowb_i,
    input  logic [7:0]  iod_i,
    input  logic        dmatc_i,
    input  logic        fdcchpb_i,
    input  logic        fdackob_i,
    input  logic        fdcrst_i,
    input  logic        ds0b_i,
    input  logic        ds1b_i,
    input  logic        mtronb_i,
    input  logic        drate_i,
    input  logic        fdhselob_i,
    input  logic        fdwreob_i,
    input  logic        fddirob_i,
    input  logic [1:0]  disk_present_i,
    input  logic [1:0]  disk_protected_i,
    input  logic [1:0]  drive_80_track_i,
    input  logic [15:0] track_rdata_i,
    output logic [7:0]  iod_o,
    output logic        iod_oe,
    output logic        fdhseli_o,
    output logic        fdwrei_o,
    output logic        fddiri_o,
    output logic        fdcint_o,
    output logic        fdcdmrq_o,
    output logic        dcb_o,
    output logic        track_req_o,
    output logic        track_we_o,
    output logic [21:0] track_addr_o,
    output logic [15:0] track_wdata_o
);

  logic fdcclk_due, wck, rdd, rdw, f_trk0, stepb, wrdatab;
  logic drq, interrupt, seek, fr_stp, vco, wda, ps0, ps1;
  logic indexb, track0b, protectb, read_datab;

  // KFIT selects the drive and runs the motor, and the drives have no head solenoid.
  logic [1:0] unused_us;
  logic unused_hdl, unused_mfm, unused_fdcclk;

  upd765 u_controller (
      .clk_i, .reset_i, .ce_i(ce_16m_i && fdcclk_due), .rst_i(fdcrst_i),
      .csb_i(fdcchpb_i), .a0_i, .rdb_i(iorb_i), .wrb_i(iowb_i), .db_i(iod_i),
      .dackb_i(fdackob_i), .tc_i(dmatc_i && !fdackob_i),
      .rdy_i(1'b1), .idx_i(!indexb), .wp_ts_i(!protectb), .flt_tr0_i(f_trk0),
      .rdd_i(rdd), .rdw_i(rdw), .wck_i(wck),
      .db_o(iod_o), .db_oe(iod_oe), .drq_o(drq), .int_o(interrupt),
      .us_o(unused_us), .hd_o(fdhseli_o), .hdl_o(unused_hdl), .seek_o(seek), .lct_dir_o(fddiri_o),
      .fr_stp_o(fr_stp), .mfm_o(unused_mfm), .vco_o(vco),
      .we_o(fdwrei_o), .wda_o(wda), .ps0_o(ps0), .ps1_o(ps1)
  );

  fdsl u_fdsl (
      .clk_i, .reset_i, .ce_16m_i, .switch_i(!drate_i), .rddatab_i(read_datab), .trk0b_i(track0b),
      .fres_s_i(fr_stp), .seek_i(seek), .wre_i(fdwrei_o), .wrd_i(wda), .ps0_i(ps0), .ps1_i(ps1),
      .drq_i(drq), .int_i(interrupt), .dma_inte_i(1'b1),
      .fdcclk_o(unused_fdcclk), .fdcclk_due_o(fdcclk_due), .wck_o(wck), .rdd_o(rdd), .rdw_o(rdw),
      .wrdatab_o(wrdatab), .f_trk0_o(f_trk0), .stepb_o(stepb), .fdcdmrqb_o(fdcdmrq_o), .fdcint_o
  );

  for (genvar n = 0; n < 2; n++) begin : g_drive
    logic own_indexb, own_track0b, own_protectb, own_changeb, own_read_datab, req, we;
    logic [20:0] addr;
    logic [15:0] wdata;

    floppy_drive u_drive (
        .clk_i, .reset_i, .ce_16m_i, .selectb_i(n == 0 ? ds0b_i : ds1b_i || !ds0b_i),
        .motorb_i(mtronb_i), .directionb_i(fddirob_i), .stepb_i(stepb), .sideb_i(fdhselob_i),
        .write_gateb_i(fdwreob_i), .write_datab_i(wrdatab), .stream_i(vco),
        .present_i(disk_present_i[n]), .protected_i(disk_protected_i[n]),
        .tracks_80_i(drive_80_track_i[n]), .track_rdata_i,
        .indexb_o(own_indexb), .track0b_o(own_track0b), .protectb_o(own_protectb),
        .changeb_o(own_changeb), .read_datab_o(own_read_datab),
        .track_req_o(req), .track_we_o(we), .track_addr_o(addr), .track_wdata_o(wdata)
    );
  end

  // The cable's lines are open collector.
  assign indexb = g_drive[0].own_indexb && g_drive[1].own_indexb;
  assign track0b = g_drive[0].own_track0b && g_drive[1].own_track0b;
  assign protectb = g_drive[0].own_protectb && g_drive[1].own_protectb;
  assign read_datab = g_drive[0].own_read_datab && g_drive[1].own_read_datab;
  assign dcb_o = g_drive[0].own_changeb && g_drive[1].own_changeb;

  // Only the selected drive makes requests, so the track port needs no arbiter.
  logic owner, owner_q;

  assign track_req_o = g_drive[0].req || g_drive[1].req;
  assign owner = track_req_o ? g_drive[1].req : owner_q;
  assign track_we_o = owner ? g_drive[1].we : g_drive[0].we;
  assign track_addr_o = owner ? {1'b1, g_drive[1].addr} : {1'b0, g_drive[0].addr};
  assign track_wdata_o = owner ? g_drive[1].wdata : g_drive[0].wdata;

  always_ff @(posedge clk_i) owner_q <= owner && !reset_i;

endmodule
