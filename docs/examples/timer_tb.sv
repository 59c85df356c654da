// Programs the 8254's counter 0 to divide by 100, and counts its pulses for 10,000 clocks.
module timer_tb;
  logic clk = 0, reset = 1, wrb = 1, unused_oe;
  logic [1:0] address = 0, unused_out;
  logic [7:0] data = 0, unused_data;
  logic out;
  int pulses = 0;

  i8254 u_timer (
      .clk_i(clk), .reset_i(reset), .csb_i(1'b0), .rdb_i(1'b1), .wrb_i(wrb), .a_i(address),
      .d_i(data), .d_o(unused_data), .d_oe(unused_oe),
      .pulse_i(3'b111), .gate_i(3'b111), .out_o({unused_out, out})
  );

  task automatic run(int clocks);
    repeat (clocks) begin
      #1 clk = 1;
      #1 clk = 0;
      if (!out) pulses++;
    end
  endtask

  task automatic write(logic [1:0] port, logic [7:0] value);
    {address, data, wrb} = {port, value, 1'b0};
    run(7);
    wrb = 1;
    run(2);
  endtask

  initial begin
    run(1);
    reset = 0;
    write(3, 8'h14);  // counter 0, low byte only, rate generator
    write(0, 100);
    run(10_000);
    $display("%0d pulses", pulses);
    $finish;
  end
endmodule
