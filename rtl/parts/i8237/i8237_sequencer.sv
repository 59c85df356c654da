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

  function automatic logic [3:0] asking(logic [3:0] requests);
    asking = dreq_i & ~mask_i;
    if (requests != '0) asking = asking | requests & ~cascaded(modes_i);
    if (disable_i) asking = '0;
  endfunction

  function automatic logic copies(logic [1:0] winner);
    copies = winner == i8237_pkg::Source && memory_to_memory_i;
  endfunction

  function automatic logic [2:0] first_state(logic [1:0] winner, logic [3:0] cascades);
    first_state = cascades[winner] && !copies(winner) ? i8237_pkg::SC : i8237_pkg::S1;
  endfunction

  function automatic logic [2:0] next_state(logic [3:0] channels, logic [1:0] winner);
    next_state = state_o;
    case (state_o)
      // HLDA must fall between two holds, or the old grant would pass for a new one.
      i8237_pkg::SI: if (channels != '0 && !hlda_i) next_state = i8237_pkg::S0;
      i8237_pkg::S0:
      if (channels == '0) next_state = i8237_pkg::SI;
      else if (hlda_i) next_state = first_state(winner, cascaded(modes_i));
      i8237_pkg::S1: next_state = i8237_pkg::S2;
      i8237_pkg::S2:
      next_state = compressed_i && !memory_to_memory_i ? after_strobe(transfer_i) : i8237_pkg::S3;
      i8237_pkg::S3, i8237_pkg::SW: next_state = after_strobe(transfer_i);
      i8237_pkg::S4: next_state = after_transfer(channels[channel_o]);
      default: if (!channels[channel_o]) next_state = i8237_pkg::SI;  // SC
    endcase
  endfunction

  task automatic step(logic [2:0] state, logic [3:0] channels);
    logic [1:0] winner;
    winner = 'x;
    if (state == i8237_pkg::S0)
      winner = first_of(channels, rotating_i ? last_served_q + 2'd1 : 2'd0);
    state_o <= next_state(channels, winner);
    if (!eopb_i) stopped_o <= 1'b1;
    if (state == i8237_pkg::S4 && copying_o)
      channel_o <= channel_o == i8237_pkg::Source ? i8237_pkg::Destination : i8237_pkg::Source;
    if (state == i8237_pkg::S0 && channels != '0 && hlda_i) begin
      channel_o     <= winner;
      last_served_q <= winner;
      copying_o     <= copies(winner);
      stopped_o     <= 1'b0;
    end
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) step(state_o, asking(request_i));
    if (clear_i) begin
      state_o       <= i8237_pkg::SI;
      last_served_q <= '1;
      {channel_o, copying_o, stopped_o} <= '0;
    end
  end

endmodule
