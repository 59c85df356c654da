// The 8086's registers, and the one transfer between them that a step can make.
module i8086_datapath (
    input  logic                    clk_i,
    input  logic                    reset_i,
    input  logic                    act_i,
    input  i8086_pkg::step_t        step_i,
    input  i8086_pkg::instruction_t instruction_i,
    input  logic                    count_down_i,
    input  logic [7:0]              queue_byte_i,
    input  logic [15:0]             ip_i,
    output logic                    jump_o,
    output logic [15:0]             left_o,
    output logic [15:0]             result_o,
    input  logic                    read_done_i,
    input  logic [15:0]             read_data_i,
    output logic [15:0]             mdr_o,
    input  logic [1:0]              segment_i,
    output logic [15:0]             segment_base_o,
    output logic [15:0]             cs_o,
    output logic [15:0]             flags_o,
    output logic                    next_if_o,
    output logic                    next_tf_o,
    output logic                    carry_o,     // these three are of the last ALU operation,
    output logic                    zero_o,      // whether or not it set the flags
    output logic                    negative_o,
    output logic                    cx_zero_o,
    output logic                    more_o       // the loop counter is not 0
);

  localparam logic [15:0] ResetCs = 16'hFFFF;
  localparam logic [15:0] FlagsStored = 16'h0FD5;
  localparam logic [15:0] FlagsFixed = 16'hF002;  // these read 1, and the rest 0

  // How instructions number the accumulator and its upper half: AL and AH, or AX and DX.
  localparam logic [2:0] NumberAcc = 3'd0, NumberDx = 3'd2, NumberAh = 3'd4;

  localparam int OutsideFile = 4;  // this bit of an operand's code is set from OpdMdr on

  // Which part of a register an operand is.
  typedef enum logic [1:0] {Whole, LowByte, HighByte} part_e;

  logic [15:0] file_q[16];
  logic [15:0] mdr_q, flags_q;
  logic [7:0] count_q;

  assign mdr_o = mdr_q;
  assign flags_o = flags_q;
  assign cs_o = file_q[4'(i8086_pkg::OpdCs)];
  assign segment_base_o = file_q[4'(i8086_pkg::OpdEs) | 4'(segment_i)];
  assign cx_zero_o = file_q[4'(i8086_pkg::OpdCx)] == '0;
  assign more_o = count_q != '0;

  // The other fields are for the sequencer and the bus unit.
  logic unused_fields;
  assign unused_fields = ^{step_i, instruction_i};

  // ---- Operands ----

  function automatic logic [6:0] general(logic [2:0] number);
    if (instruction_i.word) general = {Whole, 5'(number)};
    else general = {number[2] ? HighByte : LowByte, 5'(number[1:0])};
  endfunction

  function automatic logic [4:0] base(logic [2:0] rm);
    case (rm)
      i8086_pkg::RmBxSi, i8086_pkg::RmBxDi, i8086_pkg::RmBx: base = i8086_pkg::OpdBx;
      i8086_pkg::RmSi: base = i8086_pkg::OpdSi;
      i8086_pkg::RmDi: base = i8086_pkg::OpdDi;
      default: base = i8086_pkg::OpdBp;
    endcase
  endfunction

  // The part and the register that an operand stands for in this instruction.
  function automatic logic [6:0] resolve(logic [4:0] operand);
    case (operand)
      i8086_pkg::OpdReg: resolve = general(instruction_i.regn);
      i8086_pkg::OpdRm:
        resolve = instruction_i.mod == i8086_pkg::ModRegister ? general(instruction_i.rm) :
                                                                {Whole, i8086_pkg::OpdMdr};
      i8086_pkg::OpdAcc: resolve = general(NumberAcc);
      i8086_pkg::OpdHigh: resolve = general(instruction_i.word ? NumberDx : NumberAh);
      i8086_pkg::OpdSeg: resolve = {Whole, i8086_pkg::OpdEs | 5'(instruction_i.regn[1:0])};
      i8086_pkg::OpdBase: resolve = {Whole, base(instruction_i.rm)};
      i8086_pkg::OpdIndex:
        resolve = {Whole, instruction_i.rm[0] ? i8086_pkg::OpdDi : i8086_pkg::OpdSi};
      default: resolve = {Whole, operand};
    endcase
  endfunction

  function automatic logic [15:0] read(logic [4:0] operand);
    logic [1:0] part;
    logic [4:0] source;
    logic [15:0] whole;
    {part, source} = resolve(operand);
    whole = file_q[source[3:0]];
    if (!source[OutsideFile])
      read = part == Whole ? whole : {8'h00, part == HighByte ? whole[15:8] : whole[7:0]};
    else
      case (operand)
        i8086_pkg::OpdMdr, i8086_pkg::OpdRm: read = mdr_q;
        i8086_pkg::OpdFlags: read = flags_q;
        i8086_pkg::OpdIp: read = ip_i;
        i8086_pkg::OpdConstant: read = 16'($signed(step_i.constant));
        i8086_pkg::OpdQueue: read = 16'(queue_byte_i);
        i8086_pkg::OpdTopBit: read = instruction_i.word ? 16'd15 : 16'd7;
        i8086_pkg::OpdStride:
          if (flags_q[i8086_pkg::Df]) read = instruction_i.word ? -16'd2 : -16'd1;
          else read = instruction_i.word ? 16'd2 : 16'd1;
        default: read = '0;
      endcase
  endfunction

  // ---- The operation ----

  logic word;
  logic [1:0] dest_part;
  logic [4:0] op, dest;
  logic [15:0] right, bitwise, alu_flags_in, alu_flags;

  always_comb begin
    {word, dest_part, op, left_o, right, alu_flags_in} = 'x;
    dest = i8086_pkg::OpdZero;
    if (act_i) begin
      left_o = read(step_i.left);
      right = read(step_i.right);
      op = step_i.op == i8086_pkg::OpForm ? instruction_i.op : step_i.op;
      word = instruction_i.word || step_i.mode == i8086_pkg::ModePlain;
      // An operation that leaves the flags alone takes its carry from the previous one.
      alu_flags_in = flags_q;
      if (step_i.mode != i8086_pkg::ModeFlags) alu_flags_in[i8086_pkg::Cf] = carry_o;
      {dest_part, dest} = resolve(i8086_pkg::discards(op) ? i8086_pkg::OpdZero : step_i.dest);
    end
  end

  i8086_alu u_alu (
      .en_i(act_i), .op_i(op), .word_i(word), .left_i(left_o), .right_i(right),
      .al_i(file_q[4'(i8086_pkg::OpdAx)][7:0]), .flags_i(alu_flags_in),
      .result_o, .bitwise_o(bitwise), .flags_o(alu_flags)
  );

  assign jump_o = dest == i8086_pkg::OpdIp;
  // These decide on an interrupt in the same clock, so they keep clear of the adder.
  assign next_if_o = dest == i8086_pkg::OpdFlags ? bitwise[i8086_pkg::If] : flags_q[i8086_pkg::If];
  assign next_tf_o = dest == i8086_pkg::OpdFlags ? bitwise[i8086_pkg::Tf] : flags_q[i8086_pkg::Tf];

  always_ff @(posedge clk_i) begin
    if (read_done_i) mdr_q <= read_data_i;
    else if (act_i) begin
      if (!dest[OutsideFile]) begin
        if (dest_part != HighByte) file_q[dest[3:0]][7:0] <= result_o[7:0];
        if (dest_part != LowByte)
          file_q[dest[3:0]][15:8] <= dest_part == HighByte ? result_o[7:0] : result_o[15:8];
      end
      if (op == i8086_pkg::OpExchange) file_q[4'(i8086_pkg::OpdTa)] <= left_o;
      if (dest == i8086_pkg::OpdMdr) mdr_q <= result_o;
      if (count_down_i) count_q <= count_q - 1'b1;
      if (dest == i8086_pkg::OpdCount) count_q <= result_o[7:0];

      if (step_i.mode != i8086_pkg::ModePlain) begin
        carry_o <= alu_flags[i8086_pkg::Cf];
        zero_o <= result_o == '0;
        negative_o <= word ? result_o[15] : result_o[7];
      end
      if (dest == i8086_pkg::OpdFlags) flags_q <= bitwise & FlagsStored | FlagsFixed;
      else if (step_i.mode == i8086_pkg::ModeFlags) flags_q <= alu_flags;
      else if (step_i.mode == i8086_pkg::ModeCf) flags_q[i8086_pkg::Cf] <= alu_flags[i8086_pkg::Cf];
    end
    if (reset_i) begin
      for (int n = 0; n < 16; n++) file_q[n] <= '0;
      file_q[4'(i8086_pkg::OpdCs)] <= ResetCs;
      {mdr_q, count_q, carry_o, zero_o, negative_o} <= '0;
      flags_q <= FlagsFixed;
    end
  end

endmodule
