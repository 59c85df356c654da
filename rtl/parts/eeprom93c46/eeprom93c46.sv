// 93C46 serial EEPROM, 64 words of 16 bits. The contract is docs/chips/eeprom93c46.md.
module eeprom93c46 (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        cs_i,
    input  logic        sk_i,
    input  logic        di_i,
    output logic        do_o,
    output logic        do_oe,
    output logic [5:0]  mem_addr_o,
    output logic        mem_we_o,
    output logic [15:0] mem_wdata_o,
    input  logic [15:0] mem_rdata_i
);

  typedef enum logic [2:0] {Idle, Instruction, Data, Read, Armed, Done} phase_e;

  // An instruction's top two bits. The 00 group has no address, and takes two more from there.
  localparam logic [1:0] OpWrite = 2'b01, OpRead = 2'b10, OpErase = 2'b11, OpGroup = 2'b00;
  localparam logic [1:0] Ewds = 2'b00, Wral = 2'b01, Eral = 2'b10, Ewen = 2'b11;

  localparam logic [3:0] LastInstructionBit = 4'd7, LastDataBit = 4'd15;
  localparam logic [5:0] LastWord = 6'd63;
  localparam logic [15:0] Erased = 16'hFFFF;
  localparam logic [15:0] ProgrammingClocks = 16'd65535;

  phase_e phase_q;
  logic [15:0] busy_q;
  logic [15:0] shift_q;  // the instruction or word on its way in or out
  logic [3:0] bits_q;  // how many of its bits have passed
  logic cs_q, sk_q, enabled_q, show_status_q;
  logic all_q;  // the instruction is WRAL or ERAL

  task automatic decode(logic [1:0] opcode, logic [5:0] address);
    bits_q <= '0;
    all_q <= opcode == OpGroup;
    mem_addr_o <= opcode == OpGroup ? '0 : address;
    // A read opens with a 0, and an erase is a write of ones.
    shift_q <= opcode == OpRead ? '0 : Erased;
    case (opcode)
      OpRead:  phase_q <= Read;
      OpWrite: phase_q <= Data;
      OpErase: phase_q <= Armed;
      OpGroup:
      case (address[5:4])
        Wral: phase_q <= Data;
        Eral: phase_q <= Armed;
        Ewen, Ewds: begin
          enabled_q <= address[5:4] == Ewen;
          phase_q <= Done;
        end
      endcase
    endcase
  endtask

  task automatic clock_bit(logic [2:0] phase, logic [3:0] bits, logic [14:0] shift,
                           logic [5:0] address);
    bits_q <= bits + 1'b1;
    if (phase != Armed) shift_q <= {shift, di_i};
    case (phase)
      Idle:
      if (di_i) begin
        show_status_q <= 1'b0;
        bits_q <= '0;
        phase_q <= Instruction;
      end
      Instruction: if (bits == LastInstructionBit) decode(shift[6:5], {shift[4:0], di_i});
      Data: if (bits == LastDataBit) phase_q <= Armed;
      Read:
      if (bits == '0) begin
        shift_q <= mem_rdata_i;
        mem_addr_o <= address + 1'b1;
      end
      default: ;
    endcase
  endtask

  task automatic start_programming(logic [15:0] word);
    mem_we_o <= 1'b1;
    mem_wdata_o <= word;
    busy_q <= ProgrammingClocks;
    show_status_q <= 1'b1;
  endtask

  // The array has one port, so WRAL and ERAL walk through it while the chip is busy.
  task automatic go_on_programming(logic [5:0] address);
    busy_q <= busy_q - 1'b1;
    if (all_q && address != LastWord) mem_addr_o <= address + 1'b1;
    else mem_we_o <= 1'b0;
  endtask

  task automatic act(logic [2:0] phase, logic [5:0] address, logic [15:0] shift, logic enabled);
    if (busy_q != '0) go_on_programming(address);
    else if (!cs_i) begin
      if (phase == Armed && enabled) start_programming(shift);
      phase_q <= Idle;
    end else if (sk_i && !sk_q) clock_bit(phase, bits_q, shift[14:0], address);
  endtask

  always_ff @(posedge clk_i) begin
    if (cs_i || phase_q != Idle || busy_q != '0) act(phase_q, mem_addr_o, shift_q, enabled_q);
    cs_q <= cs_i;
    sk_q <= sk_i;
    if (reset_i) begin
      phase_q <= Idle;
      {busy_q, shift_q, bits_q, cs_q, sk_q, enabled_q, show_status_q, all_q} <= '0;
      {mem_addr_o, mem_we_o, mem_wdata_o} <= '0;
    end
  end

  always_comb begin
    {do_oe, do_o} = '0;
    if (cs_q) begin
      do_oe = phase_q == Read || show_status_q;
      do_o = do_oe && (phase_q == Read ? shift_q[15] : busy_q == '0);
    end
  end

endmodule
