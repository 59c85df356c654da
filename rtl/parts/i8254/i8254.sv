// Intel 8254 programmable interval timer. The contract is docs/chips/i8254.md.
module i8254 (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       csb_i,
    input  logic       rdb_i,
    input  logic       wrb_i,
    input  logic [1:0] a_i,
    input  logic [7:0] d_i,
    output logic [7:0] d_o,
    output logic       d_oe,
    input  logic [2:0] pulse_i,
    input  logic [2:0] gate_i,
    output logic [2:0] out_o
);

  logic reading_q, writing_q;
  logic read_ends, write_ends;

  assign read_ends = reading_q && rdb_i;
  assign write_ends = writing_q && wrb_i;

  for (genvar n = 0; n < 3; n++) begin : g_counter
    logic [15:0] count;
    logic [7:0] status, data;

    i8254_counter #(.Number(2'(n))) u_counter (
        .clk_i,
        .reset_i,
        .write_i (write_ends),
        .a_i,
        .d_i,
        .pulse_i (pulse_i[n]),
        .gate_i  (gate_i[n]),
        .out_o   (out_o[n]),
        .count_o (count),
        .status_o(status)
    );

    i8254_readout #(.Number(2'(n))) u_readout (
        .clk_i,
        .reset_i,
        .write_i (write_ends),
        .read_i  (read_ends),
        .a_i,
        .d_i,
        .count_i (count),
        .status_i(status),
        .data_o  (data)
    );
  end

  task automatic follow_strobes;
    reading_q <= !rdb_i;
    writing_q <= !wrb_i;
    if (!rdb_i && a_i != i8254_pkg::ControlPort) begin
      d_oe <= 1'b1;
      d_o <= a_i[1] ? g_counter[2].data : a_i[0] ? g_counter[1].data : g_counter[0].data;
    end
  endtask

  always_ff @(posedge clk_i) begin
    {reading_q, writing_q} <= '0;
    d_oe <= 1'b0;
    d_o <= '0;
    if (!rdb_i || !wrb_i) begin
      if (!csb_i && !reset_i) follow_strobes;
    end
  end

endmodule
