// Written by `make microcode` from rtl/parts/i8086/microcode/. Do not edit.
module i8086_forms (
    input  logic             en_i,  // without it, the form is undefined
    input  logic [7:0]       opcode_i,
    input  logic [2:0]       regn_i,
    output logic [8:0]       ea_direct_o,
    output logic [8:0]       ea_single_o,
    output logic [8:0]       ea_pair_o,
    output logic [8:0]       ea_slow_pair_o,
    output logic [8:0]       reset_o,
    output logic [8:0]       nmi_o,
    output logic [8:0]       intr_o,
    output logic [8:0]       trap_o,
    output i8086_pkg::form_t form_o
);

  assign ea_direct_o = 0;
  assign ea_single_o = 5;
  assign ea_pair_o = 4;
  assign ea_slow_pair_o = 3;
  assign reset_o = 311;
  assign nmi_o = 297;
  assign intr_o = 298;
  assign trap_o = 296;

  always_comb begin
    form_o = 'x;
    if (en_i)
      case (opcode_i)
        8'h00: form_o = 23'h110180;  // alu_to_rm
        8'h01: form_o = 23'h1101B0;  // alu_to_rm
        8'h02: form_o = 23'h10C180;  // alu_to_reg
        8'h03: form_o = 23'h10C1B0;  // alu_to_reg
        8'h04: form_o = 23'h118000;  // alu_acc_imm
        8'h05: form_o = 23'h118030;  // alu_acc_imm
        8'h06: form_o = 23'h0DB230;  // push_seg
        8'h07: form_o = 23'h0F3232;  // pop_seg
        8'h08: form_o = 23'h110380;  // alu_to_rm
        8'h09: form_o = 23'h1103B0;  // alu_to_rm
        8'h0A: form_o = 23'h10C380;  // alu_to_reg
        8'h0B: form_o = 23'h10C3B0;  // alu_to_reg
        8'h0C: form_o = 23'h118200;  // alu_acc_imm
        8'h0D: form_o = 23'h118230;  // alu_acc_imm
        8'h0E: form_o = 23'h0DB230;  // push_seg
        8'h0F: form_o = 23'h0F3232;  // pop_seg
        8'h10: form_o = 23'h110580;  // alu_to_rm
        8'h11: form_o = 23'h1105B0;  // alu_to_rm
        8'h12: form_o = 23'h10C580;  // alu_to_reg
        8'h13: form_o = 23'h10C5B0;  // alu_to_reg
        8'h14: form_o = 23'h118400;  // alu_acc_imm
        8'h15: form_o = 23'h118430;  // alu_acc_imm
        8'h16: form_o = 23'h0DB230;  // push_seg
        8'h17: form_o = 23'h0F3232;  // pop_seg
        8'h18: form_o = 23'h110780;  // alu_to_rm
        8'h19: form_o = 23'h1107B0;  // alu_to_rm
        8'h1A: form_o = 23'h10C780;  // alu_to_reg
        8'h1B: form_o = 23'h10C7B0;  // alu_to_reg
        8'h1C: form_o = 23'h118600;  // alu_acc_imm
        8'h1D: form_o = 23'h118630;  // alu_acc_imm
        8'h1E: form_o = 23'h0DB230;  // push_seg
        8'h1F: form_o = 23'h0F3232;  // pop_seg
        8'h20: form_o = 23'h110980;  // alu_to_rm
        8'h21: form_o = 23'h1109B0;  // alu_to_rm
        8'h22: form_o = 23'h10C980;  // alu_to_reg
        8'h23: form_o = 23'h10C9B0;  // alu_to_reg
        8'h24: form_o = 23'h118800;  // alu_acc_imm
        8'h25: form_o = 23'h118830;  // alu_acc_imm
        8'h26: form_o = 23'h183236;  // done
        8'h27: form_o = 23'h162800;  // decimal_adjust
        8'h28: form_o = 23'h110B80;  // alu_to_rm
        8'h29: form_o = 23'h110BB0;  // alu_to_rm
        8'h2A: form_o = 23'h10CB80;  // alu_to_reg
        8'h2B: form_o = 23'h10CBB0;  // alu_to_reg
        8'h2C: form_o = 23'h118A00;  // alu_acc_imm
        8'h2D: form_o = 23'h118A30;  // alu_acc_imm
        8'h2E: form_o = 23'h183236;  // done
        8'h2F: form_o = 23'h162A00;  // decimal_adjust
        8'h30: form_o = 23'h110D80;  // alu_to_rm
        8'h31: form_o = 23'h110DB0;  // alu_to_rm
        8'h32: form_o = 23'h10CD80;  // alu_to_reg
        8'h33: form_o = 23'h10CDB0;  // alu_to_reg
        8'h34: form_o = 23'h118C00;  // alu_acc_imm
        8'h35: form_o = 23'h118C30;  // alu_acc_imm
        8'h36: form_o = 23'h183236;  // done
        8'h37: form_o = 23'h167200;  // aaa
        8'h38: form_o = 23'h110F80;  // alu_to_rm
        8'h39: form_o = 23'h110FB0;  // alu_to_rm
        8'h3A: form_o = 23'h10CF80;  // alu_to_reg
        8'h3B: form_o = 23'h10CFB0;  // alu_to_reg
        8'h3C: form_o = 23'h118E00;  // alu_acc_imm
        8'h3D: form_o = 23'h118E30;  // alu_acc_imm
        8'h3E: form_o = 23'h183236;  // done
        8'h3F: form_o = 23'h173200;  // aas
        8'h40: form_o = 23'h146030;  // unary
        8'h41: form_o = 23'h146030;  // unary
        8'h42: form_o = 23'h146030;  // unary
        8'h43: form_o = 23'h146030;  // unary
        8'h44: form_o = 23'h146030;  // unary
        8'h45: form_o = 23'h146030;  // unary
        8'h46: form_o = 23'h146030;  // unary
        8'h47: form_o = 23'h146030;  // unary
        8'h48: form_o = 23'h146230;  // unary
        8'h49: form_o = 23'h146230;  // unary
        8'h4A: form_o = 23'h146230;  // unary
        8'h4B: form_o = 23'h146230;  // unary
        8'h4C: form_o = 23'h146230;  // unary
        8'h4D: form_o = 23'h146230;  // unary
        8'h4E: form_o = 23'h146230;  // unary
        8'h4F: form_o = 23'h146230;  // unary
        8'h50: form_o = 23'h0D3230;  // push_rm
        8'h51: form_o = 23'h0D3230;  // push_rm
        8'h52: form_o = 23'h0D3230;  // push_rm
        8'h53: form_o = 23'h0D3230;  // push_rm
        8'h54: form_o = 23'h0D3230;  // push_rm
        8'h55: form_o = 23'h0D3230;  // push_rm
        8'h56: form_o = 23'h0D3230;  // push_rm
        8'h57: form_o = 23'h0D3230;  // push_rm
        8'h58: form_o = 23'h0EB230;  // pop_reg
        8'h59: form_o = 23'h0EB230;  // pop_reg
        8'h5A: form_o = 23'h0EB230;  // pop_reg
        8'h5B: form_o = 23'h0EB230;  // pop_reg
        8'h5C: form_o = 23'h0EB230;  // pop_reg
        8'h5D: form_o = 23'h0EB230;  // pop_reg
        8'h5E: form_o = 23'h0EB230;  // pop_reg
        8'h5F: form_o = 23'h0EB230;  // pop_reg
        8'h60: form_o = 23'h377230;  // jcc
        8'h61: form_o = 23'h377230;  // jcc
        8'h62: form_o = 23'h377230;  // jcc
        8'h63: form_o = 23'h377230;  // jcc
        8'h64: form_o = 23'h377230;  // jcc
        8'h65: form_o = 23'h377230;  // jcc
        8'h66: form_o = 23'h377230;  // jcc
        8'h67: form_o = 23'h377230;  // jcc
        8'h68: form_o = 23'h377230;  // jcc
        8'h69: form_o = 23'h377230;  // jcc
        8'h6A: form_o = 23'h377230;  // jcc
        8'h6B: form_o = 23'h377230;  // jcc
        8'h6C: form_o = 23'h377230;  // jcc
        8'h6D: form_o = 23'h377230;  // jcc
        8'h6E: form_o = 23'h377230;  // jcc
        8'h6F: form_o = 23'h377230;  // jcc
        8'h70: form_o = 23'h377230;  // jcc
        8'h71: form_o = 23'h377230;  // jcc
        8'h72: form_o = 23'h377230;  // jcc
        8'h73: form_o = 23'h377230;  // jcc
        8'h74: form_o = 23'h377230;  // jcc
        8'h75: form_o = 23'h377230;  // jcc
        8'h76: form_o = 23'h377230;  // jcc
        8'h77: form_o = 23'h377230;  // jcc
        8'h78: form_o = 23'h377230;  // jcc
        8'h79: form_o = 23'h377230;  // jcc
        8'h7A: form_o = 23'h377230;  // jcc
        8'h7B: form_o = 23'h377230;  // jcc
        8'h7C: form_o = 23'h377230;  // jcc
        8'h7D: form_o = 23'h377230;  // jcc
        8'h7E: form_o = 23'h377230;  // jcc
        8'h7F: form_o = 23'h377230;  // jcc
        8'h80:
          case (regn_i)
            3'd0: form_o = 23'h124180;  // alu_imm
            3'd1: form_o = 23'h124380;  // alu_imm
            3'd2: form_o = 23'h124580;  // alu_imm
            3'd3: form_o = 23'h124780;  // alu_imm
            3'd4: form_o = 23'h124980;  // alu_imm
            3'd5: form_o = 23'h124B80;  // alu_imm
            3'd6: form_o = 23'h124D80;  // alu_imm
            3'd7: form_o = 23'h134F80;  // compare_imm
          endcase
        8'h81:
          case (regn_i)
            3'd0: form_o = 23'h1241B0;  // alu_imm
            3'd1: form_o = 23'h1243B0;  // alu_imm
            3'd2: form_o = 23'h1245B0;  // alu_imm
            3'd3: form_o = 23'h1247B0;  // alu_imm
            3'd4: form_o = 23'h1249B0;  // alu_imm
            3'd5: form_o = 23'h124BB0;  // alu_imm
            3'd6: form_o = 23'h124DB0;  // alu_imm
            3'd7: form_o = 23'h134FB0;  // compare_imm
          endcase
        8'h82:
          case (regn_i)
            3'd0: form_o = 23'h124180;  // alu_imm
            3'd1: form_o = 23'h124380;  // alu_imm
            3'd2: form_o = 23'h124580;  // alu_imm
            3'd3: form_o = 23'h124780;  // alu_imm
            3'd4: form_o = 23'h124980;  // alu_imm
            3'd5: form_o = 23'h124B80;  // alu_imm
            3'd6: form_o = 23'h124D80;  // alu_imm
            3'd7: form_o = 23'h134F80;  // compare_imm
          endcase
        8'h83:
          case (regn_i)
            3'd0: form_o = 23'h1241A0;  // alu_imm
            3'd1: form_o = 23'h1243A0;  // alu_imm
            3'd2: form_o = 23'h1245A0;  // alu_imm
            3'd3: form_o = 23'h1247A0;  // alu_imm
            3'd4: form_o = 23'h1249A0;  // alu_imm
            3'd5: form_o = 23'h124BA0;  // alu_imm
            3'd6: form_o = 23'h124DA0;  // alu_imm
            3'd7: form_o = 23'h134FA0;  // compare_imm
          endcase
        8'h84: form_o = 23'h113180;  // alu_to_rm
        8'h85: form_o = 23'h1131B0;  // alu_to_rm
        8'h86: form_o = 23'h0AF380;  // xchg
        8'h87: form_o = 23'h0AF3B0;  // xchg
        8'h88: form_o = 23'h03F300;  // mov_from_reg
        8'h89: form_o = 23'h03F330;  // mov_from_reg
        8'h8A: form_o = 23'h037380;  // mov_to_reg
        8'h8B: form_o = 23'h0373B0;  // mov_to_reg
        8'h8C: form_o = 23'h047330;  // mov_from_seg
        8'h8D: form_o = 23'h083330;  // lea
        8'h8E: form_o = 23'h03B3B2;  // mov_to_seg
        8'h8F: form_o = 23'h103330;  // pop_rm
        8'h90: form_o = 23'h0A7230;  // xchg_acc
        8'h91: form_o = 23'h0A7230;  // xchg_acc
        8'h92: form_o = 23'h0A7230;  // xchg_acc
        8'h93: form_o = 23'h0A7230;  // xchg_acc
        8'h94: form_o = 23'h0A7230;  // xchg_acc
        8'h95: form_o = 23'h0A7230;  // xchg_acc
        8'h96: form_o = 23'h0A7230;  // xchg_acc
        8'h97: form_o = 23'h0A7230;  // xchg_acc
        8'h98: form_o = 23'h187230;  // cbw
        8'h99: form_o = 23'h18B230;  // cwd
        8'h9A: form_o = 23'h3FF230;  // call_far
        8'h9B: form_o = 23'h4EF230;  // wait
        8'h9C: form_o = 23'h0DF230;  // pushf
        8'h9D: form_o = 23'h0FB230;  // popf
        8'h9E: form_o = 23'h1A7200;  // sahf
        8'h9F: form_o = 23'h1A3200;  // lahf
        8'hA0: form_o = 23'h05F200;  // load_acc
        8'hA1: form_o = 23'h05F230;  // load_acc
        8'hA2: form_o = 23'h06F200;  // store_acc
        8'hA3: form_o = 23'h06F230;  // store_acc
        8'hA4: form_o = 23'h303200;  // movs
        8'hA5: form_o = 23'h303230;  // movs
        8'hA6: form_o = 23'h33B200;  // cmps
        8'hA7: form_o = 23'h33B230;  // cmps
        8'hA8: form_o = 23'h11B000;  // alu_acc_imm
        8'hA9: form_o = 23'h11B030;  // alu_acc_imm
        8'hAA: form_o = 23'h30F200;  // stos
        8'hAB: form_o = 23'h30F230;  // stos
        8'hAC: form_o = 23'h31F200;  // lods
        8'hAD: form_o = 23'h31F230;  // lods
        8'hAE: form_o = 23'h333200;  // scas
        8'hAF: form_o = 23'h333230;  // scas
        8'hB0: form_o = 23'h04F200;  // mov_imm
        8'hB1: form_o = 23'h04F200;  // mov_imm
        8'hB2: form_o = 23'h04F200;  // mov_imm
        8'hB3: form_o = 23'h04F200;  // mov_imm
        8'hB4: form_o = 23'h04F200;  // mov_imm
        8'hB5: form_o = 23'h04F200;  // mov_imm
        8'hB6: form_o = 23'h04F200;  // mov_imm
        8'hB7: form_o = 23'h04F200;  // mov_imm
        8'hB8: form_o = 23'h04F230;  // mov_imm
        8'hB9: form_o = 23'h04F230;  // mov_imm
        8'hBA: form_o = 23'h04F230;  // mov_imm
        8'hBB: form_o = 23'h04F230;  // mov_imm
        8'hBC: form_o = 23'h04F230;  // mov_imm
        8'hBD: form_o = 23'h04F230;  // mov_imm
        8'hBE: form_o = 23'h04F230;  // mov_imm
        8'hBF: form_o = 23'h04F230;  // mov_imm
        8'hC0: form_o = 23'h43F230;  // ret_imm
        8'hC1: form_o = 23'h433230;  // ret
        8'hC2: form_o = 23'h43F230;  // ret_imm
        8'hC3: form_o = 23'h433230;  // ret
        8'hC4: form_o = 23'h0873B0;  // les
        8'hC5: form_o = 23'h0973B0;  // lds
        8'hC6: form_o = 23'h04F300;  // mov_imm
        8'hC7: form_o = 23'h04F330;  // mov_imm
        8'hC8: form_o = 23'h45B230;  // retf_imm
        8'hC9: form_o = 23'h453230;  // retf
        8'hCA: form_o = 23'h45B230;  // retf_imm
        8'hCB: form_o = 23'h453230;  // retf
        8'hCC: form_o = 23'h48B230;  // int3
        8'hCD: form_o = 23'h49B230;  // int_imm
        8'hCE: form_o = 23'h48F230;  // into
        8'hCF: form_o = 23'h473230;  // iret
        8'hD0:
          case (regn_i)
            3'd0: form_o = 23'h145180;  // unary
            3'd1: form_o = 23'h145380;  // unary
            3'd2: form_o = 23'h145580;  // unary
            3'd3: form_o = 23'h145780;  // unary
            3'd4: form_o = 23'h145980;  // unary
            3'd5: form_o = 23'h145B80;  // unary
            3'd6: form_o = 23'h145D80;  // unary
            3'd7: form_o = 23'h145F80;  // unary
          endcase
        8'hD1:
          case (regn_i)
            3'd0: form_o = 23'h1451B0;  // unary
            3'd1: form_o = 23'h1453B0;  // unary
            3'd2: form_o = 23'h1455B0;  // unary
            3'd3: form_o = 23'h1457B0;  // unary
            3'd4: form_o = 23'h1459B0;  // unary
            3'd5: form_o = 23'h145BB0;  // unary
            3'd6: form_o = 23'h145DB0;  // unary
            3'd7: form_o = 23'h145FB0;  // unary
          endcase
        8'hD2:
          case (regn_i)
            3'd0: form_o = 23'h14D180;  // shift_by_cl
            3'd1: form_o = 23'h14D380;  // shift_by_cl
            3'd2: form_o = 23'h14D580;  // shift_by_cl
            3'd3: form_o = 23'h14D780;  // shift_by_cl
            3'd4: form_o = 23'h14D980;  // shift_by_cl
            3'd5: form_o = 23'h14DB80;  // shift_by_cl
            3'd6: form_o = 23'h14DD80;  // shift_by_cl
            3'd7: form_o = 23'h14DF80;  // shift_by_cl
          endcase
        8'hD3:
          case (regn_i)
            3'd0: form_o = 23'h14D1B0;  // shift_by_cl
            3'd1: form_o = 23'h14D3B0;  // shift_by_cl
            3'd2: form_o = 23'h14D5B0;  // shift_by_cl
            3'd3: form_o = 23'h14D7B0;  // shift_by_cl
            3'd4: form_o = 23'h14D9B0;  // shift_by_cl
            3'd5: form_o = 23'h14DBB0;  // shift_by_cl
            3'd6: form_o = 23'h14DDB0;  // shift_by_cl
            3'd7: form_o = 23'h14DFB0;  // shift_by_cl
          endcase
        8'hD4: form_o = 23'h2A7200;  // aam
        8'hD5: form_o = 23'h20F200;  // aad
        8'hD6: form_o = 23'h197200;  // salc
        8'hD7: form_o = 23'h07B200;  // xlat
        8'hD8: form_o = 23'h1833B0;  // done
        8'hD9: form_o = 23'h1833B0;  // done
        8'hDA: form_o = 23'h1833B0;  // done
        8'hDB: form_o = 23'h1833B0;  // done
        8'hDC: form_o = 23'h1833B0;  // done
        8'hDD: form_o = 23'h1833B0;  // done
        8'hDE: form_o = 23'h1833B0;  // done
        8'hDF: form_o = 23'h1833B0;  // done
        8'hE0: form_o = 23'h38B230;  // loopz
        8'hE1: form_o = 23'h38B230;  // loopz
        8'hE2: form_o = 23'h37F230;  // loop
        8'hE3: form_o = 23'h39B230;  // jcxz
        8'hE4: form_o = 23'h0BB200;  // in_imm
        8'hE5: form_o = 23'h0BB230;  // in_imm
        8'hE6: form_o = 23'h0C7200;  // out_imm
        8'hE7: form_o = 23'h0C7230;  // out_imm
        8'hE8: form_o = 23'h3DB230;  // call_relative
        8'hE9: form_o = 23'h367230;  // jmp_relative
        8'hEA: form_o = 23'h3AB230;  // jmp_far
        8'hEB: form_o = 23'h367220;  // jmp_relative
        8'hEC: form_o = 23'h0C3200;  // in_dx
        8'hED: form_o = 23'h0C3230;  // in_dx
        8'hEE: form_o = 23'h0CF200;  // out_dx
        8'hEF: form_o = 23'h0CF230;  // out_dx
        8'hF0: form_o = 23'h18323E;  // done
        8'hF1: form_o = 23'h18323E;  // done
        8'hF2: form_o = 23'h18323A;  // done
        8'hF3: form_o = 23'h18323A;  // done
        8'hF4: form_o = 23'h4E3230;  // hlt
        8'hF5: form_o = 23'h1AF230;  // cmc
        8'hF6:
          case (regn_i)
            3'd0: form_o = 23'h1371C0;  // compare_imm
            3'd1: form_o = 23'h1371C0;  // compare_imm
            3'd2: form_o = 23'h1465C0;  // unary
            3'd3: form_o = 23'h1467C0;  // unary
            3'd4: form_o = 23'h1CB3C0;  // mul
            3'd5: form_o = 23'h1D33C0;  // imul
            3'd6: form_o = 23'h25B3C0;  // div
            3'd7: form_o = 23'h26F3C0;  // idiv
          endcase
        8'hF7:
          case (regn_i)
            3'd0: form_o = 23'h1371F0;  // compare_imm
            3'd1: form_o = 23'h1371F0;  // compare_imm
            3'd2: form_o = 23'h1465F0;  // unary
            3'd3: form_o = 23'h1467F0;  // unary
            3'd4: form_o = 23'h1CB3F0;  // mul
            3'd5: form_o = 23'h1D33F0;  // imul
            3'd6: form_o = 23'h25B3F0;  // div
            3'd7: form_o = 23'h26F3F0;  // idiv
          endcase
        8'hF8: form_o = 23'h1B3230;  // clc
        8'hF9: form_o = 23'h1B7230;  // stc
        8'hFA: form_o = 23'h1BB230;  // cli
        8'hFB: form_o = 23'h1BF231;  // sti
        8'hFC: form_o = 23'h1C3230;  // cld
        8'hFD: form_o = 23'h1C7230;  // std
        8'hFE:
          case (regn_i)
            3'd0: form_o = 23'h1461C0;  // unary
            3'd1: form_o = 23'h1463C0;  // unary
            3'd2: form_o = 23'h3EB3C0;  // call_rm
            3'd3: form_o = 23'h3F33C0;  // call_far_rm
            3'd4: form_o = 23'h3A33C0;  // jmp_rm
            3'd5: form_o = 23'h3C73C0;  // jmp_far_rm
            3'd6: form_o = 23'h0D33C0;  // push_rm
            3'd7: form_o = 23'h0D33C0;  // push_rm
          endcase
        8'hFF:
          case (regn_i)
            3'd0: form_o = 23'h1461F0;  // unary
            3'd1: form_o = 23'h1463F0;  // unary
            3'd2: form_o = 23'h3EB3F0;  // call_rm
            3'd3: form_o = 23'h3F33F0;  // call_far_rm
            3'd4: form_o = 23'h3A33F0;  // jmp_rm
            3'd5: form_o = 23'h3C73F0;  // jmp_far_rm
            3'd6: form_o = 23'h0D33F0;  // push_rm
            3'd7: form_o = 23'h0D33F0;  // push_rm
          endcase
      endcase
  end

endmodule
