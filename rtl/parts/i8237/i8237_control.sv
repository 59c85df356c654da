// The 8237A's registers that all channels share: those that a master clear resets.
module i8237_control (
    input  logic       clk_i,
    input  logic       clear_i,
    // From the CPU
    input  logic       read_i,
    input  logic       write_i,
    input  logic [3:0] a_i,
    input  logic [7:0] db_i,
    // The end of a transfer
    input  logic       transfer_ends_i,
    input  logic [1:0] channel_i,
    input  logic       copying_i,
    input  logic       last_i,
    input  logic       reload_i,
    output logic [7:0] command_o,
    output logic [3:0] mask_o,
    output logic [3:0] request_o,
    output logic [3:0] tc_o,
    output logic [7:0] temporary_o
);

  always_ff @(posedge clk_i)
    if (clear_i) begin
      command_o   <= '0;
      mask_o      <= '1;
      request_o   <= '0;
      tc_o        <= '0;
      temporary_o <= '0;
    end else if (transfer_ends_i) begin
      if (copying_i && channel_i == i8237_pkg::Source) temporary_o <= db_i;
      else if (last_i) begin
        tc_o[channel_i]      <= 1'b1;
        request_o[channel_i] <= 1'b0;
        // The source's request started the copy, and would start another.
        if (copying_i) request_o[i8237_pkg::Source] <= 1'b0;
        if (!reload_i) mask_o[channel_i] <= 1'b1;
      end
    end else if (read_i || write_i) begin
      if (read_i && a_i == i8237_pkg::RegCommand) tc_o <= '0;
      if (write_i)
        case (a_i)
          i8237_pkg::RegCommand:   command_o <= db_i;
          i8237_pkg::RegRequest:   request_o[db_i[1:0]] <= db_i[2];
          i8237_pkg::RegMaskOne:   mask_o[db_i[1:0]] <= db_i[2];
          i8237_pkg::RegClearMask: mask_o <= '0;
          i8237_pkg::RegMaskAll:   mask_o <= db_i[3:0];
          default:                 ;
        endcase
    end

endmodule
