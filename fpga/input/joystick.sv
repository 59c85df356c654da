// The board's four direction buttons and two fire buttons as the first joystick.
module joystick (
    input  logic        up_i,
    input  logic        down_i,
    input  logic        left_i,
    input  logic        right_i,
    input  logic [ 1:0] fire_i,
    output logic [31:0] axes_o,     // in the order of port 201h; the second stick is centred
    output logic [ 3:0] buttonsb_o
);
  localparam logic [7:0] Centre = 8'h80;

  function automatic logic [7:0] axis(logic low, logic high);
    axis = low ? '0 : high ? '1 : Centre;
  endfunction

  assign axes_o = {Centre, Centre, axis(up_i, down_i), axis(left_i, right_i)};
  assign buttonsb_o = ~{2'b00, fire_i};
endmodule
