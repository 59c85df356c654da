// Carries out requests one after another, and answers each (docs/link.md).
module link_engine (
    input logic clk_i,
    input logic reset_i,

    input  logic        request_valid_i,
    input  logic [15:0] request_word_i,
    input  logic        request_last_i,
    output logic        request_take_o,

    output logic        reply_valid_o,
    output logic [15:0] reply_word_o,
    output logic        reply_last_o,
    input  logic        reply_ready_i,

    output logic        bus_req_o,
    output logic        bus_we_o,
    output logic [24:0] bus_addr_o,
    output logic [15:0] bus_wdata_o,
    input  logic        bus_ack_i,
    input  logic [15:0] bus_rdata_i
);
  // The states up to SkipRest take the request's words, and those from SendNumber give the reply's.
  typedef enum logic [3:0] {
    TakeNumber, TakeOperation, TakeAddress, TakeCount, TakeData, SkipRest,
    Access, Advance,
    SendNumber, SendStatus, SendData, SendSumLow, SendSumHigh
  } state_e;

  state_e state_q;
  logic [15:0] number_q, expected_q, status_q, data_q;
  logic [ 3:0] op_q;
  logic [14:0] left_q;  // words after the present one
  logic [31:0] crc_q;
  logic run_q, ended_q;

  // A request that comes again lost its reply. One that is early follows a lost request.
  logic [15:0] lead;
  logic in_turn, again;
  assign lead = number_q - expected_q;
  assign in_turn = lead == '0 || op_q == link_pkg::OpHello;
  assign again = lead[15];

  assign request_take_o = request_valid_i && state_q <= SkipRest && !ended_q;
  assign bus_req_o = state_q == Access;
  assign bus_we_o = op_q == link_pkg::OpWrite;
  assign bus_wdata_o = data_q;

  assign reply_valid_o = state_q >= SendNumber;
  always_comb
    case (state_q)
      SendNumber: {reply_word_o, reply_last_o} = {number_q, 1'b0};
      SendStatus: {reply_word_o, reply_last_o} = {status_q, status_q != link_pkg::Done || bus_we_o};
      SendData:   {reply_word_o, reply_last_o} = {data_q, left_q == '0};
      SendSumLow: {reply_word_o, reply_last_o} = {~crc_q[15:0], 1'b0};
      default:    {reply_word_o, reply_last_o} = {~crc_q[31:16], 1'b1};
    endcase

  always_ff @(posedge clk_i)
    if (reset_i) begin
      state_q <= TakeNumber;
      {expected_q, ended_q} <= '0;
    end else if (request_take_o) begin
      ended_q <= request_last_i;
      case (state_q)
        TakeNumber: begin
          {number_q, status_q, crc_q} <= {request_word_i, link_pkg::Done, link_pkg::CrcStart};
          state_q <= TakeOperation;
        end
        TakeOperation: begin
          {op_q, bus_addr_o[24:16]} <= {request_word_i[15:12], request_word_i[8:0]};
          state_q <= TakeAddress;
        end
        TakeAddress: begin
          bus_addr_o[15:0] <= request_word_i;
          if (in_turn) expected_q <= number_q + 1'b1;
          if (op_q > link_pkg::OpChecksum) status_q <= link_pkg::Malformed;
          else if (!in_turn && !again) status_q <= link_pkg::TooEarly;
          state_q <= bus_we_o && !in_turn ? SkipRest : TakeCount;
        end
        TakeCount: begin
          {run_q, left_q} <= request_word_i;
          state_q <= bus_we_o ? TakeData : SkipRest;
        end
        TakeData: begin
          data_q  <= request_word_i;
          state_q <= Access;
        end
        default: ;
      endcase
    end else if (reply_valid_o) begin
      if (reply_ready_i) begin
        if (reply_last_o) begin
          ended_q <= 1'b0;
          state_q <= TakeNumber;
        end else if (state_q == SendNumber) state_q <= SendStatus;
        else if (state_q == SendData) state_q <= Advance;
        else if (state_q == SendSumLow) state_q <= SendSumHigh;
        else if (op_q != link_pkg::OpHello) state_q <= Access;
        else begin
          {data_q, left_q} <= {link_pkg::Version, 15'd0};
          state_q <= SendData;
        end
      end
    end else if (state_q == Access) begin
      if (bus_ack_i) begin
        if (!bus_we_o) data_q <= bus_rdata_i;
        state_q <= op_q == link_pkg::OpRead ? SendData : Advance;
      end
    end else if (state_q == Advance) begin
      {bus_addr_o, left_q} <= {bus_addr_o + 1'b1, left_q - 1'b1};
      if (!bus_we_o) begin
        crc_q   <= link_pkg::crc_byte(link_pkg::crc_byte(crc_q, data_q[7:0]), data_q[15:8]);
        state_q <= left_q == '0 ? SendSumLow : Access;
      end else if (left_q != '0) state_q <= run_q ? Access : TakeData;
      else state_q <= ended_q ? SendNumber : TakeCount;
    end else if (ended_q) begin
      if (state_q != SkipRest) status_q <= link_pkg::Malformed;
      state_q <= SendNumber;
    end
endmodule
