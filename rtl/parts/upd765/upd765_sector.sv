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
  logic last_q;  // on this track

  task automatic advance(logic [7:0] c, logic [7:0] h, logic [7:0] r);
    if (next_i && last_q) begin
      if (final_o) id_q.c <= c + 1'b1;
      else hd_o <= 1'b1;
      id_q.h <= h ^ {7'b0, mt_i && !counted_i};
      id_q.r <= 8'd1;
    end else id_q.r <= r + (scans_i ? stp_i : 8'd1);
    sectors_q <= sectors_q + 1'b1;
  endtask

  // These lag by a CLK, which is harmless: a sector is many CLKs long.
  task automatic look_ahead(logic last);
    last_q <= last;
    final_o <= last && (hd_o || counted_i || !mt_i);
  endtask

  always_ff @(posedge clk_i) begin
    if (ce_i) begin
      look_ahead(eot_i == (counted_i ? sectors_q + 1'b1 : id_q.r));
      if (next_i || formatted_i) advance(id_q.c, id_q.h, id_q.r);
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
    if (clear_i) begin
      id_q <= '0;
      {hd_o, sectors_q, last_q, final_o} <= '0;
    end
  end

  assign id_o = id_q;
  assign first_o = sectors_q == '0;

endmodule
