// The 8237A DMA controller (docs/chips/i8237.md).
module i8237 (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        ce_i,
    // Register access
    input  logic        csb_i,
    input  logic        iorb_i,
    input  logic        iowb_i,
    input  logic [3:0]  a_i,
    input  logic [7:0]  db_i,
    output logic [7:0]  db_o,
    output logic        db_oe,
    // Handshakes
    input  logic [3:0]  dreq_i,
    output logic [3:0]  dack_o,
    output logic        hrq_o,
    input  logic        hlda_i,
    input  logic        ready_i,
    input  logic        eopb_i,
    output logic        eopb_o,
    // As bus master
    output logic [15:0] a_o,
    output logic        aen_o,
    output logic        adstb_o,
    output logic        iorb_o,
    output logic        iowb_o,
    output logic        memrb_o,
    output logic        memwb_o,
    output i8237_pkg::state_e state_o
);

  logic [63:0] addresses, counts;
  logic [23:0] modes;
  logic [7:0] command, temporary, read_data;
  logic [3:0] dreq, mask, request, tc;
  logic [1:0] channel;
  logic reading, read_ends, write_ends, high_byte, clear;
  logic copying, stopped, transfer_ends;

  assign dreq          = command[i8237_pkg::DreqActiveLow] ? ~dreq_i : dreq_i;
  assign transfer_ends = ce_i && state_o == i8237_pkg::S4;

  always_comb begin
    clear = reset_i;
    if (write_ends) clear = reset_i || a_i == i8237_pkg::RegMasterClear;
  end

  // The transfer under way: all channels share one incrementer and one decrementer.
  i8237_pkg::mode_t mode;
  logic [15:0] count, next_address;
  logic last, reload;

  assign hrq_o   = state_o != i8237_pkg::SI;
  assign adstb_o = state_o == i8237_pkg::S1;

  always_comb begin
    aen_o        = 1'b0;
    a_o          = '0;
    next_address = '0;
    count        = '0;
    mode         = '0;
    dack_o       = {4{!command[i8237_pkg::DackActiveHigh]}};
    db_o         = read_data;
    db_oe        = reading;
    last         = 'x;
    reload       = 'x;
    if (state_o > i8237_pkg::S0) begin
      if (!copying) dack_o = dack_o ^ (4'd1 << channel);
      if (state_o != i8237_pkg::SC) begin
        aen_o  = 1'b1;
        a_o    = addresses[16*channel+:16];
        count  = counts[16*channel+:16];
        mode   = modes[i8237_pkg::ModeBits*channel+:i8237_pkg::ModeBits];
        last   = count == '0 || stopped || !eopb_i;
        reload = last && mode.autoinitialize;
        if (copying && channel == i8237_pkg::Source && command[i8237_pkg::HoldAddress])
          next_address = a_o;
        else next_address = a_o + (mode.decrement ? -16'd1 : 16'd1);
        db_oe = adstb_o || copying && channel == i8237_pkg::Destination;
        if (db_oe) db_o = adstb_o ? a_o[15:8] : temporary;
      end
    end
  end

  // The strobes. The write strobe comes a state late, when the source has its data out.
  always_comb begin
    iorb_o  = 1'b1;
    iowb_o  = 1'b1;
    memrb_o = 1'b1;
    memwb_o = 1'b1;
    eopb_o  = 1'b1;
    if (aen_o) begin
      if (state_o >= i8237_pkg::S3) begin
        iorb_o  = copying || mode.transfer != i8237_pkg::Write;
        memrb_o = copying ? channel != i8237_pkg::Source : mode.transfer != i8237_pkg::Read;
        eopb_o  = count != '0 || copying && channel == i8237_pkg::Source;
        if (state_o != i8237_pkg::S3 || command[i8237_pkg::ExtendedWrite]) begin
          memwb_o = copying ? channel != i8237_pkg::Destination : iorb_o;
          iowb_o  = copying || memrb_o;
        end
      end
    end
  end

  i8237_access u_access (
      .clk_i, .reset_i, .csb_i, .iorb_i, .iowb_i, .hlda_i, .a_i,
      .state_i(state_o), .addresses_i(addresses), .counts_i(counts), .dreq_i(dreq),
      .request_i(request), .tc_i(tc), .temporary_i(temporary),
      .read_data_o(read_data), .reading_o(reading), .read_ends_o(read_ends),
      .write_ends_o(write_ends), .high_byte_o(high_byte)
  );

  i8237_channels u_channels (
      .clk_i, .reset_i, .a_i, .db_i,
      .write_i(write_ends), .high_byte_i(high_byte),
      .transfer_ends_i(transfer_ends), .channel_i(channel), .reload_i(reload),
      .next_address_i(next_address), .next_count_i(count - 16'd1),
      .addresses_o(addresses), .counts_o(counts), .modes_o(modes)
  );

  i8237_control u_control (
      .clk_i, .a_i, .db_i,
      .clear_i(clear), .read_i(read_ends), .write_i(write_ends),
      .transfer_ends_i(transfer_ends), .channel_i(channel), .copying_i(copying), .last_i(last),
      .reload_i(reload),
      .command_o(command), .mask_o(mask), .request_o(request), .tc_o(tc), .temporary_o(temporary)
  );

  i8237_sequencer u_sequencer (
      .clk_i, .ce_i, .hlda_i, .ready_i, .eopb_i, .state_o,
      .clear_i(clear), .dreq_i(dreq), .mask_i(mask), .request_i(request),
      .memory_to_memory_i(command[i8237_pkg::MemoryToMemory]),
      .disable_i(command[i8237_pkg::Disable]), .compressed_i(command[i8237_pkg::Compressed]),
      .rotating_i(command[i8237_pkg::Rotating]),
      .modes_i(modes), .service_i(mode.service), .transfer_i(mode.transfer), .last_i(last),
      .carry_i(next_address[15:8] != a_o[15:8]),
      .channel_o(channel), .copying_o(copying), .stopped_o(stopped)
  );

endmodule
