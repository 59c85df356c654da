// The Intel 8086 in maximum mode, exact to the clock. The contract is docs/chips/i8086.md.
//
// Every strobe between the units includes ce_i, and the values that go with a strobe are undefined
// without it. That costs no logic, and lets a simulator skip the CPU on clocks that it sits out.
module i8086 (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_i,
    input  logic        ready_i,
    input  logic        intr_i,
    input  logic        nmi_i,
    input  logic        testb_i,
    input  logic        rqgtb_i,
    input  logic [15:0] ad_i,
    output logic [15:0] ad_o,
    output logic        ad_oe,
    output logic [3:0]  adr_o,
    output logic        bheb_o,
    output logic [2:0]  sb_o,
    output logic        bus_oe,
    output logic [1:0]  qs_o,
    output logic        lockb_o,
    output logic        rqgtb_o,
    output logic [2:0]  tstate_o
);

  i8086_pkg::instruction_t instruction;
  i8086_pkg::step_t step;

  logic [7:0] queue_byte;
  logic [2:0] queue_count;
  logic [15:0] ip, flags, left, result, mdr, cs, segment_base, read_data, fetched;
  logic [8:0] entry, return_address;
  logic [1:0] segment;
  logic take_opcode, take_modrm, take_operand, jump, fill, fill_odd;
  logic start, late, ends, act, count_down, suspend, request;
  logic carry, zero, negative, cx_zero, more;
  logic next_if, next_tf, wake, pending, lock;
  logic fetching, transfer_ends, read_done;

  i8086_queue u_queue (
      .clk_i, .reset_i, .ce_i, .qs_o,
      .fill_i(fill), .fill_odd_i(fill_odd), .fetched_i(fetched),
      .take_first_i(take_opcode), .take_more_i(take_modrm || take_operand),
      .jump_i(jump), .target_i(result),
      .byte_o(queue_byte), .count_o(queue_count), .ip_o(ip)
  );

  i8086_decoder u_decoder (
      .clk_i, .reset_i, .ce_i, .intr_i, .nmi_i,
      .queue_byte_i(queue_byte), .queue_empty_i(queue_count == '0),
      .take_opcode_o(take_opcode), .take_modrm_o(take_modrm),
      .if_i(flags[i8086_pkg::If]), .next_if_i(next_if), .next_tf_i(next_tf),
      .ends_i(ends), .start_o(start), .late_o(late), .entry_o(entry),
      .return_address_o(return_address), .instruction_o(instruction),
      .wake_o(wake), .pending_o(pending), .lock_o(lock)
  );

  i8086_sequencer u_sequencer (
      .clk_i, .reset_i, .ce_i, .testb_i,
      .start_i(start), .late_i(late), .entry_i(entry), .return_address_i(return_address),
      .instruction_i(instruction), .flags_i(flags), .carry_i(carry), .zero_i(zero),
      .negative_i(negative), .cx_zero_i(cx_zero), .more_i(more),
      .wake_i(wake), .pending_i(pending), .queue_empty_i(queue_count == '0),
      .fetching_i(fetching), .transfer_ends_i(transfer_ends),
      .step_o(step), .act_o(act), .take_o(take_operand), .count_down_o(count_down),
      .suspend_o(suspend), .request_o(request), .ends_o(ends)
  );

  i8086_datapath u_datapath (
      .clk_i, .reset_i,
      .act_i(act), .step_i(step), .instruction_i(instruction), .count_down_i(count_down),
      .queue_byte_i(queue_byte), .ip_i(ip), .jump_o(jump), .left_o(left), .result_o(result),
      .read_done_i(read_done), .read_data_i(read_data), .mdr_o(mdr),
      .segment_i(segment), .segment_base_o(segment_base), .cs_o(cs),
      .flags_o(flags), .next_if_o(next_if), .next_tf_o(next_tf),
      .carry_o(carry), .zero_o(zero), .negative_o(negative), .cx_zero_o(cx_zero), .more_o(more)
  );

  i8086_bus u_bus (
      .clk_i, .reset_i, .ce_i, .ready_i, .rqgtb_i, .ad_i,
      .ad_o, .ad_oe, .adr_o, .bheb_o, .sb_o, .bus_oe, .lockb_o, .rqgtb_o, .tstate_o,
      .request_i(request), .action_i(step.action), .space_i(step.space), .offset_i(left),
      .word_i(instruction.word), .data_segment_i(instruction.segment),
      .segment_o(segment), .segment_base_i(segment_base), .mdr_i(mdr),
      .read_done_o(read_done), .read_data_o(read_data), .transfer_ends_o(transfer_ends),
      .cs_i(cs), .queue_count_i(queue_count), .suspend_i(suspend), .jump_i(jump),
      .target_i(result), .fetching_o(fetching),
      .fill_o(fill), .fill_odd_o(fill_odd), .fetched_o(fetched),
      .if_i(flags[i8086_pkg::If]), .lock_i(lock)
  );

endmodule
