// Lets a proof refer to a signal inside the design by its path. Yosys needs it declared.
`ifdef FORMAL
`define PROBE(width, path) (* hierconn *) wire [width-1:0] path;
`else
`define PROBE(width, path)
`endif
