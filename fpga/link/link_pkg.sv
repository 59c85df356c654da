// The link's protocol (docs/link.md). sw/tandyctl/protocol.h is the host's side of it.
package link_pkg;
  localparam logic [15:0] Version = 16'd1;

  // SLIP framing.
  localparam logic [7:0] FrameEnd = 8'hC0, Escape = 8'hDB;
  localparam logic [7:0] EscapedEnd = 8'hDC, EscapedEscape = 8'hDD;

  localparam logic [3:0] OpHello = 4'd0, OpWrite = 4'd1, OpRead = 4'd2, OpChecksum = 4'd3;
  localparam logic [15:0] Done = 16'h8000, TooEarly = 16'h8001, Malformed = 16'h8002;

  localparam logic [4:0] RegisterPage = 5'h1F;

  // CRC-32 as in Ethernet. A message followed by its own check leaves the residue.
  localparam logic [31:0] CrcStart = '1, CrcPolynomial = 32'hEDB88320, CrcResidue = 32'hDEBB20E3;

  function automatic logic [31:0] crc_byte(input logic [31:0] crc, input logic [7:0] data);
    crc_byte = crc ^ 32'(data);
    for (int i = 0; i < 8; i++) crc_byte = (crc_byte >> 1) ^ (crc_byte[0] ? CrcPolynomial : '0);
  endfunction
endpackage
