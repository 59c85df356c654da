// The 8086's bus unit: who gets the next cycle, the T-states, and lending the bus.
//
// An address takes two clocks to prepare, which overlap T3 and T4 of the cycle before. So the next
// owner is chosen in T3 or in an idle clock, and a choice that is withdrawn costs two idle clocks.
module i8086_bus (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_i,
    // Pins
    input  logic        ready_i,
    input  logic        rqgtb_i,
    input  logic [15:0] ad_i,
    output logic [15:0] ad_o,
    output logic        ad_oe,
    output logic [3:0]  adr_o,
    output logic        bheb_o,
    output logic [2:0]  sb_o,
    output logic        bus_oe,
    output logic        lockb_o,
    output logic        rqgtb_o,
    output logic [2:0]  tstate_o,
    // Transfers for the execution unit
    input  logic        request_i,
    input  logic [2:0]  action_i,
    input  logic [2:0]  space_i,
    input  logic [15:0] offset_i,
    input  logic        word_i,
    input  logic [1:0]  data_segment_i,
    output logic [1:0]  segment_o,
    input  logic [15:0] segment_base_i,
    input  logic [15:0] mdr_i,
    output logic        read_done_o,
    output logic [15:0] read_data_o,
    output logic        transfer_ends_o,
    // Prefetching
    input  logic [15:0] cs_i,
    input  logic [2:0]  queue_count_i,
    input  logic        suspend_i,
    input  logic        jump_i,
    input  logic [15:0] target_i,
    output logic        fetching_o,       // a fetch has yet to reach T4
    output logic        fill_o,
    output logic        fill_odd_o,
    output logic [15:0] fetched_o,
    // For the status pins
    input  logic        if_i,
    input  logic        lock_i
);

  typedef enum logic [1:0] {ForNobody, ForFetch, ForEu, ForHold} owner_e;

  // The most that the queue may hold, or be about to, if another word is to fit.
  localparam logic [2:0] FetchLimit = 3'd4;

  logic [1:0] owner_q, next_owner_q;  // of this cycle, and of the one being prepared
  logic wanted_q;                     // by another master, from its request to its release

  // The execution unit's request
  logic pending_q;      // a bus cycle of it has yet to start
  logic second_half_q;  // this cycle moves the high byte of a word at an odd address
  logic word_q, unbased_q;
  logic [2:0] status_q;
  logic [15:0] offset_q;

  logic suspended_q;      // no prefetching until the next jump
  logic settling_q;       // the clock after a fetch's T4
  logic acknowledging_q;  // between the T2 states of two INTA cycles
  logic [15:0] fetch_ip_q;

  logic last_state, between_halves;

  assign between_halves = owner_q == ForEu && pending_q;
  assign fetching_o = owner_q == ForFetch && tstate_o != i8086_pkg::T4;
  assign lockb_o = !(lock_i || acknowledging_q);

  // ---- The end of a cycle ----

  always_comb begin
    {fill_o, read_done_o} = '0;
    {last_state, transfer_ends_o, read_data_o} = 'x;
    if (ce_i) begin
      // The status goes passive in the state that follows a high READY.
      last_state = sb_o == i8086_pkg::StatusPassive &&
                   (tstate_o == i8086_pkg::T3 || tstate_o == i8086_pkg::Tw);
      fill_o = owner_q == ForFetch && tstate_o == i8086_pkg::T4;
      transfer_ends_o = owner_q == ForEu && !pending_q &&
                        (last_state || sb_o == i8086_pkg::StatusHalt);
      read_done_o = owner_q == ForEu && last_state && !ad_oe;
      if (second_half_q) read_data_o = {ad_i[7:0], mdr_i[7:0]};
      else if (offset_q[0]) read_data_o = {8'h00, ad_i[15:8]};
      else read_data_o = {word_q ? ad_i[15:8] : 8'h00, ad_i[7:0]};
    end
  end

  // ---- Scheduling ----

  function automatic logic [1:0] choice(logic [2:0] queued);
    logic room;
    room = queued <= (owner_q == ForFetch ? FetchLimit - 3'd2 : FetchLimit);
    if (!rqgtb_o || !bus_oe) choice = ForNobody;
    else if (wanted_q && lockb_o && !between_halves) choice = ForHold;
    else if (pending_q) choice = ForEu;
    else if (room && !suspended_q && !settling_q) choice = ForFetch;
    else choice = ForNobody;
  endfunction

  logic [1:0] next_owner;
  logic start_transfer, start_fetch, second_half;
  logic [19:0] address;

  always_comb begin
    {start_transfer, start_fetch} = '0;
    {next_owner, second_half, address} = 'x;
    if (ce_i) begin
      next_owner = next_owner_q;
      if (tstate_o == i8086_pkg::T3 || (tstate_o == i8086_pkg::Ti && next_owner_q == ForNobody))
        next_owner = choice(queue_count_i);
      else if (tstate_o == i8086_pkg::T4 || tstate_o == i8086_pkg::Ti) begin
        next_owner = ForNobody;
        start_transfer = next_owner_q == ForEu;
        // A fetch gives way to the execution unit up to this last moment.
        start_fetch = next_owner_q == ForFetch &&
                      !(pending_q || request_i || suspended_q || suspend_i);
        second_half = owner_q == ForEu;
        address = {!start_transfer ? cs_i : unbased_q ? 16'h0000 : segment_base_i, 4'h0} +
                  {4'h0, start_transfer ? offset_q + 16'(second_half) : fetch_ip_q};
      end
    end
  end

  // Three pulses on RQ/GT: the request, our grant in T4 or an idle clock, and the release.
  task automatic lend(logic granting, logic lent, logic wanted);
    if (granting) {rqgtb_o, bus_oe} <= 2'b10;
    else if (lent) {wanted_q, bus_oe} <= {rqgtb_i, !rqgtb_i};
    else if (!wanted) wanted_q <= !rqgtb_i;
    else rqgtb_o <= !(next_owner == ForHold && (last_state || tstate_o == i8086_pkg::Ti));
  endtask

  // ---- Requests ----

  function automatic logic [2:0] status_for(logic [2:0] action, logic io);
    case (action)
      i8086_pkg::DoRead: status_for = io ? i8086_pkg::StatusIoRead : i8086_pkg::StatusMemRead;
      i8086_pkg::DoWrite: status_for = io ? i8086_pkg::StatusIoWrite : i8086_pkg::StatusMemWrite;
      i8086_pkg::DoAcknowledge: status_for = i8086_pkg::StatusInta;
      default: status_for = i8086_pkg::StatusHalt;
    endcase
  endfunction

  task automatic take_request;
    pending_q <= 1'b1;
    status_q <= status_for(action_i, space_i == i8086_pkg::SpaceIo);
    offset_q <= offset_i;
    word_q <= word_i || space_i == i8086_pkg::SpaceStack || space_i == i8086_pkg::SpaceVector;
    unbased_q <= space_i == i8086_pkg::SpaceVector || space_i == i8086_pkg::SpaceIo;
    case (space_i)
      i8086_pkg::SpaceData: segment_o <= data_segment_i;
      i8086_pkg::SpaceExtra: segment_o <= i8086_pkg::SegEs;
      i8086_pkg::SpaceStack: segment_o <= i8086_pkg::SegSs;
      default: segment_o <= i8086_pkg::SegCs;
    endcase
  endtask

  task automatic follow_requests;
    if (start_transfer && !request_i) begin
      pending_q <= word_q && offset_q[0] && !second_half;
      second_half_q <= second_half;
    end
    if (request_i) take_request;
  endtask

  task automatic follow_fetches;
    suspended_q <= suspend_i || (suspended_q && !jump_i);
    settling_q <= fill_o;
    if (last_state) fetched_o <= ad_i;
    if (start_fetch && !jump_i) begin
      fill_odd_o <= fetch_ip_q[0];
      fetch_ip_q <= {fetch_ip_q[15:1] + 1'b1, 1'b0};
    end
    if (jump_i) fetch_ip_q <= target_i;
  endtask

  // ---- T-states ----

  // S4:3 number the segments in another order than instructions do.
  function automatic logic [1:0] segment_status(logic [1:0] segment);
    segment_status = {segment[0], segment[1]};
  endfunction

  task automatic advance(logic [2:0] tstate, logic [2:0] status, logic [1:0] owner);
    if (start_transfer || start_fetch) begin
      owner_q <= next_owner_q;
      tstate_o <= i8086_pkg::T1;
      sb_o <= start_fetch ? i8086_pkg::StatusFetch : status_q;
      {adr_o, ad_o} <= address;
      ad_oe <= start_fetch || status_q != i8086_pkg::StatusInta;
      bheb_o <= start_transfer && (second_half || !(word_q || offset_q[0]));
    end else if (tstate == i8086_pkg::T4 || status == i8086_pkg::StatusHalt) begin
      owner_q <= ForNobody;
      tstate_o <= i8086_pkg::Ti;
      sb_o <= i8086_pkg::StatusPassive;
      {ad_o, ad_oe} <= '0;
    end else if (tstate == i8086_pkg::T1) begin
      tstate_o <= i8086_pkg::T2;
      adr_o <= {1'b0, if_i, segment_status(owner == ForFetch ? i8086_pkg::SegCs : segment_o)};
      if (status == i8086_pkg::StatusMemWrite || status == i8086_pkg::StatusIoWrite)
        ad_o <= offset_q[0] ? {mdr_i[7:0], mdr_i[15:8]} : mdr_i;
      else {ad_o, ad_oe} <= '0;
      if (status == i8086_pkg::StatusInta) acknowledging_q <= !acknowledging_q;
    end else if (last_state) tstate_o <= i8086_pkg::T4;
    else if (tstate != i8086_pkg::Ti) begin
      tstate_o <= tstate == i8086_pkg::T2 ? i8086_pkg::T3 : i8086_pkg::Tw;
      if (ready_i) sb_o <= i8086_pkg::StatusPassive;
    end
    next_owner_q <= next_owner;
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin
      lend(!rqgtb_o, !bus_oe, wanted_q);
      advance(tstate_o, sb_o, owner_q);
      follow_requests;
      follow_fetches;
    end
    if (reset_i) begin
      {wanted_q, rqgtb_o, bus_oe} <= 3'b011;
      {owner_q, next_owner_q} <= {2{ForNobody}};
      tstate_o <= i8086_pkg::Ti;
      sb_o <= i8086_pkg::StatusPassive;
      {bheb_o, suspended_q} <= '1;
      {ad_o, ad_oe, adr_o, acknowledging_q} <= '0;
      {pending_q, second_half_q, word_q, unbased_q, status_q, offset_q, segment_o} <= '0;
      {fetch_ip_q, fill_odd_o, fetched_o, settling_q} <= '0;
    end
  end

endmodule
