// Finds frames in the received bytes and queues the words of those that pass their check. Nothing
// of a frame can be taken before all of it has come, so a request acts whole or not at all.
module link_receiver (
    input logic clk_i,
    input logic reset_i,

    input logic       byte_valid_i,
    input logic [7:0] byte_i,

    output logic accepted_o,  // one of these is high for a clock at the end of each frame
    output logic rejected_o,

    output logic        valid_o,
    output logic [15:0] word_o,
    output logic        last_o,
    input  logic        take_i
);
  localparam int AddressBits = 13;

  // Only a frame's end shows which word was the last before the check, so three are held back.
  localparam logic [2:0] HeldBytes = 3'd6;
  logic [47:0] held_q;
  logic [ 2:0] held_bytes_q;
  logic [31:0] crc_q;
  logic escaped_q, odd_q, overflow_q;

  // The positions have a bit to spare, which tells a full queue from an empty one.
  (* no_rw_check *) logic [16:0] queue[2**AddressBits];
  logic [AddressBits:0] write_q, checked_q, read_q;

  logic [7:0] data;
  logic full, word_held;
  assign data = !escaped_q ? byte_i :
      byte_i == link_pkg::EscapedEnd ? link_pkg::FrameEnd : link_pkg::Escape;
  assign full = write_q == {!read_q[AddressBits], read_q[AddressBits-1:0]};
  assign word_held = held_bytes_q == HeldBytes && !odd_q;

  always_ff @(posedge clk_i)
    if (byte_valid_i && !full)
      queue[write_q[AddressBits-1:0]] <= {byte_i == link_pkg::FrameEnd, held_q[15:0]};

  always_ff @(posedge clk_i) begin
    {accepted_o, rejected_o} <= '0;
    if (reset_i) begin
      {held_bytes_q, escaped_q, odd_q, overflow_q, write_q, checked_q} <= '0;
      crc_q <= link_pkg::CrcStart;
    end else if (byte_valid_i) begin
      escaped_q <= byte_i == link_pkg::Escape;
      if (byte_i == link_pkg::FrameEnd) begin
        {held_bytes_q, odd_q, overflow_q} <= '0;
        crc_q <= link_pkg::CrcStart;
        if (word_held && !full && !overflow_q && crc_q == link_pkg::CrcResidue)
          {write_q, checked_q, accepted_o} <= {write_q + 1'b1, write_q + 1'b1, 1'b1};
        else {write_q, rejected_o} <= {checked_q, held_bytes_q != '0};
      end else if (byte_i != link_pkg::Escape) begin
        held_q <= {data, held_q[47:8]};
        crc_q  <= link_pkg::crc_byte(crc_q, data);
        odd_q  <= !odd_q;
        if (held_bytes_q != HeldBytes) held_bytes_q <= held_bytes_q + 1'b1;
        if (word_held && full) overflow_q <= 1'b1;
        if (word_held && !full) write_q <= write_q + 1'b1;
      end
    end
  end

  // Block RAM gives a word one clock after its address.
  always_ff @(posedge clk_i) begin
    {last_o, word_o} <= queue[read_q[AddressBits-1:0]];
    valid_o <= !reset_i && read_q != checked_q && !take_i;
    if (reset_i) read_q <= '0;
    else if (take_i) read_q <= read_q + 1'b1;
  end
endmodule
