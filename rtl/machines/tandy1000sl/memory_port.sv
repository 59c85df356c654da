// Stands in for the DRAM and ROM chips: turns Buffer Blue's strobes and multiplexed addresses into
// requests to one linear memory (docs/chips/tandy1000sl.md).
module memory_port (
    input logic       clk_i,
    input logic       reset_i,
    input logic [1:0] fitted_i,  // the banks on the board, numbered like the options of FFEA

    input  logic [ 3:0] rasb_i,
    input  logic        casb_i,
    input  logic [ 1:0] web_i,
    input  logic [ 8:0] ma_i,
    input  logic        romcsb_i,
    input  logic [ 2:0] page_i,
    input  logic [15:1] a_i,
    input  logic [15:0] ad_i,
    output logic [15:0] ad_o,      // all ones unless it drives

    output logic        soon_o,
    output logic        req_o,
    output logic [ 1:0] we_o,
    output logic [19:0] addr_o,
    output logic [15:0] wdata_o,
    input  logic [15:0] rdata_i
);
  localparam logic [1:0] Dram256K = 2'd0, Dram512KFourBanks = 2'd1, Dram512K = 2'd2;
  localparam logic [2:0] RequestAge = 3'd2, DataAge = 3'd6, DoneAge = 3'd7;

  logic [2:0] age_q;  // edges since a chip was selected
  logic [8:0] row_q;

  // All four RAS lines low is a refresh.
  logic selected;
  assign selected = !romcsb_i || (rasb_i != '1 && rasb_i != '0);
  assign soon_o   = selected && age_q <= RequestAge;

  // {whether the bank is fitted, which 128K of the memory}. Only a 512K bank has MA8.
  function automatic logic [3:0] locate(logic [1:0] bank);
    case (fitted_i)
      Dram256K: locate = {bank < 2'd2, 1'b0, bank};
      Dram512KFourBanks: locate = {1'b1, 1'b0, bank};
      Dram512K: locate = {bank == 2'd0, 1'b0, ma_i[8], row_q[8]};
      default: locate = {bank < 2'd2, bank == 2'd0 ? {1'b0, ma_i[8], row_q[8]} : 3'd4};
    endcase
  endfunction

  task automatic request;
    logic       fitted;
    logic [2:0] block;
    {fitted, block} = locate(!rasb_i[0] ? 2'd0 : !rasb_i[1] ? 2'd1 : !rasb_i[2] ? 2'd2 : 2'd3);
    age_q <= DoneAge;
    if (!romcsb_i || fitted) begin
      req_o  <= 1'b1;
      we_o   <= ~web_i;
      addr_o <= romcsb_i ? {1'b0, block, ma_i[7:0], row_q[7:0]} : {2'b10, page_i, a_i};
      if (web_i == '1) age_q <= RequestAge + 3'd1;
      else wdata_o <= ad_i;
    end
  endtask

  task automatic follow(logic [2:0] age);
    if (age == RequestAge) begin
      if (!romcsb_i || !casb_i) request;
    end else if (age != DoneAge) begin
      if (age == '0) row_q <= ma_i;
      if (age == DataAge) ad_o <= rdata_i;
      age_q <= age + 3'd1;
    end
  endtask

  always_ff @(posedge clk_i) begin
    req_o <= 1'b0;
    if (selected) follow(age_q);
    else begin
      age_q <= '0;
      ad_o  <= '1;
    end
    if (reset_i) begin
      {age_q, row_q, req_o, we_o, addr_o, wdata_o} <= '0;
      ad_o <= '1;
    end
  end
endmodule
