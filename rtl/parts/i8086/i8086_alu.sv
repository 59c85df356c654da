// The 8086's ALU, with the flags that Intel leaves undefined set as the real chip sets them.
module i8086_alu (
    input  logic        en_i,      // without it, the outputs are undefined
    input  logic [4:0]  op_i,
    input  logic        word_i,
    input  logic [15:0] left_i,
    input  logic [15:0] right_i,
    input  logic [7:0]  al_i,      // the left operand of a decimal correction, but sooner
    input  logic [15:0] flags_i,   // CF is the carry that goes in
    output logic [15:0] result_o,  // the high half of a byte result is 0
    output logic [15:0] bitwise_o, // the result of a move, AND, OR or XOR, but sooner
    output logic [15:0] flags_o
);

  function automatic logic [15:0] sized(logic [15:0] value);
    sized = {word_i ? value[15:8] : 8'h00, value[7:0]};
  endfunction

  function automatic logic sign(logic [15:0] value);
    sign = value[word_i ? 15 : 7];
  endfunction

  // ---- One adder serves arithmetic, left shifts and decimal corrections ----

  logic packed_digits, fix_low, fix_high, subtract, carry_in;
  logic [15:0] augend, addend;
  logic [16:0] sum, carries;

  always_comb begin
    {packed_digits, fix_low, fix_high, subtract, carry_in, augend, addend} = 'x;
    {sum, carries} = 'x;
    if (en_i) begin
      packed_digits = op_i == i8086_pkg::OpDaa || op_i == i8086_pkg::OpDas;
      fix_low = al_i[3:0] > 4'd9 || flags_i[i8086_pkg::Af];
      fix_high = packed_digits && (flags_i[i8086_pkg::Cf] ||
                                   al_i > (flags_i[i8086_pkg::Af] ? 8'h9F : 8'h99));
      augend = op_i == i8086_pkg::OpNeg ? '0 : sized(left_i);
      case (op_i)
        i8086_pkg::OpInc, i8086_pkg::OpDec: addend = 16'd1;
        i8086_pkg::OpNeg, i8086_pkg::OpRol, i8086_pkg::OpRcl, i8086_pkg::OpShl:
          addend = sized(left_i);
        i8086_pkg::OpDaa, i8086_pkg::OpDas, i8086_pkg::OpAaa, i8086_pkg::OpAas:
          addend = {8'h00, fix_high ? 4'd6 : 4'd0, fix_low ? 4'd6 : 4'd0};
        default: addend = sized(right_i);
      endcase
      case (op_i)
        i8086_pkg::OpSub, i8086_pkg::OpSbb, i8086_pkg::OpCmp, i8086_pkg::OpDec, i8086_pkg::OpNeg,
        i8086_pkg::OpDas, i8086_pkg::OpAas: subtract = 1'b1;
        default: subtract = 1'b0;
      endcase
      case (op_i)
        i8086_pkg::OpAdc, i8086_pkg::OpSbb, i8086_pkg::OpRcl: carry_in = flags_i[i8086_pkg::Cf];
        i8086_pkg::OpRol: carry_in = sign(left_i);
        default: carry_in = 1'b0;
      endcase
      sum = 17'(augend) + (17'(addend) ^ {17{subtract}}) + 17'(carry_in != subtract);
      carries = sum ^ 17'(augend) ^ 17'(addend);  // the carry or borrow into each bit
    end
  end

  // ---- The result ----

  logic fill, carry, half_carry, overflow;
  logic [15:0] value;

  always_comb begin
    {fill, carry, half_carry, overflow, value, result_o, bitwise_o, flags_o} = 'x;
    if (en_i) begin
      {fill, carry, half_carry, overflow} = '0;
      case (op_i)
        i8086_pkg::OpAnd, i8086_pkg::OpTest: bitwise_o = left_i & right_i;
        i8086_pkg::OpOr: bitwise_o = left_i | right_i;
        i8086_pkg::OpXor: bitwise_o = left_i ^ right_i;
        default: bitwise_o = right_i;
      endcase
      case (op_i)
        i8086_pkg::OpMove, i8086_pkg::OpExchange, i8086_pkg::OpAnd, i8086_pkg::OpTest,
        i8086_pkg::OpOr, i8086_pkg::OpXor: value = bitwise_o;
        i8086_pkg::OpJoin: value = {right_i[7:0], left_i[7:0]};
        i8086_pkg::OpWiden: value = {{8{left_i[7]}}, left_i[7:0]};
        i8086_pkg::OpNot: value = ~left_i;
        i8086_pkg::OpOnes: value = '1;
        i8086_pkg::OpRor, i8086_pkg::OpRcr, i8086_pkg::OpShr, i8086_pkg::OpSar: begin
          fill = op_i == i8086_pkg::OpRor ? left_i[0] :
                 op_i == i8086_pkg::OpRcr ? flags_i[i8086_pkg::Cf] :
                 op_i == i8086_pkg::OpSar && sign(left_i);
          value = {fill, left_i[15:9], word_i ? left_i[8] : fill, left_i[7:1]};
          carry = left_i[0];
          overflow = fill != sign(left_i);
        end
        default: begin
          value = sum[15:0];
          carry = word_i ? carries[16] : carries[8];
          half_carry = carries[4];
          overflow = carry != sign(carries[15:0]);
        end
      endcase
      result_o = sized(value);

      flags_o = flags_i;
      flags_o[i8086_pkg::Cf] = carry;
      flags_o[i8086_pkg::Of] = overflow;
      flags_o[i8086_pkg::Af] = half_carry;
      flags_o[i8086_pkg::Sf] = sign(result_o);
      flags_o[i8086_pkg::Zf] = result_o == '0;
      flags_o[i8086_pkg::Pf] = ~^result_o[7:0];
      case (op_i)
        i8086_pkg::OpNot: flags_o = flags_i;
        i8086_pkg::OpInc, i8086_pkg::OpDec: flags_o[i8086_pkg::Cf] = flags_i[i8086_pkg::Cf];
        i8086_pkg::OpRol, i8086_pkg::OpRor, i8086_pkg::OpRcl, i8086_pkg::OpRcr:
          flags_o[i8086_pkg::Sf:i8086_pkg::Pf] = flags_i[i8086_pkg::Sf:i8086_pkg::Pf];
        i8086_pkg::OpDaa, i8086_pkg::OpDas, i8086_pkg::OpAaa, i8086_pkg::OpAas: begin
          flags_o[i8086_pkg::Af] = fix_low;
          flags_o[i8086_pkg::Cf] = packed_digits ? fix_high : fix_low;
          if (!packed_digits) result_o[7:4] = '0;
        end
        default: ;
      endcase
    end
  end

endmodule
