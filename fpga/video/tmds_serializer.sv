// Shifts out the three channels' symbols and the clock lane, two bits to each clock of five times
// the pixel rate, for the pads' DDR registers.
//
// This is a clock crossing. The clocks come from one PLL, but their phase is not relied on: a bit
// that flips with each pixel is synchronized, and the symbols are taken two to four shift clocks
// after they changed, well inside the five for which they stand still.
module tmds_serializer (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic [29:0] symbols_i,    // {red, green, blue}
    input  logic        clk_shift_i,
    output logic [ 3:0] first_o,      // {clock, red, green, blue}
    output logic [ 3:0] second_o
);
  localparam int Lanes = 4;
  localparam logic [9:0] ClockSymbol = 10'b0000011111;
  localparam logic [4:0] BeforeLoad = 5'b01000, Load = 5'b10000, AfterLoad = 5'b00001;

  logic flip_q;
  logic [29:0] symbols_q;
  always_ff @(posedge clk_i) {flip_q, symbols_q} <= {!flip_q && !reset_i, symbols_i};

  // A ring counts the five clocks by itself. A flip that falls on a shift clock's edge is seen now
  // at that edge and now at the next; the ring settles on the later and lets the earlier pass.
  logic flip, flip_seen_q;
  logic [4:0] ring_q;
  synchronizer u_flip (.clk_i(clk_shift_i), .async_i(flip_q), .sync_o(flip));

  always_ff @(posedge clk_shift_i) begin
    flip_seen_q <= flip;
    if (flip != flip_seen_q && ring_q != Load && ring_q != BeforeLoad) ring_q <= AfterLoad;
    else ring_q <= {ring_q[3:0], ring_q[4]};
  end

  logic [10*Lanes-1:0] symbols;
  assign symbols = {ClockSymbol, symbols_q};
  for (genvar lane = 0; lane < Lanes; lane++) begin : g_lane
    logic [9:0] shift_q;
    always_ff @(posedge clk_shift_i) shift_q <= ring_q[4] ? symbols[10*lane+:10] : shift_q >> 2;
    assign {second_o[lane], first_o[lane]} = shift_q[1:0];
  end
endmodule
