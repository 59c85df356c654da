// The shape of a track, which both halves of the drive know.
package floppy_drive_pkg;

  localparam logic [12:0] LastWord = 13'd6249;
  localparam logic [8:0] LastTick = 9'd511;

  function automatic logic [12:0] word_after(logic [12:0] word);
    word_after = word == LastWord ? '0 : word + 1'b1;
  endfunction

endpackage
