// The sector that the uPD765A is working on: HD, C, H, R and N, and how they move on.
module upd765_sector (
    input  logic        clk_i,
    input  logic        clear_i,
    input  logic        ce_i,
    input  logic        start_i,
    input  logic        store_hd_i,
    input  logic        store_i,
    input  logic [1:0]  index_i,
    input  logic [7:0]  value_i,
    input  logic        next_i,
    input  logic        formatted_i,
    input  logic        counted_i,  // EOT is a number of sectors: Read Track and Format
    input  logic        mt_i,
    input  logic        scans_i,
    input  logic [7:0]  eot_i,
    input  logic [7:0]  stp_i,
    output logic        hd_o,
    output logic [31:0] id_o,       // C in the lowest byte, then H, R and N
    output logic        first_o,
    output logic        final_o     // no sector follows, on this side or the other
);

  localparam int HdBit = 2;

  typedef struct packed {logic [7:0] n, r, h, c;} id_t;

  id_t id_q;
  logic [7:0] sectors_q;
  logic last, turns_over;

  assign last = eot_i == (counted_i ? sectors_q + 1'b1 : id_q.r);
  assign turns_over = mt_i && !counted_i && !hd_o;

  task automatic next_track;
    if (turns_over) hd_o <= 1'b1;
    else id_q.c <= id_q.c + 1'b1;
    id_q.h <= id_q.h ^ {7'b0, mt_i && !counted_i};
    id_q.r <= 8'd1;
  endtask

  always_ff @(posedge clk_i)
    if (clear_i) begin
      hd_o <= 1'b0;
      id_q <= '0;
      sectors_q <= '0;
    end else if (ce_i) begin
      if (next_i || formatted_i) begin
        if (next_i && last) next_track;
        else id_q.r <= id_q.r + (scans_i ? stp_i : 8'd1);
        sectors_q <= sectors_q + 1'b1;
      end
      if (store_i)
        case (index_i)
          2'd0: id_q.c <= value_i;
          2'd1: id_q.h <= value_i;
          2'd2: id_q.r <= value_i;
          default: id_q.n <= value_i;
        endcase
      if (store_hd_i) hd_o <= value_i[HdBit];
      if (start_i) sectors_q <= '0;
    end

  assign id_o = id_q;
  assign first_o = sectors_q == '0;
  assign final_o = last && !turns_over;

endmodule
