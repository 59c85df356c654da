// The 8237A's address, count and mode registers. Channel 0 has the low bits of each vector.
//
// The CPU is locked out during a service, so a write never meets the end of a transfer.
module i8237_channels (
    input  logic        clk_i,
    input  logic        reset_i,
    // From the CPU
    input  logic        write_i,
    input  logic [3:0]  a_i,
    input  logic [7:0]  db_i,
    input  logic        high_byte_i,
    // The end of a transfer
    input  logic        transfer_ends_i,
    input  logic [1:0]  channel_i,
    input  logic        reload_i,
    input  logic [15:0] next_address_i,
    input  logic [15:0] next_count_i,
    output logic [63:0] addresses_o,
    output logic [63:0] counts_o,
    output logic [23:0] modes_o
);

  logic [63:0] base_addresses_q, base_counts_q;

  always_ff @(posedge clk_i) begin
    if (transfer_ends_i) begin
      for (int n = 0; n < i8237_pkg::Channels; n++)
        if (channel_i == 2'(n)) begin
          addresses_o[16*n+:16] <= reload_i ? base_addresses_q[16*n+:16] : next_address_i;
          counts_o[16*n+:16]    <= reload_i ? base_counts_q[16*n+:16] : next_count_i;
        end
    end else if (write_i) begin
      for (int n = 0; n < 2 * i8237_pkg::Channels; n++)
        if (a_i < i8237_pkg::RegCommand && {a_i[2:1], high_byte_i} == 3'(n)) begin
          if (a_i[0]) begin
            counts_o[8*n+:8]      <= db_i;
            base_counts_q[8*n+:8] <= db_i;
          end else begin
            addresses_o[8*n+:8]      <= db_i;
            base_addresses_q[8*n+:8] <= db_i;
          end
        end
      for (int n = 0; n < i8237_pkg::Channels; n++)
        if (a_i == i8237_pkg::RegMode && db_i[1:0] == 2'(n))
          modes_o[i8237_pkg::ModeBits*n+:i8237_pkg::ModeBits] <= db_i[7:2];
    end
    if (reset_i) begin
      addresses_o      <= '0;
      counts_o         <= '0;
      base_addresses_q <= '0;
      base_counts_q    <= '0;
      modes_o          <= '0;
    end
  end

endmodule
