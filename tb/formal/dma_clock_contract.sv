// At 8 MHz the refresh timer's low bit clocks the 8237A, which never misses two CPU clocks running.
// refresh_timer_proof shows this, and refresh_service_proof, which cuts the timer, relies on it.
module dma_clock_contract (
    input  logic clk_i,
    input  logic reset_i,
    input  logic cpu_ce_i,
    input  logic fast_i,
    input  logic timer_odd_i,
    output logic kept_o
);
  logic sits_out, sat_out_q;
  assign sits_out = fast_i && !timer_odd_i;
  always_ff @(posedge clk_i)
    if (reset_i) sat_out_q <= 1'b0;
    else if (cpu_ce_i) sat_out_q <= sits_out;
  assign kept_o = !(cpu_ce_i && sits_out && sat_out_q);
endmodule
