// Starts the 8086's instructions and interrupts, in two clocks. The first takes the opcode and
// overlaps the last clock of the instruction before. The second takes any ModR/M byte and gives
// the sequencer a routine. A prefix is an instruction that leaves its mark on the next.
module i8086_decoder (
    input  logic                    clk_i,
    input  logic                    reset_i,
    input  logic                    ce_i,
    input  logic                    intr_i,
    input  logic                    nmi_i,
    input  logic [7:0]              queue_byte_i,
    input  logic                    queue_empty_i,
    output logic                    take_opcode_o,
    output logic                    take_modrm_o,
    input  logic                    if_i,
    input  logic                    next_if_i,         // as this clock leaves them
    input  logic                    next_tf_i,
    input  logic                    ends_i,
    output logic                    start_o,
    output logic                    late_o,
    output logic [8:0]              entry_o,
    output logic [8:0]              return_address_o,
    output i8086_pkg::instruction_t instruction_o,
    output logic                    wake_o,            // NMI or an enabled INTR is waiting
    output logic                    pending_o,         // that, or the single-step trap
    output logic                    lock_o
);

  typedef enum logic [1:0] {FirstClock, SecondClock, Running} phase_e;
  typedef enum logic [2:0] {ByOpcode, ByReset, ByNmi, ByIntr, ByTrap} cause_e;

  logic [1:0] phase_q, shadow_q;
  logic [2:0] cause_q, cause;
  logic [7:0] opcode_q;
  logic prefixed_q, overridden_q;
  logic intr_q, nmi_q, nmi_pending_q, trap_pending_q;
  i8086_pkg::instruction_t instruction_q;

  assign instruction_o = instruction_q;
  assign wake_o = nmi_pending_q || (intr_q && if_i);
  assign pending_o = wake_o || trap_pending_q;

  // ---- The first clock ----

  logic first_clock, interrupt;

  always_comb begin
    {first_clock, cause, interrupt, take_opcode_o} = 'x;
    if (ce_i) begin
      first_clock = ends_i || phase_q == FirstClock;
      cause = ByOpcode;
      if (first_clock && shadow_q != i8086_pkg::ShadowAll) begin
        if (nmi_pending_q) cause = ByNmi;
        else if (intr_q && next_if_i && shadow_q != i8086_pkg::ShadowIntr) cause = ByIntr;
        else if (trap_pending_q) cause = ByTrap;
      end
      interrupt = cause != ByOpcode;
      take_opcode_o = first_clock && !interrupt && !queue_empty_i;
    end
  end

  // ---- The second clock ----

  i8086_pkg::form_t listed, form;
  logic second_clock, direct;
  logic [1:0] mod;
  logic [2:0] regn, rm;
  logic [8:0] ea_direct, ea_single, ea_pair, ea_slow_pair;
  logic [8:0] on_reset, on_nmi, on_intr, on_trap;

  assign second_clock = ce_i && phase_q == SecondClock;

  i8086_forms u_forms (
      .en_i(second_clock), .opcode_i(opcode_q), .regn_i(queue_byte_i[5:3]), .form_o(listed),
      .ea_direct_o(ea_direct), .ea_single_o(ea_single), .ea_pair_o(ea_pair),
      .ea_slow_pair_o(ea_slow_pair),
      .reset_o(on_reset), .nmi_o(on_nmi), .intr_o(on_intr), .trap_o(on_trap)
  );

  always_comb begin
    {start_o, take_modrm_o} = '0;
    {form, mod, regn, rm, direct, late_o, entry_o, return_address_o} = 'x;
    if (second_clock) begin
      form = listed;
      if (cause_q != ByOpcode) begin
        form = '0;
        form.word = 1'b1;
        form.entry = cause_q == ByReset ? on_reset : cause_q == ByNmi ? on_nmi :
                     cause_q == ByIntr ? on_intr : on_trap;
      end
      take_modrm_o = form.modrm && !queue_empty_i;
      start_o = !form.modrm || !queue_empty_i;
      {mod, regn, rm} = form.modrm ? queue_byte_i : {i8086_pkg::ModRegister, opcode_q[5:0]};
      direct = mod == i8086_pkg::ModPlain && rm == i8086_pkg::RmBp;
      late_o = form.late && mod == i8086_pkg::ModRegister;
      return_address_o = form.entry;
      if (mod == i8086_pkg::ModRegister) entry_o = form.entry;
      else if (direct) entry_o = ea_direct;
      else if (rm >= i8086_pkg::RmSi) entry_o = ea_single;
      else if (rm == i8086_pkg::RmBxSi || rm == i8086_pkg::RmBpDi) entry_o = ea_pair;
      else entry_o = ea_slow_pair;
    end
  end

  function automatic logic based_on_bp(logic [2:0] field);
    based_on_bp = field == i8086_pkg::RmBpSi || field == i8086_pkg::RmBpDi ||
                  field == i8086_pkg::RmBp;
  endfunction

  task automatic start_routine(logic [3:0] test, logic overridden);
    phase_q <= Running;
    shadow_q <= form.shadow;
    prefixed_q <= form.prefix != i8086_pkg::PrefixNone;
    instruction_q.test <= test;
    instruction_q.mod <= mod;
    instruction_q.regn <= regn;
    instruction_q.rm <= rm;
    instruction_q.op <= form.op;
    instruction_q.loads <= form.loads;
    instruction_q.word <= form.word;
    instruction_q.long_immediate <= form.long_immediate;
    case (form.prefix)
      i8086_pkg::PrefixSegment: begin
        instruction_q.segment <= regn[1:0];
        overridden_q <= 1'b1;
      end
      i8086_pkg::PrefixRepeat: begin
        instruction_q.rep <= 1'b1;
        instruction_q.rep_while_zero <= test[0];
      end
      i8086_pkg::PrefixLock: lock_o <= 1'b1;
      default:
        if (mod != i8086_pkg::ModRegister && !direct && based_on_bp(rm) && !overridden)
          instruction_q.segment <= i8086_pkg::SegSs;
    endcase
  endtask

  task automatic start_instruction(logic prefixed);
    phase_q <= take_opcode_o || interrupt ? SecondClock : FirstClock;
    cause_q <= cause;
    opcode_q <= queue_byte_i;
    if (!prefixed) begin
      instruction_q.segment <= i8086_pkg::SegDs;
      instruction_q.rep <= 1'b0;
      {overridden_q, lock_o} <= '0;
    end
  endtask

  // An instruction that starts with TF set is owed a trap, and so is the entry to a handler.
  task automatic follow_requests(logic trap_pending);
    intr_q <= intr_i;
    nmi_pending_q <= (nmi_i && !nmi_q) || (nmi_pending_q && cause != ByNmi);
    nmi_q <= nmi_i;
    if (take_opcode_o) trap_pending_q <= next_tf_i;
    else if (interrupt) trap_pending_q <= (trap_pending || next_tf_i) && cause != ByTrap;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin : cpu_clock
      logic prefixed;
      prefixed = prefixed_q;
      if (start_o && !first_clock) start_routine(opcode_q[3:0], overridden_q);
      if (first_clock) start_instruction(prefixed);
      follow_requests(trap_pending_q);
    end
    if (reset_i) begin
      phase_q <= SecondClock;
      cause_q <= ByReset;
      {opcode_q, instruction_q, shadow_q, prefixed_q, overridden_q, lock_o} <= '0;
      {intr_q, nmi_pending_q, trap_pending_q} <= '0;
      nmi_q <= 1'b1;  // so that a level held through reset is no edge
    end
  end

endmodule
