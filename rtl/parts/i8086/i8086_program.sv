// Written by `make microcode` from rtl/parts/i8086/microcode/. Do not edit.
module i8086_program (
    input  logic             clk_i,
    input  logic             en_i,
    input  logic [8:0]       address_i,
    output i8086_pkg::step_t step_o
);

  always_ff @(posedge clk_i)
    if (en_i)
      case (address_i)
        0: step_o <= 62'h0BF252C000000000;  // ea_direct: 2 mar = queue
        1: step_o <= 62'h03F43EC000000000;  // mar = join(mar, queue)
        2: step_o <= 62'h053252800001000A;  // goto ea_ready
        3: step_o <= 62'h1BF253A000010006;  // ea_slow_pair: 4 mar = index; goto ea_base
        4: step_o <= 62'h13F253A000010006;  // ea_pair: 3 mar = index; goto ea_base
        5: step_o <= 62'h03F252A000000000;  // ea_single: mar = 0
        6: step_o <= 62'h0BC03F800001120A;  // ea_base: 2 mar = mar + base; goto ea_ready unless dis
        7: step_o <= 62'h03765A8000000000;  // tb = widen(queue)
        8: step_o <= 62'h037436C000009400;  // tb = join(tb, queue); only if long_displacement
        9: step_o <= 62'h0BC03DA000000000;  // 2 mar = mar + tb
        10: step_o <= 62'h05323E8000808800;  // ea_ready: read data:mar; only if loads
        11: step_o <= 62'h0532528000020A00;  // return unless loads
        12: step_o <= 62'h0532528000020000;  // return
        13: step_o <= 62'h05F2530000028000;  // mov_to_reg: reg = rm; end
        14: step_o <= 62'h0672530000028000;  // mov_to_seg: seg = rm; end
        15: step_o <= 62'h063252E000028600;  // mov_from_reg: rm = reg; end unless memory
        16: step_o <= 62'h0D323E8000A28000;  // 2 write data:mar; end
        17: step_o <= 62'h0632532000028600;  // mov_from_seg: rm = seg; end unless memory
        18: step_o <= 62'h05323E8000A28000;  // write data:mar; end
        19: step_o <= 62'h037252C000000000;  // mov_imm: tb = queue
        20: step_o <= 62'h037436C000009800;  // tb = join(tb, queue); only if long_immediate
        21: step_o <= 62'h063251A000028600;  // rm = tb; end unless memory
        22: step_o <= 62'h05323E8000A28000;  // write data:mar; end
        23: step_o <= 62'h03F252C000000000;  // load_acc: mar = queue
        24: step_o <= 62'h03F43EC000000000;  // mar = join(mar, queue)
        25: step_o <= 62'h05323E8000800000;  // read data:mar
        26: step_o <= 62'h06B2520000028000;  // take_acc: acc = mdr; end
        27: step_o <= 62'h03F252C000000000;  // store_acc: mar = queue
        28: step_o <= 62'h03F43EC000000000;  // mar = join(mar, queue)
        29: step_o <= 62'h0C323F4000A28000;  // 2 mdr = acc; write data:mar; end
        30: step_o <= 62'h13C00F4000000000;  // xlat: 3 mar = bx + acc
        31: step_o <= 62'h05323E800081001A;  // read data:mar; goto take_acc
        32: step_o <= 62'h05F251E000028000;  // lea: reg = mar; end
        33: step_o <= 62'h05F2520000000000;  // les: reg = mdr
        34: step_o <= 62'h03C03EA002000000;  // mar = mar + 2
        35: step_o <= 62'h05323E8000800000;  // read data:mar
        36: step_o <= 62'h0232520000028000;  // es = mdr; end
        37: step_o <= 62'h05F2520000000000;  // lds: reg = mdr
        38: step_o <= 62'h03C03EA002000000;  // mar = mar + 2
        39: step_o <= 62'h05323E8000800000;  // read data:mar
        40: step_o <= 62'h02F2520000028000;  // ds = mdr; end
        41: step_o <= 62'h06B86B0000000000;  // xchg_acc: acc = exchange(acc, rm)
        42: step_o <= 62'h0632518000028000;  // rm = ta; end
        43: step_o <= 62'h05F85F0000000000;  // xchg: reg = exchange(reg, rm)
        44: step_o <= 62'h0E32518000028600;  // 2 rm = ta; end unless memory
        45: step_o <= 62'h0D323E8000A28000;  // 2 write data:mar; end
        46: step_o <= 62'h03F252C000000000;  // in_imm: mar = queue
        47: step_o <= 62'h0D323E800091001A;  // 2 read io:mar; goto take_acc
        48: step_o <= 62'h05320A800091001A;  // in_dx: read io:dx; goto take_acc
        49: step_o <= 62'h03F252C000000000;  // out_imm: mar = queue
        50: step_o <= 62'h14323F4000B28000;  // 3 mdr = acc; write io:mar; end
        51: step_o <= 62'h0C320B4000B28000;  // out_dx: 2 mdr = acc; write io:dx; end
        52: step_o <= 62'h110012BFFE000000;  // push_rm: 3 sp = sp - 2
        53: step_o <= 62'h0432130000AA8000;  // mdr = rm; write stack:sp; end
        54: step_o <= 62'h0432532000010038;  // push_seg: mdr = seg; goto push_mdr
        55: step_o <= 62'h0432522000000000;  // pushf: mdr = flags
        56: step_o <= 62'h090012BFFE000000;  // push_mdr: 2 sp = sp - 2
        57: step_o <= 62'h0532128000AA8000;  // write stack:sp; end
        58: step_o <= 62'h010012A002880000;  // pop_reg: sp = sp + 2; read stack:sp
        59: step_o <= 62'h0632520000028000;  // rm = mdr; end
        60: step_o <= 62'h010012A002880000;  // pop_seg: sp = sp + 2; read stack:sp
        61: step_o <= 62'h0672520000028000;  // seg = mdr; end
        62: step_o <= 62'h010012A002880000;  // popf: sp = sp + 2; read stack:sp
        63: step_o <= 62'h0472520000028000;  // flags = mdr; end
        64: step_o <= 62'h090012A002880000;  // pop_rm: 2 sp = sp + 2; read stack:sp
        65: step_o <= 62'h0E32520000028600;  // 2 rm = mdr; end unless memory
        66: step_o <= 62'h0D323E8000A28000;  // 2 write data:mar; end
        67: step_o <= 62'h0DFBDF0000028000;  // alu_to_reg: 2 reg = op(reg, rm); flags; end
        68: step_o <= 62'h0E3BE2E000028E00;  // alu_to_rm: 2 rm = op(rm, reg); flags; end unless sto
        69: step_o <= 62'h0D323E8000A28000;  // 2 write data:mar; end
        70: step_o <= 62'h037252C000000000;  // alu_acc_imm: tb = queue
        71: step_o <= 62'h037436C000009800;  // tb = join(tb, queue); only if long_immediate
        72: step_o <= 62'h06BBE9A000028000;  // acc = op(acc, tb); flags; end
        73: step_o <= 62'h03765A8000000000;  // alu_imm: tb = widen(queue)
        74: step_o <= 62'h037436C000009800;  // tb = join(tb, queue); only if long_immediate
        75: step_o <= 62'h063BE1A000028600;  // rm = op(rm, tb); flags; end unless memory
        76: step_o <= 62'h0D323E8000A28000;  // 2 write data:mar; end
        77: step_o <= 62'h03765A8000000000;  // compare_imm: tb = widen(queue)
        78: step_o <= 62'h037436C000009800;  // tb = join(tb, queue); only if long_immediate
        79: step_o <= 62'h053BE1A000028600;  // op(rm, tb); flags; end unless memory
        80: step_o <= 62'h0532528000028000;  // end
        81: step_o <= 62'h063BE28000028600;  // unary: rm = op(rm); flags; end unless memory
        82: step_o <= 62'h0D323E8000A28000;  // 2 write data:mar; end
        83: step_o <= 62'h24F2502000010055;  // shift_by_cl: 5 count = cx; goto .test
        84: step_o <= 62'h163BE28000000000;  // .shift: 3 rm = op(rm); flags
        85: step_o <= 62'h0532528000013C54;  // .test: goto .shift if more
        86: step_o <= 62'h0532528000028600;  // end unless memory
        87: step_o <= 62'h05323E8000A28000;  // write data:mar; end
        88: step_o <= 62'h16BBEA8000028000;  // decimal_adjust: 3 acc = op(acc); flags; end
        89: step_o <= 62'h06ADEA8000000000;  // aaa: acc = aaa(acc); flags
        90: step_o <= 62'h0532528000012E5F;  // goto unadjusted unless carry
        91: step_o <= 62'h26E0EE8000028000;  // 5 high = inc(high); end
        92: step_o <= 62'h06AFEA8000000000;  // aas: acc = aas(acc); flags
        93: step_o <= 62'h0532528000012E5F;  // goto unadjusted unless carry
        94: step_o <= 62'h26E2EE8000028000;  // 5 high = dec(high); end
        95: step_o <= 62'h2532528000000000;  // unadjusted: 5 nothing
        96: step_o <= 62'h0532528000028000;  // done: end
        97: step_o <= 62'h0036028000028000;  // cbw: ax = widen(ax); end
        98: step_o <= 62'h0502EA8000000000;  // cwd: or(acc)
        99: step_o <= 62'h10B252A00002B600;  // 3 dx = 0; end unless negative
        100: step_o <= 62'h00B252BFFF028000;  // dx = -1; end
        101: step_o <= 62'h0508C6A001000000;  // salc: and(flags, CF)
        102: step_o <= 62'h06B252A00002B000;  // acc = 0; end if zero
        103: step_o <= 62'h06B252BFFF028000;  // acc = -1; end
        104: step_o <= 62'h06F2522000028000;  // lahf: high = flags; end
        105: step_o <= 62'h030846BF00000000;  // sahf: ta = flags & ~0xFF
        106: step_o <= 62'h0C42336000028000;  // 2 flags = ta | high; end
        107: step_o <= 62'h044C46A001028000;  // cmc: flags = flags ^ CF; end
        108: step_o <= 62'h044846BFFE028000;  // clc: flags = flags & ~CF; end
        109: step_o <= 62'h044246A001028000;  // stc: flags = flags | CF; end
        110: step_o <= 62'h044846BDFF028000;  // cli: flags = flags & ~IF; end
        111: step_o <= 62'h044246A200028000;  // sti: flags = flags | IF; end
        112: step_o <= 62'h044846BBFF028000;  // cld: flags = flags & ~DF; end
        113: step_o <= 62'h044246A400028000;  // std: flags = flags | DF; end
        114: step_o <= 62'h03B2534000000000;  // mul: tc = acc
        115: step_o <= 62'h0372530000010078;  // tb = rm; goto product
        116: step_o <= 62'h0382EA8000000000;  // imul: tc = or(acc)
        117: step_o <= 62'h0372530000013677;  // tb = rm; goto .multiplicand unless negative
        118: step_o <= 62'h0BA6BA8000200000;  // 2 tc = neg(tc); flip
        119: step_o <= 62'h1D32528000018092;  // .multiplicand: 4 call magnitude
        120: step_o <= 62'h0532528000018088;  // product: call multiply
        121: step_o <= 62'h0532528000013A7B;  // goto .store unless minus
        122: step_o <= 62'h0532528000018090;  // call negate
        123: step_o <= 62'h06B251C000000000;  // .store: acc = tc
        124: step_o <= 62'h06F2518000000000;  // high = ta
        125: step_o <= 62'h044846BFFE000000;  // flags = flags & ~CF
        126: step_o <= 62'h05193A8000009C00;  // shl(tc); cf; only if signed
        127: step_o <= 62'h0505B28000000000;  // adc(ta); flags
        128: step_o <= 62'h2532528000013082;  // 5 goto .fits if zero
        129: step_o <= 62'h044246A801028000;  // flags = flags | CF+OF; end
        130: step_o <= 62'h0C4846B7FE028000;  // .fits: 2 flags = flags & ~CF+OF; end
        131: step_o <= 62'h03B252C000000000;  // aad: tc = queue
        132: step_o <= 62'h0372536000000000;  // tb = high
        133: step_o <= 62'h0532528000018088;  // call multiply
        134: step_o <= 62'h0EF252A000000000;  // 2 high = 0
        135: step_o <= 62'h0681E9C000028000;  // acc = add(acc, tc); flags; end
        136: step_o <= 62'h033252A000000000;  // multiply: ta = 0
        137: step_o <= 62'h04F253E000000000;  // count = top_bit
        138: step_o <= 62'h0396BA8000000000;  // tc = rcr(tc)
        139: step_o <= 62'h0532528000012E8D;  // .bit: goto .shift unless carry
        140: step_o <= 62'h0300B1A000000000;  // ta = add(ta, tb)
        141: step_o <= 62'h0316B28000000000;  // .shift: ta = rcr(ta)
        142: step_o <= 62'h1B96BA8000013C8B;  // 4 tc = rcr(tc); goto .bit if more
        143: step_o <= 62'h0532528000020000;  // return
        144: step_o <= 62'h03A6BA8000200000;  // negate: tc = neg(tc); flip
        145: step_o <= 62'h1B06D18000000000;  // 4 ta = sbb(zero, ta)
        146: step_o <= 62'h1502B68000000000;  // magnitude: 3 or(tb)
        147: step_o <= 62'h0532528000013695;  // goto .positive unless negative
        148: step_o <= 62'h0366B68000220000;  // tb = neg(tb); flip; return
        149: step_o <= 62'h0D32528000020000;  // .positive: 2 return
        150: step_o <= 62'h03B2534000000000;  // div: tc = acc
        151: step_o <= 62'h0332536000000000;  // ta = high
        152: step_o <= 62'h13725300000180AE;  // 3 tb = rm; call divide
        153: step_o <= 62'h0EF2518000000000;  // 2 high = ta
        154: step_o <= 62'h06B251C000028000;  // acc = tc; end
        155: step_o <= 62'h03B2534000000000;  // idiv: tc = acc
        156: step_o <= 62'h0302EE8000000000;  // ta = or(high)
        157: step_o <= 62'h03725300000134A7;  // tb = rm; goto .dividend if negative
        158: step_o <= 62'h2532528000018092;  // 5 call magnitude
        159: step_o <= 62'h05325280000180AE;  // .divide: call divide
        160: step_o <= 62'h1D325280000134BF;  // 4 goto divide_error if negative
        161: step_o <= 62'h0502EE8000000000;  // or(high)
        162: step_o <= 62'h0326B2800000B400;  // ta = neg(ta); only if negative
        163: step_o <= 62'h03A6BA800000B800;  // tc = neg(tc); only if minus
        164: step_o <= 62'h044846B7FE000000;  // flags = flags & ~CF+OF
        165: step_o <= 62'h26F2518000000000;  // 5 high = ta
        166: step_o <= 62'h06B251C000028000;  // acc = tc; end
        167: step_o <= 62'h1532528000018090;  // .dividend: 3 call negate
        168: step_o <= 62'h053252800001009F;  // goto .divide
        169: step_o <= 62'h037252C000000000;  // aam: tb = queue
        170: step_o <= 62'h03B2534000000000;  // tc = acc
        171: step_o <= 62'h0B3252A0000180AE;  // 2 ta = 0; call divide
        172: step_o <= 62'h06F251C000000000;  // high = tc
        173: step_o <= 62'h0683B28000028000;  // acc = or(ta); flags; end
        174: step_o <= 62'h050BB1A000000000;  // divide: sub(ta, tb); flags
        175: step_o <= 62'h04F253E000012EBE;  // count = top_bit; goto .overflow unless carry
        176: step_o <= 62'h0394BA8000000000;  // .bit: tc = rcl(tc)
        177: step_o <= 62'h0314B28000000000;  // ta = rcl(ta)
        178: step_o <= 62'h0532528000012CB7;  // goto .no_trial if carry
        179: step_o <= 62'h050BB1A000000000;  // sub(ta, tb); flags
        180: step_o <= 62'h0532528000012EB8;  // goto .subtract unless carry
        181: step_o <= 62'h1532528000013CB0;  // 3 goto .bit if more
        182: step_o <= 62'h05325280000100BB;  // goto .finish
        183: step_o <= 62'h0532528000000000;  // .no_trial: nothing
        184: step_o <= 62'h030AB1A000000000;  // .subtract: ta = sub(ta, tb)
        185: step_o <= 62'h1502B28000013CB0;  // 3 or(ta); goto .bit if more
        186: step_o <= 62'h1532528000000000;  // 3 nothing
        187: step_o <= 62'h0394BA8000000000;  // .finish: tc = rcl(tc)
        188: step_o <= 62'h05193A8000000000;  // shl(tc); cf
        189: step_o <= 62'h03A4BA8000020000;  // tc = not(tc); return
        190: step_o <= 62'h0532528000000000;  // .overflow: nothing
        191: step_o <= 62'h13F252A00001012D;  // divide_error: 3 mar = 0; goto interrupt
        192: step_o <= 62'h053252800001C0D6;  // movs: call first_pass if rep
        193: step_o <= 62'h01801BC000800000;  // si = si + stride; read data:si
        194: step_o <= 62'h09C01FC000A500C5;  // 2 di = di + stride; write extra:di; goto stored
        195: step_o <= 62'h043253400001C0D6;  // stos: mdr = acc; call first_pass if rep
        196: step_o <= 62'h01C01FC000A40000;  // di = di + stride; write extra:di
        197: step_o <= 62'h05325280000140CA;  // stored: goto next_pass if rep
        198: step_o <= 62'h0D32528000028000;  // 2 end
        199: step_o <= 62'h053252800001C0D6;  // lods: call first_pass if rep
        200: step_o <= 62'h01801BC000800000;  // si = si + stride; read data:si
        201: step_o <= 62'h1EB252000002C200;  // 4 acc = mdr; end unless rep
        202: step_o <= 62'h004006BFFF0148D8;  // next_pass: cx = cx - 1; goto interrupted if pending
        203: step_o <= 62'h0D3252800003AA00;  // 2 repeat unless cx_zero
        204: step_o <= 62'h033253400001C0D6;  // scas: ta = acc; call first_pass if rep
        205: step_o <= 62'h05325280000100D1;  // goto compare
        206: step_o <= 62'h053252800001C0D6;  // cmps: call first_pass if rep
        207: step_o <= 62'h09801BC000800000;  // 2 si = si + stride; read data:si
        208: step_o <= 62'h0332520000000000;  // ta = mdr
        209: step_o <= 62'h09C01FC000840000;  // compare: 2 di = di + stride; read extra:di
        210: step_o <= 62'h150BB20000000000;  // 3 sub(ta, mdr); flags
        211: step_o <= 62'h05325280000144CA;  // goto next_pass if rep_matches
        212: step_o <= 62'h053252800002C200;  // end unless rep
        213: step_o <= 62'h004006BFFF028000;  // cx = cx - 1; end
        214: step_o <= 62'h253252800002A800;  // first_pass: 5 end if cx_zero
        215: step_o <= 62'h0D32528000020000;  // 2 return
        216: step_o <= 62'h037252BFFE0100DB;  // interrupted: tb = -2; goto jump_relative
        217: step_o <= 62'h03765A8000000000;  // jmp_relative: tb = widen(queue)
        218: step_o <= 62'h037436C000009800;  // tb = join(tb, queue); only if long_immediate
        219: step_o <= 62'h0532528000400000;  // jump_relative: suspend
        220: step_o <= 62'h1C8049A000010060;  // 4 ip = ip + tb; goto done
        221: step_o <= 62'h03765A8000000000;  // jcc: tb = widen(queue)
        222: step_o <= 62'h0D325280000320DB;  // 2 goto jump_relative if taken else end
        223: step_o <= 62'h084006BFFF000000;  // loop: 2 cx = cx - 1
        224: step_o <= 62'h03765A8000000000;  // tb = widen(queue)
        225: step_o <= 62'h0532528000032ADB;  // goto jump_relative unless cx_zero else end
        226: step_o <= 62'h084006BFFF000000;  // loopz: 2 cx = cx - 1
        227: step_o <= 62'h03765A8000000000;  // tb = widen(queue)
        228: step_o <= 62'h0532528000012660;  // goto done unless z_matches
        229: step_o <= 62'h0532528000032ADB;  // goto jump_relative unless cx_zero else end
        230: step_o <= 62'h13765A8000000000;  // jcxz: 3 tb = widen(queue)
        231: step_o <= 62'h0D325280000328DB;  // 2 goto jump_relative if cx_zero else end
        232: step_o <= 62'h0532528000400000;  // jmp_rm: suspend
        233: step_o <= 62'h04B2530000010060;  // ip = rm; goto done
        234: step_o <= 62'h033252C000000000;  // jmp_far: ta = queue
        235: step_o <= 62'h033432C000000000;  // ta = join(ta, queue)
        236: step_o <= 62'h037252C000000000;  // tb = queue
        237: step_o <= 62'h037436C000000000;  // tb = join(tb, queue)
        238: step_o <= 62'h0532528000400000;  // suspend
        239: step_o <= 62'h027251A000000000;  // cs = tb
        240: step_o <= 62'h04B2518000010060;  // ip = ta; goto done
        241: step_o <= 62'h0332520000000000;  // jmp_far_rm: ta = mdr
        242: step_o <= 62'h03C03EA002400000;  // mar = mar + 2; suspend
        243: step_o <= 62'h05323E8000800000;  // read data:mar
        244: step_o <= 62'h04B2518000000000;  // ip = ta
        245: step_o <= 62'h0272520000028000;  // take_cs: cs = mdr; end
        246: step_o <= 62'h037252C000000000;  // call_relative: tb = queue
        247: step_o <= 62'h037436C000000000;  // tb = join(tb, queue)
        248: step_o <= 62'h030049A000400000;  // ta = ip + tb; suspend
        249: step_o <= 62'h0D32528000010108;  // 2 goto call_near
        250: step_o <= 62'h0332530000400000;  // call_rm: ta = rm; suspend
        251: step_o <= 62'h0D32528000010108;  // 2 goto call_near
        252: step_o <= 62'h03C03EA002000000;  // call_far_rm: mar = mar + 2
        253: step_o <= 62'h03323E0000800000;  // ta = mdr; read data:mar
        254: step_o <= 62'h0372520000010104;  // tb = mdr; goto call_suspend
        255: step_o <= 62'h033252C000000000;  // call_far: ta = queue
        256: step_o <= 62'h033432C000000000;  // ta = join(ta, queue)
        257: step_o <= 62'h037252C000000000;  // tb = queue
        258: step_o <= 62'h037436C000000000;  // tb = join(tb, queue)
        259: step_o <= 62'h0532528000000000;  // nothing
        260: step_o <= 62'h0532528000400000;  // call_suspend: suspend
        261: step_o <= 62'h090012BFFE000000;  // call_tb_ta: 2 sp = sp - 2
        262: step_o <= 62'h0432112000A80000;  // mdr = cs; write stack:sp
        263: step_o <= 62'h0A7251A000000000;  // 2 cs = tb
        264: step_o <= 62'h0432524000000000;  // call_near: mdr = ip
        265: step_o <= 62'h04B2518000000000;  // ip = ta
        266: step_o <= 62'h090012BFFE000000;  // 2 sp = sp - 2
        267: step_o <= 62'h0532128000AA8000;  // write stack:sp; end
        268: step_o <= 62'h010012A002880000;  // ret: sp = sp + 2; read stack:sp
        269: step_o <= 62'h0532528000400000;  // suspend
        270: step_o <= 62'h04B2520000010060;  // ip = mdr; goto done
        271: step_o <= 62'h037252C000000000;  // ret_imm: tb = queue
        272: step_o <= 62'h037436C000000000;  // tb = join(tb, queue)
        273: step_o <= 62'h090012A002880000;  // 2 sp = sp + 2; read stack:sp
        274: step_o <= 62'h010011A000400000;  // sp = sp + tb; suspend
        275: step_o <= 62'h0CB2520000010060;  // 2 ip = mdr; goto done
        276: step_o <= 62'h0D3252800001811F;  // retf: 2 call pop_far
        277: step_o <= 62'h04B25180000100F5;  // ip = ta; goto take_cs
        278: step_o <= 62'h037252C000000000;  // retf_imm: tb = queue
        279: step_o <= 62'h037436C000000000;  // tb = join(tb, queue)
        280: step_o <= 62'h053252800001811F;  // call pop_far
        281: step_o <= 62'h04B2518000000000;  // ip = ta
        282: step_o <= 62'h0272520000000000;  // cs = mdr
        283: step_o <= 62'h010011A000028000;  // sp = sp + tb; end
        284: step_o <= 62'h0D3252800001811F;  // iret: 2 call pop_far
        285: step_o <= 62'h04B2518000000000;  // ip = ta
        286: step_o <= 62'h027252000001003E;  // cs = mdr; goto popf
        287: step_o <= 62'h010012A002880000;  // pop_far: sp = sp + 2; read stack:sp
        288: step_o <= 62'h0332520000400000;  // ta = mdr; suspend
        289: step_o <= 62'h110012A0028A0000;  // 3 sp = sp + 2; read stack:sp; return
        290: step_o <= 62'h1BF252A00301012D;  // int3: 4 mar = 3; goto interrupt
        291: step_o <= 62'h0508C6A800000000;  // into: and(flags, OF)
        292: step_o <= 62'h0D3252800002B000;  // 2 end if zero
        293: step_o <= 62'h0BF252A00401012D;  // 2 mar = 4; goto interrupt
        294: step_o <= 62'h03F252C000000000;  // int_imm: mar = queue
        295: step_o <= 62'h0D3252800001012D;  // 2 goto interrupt
        296: step_o <= 62'h13F252A00101012D;  // trap: 3 mar = 1; goto interrupt
        297: step_o <= 62'h13F252A00201012D;  // nmi: 3 mar = 2; goto interrupt
        298: step_o <= 62'h0532528000CC0000;  // intr: acknowledge vector:zero
        299: step_o <= 62'h0532528000CC0000;  // acknowledge vector:zero
        300: step_o <= 62'h0BC842A0FF000000;  // 2 mar = mdr & 0xFF
        301: step_o <= 62'h0532528000400000;  // interrupt: suspend
        302: step_o <= 62'h03C03DE000000000;  // mar = mar + mar
        303: step_o <= 62'h03C03DE000000000;  // mar = mar + mar
        304: step_o <= 62'h03C03EA0028C0000;  // mar = mar + 2; read vector:mar
        305: step_o <= 62'h0332520000000000;  // ta = mdr
        306: step_o <= 62'h05323E80008C0000;  // read vector:mar
        307: step_o <= 62'h0372520000000000;  // tb = mdr
        308: step_o <= 62'h010012BFFE000000;  // sp = sp - 2
        309: step_o <= 62'h0432122000A80000;  // mdr = flags; write stack:sp
        310: step_o <= 62'h0C4846BCFF010105;  // 2 flags = flags & ~IF+TF; goto call_tb_ta
        311: step_o <= 62'h1CB252A000010060;  // reset: 4 ip = 0; goto done
        312: step_o <= 62'h0532528000400000;  // hlt: suspend
        313: step_o <= 62'h0532528000EC0000;  // halt vector:zero
        314: step_o <= 62'h0532528000628000;  // sleep; end
        315: step_o <= 62'h0D3252800002CE00;  // wait: 2 end unless busy
        316: step_o <= 62'h037252BFFF000000;  // tb = -1
        317: step_o <= 62'h05325280000148DB;  // goto jump_relative if pending
        318: step_o <= 62'h053252800001013B;  // goto wait
        default: step_o <= '0;
      endcase

endmodule
