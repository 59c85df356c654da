// The initialization words of the 8259A and its mask, which share an address and come in order.
module i8259_setup (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       write_i,
    input  logic       a0_i,
    input  logic [7:0] d_i,
    output logic       sngl_o,
    output logic       adi_o,
    output logic       ltim_o,
    output logic [2:0] call_address_o,
    output logic [7:0] icw2_o,
    output logic [7:0] icw3_o,
    output logic       mode_8086_o,
    output logic       aeoi_o,
    output logic       ms_o,
    output logic       buf_o,
    output logic       sfnm_o,
    output logic [7:0] imr_o
);

  localparam logic [1:0] NoIcw = 2'd0, Icw2 = 2'd1, Icw3 = 2'd2, Icw4 = 2'd3;
  localparam int Ic4 = 0, Sngl = 1, Adi = 2, Ltim = 3;  // bits of ICW1
  localparam logic [7:0] DefaultSlaveNumber = 8'd7;

  struct packed {
    logic [2:0] call_address;
    logic [3:0] icw1;
    logic [4:0] icw4;
    logic [1:0] next_icw;
    logic [7:0] icw2, icw3, imr;
  } state_q;

  assign sngl_o = state_q.icw1[Sngl];
  assign adi_o = state_q.icw1[Adi];
  assign ltim_o = state_q.icw1[Ltim];
  assign {sfnm_o, buf_o, ms_o, aeoi_o, mode_8086_o} = state_q.icw4;
  assign call_address_o = state_q.call_address;
  assign icw2_o = state_q.icw2;
  assign icw3_o = state_q.icw3;
  assign imr_o = state_q.imr;

  task automatic write_icw1;
    state_q.call_address <= d_i[7:5];
    state_q.icw1 <= d_i[3:0];
    state_q.icw3 <= DefaultSlaveNumber;
    state_q.icw4 <= '0;
    state_q.imr <= '0;
    state_q.next_icw <= Icw2;
  endtask

  task automatic write_next_word;
    case (state_q.next_icw)
      Icw2: begin
        state_q.icw2 <= d_i;
        state_q.next_icw <= !sngl_o ? Icw3 : state_q.icw1[Ic4] ? Icw4 : NoIcw;
      end
      Icw3: begin
        state_q.icw3 <= d_i;
        state_q.next_icw <= state_q.icw1[Ic4] ? Icw4 : NoIcw;
      end
      Icw4: begin
        state_q.icw4 <= d_i[4:0];
        state_q.next_icw <= NoIcw;
      end
      NoIcw: state_q.imr <= d_i;
    endcase
  endtask

  always_ff @(posedge clk_i)
    if (reset_i) begin
      state_q <= '0;
      state_q.icw1 <= 4'd1 << Sngl;
      state_q.imr <= 8'hFF;
    end else if (write_i) begin
      if (a0_i) write_next_word;
      else if (d_i[i8259_pkg::Icw1Mark]) write_icw1;
    end

endmodule
