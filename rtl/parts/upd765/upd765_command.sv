// The uPD765A's command and result phases, and the commands that do not touch the disk.
module upd765_command (
    input  logic                 clk_i,
    input  logic                 reset_i,
    input  logic                 clear_i,  // either reset
    input  logic                 act_i,    // a CLK that the poller leaves free
    input  logic                 finish_i,
    input  logic                 rdy_i,
    input  logic                 wp_ts_i,
    input  logic                 flt_tr0_i,
    input  logic                 stepping_i,
    input  logic [11:0]          modes_i,
    input  logic [3:0]           ready_i,
    input  logic [31:0]          pcn_i,
    input  logic                 hd_i,
    input  logic [31:0]          id_i,     // C in the lowest byte, then H, R and N
    input  upd765_pkg::flags_t   flags_i,
    input  upd765_pkg::port_t    port_i,
    output upd765_pkg::port_t    port_o,
    output upd765_pkg::orders_t  orders_o,
    output upd765_pkg::phase_e   phase_o,
    output upd765_pkg::command_t command_o,
    output logic [3:0]           srt_o,
    output logic [3:0]           hut_o,
    output logic [6:0]           hlt_o,
    output logic                 nd_o
);

  // Positions in a command, and in a result.
  localparam logic [3:0] AtUnit = 4'd1, AtC = 4'd2, AtN = 4'd5;
  localparam logic [3:0] AtEot = 4'd6, AtGpl = 4'd7, AtDtl = 4'd8;
  localparam logic [3:0] AtSt0 = 4'd0, AtSt1 = 4'd1, AtSt2 = 4'd2, AtResultC = 4'd3;
  localparam logic [3:0] AtResultN = 4'd6, AtEnd = 4'd7;

  // ST0.
  localparam logic [7:0] Abnormal = 8'h40, Invalid = 8'h80, ReadyChanged = 8'hC0;
  localparam logic [7:0] SeekEnd = 8'h20, EquipmentCheck = 8'h10, NotReady = 8'h08;

  typedef struct packed {
    logic [3:0] srt, hut;
    logic [6:0] hlt;
    logic nd;
  } specify_t;

  upd765_pkg::phase_e phase_q, phase_d;
  upd765_pkg::command_t command_q, command_d;
  specify_t specify_q, specify_d;
  logic [3:0] position_q, position_d;
  logic acts;

  // Where a command's bytes end; 0 for a code that takes none.
  function automatic logic [3:0] last_position(logic [4:0] code);
    case (code)
      upd765_pkg::ReadId, upd765_pkg::SenseDrive, upd765_pkg::Recalibrate: last_position = AtUnit;
      upd765_pkg::Seek, upd765_pkg::Specify: last_position = AtC;
      upd765_pkg::ReadData, upd765_pkg::ReadDeleted, upd765_pkg::ReadTrack,
      upd765_pkg::WriteData, upd765_pkg::WriteDeleted, upd765_pkg::Format,
      upd765_pkg::ScanEqual, upd765_pkg::ScanLow, upd765_pkg::ScanHigh: last_position = AtDtl;
      default: last_position = '0;
    endcase
  endfunction

  function automatic logic [1:0] lowest(logic [2:0] units);
    lowest = units[0] ? 2'd0 : units[1] ? 2'd1 : units[2] ? 2'd2 : 2'd3;
  endfunction

  function automatic logic [7:0] interrupt_status(logic [1:0] unit);
    case (modes_i[3*unit+:3])
      upd765_pkg::Arrived: interrupt_status = SeekEnd;
      upd765_pkg::Lost: interrupt_status = Abnormal | SeekEnd | EquipmentCheck;
      upd765_pkg::NotReady: interrupt_status = Abnormal | SeekEnd | NotReady;
      default: interrupt_status = ready_i[unit] ? ReadyChanged : ReadyChanged | NotReady;
    endcase
    interrupt_status[1:0] = unit;
  endfunction

  function automatic logic [7:0] result_byte(logic [3:0] position);
    logic [7:0] st1;
    logic [1:0] index;
    st1 = {flags_i.en, 1'b0, flags_i.de, flags_i.overrun, 1'b0, flags_i.nd, flags_i.nw, flags_i.ma};
    index = 2'(position - AtResultC);
    case (position)
      AtSt0: result_byte = {
        flags_i.ready_lost, flags_i.ec || flags_i.nr || st1 != '0, 1'b0, flags_i.ec, flags_i.nr,
        hd_i, command_q.us
      };
      AtSt1: result_byte = st1;
      AtSt2: result_byte = {
        1'b0, flags_i.cm, flags_i.dd, flags_i.wc, flags_i.sh, flags_i.sn, flags_i.bc, flags_i.md
      };
      default: result_byte = id_i[8*index+:8];
    endcase
  endfunction

  task automatic answer(logic [7:0] value, logic [3:0] position);
    port_o.data = value;
    port_o.request = 1'b1;
    position_d = position;
    phase_d = upd765_pkg::Result;
  endtask

  task automatic go_idle;
    port_o.request = 1'b1;
    phase_d = upd765_pkg::Idle;
  endtask

  // The second result byte is the cylinder, which waits in N.
  task automatic sense_interrupt(logic [2:0] units);
    orders_o.sense = 1'b1;
    orders_o.unit = lowest(units);
    orders_o.store = 1'b1;
    orders_o.index = 2'(AtN - AtC);
    orders_o.value = pcn_i[8*lowest(units)+:8];
    answer(interrupt_status(lowest(units)), AtResultN);
  endtask

  task automatic take_opcode(logic [4:0] code);
    logic [3:0] ended, pending;
    ended = upd765_pkg::units_in(modes_i, upd765_pkg::Arrived, upd765_pkg::NotReady);
    pending = ended != '0 ? ended :
        upd765_pkg::units_in(modes_i, upd765_pkg::Changed, upd765_pkg::Changed);
    orders_o.opcode = 1'b1;
    {command_d.mt, command_d.mf, command_d.sk, command_d.code} = port_i.data;
    command_d.writes = code == upd765_pkg::WriteData || code == upd765_pkg::WriteDeleted ||
        code == upd765_pkg::Format;
    command_d.scans = code == upd765_pkg::ScanEqual || code == upd765_pkg::ScanLow ||
        code == upd765_pkg::ScanHigh;
    command_d.whole_track = code == upd765_pkg::ReadTrack || code == upd765_pkg::Format;
    if (code == upd765_pkg::SenseInterrupt && pending != '0) sense_interrupt(pending[2:0]);
    else if (last_position(code) == '0 || ended != '0) answer(Invalid, AtEnd);
    else begin
      position_d = AtUnit;
      port_o.request = 1'b1;
      phase_d = upd765_pkg::Command;
    end
  endtask

  task automatic store_parameter(logic [7:0] value);
    orders_o.value = value;
    if (command_q.code == upd765_pkg::Specify) begin
      if (position_q == AtUnit) {specify_d.srt, specify_d.hut} = value;
      else {specify_d.hlt, specify_d.nd} = value;
    end else
      case (position_q)
        AtUnit: {orders_o.store_hd, command_d.us} = {1'b1, value[1:0]};
        AtEot: command_d.eot = value;
        AtGpl: command_d.gpl = value;
        AtDtl: command_d.dtl = value;
        default: {orders_o.store, orders_o.index} = {1'b1, 2'(position_q - AtC)};
      endcase
  endtask

  task automatic start_command;
    orders_o.unit = command_d.us;
    orders_o.seek = command_q.code == upd765_pkg::Seek;
    orders_o.home = command_q.code == upd765_pkg::Recalibrate;
    case (command_q.code)
      upd765_pkg::Specify, upd765_pkg::Seek, upd765_pkg::Recalibrate: go_idle;
      upd765_pkg::SenseDrive: phase_d = upd765_pkg::SenseWait;
      default: begin
        orders_o.start = 1'b1;
        port_o.tc = 1'b0;
        phase_d = upd765_pkg::Wait;
      end
    endcase
  endtask

  task automatic take_parameter;
    store_parameter(port_i.data);
    if (position_q == last_position(command_q.code)) start_command;
    else begin
      // Format has no C, H or R.
      if (command_q.code == upd765_pkg::Format && position_q == AtUnit) position_d = AtN;
      else position_d = position_q + 1'b1;
      port_o.request = 1'b1;
    end
  endtask

  task automatic give_result;
    if (position_q == AtEnd) go_idle;
    else begin
      answer(result_byte(position_q), position_q + 1'b1);
      port_o.result_int = position_q == AtSt0;
    end
  endtask

  // The unit select and seek lines are shared, so a command waits until no step needs them.
  task automatic await_drives;
    if (!stepping_i &&
        upd765_pkg::units_in(modes_i, upd765_pkg::Seeking, upd765_pkg::Homing) == '0) begin
      orders_o.select = 1'b1;
      phase_d = upd765_pkg::Transfer;
    end
  endtask

  always_comb begin
    phase_d = phase_q;
    position_d = position_q;
    command_d = command_q;
    specify_d = specify_q;
    port_o = port_i;
    orders_o = '0;
    acts = 1'b0;
    if (!port_i.request) acts = act_i;
    if (acts)
      case (phase_q)
        upd765_pkg::Idle: take_opcode(port_i.data[4:0]);
        upd765_pkg::Command: take_parameter;
        upd765_pkg::Result: give_result;
        upd765_pkg::Wait: await_drives;
        upd765_pkg::SenseWait: if (!stepping_i) phase_d = upd765_pkg::SenseRw;
        // Two pins carry four of ST3's bits, by turns as RW/SEEK selects.
        upd765_pkg::SenseRw: begin
          port_o.data = {flt_tr0_i, wp_ts_i, 6'b0};
          phase_d = upd765_pkg::SenseSeek;
        end
        upd765_pkg::SenseSeek:
          answer(port_i.data | {2'b0, rdy_i, flt_tr0_i, wp_ts_i, hd_i, command_q.us}, AtEnd);
        default: ;
      endcase
  end

  always_ff @(posedge clk_i)
    if (clear_i) begin
      phase_q <= upd765_pkg::Idle;
      position_q <= '0;
      command_q <= '0;
      if (reset_i) specify_q <= '0;
    end else if (finish_i) begin
      phase_q <= upd765_pkg::Result;
      position_q <= AtSt0;
    end else if (acts) begin
      phase_q <= phase_d;
      position_q <= position_d;
      command_q <= command_d;
      specify_q <= specify_d;
    end

  assign phase_o = phase_q;
  assign command_o = command_q;
  assign {srt_o, hut_o, hlt_o, nd_o} = specify_q;

endmodule
