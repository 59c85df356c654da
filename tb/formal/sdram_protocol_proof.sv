// The SDRAM controller gives only commands that the chip allows, spaced as its data sheet demands,
// and puts each request of the machine on the pins at once. The timer is cut loose, so refresh
// falls due at any time; sdram_refresh_proof has the rest.
//
// cut: sdram_controller/timer_q
module sdram_protocol_proof (
    input logic        clk_i,
    input logic        soon_i,
    input logic        req_i,
    input logic [23:0] addr_i,
    input logic [ 1:0] we_i,
    input logic [15:0] wdata_i
);
  // {RAS, CAS, WE}, each active low.
  localparam logic [2:0] LoadMode = 3'd0, Refresh = 3'd1, Precharge = 3'd2, Active = 3'd3;
  localparam logic [2:0] Write = 3'd4, Read = 3'd5, BurstStop = 3'd6, Nop = 3'd7;
  localparam logic [14:0] Latency2Burst1 = 15'h020;
  localparam int A10 = 10;
  localparam logic [3:0] FirstRefreshes = 4'd8;

  // In clocks of 34.9 ns, rounded up: 20 ns, 44 ns, 70 ns, and two that are given in clocks. tRCD,
  // 20 ns, holds between any two commands.
  localparam logic [1:0] TRp = 2'd1, TRas = 2'd2, TRc = 2'd3, TWr = 2'd2, TMrd = 2'd2;

  logic reset, ready, contract_kept, dq_oe, host_ack;
  logic [15:0] dq;
  logic [12:0] a;
  logic [2:0] command;
  logic [1:0] ba, dqm;
  power_on u_power_on (.clk_i, .reset_o(reset));
  memory_contract u_contract (.clk_i, .reset_i(reset), .soon_i, .req_i, .kept_o(contract_kept));
  sdram u_sdram (
      .clk_i, .reset_i(reset), .ready_o(ready), .host_ack_o(host_ack),
      .main_soon_i(soon_i), .main_req_i(req_i), .main_addr_i(addr_i), .main_we_i(we_i),
      .main_wdata_i(wdata_i), .sdram_command_o(command), .sdram_ba_o(ba), .sdram_a_o(a),
      .sdram_dqm_o(dqm), .sdram_dq_o(dq), .sdram_dq_oe(dq_oe)
  );

  // The chip, taken more strictly than it is: as if it had one bank, so one row open at most.
  logic transfers, precharged_q, mode_loaded_q, open_q;
  logic [1:0] bank_q;
  logic [1:0] busy_q;   // clocks until all banks are idle
  logic [2:1] read_q;   // a READ so many clocks ago, whose data may be on DQ
  logic [3:0] refreshes_q;
  assign transfers = command == Read || command == Write;

  function automatic logic [1:0] later(logic [1:0] one, logic [1:0] other);
    later = one > other ? one : other;
  endfunction

  always_ff @(posedge clk_i)
    if (reset) {precharged_q, mode_loaded_q, open_q, busy_q, read_q, refreshes_q} <= '0;
    else begin
      read_q <= {read_q[1], command == Read};
      if (busy_q != '0) busy_q <= busy_q - 2'd1;
      case (command)
        Precharge: {precharged_q, busy_q} <= {1'b1, TRp - 2'd1};
        LoadMode:  {mode_loaded_q, busy_q} <= {1'b1, TMrd - 2'd1};
        Active:    {open_q, bank_q, busy_q} <= {1'b1, ba, later(TRc, TRas + TRp) - 2'd1};
        // Auto precharge begins a clock after a READ, and tWR after a WRITE.
        Read:      {open_q, busy_q} <= {1'b0, later(busy_q, 2'd1 + TRp) - 2'd1};
        Write:     {open_q, busy_q} <= {1'b0, later(busy_q, TWr + TRp) - 2'd1};
        Refresh: begin
          busy_q <= TRc - 2'd1;
          if (refreshes_q != FirstRefreshes) refreshes_q <= refreshes_q + 4'd1;
        end
        default:   ;
      endcase
    end

  // The machine's last request, and how many clocks ago it came.
  logic [2:1] requested_q;
  logic [23:0] addr_q;
  logic [15:0] wdata_q;
  logic [1:0] we_q;
  always_ff @(posedge clk_i) begin
    requested_q <= reset ? '0 : {requested_q[1], req_i};
    if (req_i) {addr_q, we_q, wdata_q} <= {addr_i, we_i, wdata_i};
  end

  always_comb
    if (!reset) begin
      machine_keeps_contract: assume (contract_kept);
      machine_waits_for_ready: assume (ready || !soon_i);

      sets_up_in_order:
      assert (command == Precharge ? a[A10] :
              command == Refresh ? precharged_q :
              command == LoadMode ? refreshes_q == FirstRefreshes && {ba, a} == Latency2Burst1 :
              command == Nop || command != BurstStop && mode_loaded_q);
      waits_until_idle: assert (command == Nop || transfers || !open_q && busy_q == '0);
      closes_the_row_it_opened: assert (transfers == open_q && (!open_q || ba == bank_q && a[A10]));
      one_driver_on_dq: assert (dq_oe ? read_q == '0 : command != Write);
      opens_the_machines_row:
      assert (!requested_q[1] || {command, ba, a} == {Active, addr_q[23:9]});
      moves_the_machines_word:
      assert (!requested_q[2] || a[8:0] == addr_q[8:0] &&
              (we_q == '0 ? {command, dqm} == {Read, 2'b00} :
                            {command, dqm, dq} == {Write, ~we_q, wdata_q}));

      machine_writes: cover (requested_q[2] && command == Write);
      machine_reads: cover (requested_q[2] && command == Read);
      refreshes_in_a_gap: cover (mode_loaded_q && command == Refresh && soon_i);
      serves_the_host: cover (host_ack);
    end
endmodule
