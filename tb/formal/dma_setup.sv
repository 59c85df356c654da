// Spots, on Buffer Blue's pins, a command that makes the 8237A's DACK lines active high. The
// pins carry only A11:0, so this takes in the same port of every 4K.
module dma_setup (
    input  logic        clk_i,
    input  logic [11:0] a_i,
    input  logic        iowb_i,
    input  logic        hlda_i,
    input  logic        iod7_i,
    output logic        inverts_dack_o
);
  localparam logic [11:0] Alias = 12'h010, PortCommand = 12'h008;

  logic writing_q;
  always_ff @(posedge clk_i) writing_q <= !iowb_i && !hlda_i;

  assign inverts_dack_o = writing_q && iowb_i && (a_i & ~Alias) == PortCommand && iod7_i;
endmodule
