// The 8237A's priority encoder and state machine.
module i8237_sequencer (
    input  logic        clk_i,
    input  logic        clear_i,
    input  logic        ce_i,
    input  logic [3:0]  dreq_i,  // active high
    input  logic        hlda_i,
    input  logic        ready_i,
    input  logic        eopb_i,
    input  logic        memory_to_memory_i,
    input  logic        disable_i,
    input  logic        compressed_i,
    input  logic        rotating_i,
    input  logic [3:0]  mask_i,
    input  logic [3:0]  request_i,
    input  logic [23:0] modes_i,
    // The transfer under way
    input  logic [1:0]  service_i,
    input  logic [1:0]  transfer_i,
    input  logic        last_i,
    input  logic        carry_i,  // the next address has other bits 15:8
    output logic [2:0]  state_o,
    output logic [1:0]  channel_o,
    output logic        copying_o,
    output logic        stopped_o
);

  logic [1:0] last_served_q;

  // The service field is the top of a mode.
  function automatic logic [3:0] cascaded(logic [23:0] modes);
    for (int n = 0; n < i8237_pkg::Channels; n++)
      cascaded[n] = modes[i8237_pkg::ModeBits*(n+1)-1-:2] == i8237_pkg::Cascade;
  endfunction

  function automatic logic [1:0] first_of(logic [3:0] channels, logic [1:0] from);
    first_of = from;
    for (int n = i8237_pkg::Channels - 1; n >= 0; n--)
      if (channels[2'(from + 2'(n))]) first_of = from + 2'(n);
  endfunction

  // A verify transfer has no strobes, so nothing could answer it with READY.
  function automatic logic [2:0] after_strobe(logic [1:0] transfer);
    if (ready_i || !copying_o && (transfer == i8237_pkg::Verify || transfer == i8237_pkg::Illegal))
      after_strobe = i8237_pkg::S4;
    else after_strobe = i8237_pkg::SW;
  endfunction

  // S1 is only there to reload the latch that holds address bits 15:8.
  function automatic logic [2:0] after_transfer(logic still_asking);
    if (copying_o && (channel_o == i8237_pkg::Source || !last_i)) after_transfer = i8237_pkg::S1;
    else if (last_i || service_i == i8237_pkg::Single ||
             service_i == i8237_pkg::Demand && !still_asking)
      after_transfer = i8237_pkg::SI;
    else after_transfer = carry_i ? i8237_pkg::S1 : i8237_pkg::S2;
  endfunction

  always_ff @(posedge clk_i)
    if (clear_i) begin
      state_o       <= i8237_pkg::SI;
      channel_o     <= '0;
      last_served_q <= '1;
      copying_o     <= 1'b0;
      stopped_o     <= 1'b0;
    end else if (ce_i) begin : step
      logic [3:0] asking;
      asking = dreq_i & ~mask_i;
      if (request_i != '0) asking = asking | request_i & ~cascaded(modes_i);
      if (disable_i) asking = '0;
      if (!eopb_i) stopped_o <= 1'b1;
      case (state_o)
        // HLDA must fall between two holds, or the old grant would pass for a new one.
        i8237_pkg::SI: if (asking != '0 && !hlda_i) state_o <= i8237_pkg::S0;
        i8237_pkg::S0:
        if (asking == '0) state_o <= i8237_pkg::SI;
        else if (hlda_i) begin : serve
          logic [3:0] cascades;
          logic [1:0] winner;
          logic copy;
          cascades = cascaded(modes_i);
          winner   = first_of(asking, rotating_i ? last_served_q + 2'd1 : 2'd0);
          copy     = winner == i8237_pkg::Source && memory_to_memory_i;
          state_o       <= cascades[winner] && !copy ? i8237_pkg::SC : i8237_pkg::S1;
          channel_o     <= winner;
          last_served_q <= winner;
          copying_o     <= copy;
          stopped_o     <= 1'b0;
        end
        i8237_pkg::S1: state_o <= i8237_pkg::S2;
        i8237_pkg::S2:
        state_o <= compressed_i && !memory_to_memory_i ? after_strobe(transfer_i) : i8237_pkg::S3;
        i8237_pkg::S3, i8237_pkg::SW: state_o <= after_strobe(transfer_i);
        i8237_pkg::S4: begin
          state_o <= after_transfer(asking[channel_o]);
          if (copying_o && channel_o == i8237_pkg::Source) channel_o <= i8237_pkg::Destination;
          else if (copying_o) channel_o <= i8237_pkg::Source;
        end
        default: if (!asking[channel_o]) state_o <= i8237_pkg::SI;  // SC
      endcase
    end

endmodule
