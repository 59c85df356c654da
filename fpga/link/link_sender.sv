// Makes a frame of a reply's words: low bytes first, then the check, escaped, between end marks.
module link_sender (
    input logic clk_i,
    input logic reset_i,

    input  logic        valid_i,
    input  logic [15:0] word_i,
    input  logic        last_i,
    output logic        ready_o,

    output logic       byte_valid_o,
    output logic [7:0] byte_o,
    input  logic       byte_ready_i
);
  typedef enum logic [2:0] {
    Opening, LowByte, HighByte, Check0, Check1, Check2, Check3, Closing
  } step_e;

  step_e step_q;
  logic [31:0] crc_q;
  logic escaped_q;

  logic [7:0] data;
  logic mark, in_check, needs_escape, step_done;
  assign mark = step_q == Opening || step_q == Closing;
  assign in_check = step_q >= Check0;
  assign data = in_check ? ~crc_q[7:0] : step_q == HighByte ? word_i[15:8] : word_i[7:0];
  assign needs_escape = !mark && !escaped_q &&
      (data == link_pkg::FrameEnd || data == link_pkg::Escape);

  assign byte_valid_o = valid_i || in_check;
  always_comb
    if (mark) byte_o = link_pkg::FrameEnd;
    else if (needs_escape) byte_o = link_pkg::Escape;
    else if (!escaped_q) byte_o = data;
    else byte_o = data == link_pkg::FrameEnd ? link_pkg::EscapedEnd : link_pkg::EscapedEscape;

  assign step_done = byte_valid_o && byte_ready_i && !needs_escape;
  assign ready_o   = step_done && step_q == HighByte;

  always_ff @(posedge clk_i)
    if (reset_i) begin
      step_q <= Opening;
      escaped_q <= 1'b0;
    end else if (byte_valid_o && byte_ready_i) begin
      escaped_q <= needs_escape;
      if (step_done) begin
        if (mark) crc_q <= link_pkg::CrcStart;
        else crc_q <= in_check ? crc_q >> 8 : link_pkg::crc_byte(crc_q, data);
        case (step_q)
          Opening:  step_q <= LowByte;
          LowByte:  step_q <= HighByte;
          HighByte: step_q <= last_i ? Check0 : LowByte;
          Check0:   step_q <= Check1;
          Check1:   step_q <= Check2;
          Check2:   step_q <= Check3;
          Check3:   step_q <= Closing;
          default:  step_q <= Opening;
        endcase
      end
    end
endmodule
