// One drive's door: which disk is in, and whether it holds writes that the host has not saved.
module link_drive #(
    parameter logic [1:0] FirstBuffer = 2'd1
) (
    input logic clk_i,
    input logic reset_i,

    input  logic       change_i,  // to `disk_i`
    input  logic [4:0] disk_i,    // {buffer, 80 tracks, protected, present}
    input  logic       force_i,
    input  logic       reading_i,  // the host starts to read the disk
    input  logic       saved_i,    // what it read is in a file
    output logic [7:0] status_o,

    output logic       present_o,
    output logic       protected_o,
    output logic       tracks_80_o,
    output logic [1:0] buffer_o,
    input  logic       write_i,
    input  logic       lamp_i
);
  // The door stays open until the drive has noticed, and its last write has reached the old buffer.
  logic [7:0] door_q;
  logic [4:0] disk_q;
  logic unsaved_q, written_q, writing;
  assign writing  = write_i && present_o;
  assign status_o = {lamp_i, written_q, unsaved_q, disk_q};

  always_ff @(posedge clk_i)
    if (reset_i) begin
      {disk_q, door_q, unsaved_q, written_q} <= {FirstBuffer, 3'b000, 8'd0, 2'b00};
      {buffer_o, tracks_80_o, protected_o, present_o} <= {FirstBuffer, 3'b000};
    end else if (change_i && (force_i || !(unsaved_q || writing))) begin
      {disk_q, door_q} <= {disk_i, 8'hFF};
      {present_o, unsaved_q, written_q} <= '0;
    end else begin
      if (door_q != '0) door_q <= door_q - 1'b1;
      else {buffer_o, tracks_80_o, protected_o, present_o} <= disk_q;
      if (reading_i) written_q <= 1'b0;
      if (saved_i) unsaved_q <= written_q;
      if (writing) {unsaved_q, written_q} <= '1;
    end
endmodule
