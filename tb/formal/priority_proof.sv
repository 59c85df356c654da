// The 8259A interrupts for exactly the requests that outrank all levels in service, and answers
// with the vector of the highest. The rules are followed here from the pins alone, for a single
// chip in 8086 mode: either trigger, every kind of EOI, rotation and the special mask.
module priority_proof (
    input logic       clk_i,
    input logic       csb_i,
    input logic       wrb_i,
    input logic       a0_i,
    input logic [7:0] d_i,
    input logic [7:0] ir_i,
    input logic       intab_i
);
  localparam logic [1:0] WantIcw1 = 2'd0, WantIcw2 = 2'd1, WantIcw4 = 2'd2, Ready = 2'd3;
  localparam int Ic4 = 0, Sngl = 1, Ltim = 3, Icw1Mark = 4, Mode8086 = 0, Aeoi = 1;
  localparam int Poll = 2, Ocw3Mark = 3, SpecialMask = 5, SetSpecialMask = 6;
  localparam int Eoi = 5, Specific = 6, Rotate = 7;
  localparam logic [2:0] Spurious = 3'd7;

  logic reset, interrupt, d_oe;
  logic [7:0] d;
  power_on u_power_on (.clk_i, .reset_o(reset));
  i8259 u_i8259 (
      .clk_i, .reset_i(reset), .csb_i, .wrb_i, .a0_i, .d_i, .ir_i, .intab_i,
      .int_o(interrupt), .d_o(d), .d_oe
  );

  logic [7:0] mask_q, service_q, armed_q;
  logic [7:3] base_q;
  logic [2:0] top_q, level_q;
  logic [1:0] setup_q, pulses_q;
  logic level_triggered_q, auto_eoi_q, auto_rotate_q, special_mask_q, genuine_q;
  logic writing_q, intab_q, interrupt_q;

  // Walks from the highest priority down. A level in service ends the search for a winner.
  logic [7:0] requests, blocking;
  logic [2:0] winner, current;
  logic won, serving;
  assign requests = ir_i & ~mask_q & (level_triggered_q ? 8'hFF : armed_q);
  assign blocking = special_mask_q ? service_q & ~mask_q : service_q;
  always_comb begin
    {won, winner, serving, current} = {1'b0, Spurious, 1'b0, 3'd0};
    for (int rank = 0; rank < 8; rank++) begin : walk
      logic [2:0] level;
      level = top_q + 3'(rank);
      if (blocking[level] && !serving) {serving, current} = {1'b1, level};
      if (requests[level] && !serving && !won) {won, winner} = {1'b1, level};
    end
  end

  logic written, icw1, ocw2, ocw3, pulse_begins, acknowledged;
  logic [2:0] target;
  assign written      = writing_q && wrb_i;
  assign icw1         = written && !a0_i && d_i[Icw1Mark];
  assign ocw2         = written && !a0_i && !d_i[Icw1Mark] && !d_i[Ocw3Mark];
  assign ocw3         = written && !a0_i && !d_i[Icw1Mark] && d_i[Ocw3Mark];
  assign target       = d_i[Specific] ? d_i[2:0] : current;
  assign pulse_begins = !intab_i && intab_q;
  assign acknowledged = intab_i && pulses_q == 2'd2;

  always_ff @(posedge clk_i) begin
    {writing_q, intab_q} <= {!csb_i && !wrb_i && !reset, intab_i || reset};
    interrupt_q <= won && intab_i && pulses_q == '0 && !reset;
    armed_q <= armed_q | ~ir_i;
    if (reset || icw1) begin
      {service_q, top_q, pulses_q, auto_eoi_q, auto_rotate_q, special_mask_q} <= '0;
      {setup_q, mask_q, armed_q, level_triggered_q} <= {WantIcw2, 8'h00, ~ir_i, d_i[Ltim]};
      if (reset) {setup_q, mask_q, armed_q, level_triggered_q} <= {WantIcw1, 8'hFF, 8'h00, 1'b0};
    end else if (written && a0_i) begin
      if (setup_q == WantIcw2) {setup_q, base_q} <= {WantIcw4, d_i[7:3]};
      else if (setup_q == WantIcw4) {setup_q, auto_eoi_q} <= {Ready, d_i[Aeoi]};
      else mask_q <= d_i;
    end else if (ocw3) begin
      if (d_i[SetSpecialMask]) special_mask_q <= d_i[SpecialMask];
    end else if (ocw2) begin
      if (!d_i[Specific] && !d_i[Eoi]) auto_rotate_q <= d_i[Rotate];
      else if (d_i[Specific] || serving) begin
        if (d_i[Eoi]) service_q <= service_q & ~(8'd1 << target);
        if (d_i[Rotate]) top_q <= target + 3'd1;
      end
    end else if (pulse_begins) begin
      pulses_q <= pulses_q + 2'd1;
      if (pulses_q == '0) begin
        {genuine_q, level_q} <= {won, winner};
        service_q <= service_q | 8'(won) << winner;
        armed_q <= armed_q & ~(8'(won) << winner) | ~ir_i;
      end
    end else if (acknowledged) begin
      pulses_q <= '0;
      if (auto_eoi_q && genuine_q) begin
        service_q <= service_q & ~(8'd1 << level_q);
        if (auto_rotate_q) top_q <= level_q + 3'd1;
      end
    end
  end

  logic accepts, answers;
  assign accepts = pulse_begins && pulses_q == '0;
  assign answers = pulses_q == 2'd2;

  always_comb
    if (!reset) begin
      single_chip: assume (!icw1 || d_i[Sngl] && d_i[Ic4]);
      in_8086_mode: assume (!(written && a0_i && setup_q == WantIcw4) || d_i[Mode8086]);
      never_polled: assume (!ocw3 || !d_i[Poll]);
      set_up_first: assume (intab_i || setup_q == Ready);
      no_write_in_an_acknowledge: assume (!writing_q || intab_i && pulses_q == '0);

      interrupts_for_a_winner: assert (interrupt == interrupt_q);
      gives_its_vector: assert (!answers || d_oe && d == {base_q, level_q});

      chooses_among_several: cover (accepts && won && !$onehot0(requests));
      nests: cover (accepts && won && serving);
      holds_back: cover (setup_q == Ready && requests != '0 && !won);
      rotates: cover (accepts && won && requests[0] && winner != '0);
      answers_spuriously: cover (answers && !genuine_q);
    end
endmodule
