// The uPD765A's execution phase: finds fields on the track, and reads or writes them byte by byte.
module upd765_transfer (
    input  logic                clk_i,
    input  logic                clear_i,
    input  logic                ce_i,
    input  logic                start_i,
    input  logic                select_i,
    input  logic                rdy_i,
    input  logic                idx_i,
    input  logic                protected_i,
    input  logic                fault_i,
    input  logic                loaded_i,
    input  logic                settled_i,
    input  logic [4:0]          code_i,
    input  logic                mf_i,
    input  logic                sk_i,
    input  logic                writes_i,
    input  logic                scans_i,
    input  logic                whole_track_i,
    input  logic [7:0]          gpl_i,
    input  logic [7:0]          dtl_i,
    input  logic [31:0]         id_i,  // C in the lowest byte, then H, R and N
    input  logic                first_sector_i,
    input  logic                final_sector_i,
    input  logic                cell_ended_i,
    input  logic                cell_wanted_i,
    input  logic [15:0]         cells_i,
    input  logic [3:0]          count_i,
    input  logic [15:0]         crc_i,
    input  upd765_pkg::port_t   port_i,
    output upd765_pkg::port_t   port_o,
    output upd765_pkg::events_t events_o,
    output upd765_pkg::flags_t  flags_o,
    output logic [3:0]          state_o,
    output logic [1:0]          field_o
);

  localparam logic [13:0] SelectClks = 14'd64;

  // The IBM track formats, in bytes.
  localparam logic [13:0] MfmGap4a = 14'd80, MfmGap1 = 14'd50, MfmGap2 = 14'd22, MfmZeros = 14'd12;
  localparam logic [13:0] FmGap4a = 14'd40, FmGap1 = 14'd26, FmGap2 = 14'd11, FmZeros = 14'd6;
  localparam logic [13:0] SyncBytes = 14'd3, IdBytes = 14'd4, CrcBytes = 14'd2;
  localparam logic [13:0] SmallestSector = 14'd128;
  localparam logic [7:0] LargestN = 8'd7;

  localparam logic [15:0] FmIdCells = 16'hF57E, FmDataCells = 16'hF56F, FmDeletedCells = 16'hF56A;
  localparam logic [1:0] IndexOfC = 2'd0, IndexOfN = 2'd3;
  localparam logic [7:0] BadCylinder = 8'hFF, ScanWildcard = 8'hFF;

  // The host has 13 of a byte's 16 cells to answer. A search gives up at the second index hole.
  localparam logic [3:0] Deadline = 4'd13, LastCell = 4'd15;
  localparam logic [1:0] GiveUp = 2'd2;

  typedef struct packed {
    logic [3:0] state;
    logic [1:0] field;
    logic [1:0] holes;
    logic id_seen, differs, scan_failed, asked;
    logic [13:0] bytes;
  } progress_t;

  progress_t at_q, at_d;
  upd765_pkg::flags_t flags_q, flags_d;
  logic idx_seen_q, search, sector_ends;

  function automatic logic is(logic [4:0] code);
    is = code_i == code;
  endfunction

  // How many bytes the state lasts. The largest sector's size wraps to 0, as does `bytes`.
  function automatic logic [13:0] length(logic [7:0] n);
    case (at_q.state)
      upd765_pkg::Select: length = SelectClks;
      upd765_pkg::RBody, upd765_pkg::WBody:
        length = at_q.field == upd765_pkg::IdField ? IdBytes :
            SmallestSector << (n > LargestN ? LargestN[2:0] : n[2:0]);
      upd765_pkg::RCrc, upd765_pkg::WCrc: length = CrcBytes;
      upd765_pkg::WZeros: length = mf_i ? MfmZeros : FmZeros;
      upd765_pkg::WSync: length = SyncBytes;
      default:
        if (at_q.field == upd765_pkg::IndexField) length = mf_i ? MfmGap4a : FmGap4a;
        else if (at_q.field == upd765_pkg::DataField) length = mf_i ? MfmGap2 : FmGap2;
        else if (first_sector_i) length = mf_i ? MfmGap1 : FmGap1;
        else length = {5'b0, gpl_i == '0, gpl_i};
    endcase
  endfunction

  // Whether a byte of the field moves to or from the host. DTL only cuts 128-byte sectors short.
  function automatic logic moves(logic [7:0] index);
    if (port_i.tc) moves = 1'b0;
    else if (code_i == upd765_pkg::Format) moves = at_q.field == upd765_pkg::IdField;
    else moves = scans_i || id_i[31:24] != '0 || index < dtl_i;
  endfunction

  task automatic go(logic [3:0] state);
    at_d.state = state;
    at_d.bytes = '0;
  endtask

  task automatic ask(logic wanted);
    port_o.request = wanted;
    at_d.asked = wanted;
  endtask

  task automatic count_byte;
    at_d.bytes = at_q.bytes + 1'b1;
  endtask

  task automatic check_overrun;
    if (count_i == Deadline && port_i.request) begin
      flags_d.overrun = 1'b1;
      port_o.request = 1'b0;
      port_o.tc = 1'b1;
    end
  endtask

  task automatic miss_data_mark;
    {flags_d.ma, flags_d.md, events_o.finish} = '1;
  endtask

  // Reading.

  task automatic read_mark(logic [7:0] mark);
    logic other;
    other = (mark == upd765_pkg::DeletedMark) != is(upd765_pkg::ReadDeleted);
    {at_d.differs, at_d.scan_failed} = '0;
    go(upd765_pkg::RBody);
    if (at_q.field == upd765_pkg::IdField) begin
      if (mark == upd765_pkg::IdMark) at_d.id_seen = 1'b1;
      else events_o.hunt = 1'b1;
    end else if (mark != upd765_pkg::DataMark && mark != upd765_pkg::DeletedMark) miss_data_mark;
    else begin
      if (other) flags_d.cm = 1'b1;
      if (other && sk_i && !is(upd765_pkg::ReadTrack)) events_o.next_sector = 1'b1;
      else if (scans_i) ask(moves('0));
    end
  endtask

  task automatic read_id_byte(logic [1:0] index, logic [7:0] value);
    if (is(upd765_pkg::ReadId)) events_o.store = 1'b1;
    else if (value != id_i[8*index+:8]) begin
      at_d.differs = 1'b1;
      if (index == IndexOfC) flags_d.wc = 1'b1;
      if (index == IndexOfC && value == BadCylinder) flags_d.bc = 1'b1;
    end
  endtask

  task automatic scan_byte(logic [7:0] disk, logic [7:0] host);
    if (at_q.asked && disk != host && disk != ScanWildcard && host != ScanWildcard) begin
      at_d.differs = 1'b1;
      if (!is(disk < host ? upd765_pkg::ScanLow : upd765_pkg::ScanHigh)) at_d.scan_failed = 1'b1;
    end
  endtask

  task automatic read_body(logic [7:0] value, logic last);
    if (at_q.field == upd765_pkg::IdField) read_id_byte(events_o.index, value);
    else if (scans_i) begin
      scan_byte(value, port_i.data);
      ask(!last && moves(8'(at_q.bytes) + 1'b1));
    end else if (moves(8'(at_q.bytes))) begin
      port_o.data = value;
      port_o.request = 1'b1;
    end
    if (last) go(upd765_pkg::RCrc);
  endtask

  task automatic accept_id;
    at_d.field = upd765_pkg::DataField;
    at_d.holes = '0;
    if (writes_i) go(upd765_pkg::RGap);
    else events_o.hunt = 1'b1;
  endtask

  // Read Track takes the sectors as they come, and only notes what is wrong with them.
  task automatic end_id(logic damaged);
    if (is(upd765_pkg::ReadId)) {events_o.hunt, events_o.finish} = {damaged, !damaged};
    else if (at_q.differs && !is(upd765_pkg::ReadTrack)) events_o.hunt = 1'b1;
    else begin
      {flags_d.wc, flags_d.bc} = '0;
      if (at_q.differs) flags_d.nd = 1'b1;
      if (damaged) flags_d.de = 1'b1;
      if (damaged && !is(upd765_pkg::ReadTrack)) events_o.finish = 1'b1;
      else accept_id;
    end
  endtask

  task automatic end_field(logic damaged);
    if (at_q.field == upd765_pkg::IdField) end_id(damaged);
    else begin
      if (damaged) {flags_d.de, flags_d.dd} = '1;
      if (damaged && !is(upd765_pkg::ReadTrack)) events_o.finish = 1'b1;
      else sector_ends = 1'b1;
    end
  endtask

  task automatic read_byte(logic [7:0] value, logic last);
    events_o.got_byte = 1'b1;
    events_o.value = value;
    count_byte;
    case (at_q.state)
      upd765_pkg::Hunt, upd765_pkg::RSync:
        if (!mf_i || at_q.bytes == SyncBytes) read_mark(value);
        else if (cells_i == upd765_pkg::SyncCells) at_d.state = upd765_pkg::RSync;
        else events_o.hunt = 1'b1;
      upd765_pkg::RBody: read_body(value, last);
      // The CRC comes to 0 just when all that is left of it is this byte.
      upd765_pkg::RCrc: if (last) end_field(crc_i != {value, 8'b0});
      default:
        if (last) begin
          events_o.clear_line = 1'b1;
          go(upd765_pkg::WZeros);
        end
    endcase
  endtask

  // Until a missing clock shows where a byte ends, any cell may be the last of one.
  function automatic logic completes_byte();
    if (at_q.state != upd765_pkg::Hunt) completes_byte = count_i == LastCell;
    else if (mf_i) completes_byte = cells_i == upd765_pkg::SyncCells;
    else completes_byte = cells_i == FmIdCells || cells_i == FmDataCells ||
        cells_i == FmDeletedCells;
  endfunction

  task automatic give_up;
    if (at_q.field == upd765_pkg::DataField) miss_data_mark;
    else begin
      if (!at_q.id_seen) flags_d.ma = 1'b1;
      if (at_q.id_seen || is(upd765_pkg::ReadId)) flags_d.nd = 1'b1;
      events_o.finish = 1'b1;
    end
  endtask

  task automatic read(logic last);
    if (at_q.state == upd765_pkg::Hunt && port_i.tc && at_q.field == upd765_pkg::IdField)
      events_o.finish = 1'b1;
    else if (at_q.state == upd765_pkg::Hunt && at_d.holes == GiveUp) give_up;
    else begin
      events_o.listen = 1'b1;
      if (cell_ended_i) begin
        events_o.got_cell = 1'b1;
        check_overrun;
        if (completes_byte()) read_byte(upd765_pkg::data_bits(cells_i), last);
      end
    end
  endtask

  // Writing.

  task automatic write_gap_before(logic [1:0] field);
    at_d.field = field;
    go(upd765_pkg::WGap);
  endtask

  task automatic write_body(logic last);
    if (is(upd765_pkg::Format) && at_q.field == upd765_pkg::DataField)
      events_o.value = dtl_i;
    else if (at_q.asked) events_o.value = port_i.data;
    events_o.store = at_q.field == upd765_pkg::IdField && events_o.index != IndexOfN;
    ask(!last && moves(8'(at_q.bytes) + 1'b1));
    if (last) go(upd765_pkg::WCrc);
  endtask

  task automatic end_written_field;
    events_o.formatted = is(upd765_pkg::Format) && at_q.field == upd765_pkg::DataField;
    if (at_q.field == upd765_pkg::IdField) write_gap_before(upd765_pkg::DataField);
    else if (events_o.formatted && !final_sector_i && !port_i.tc)
      write_gap_before(upd765_pkg::IdField);
    else begin
      at_d.holes = '0;
      go(upd765_pkg::WTail);
    end
  endtask

  task automatic write_byte(logic last);
    count_byte;
    case (at_q.state)
      upd765_pkg::WGap: if (last) go(upd765_pkg::WZeros);
      upd765_pkg::WZeros: if (last) go(mf_i ? upd765_pkg::WSync : upd765_pkg::WMark);
      upd765_pkg::WSync: if (last) go(upd765_pkg::WMark);
      upd765_pkg::WMark:
        if (at_q.field == upd765_pkg::IndexField) write_gap_before(upd765_pkg::IdField);
        else begin
          ask(moves('0));
          go(upd765_pkg::WBody);
        end
      upd765_pkg::WBody: write_body(last);
      upd765_pkg::WCrc: if (last) end_written_field;
      default: at_d.bytes = 14'd1;
    endcase
  endtask

  // A gap byte pushes the CRC out to the disk. Format fills the rest of the track with them.
  task automatic write_cell(logic last);
    if (count_i == '0 && at_q.state == upd765_pkg::WTail && at_q.bytes != '0 &&
        (!is(upd765_pkg::Format) || at_d.holes != '0)) begin
      if (fault_i) flags_d.ec = 1'b1;
      if (fault_i || is(upd765_pkg::Format)) events_o.finish = 1'b1;
      else sector_ends = 1'b1;
    end else begin
      events_o.put_cell = 1'b1;
      if (count_i == '0) write_byte(last);
      check_overrun;
    end
  endtask

  // The way to the first field, and from one sector to the next.

  task automatic select(logic last);
    if (!last) count_byte;
    else if (!rdy_i) {flags_d.nr, events_o.finish} = '1;
    else if (protected_i && writes_i) {flags_d.nw, events_o.finish} = '1;
    else if (loaded_i) search = 1'b1;
    else begin
      events_o.load_head = 1'b1;
      go(upd765_pkg::Load);
    end
  endtask

  task automatic pass_index;
    if (is(upd765_pkg::Format)) begin
      events_o.clear_line = 1'b1;
      write_gap_before(upd765_pkg::IndexField);
    end else go(upd765_pkg::Hunt);
  endtask

  task automatic act(logic last);
    if (at_q.state == upd765_pkg::Select) select(last);
    else if (!rdy_i) {flags_d.ready_lost, flags_d.nr, events_o.finish} = '1;
    else if (at_q.state == upd765_pkg::Load) search = settled_i;
    else if (at_q.state == upd765_pkg::Index) begin
      if (at_d.holes != '0) pass_index;
    end else if (at_q.state < upd765_pkg::WGap) read(last);
    else begin
      events_o.talk = 1'b1;
      if (cell_wanted_i) write_cell(last);
    end
  endtask

  task automatic end_sector(logic hit);
    if (hit && !flags_q.overrun) {flags_d.sn, flags_d.sh} = {1'b0, !at_q.differs};
    if (hit || flags_q.overrun || (flags_q.cm && !sk_i && !is(upd765_pkg::ReadTrack)))
      events_o.finish = 1'b1;
    else events_o.next_sector = 1'b1;
  endtask

  task automatic next_sector;
    if (!final_sector_i) search = 1'b1;
    else {flags_d.en, events_o.finish} = {!port_i.tc && !scans_i, 1'b1};
  endtask

  // The page's routines, which many actions share. Each can only lead to one further down.
  task automatic follow_up;
    if (sector_ends) end_sector(scans_i && !at_q.scan_failed);
    if (events_o.next_sector) next_sector;
    if (search) begin
      at_d.field = upd765_pkg::IdField;
      {at_d.holes, at_d.id_seen} = '0;
      events_o.hunt = 1'b1;
    end
    if (events_o.hunt)
      go(at_q.state <= upd765_pkg::Load && whole_track_i ? upd765_pkg::Index : upd765_pkg::Hunt);
    if (events_o.finish) begin
      port_o.request = 1'b0;
      go(upd765_pkg::Off);
    end
  endtask

  always_comb begin
    at_d = at_q;
    flags_d = flags_q;
    port_o = port_i;
    events_o = '0;
    search = 1'b0;
    sector_ends = 1'b0;
    if (at_q.state != upd765_pkg::Off && ce_i) begin
      if (idx_i && !idx_seen_q && at_q.holes != GiveUp) at_d.holes = at_q.holes + 1'b1;
      events_o.index = 2'(at_q.bytes);
      act(at_q.bytes + 1'b1 == length(id_i[31:24]));
      follow_up;
    end
  end

  always_ff @(posedge clk_i)
    if (clear_i) begin
      at_q <= '0;
      flags_q <= '0;
      idx_seen_q <= 1'b0;
    end else if (ce_i) begin
      at_q <= at_d;
      flags_q <= flags_d;
      idx_seen_q <= idx_i;
      if (select_i) at_q.state <= upd765_pkg::Select;
      if (start_i) begin
        flags_q <= '0;
        flags_q.sn <= scans_i;
      end
    end

  assign flags_o = flags_q;
  assign state_o = at_q.state;
  assign field_o = at_q.field;

endmodule
