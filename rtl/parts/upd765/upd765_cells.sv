// The uPD765A's shift register between bytes and cells, with the FM and MFM encoder and the CRC.
module upd765_cells (
    input  logic        clk_i,
    input  logic        clear_i,
    input  logic        ce_i,
    input  logic        rdd_i,
    input  logic        rdw_i,
    input  logic        wck_i,
    input  logic        mf_i,
    input  logic        deleted_i,      // data fields get the deleted mark
    input  logic [3:0]  state_i,
    input  logic [1:0]  field_i,
    input  logic        listen_i,       // the transfer's events
    input  logic        talk_i,
    input  logic        got_cell_i,
    input  logic        got_byte_i,
    input  logic        put_cell_i,
    input  logic        clear_line_i,
    input  logic        hunt_i,
    input  logic [7:0]  value_i,
    output logic        cell_ended_o,   // the read window has changed
    output logic        cell_wanted_o,  // the write clock has risen
    output logic [15:0] cells_o,        // with the cell that is ending
    output logic [3:0]  count_o,
    output logic [15:0] crc_o,
    output logic        wda_o,
    output logic        early_o,
    output logic        late_o
);

  localparam logic [15:0] CrcPolynomial = 16'h1021, CrcPreset = 16'hFFFF;
  localparam logic [15:0] IndexSyncCells = 16'h5224;
  localparam logic [7:0] MfmGap = 8'h4E, FmGap = 8'hFF, SyncByte = 8'hA1;
  localparam logic [7:0] FmClocks = 8'hFF, FmMarkClocks = 8'hC7, FmIndexClocks = 8'hD7;

  logic [16:0] shift_q;  // `cells`, and below them `flux`
  logic [15:0] crc_q;
  logic [3:0] count_q;
  logic [3:0] line_q;  // `line` has the cell being written in the middle; its top bit is not kept
  logic rdw_seen_q, wck_seen_q;

  function automatic logic [15:0] crc_with(logic [15:0] crc, logic [7:0] value);
    crc_with = crc ^ {value, 8'b0};
    for (int n = 0; n < 8; n++) crc_with = (crc_with << 1) ^ (crc_with[15] ? CrcPolynomial : '0);
  endfunction

  function automatic logic [7:0] byte_to_write();
    case (state_i)
      upd765_pkg::WZeros: byte_to_write = '0;
      upd765_pkg::WSync: byte_to_write = SyncByte;
      upd765_pkg::WMark:
        byte_to_write = field_i == upd765_pkg::IndexField ? upd765_pkg::IndexMark :
                        field_i == upd765_pkg::IdField    ? upd765_pkg::IdMark :
                        deleted_i ? upd765_pkg::DeletedMark : upd765_pkg::DataMark;
      upd765_pkg::WBody: byte_to_write = value_i;
      upd765_pkg::WCrc: byte_to_write = crc_q[15:8];
      default: byte_to_write = mf_i ? MfmGap : FmGap;
    endcase
  endfunction

  function automatic logic [15:0] encode(logic [7:0] value);
    logic [7:0] clocks;
    if (mf_i) clocks = ~(value | {line_q[0], value[7:1]});
    else if (state_i != upd765_pkg::WMark) clocks = FmClocks;
    else clocks = field_i == upd765_pkg::IndexField ? FmIndexClocks : FmMarkClocks;
    for (int n = 0; n < 8; n++) encode[2*n+:2] = {clocks[n], value[n]};
    if (state_i == upd765_pkg::WSync)
      encode = field_i == upd765_pkg::IndexField ? IndexSyncCells : upd765_pkg::SyncCells;
  endfunction

  // A flux change reads back pushed away from a close neighbour, so it is written towards it.
  task automatic put_on_line(logic [4:0] line);
    wda_o <= line[2];
    early_o <= mf_i && line[4] && line[2] && !line[0];
    late_o <= mf_i && !line[4] && line[2] && line[0];
    line_q <= line[3:0];
  endtask

  // One CRC network serves both directions.
  task automatic shift(logic [7:0] value, logic flux);
    logic [15:0] cells;
    logic starts_byte;
    starts_byte = put_cell_i && count_q == '0;
    cells = starts_byte ? encode(value) : shift_q[16:1];
    if (got_byte_i || starts_byte)
      crc_q <= state_i == upd765_pkg::WZeros ? CrcPreset : crc_with(crc_q, value);
    if (put_cell_i) put_on_line({line_q, cells[15]});
    if (state_i != upd765_pkg::Hunt) count_q <= count_q + 1'b1;
    shift_q <= put_cell_i ? {cells[14:0], 1'b0, flux} : {cells[14:0], flux, 1'b0};
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin
      wda_o <= 1'b0;
      if (got_cell_i || put_cell_i) shift(put_cell_i ? byte_to_write() : value_i, shift_q[0]);
      if (listen_i && rdd_i) shift_q[0] <= 1'b1;
      if (listen_i) rdw_seen_q <= rdw_i;
      if (talk_i) wck_seen_q <= wck_i;
      if (clear_line_i) put_on_line('0);
      if (hunt_i) {crc_q, count_q} <= {CrcPreset, 4'd0};
    end
    if (clear_i) begin
      {shift_q, crc_q, count_q, line_q} <= '0;
      {rdw_seen_q, wck_seen_q, wda_o, early_o, late_o} <= '0;
    end
  end

  assign cell_ended_o = rdw_i != rdw_seen_q;
  assign cell_wanted_o = wck_i && !wck_seen_q;
  assign cells_o = shift_q[15:0];
  assign count_o = count_q;
  assign crc_o = crc_q;

endmodule
