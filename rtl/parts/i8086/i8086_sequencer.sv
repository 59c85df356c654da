// Runs the 8086's microprogram: it times each step, tests its condition and picks the next.
module i8086_sequencer (
    input  logic                    clk_i,
    input  logic                    reset_i,
    input  logic                    ce_i,
    input  logic                    testb_i,
    input  logic                    start_i,
    input  logic                    late_i,
    input  logic [8:0]              entry_i,
    input  logic [8:0]              return_address_i,
    input  i8086_pkg::instruction_t instruction_i,
    input  logic [15:0]             flags_i,
    input  logic                    carry_i,
    input  logic                    zero_i,
    input  logic                    negative_i,
    input  logic                    cx_zero_i,
    input  logic                    more_i,
    input  logic                    wake_i,
    input  logic                    pending_i,
    input  logic                    queue_empty_i,
    input  logic                    fetching_i,
    input  logic                    transfer_ends_i,
    output i8086_pkg::step_t        step_o,
    output logic                    act_o,         // the step makes its transfer
    output logic                    take_o,        // with a byte from the queue
    output logic                    count_down_o,
    output logic                    suspend_o,
    output logic                    request_o,
    output logic                    ends_o         // the instruction's last clock
);

  typedef enum logic [1:0] {Stopped, Late, Stepping, OnBus} phase_e;

  i8086_pkg::step_t step;
  logic [1:0] phase_q;
  logic [2:0] idled_q;
  logic [8:0] address_q, return_address_q, address;
  logic minus_q;  // a product or quotient is to be negated
  logic busy_q;   // TEST, a clock ago

  // No condition tests the other fields and flags.
  logic unused_fields;
  assign unused_fields = ^{instruction_i, flags_i};

  // Bits 3:1 of a conditional jump's opcode choose the test, and bit 0 inverts it.
  function automatic logic jump_taken(logic [3:0] test);
    logic less;
    logic [7:0] tests;
    less = flags_i[i8086_pkg::Sf] != flags_i[i8086_pkg::Of];
    tests = {less || flags_i[i8086_pkg::Zf], less, flags_i[i8086_pkg::Pf], flags_i[i8086_pkg::Sf],
             flags_i[i8086_pkg::Cf] || flags_i[i8086_pkg::Zf], flags_i[i8086_pkg::Zf],
             flags_i[i8086_pkg::Cf], flags_i[i8086_pkg::Of]};
    jump_taken = tests[test[3:1]] != test[0];
  endfunction

  function automatic logic holds(logic [4:0] condition);
    case (condition)
      i8086_pkg::IfAlways: holds = 1'b1;
      i8086_pkg::IfMemory: holds = instruction_i.mod != i8086_pkg::ModRegister;
      i8086_pkg::IfLoads: holds = instruction_i.loads;
      i8086_pkg::IfStores:
        holds = instruction_i.mod != i8086_pkg::ModRegister &&
              !i8086_pkg::discards(instruction_i.op);
      i8086_pkg::IfDisplaced: holds = instruction_i.mod != i8086_pkg::ModPlain;
      i8086_pkg::IfLongDisplacement: holds = instruction_i.mod == i8086_pkg::ModDisp16;
      i8086_pkg::IfLongImmediate: holds = instruction_i.long_immediate;
      i8086_pkg::IfSigned: holds = instruction_i.regn[0];
      i8086_pkg::IfTaken: holds = jump_taken(instruction_i.test);
      i8086_pkg::IfZMatches: holds = flags_i[i8086_pkg::Zf] == instruction_i.test[0];
      i8086_pkg::IfCxZero: holds = cx_zero_i;
      i8086_pkg::IfCarry: holds = carry_i;
      i8086_pkg::IfZero: holds = zero_i;
      i8086_pkg::IfNegative: holds = negative_i;
      i8086_pkg::IfMinus: holds = minus_q;
      i8086_pkg::IfMore: holds = more_i;
      i8086_pkg::IfRep: holds = instruction_i.rep;
      i8086_pkg::IfRepMatches:
        holds = instruction_i.rep && flags_i[i8086_pkg::Zf] == instruction_i.rep_while_zero;
      i8086_pkg::IfPending: holds = pending_i;
      default: holds = busy_q;
    endcase
  endfunction

  logic due, met, needs_byte, finishes;

  always_comb begin
    {act_o, take_o, count_down_o, suspend_o, request_o, finishes, ends_o} = '0;
    {due, met, needs_byte} = 'x;
    if (ce_i) begin
      due = phase_q == Stepping && idled_q == step.idle;
      met = 1'b1;
      if (due) met = holds(step.condition) != step.invert;
      if (!due) finishes = phase_q == OnBus && transfer_ends_i;
      else if (step.flow == i8086_pkg::FlowOnly && !met) finishes = 1'b1;
      else begin
        needs_byte = step.left == i8086_pkg::OpdQueue || step.right == i8086_pkg::OpdQueue;
        suspend_o = step.action == i8086_pkg::DoSuspend;
        act_o = !(needs_byte && queue_empty_i) && !(suspend_o && fetching_i) &&
                !(step.action == i8086_pkg::DoSleep && !wake_i);
        take_o = act_o && needs_byte;
        count_down_o = act_o && met && step.condition == i8086_pkg::IfMore;
        request_o = act_o && step.action >= i8086_pkg::DoRead;
        finishes = act_o && !request_o;
      end
      if (finishes)
        ends_o = met ? step.flow == i8086_pkg::FlowEnd :
                       step.flow == i8086_pkg::FlowGotoOrEnd || step.flow == i8086_pkg::FlowRepeat;
    end
  end

  always_comb begin
    address = 'x;
    if (reset_i) address = '0;
    else if (start_i) address = entry_i;
    else if (finishes) begin
      address = address_q + 1'b1;
      if (met)
        case (step.flow)
          i8086_pkg::FlowGoto, i8086_pkg::FlowCall, i8086_pkg::FlowGotoOrEnd: address = step.target;
          i8086_pkg::FlowReturn, i8086_pkg::FlowRepeat: address = return_address_q;
          default: ;
        endcase
    end
  end

  i8086_program u_program (
      .clk_i, .en_i(reset_i || start_i || finishes), .address_i(address), .step_o(step)
  );

  assign step_o = step;

  task automatic advance(logic [1:0] phase, logic [2:0] idled, logic [8:0] from);
    if (start_i) begin
      phase_q <= late_i ? Late : Stepping;
      address_q <= address;
      return_address_q <= return_address_i;
      minus_q <= instruction_i.rep;
    end else if (finishes) begin
      phase_q <= ends_o ? Stopped : Stepping;
      address_q <= address;
      idled_q <= '0;
      if (met && step.flow == i8086_pkg::FlowCall) return_address_q <= from + 1'b1;
    end else if (request_o) phase_q <= OnBus;
    else if (phase == Late) phase_q <= Stepping;
    else if (phase == Stepping && !due) idled_q <= idled + 1'b1;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin
      busy_q <= testb_i;
      if (act_o && step.action == i8086_pkg::DoFlip) minus_q <= !minus_q;
      advance(phase_q, idled_q, address_q);
    end
    if (reset_i) begin
      phase_q <= Stopped;
      {idled_q, address_q, return_address_q, minus_q, busy_q} <= '0;
    end
  end

endmodule
