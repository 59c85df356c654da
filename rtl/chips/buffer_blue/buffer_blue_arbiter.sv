// Borrows the bus from the CPU with the three pulses of RQ/GT: request, grant and release.
module buffer_blue_arbiter (
    input  logic clk_i,
    input  logic reset_i,
    input  logic cpu_ce_i,
    input  logic refresh_due_i,
    input  logic hrq_i,
    input  buffer_blue_pkg::phase_e phase_i,
    input  logic rqgtb_i,
    output logic rqgtb_o,
    output logic hlda_o
);

  typedef enum logic [2:0] {Cpu, Request, Wait, Held, Release} owner_e;

  // Enough CPU clocks for the CPU to start a cycle between two holds.
  localparam logic [1:0] Rest = 2'd3;

  owner_e owner_q;
  logic [1:0] rest_q;

  task automatic advance(logic [2:0] owner, logic [1:0] rest);
    case (owner)
      Cpu:
      if (rest != '0) rest_q <= rest - 2'd1;
      else if (refresh_due_i || hrq_i) begin
        owner_q <= Request;
        rqgtb_o <= 1'b0;
      end
      Request: begin
        owner_q <= Wait;
        rqgtb_o <= 1'b1;
      end
      Wait:
      if (!rqgtb_i) begin
        owner_q <= Held;
        hlda_o  <= 1'b1;
      end
      Held:
      if (phase_i == buffer_blue_pkg::Idle && !hrq_i) begin
        owner_q <= Release;
        hlda_o  <= 1'b0;
        rqgtb_o <= 1'b0;
      end
      default: begin  // Release
        owner_q <= Cpu;
        rest_q  <= Rest;
        rqgtb_o <= 1'b1;
      end
    endcase
  endtask

  always_ff @(posedge clk_i) begin
    if (cpu_ce_i) advance(owner_q, rest_q);
    if (reset_i) begin
      owner_q <= Cpu;
      rest_q  <= '0;
      rqgtb_o <= 1'b1;
      hlda_o  <= 1'b0;
    end
  end

endmodule
