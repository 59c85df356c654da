// The SDRAM is left alone for 200 us after power-on. Once it is set up, it gets a refresh at least
// every 7.8 us on average, however busy its three users are.
//
// engine: orpos; reach -F 100000 -B 1000000
module sdram_refresh_proof (
    input logic clk_i,
    input logic soon_i,
    input logic req_i
);
  localparam logic [2:0] Refresh = 3'd1, Nop = 3'd7;
  localparam logic [12:0] PowerUpClocks = 13'd5728;
  // 8192 rows in 64 ms allow 223.7 clocks each. One in every period of 220 leaves room to spare.
  localparam logic [7:0] Period = 8'd220;

  logic reset, ready, contract_kept;
  logic [2:0] command;
  power_on u_power_on (.clk_i, .reset_o(reset));
  memory_contract u_contract (.clk_i, .reset_i(reset), .soon_i, .req_i, .kept_o(contract_kept));
  sdram u_sdram (
      .clk_i, .reset_i(reset), .ready_o(ready), .main_soon_i(soon_i), .main_req_i(req_i),
      .sdram_command_o(command)
  );

  logic [12:0] age_q;
  logic [7:0] time_q;
  logic refreshed_q, period_ends;
  assign period_ends = time_q == Period - 8'd1;
  always_ff @(posedge clk_i)
    if (reset) {age_q, time_q, refreshed_q} <= '0;
    else begin
      if (age_q != PowerUpClocks) age_q <= age_q + 13'd1;
      if (ready) time_q <= period_ends ? '0 : time_q + 8'd1;
      refreshed_q <= ready && (command == Refresh || refreshed_q && !period_ends);
    end

  always_comb
    if (!reset) begin
      machine_keeps_contract: assume (contract_kept);
      machine_waits_for_ready: assume (ready || !soon_i);

      waits_for_power: assert (age_q == PowerUpClocks || command == Nop);
      refreshes_in_every_period: assert (!period_ends || refreshed_q);

      ends_a_period_in_use: cover (period_ends && req_i);
    end
endmodule
