// The uPD765A's side of the host's bus: the main status register, the data register and its
// handshake. The host acts on them first at each edge, and the sequencers see the result.
module upd765_host (
    input  logic               clk_i,
    input  logic               reset_i,
    input  logic               clear_i,       // either reset
    input  logic               csb_i,
    input  logic               a0_i,
    input  logic               rdb_i,
    input  logic               wrb_i,
    input  logic [7:0]         db_i,
    input  logic               dackb_i,
    input  logic               tc_i,
    input  upd765_pkg::phase_e phase_i,
    input  logic               takes_data_i,  // the command writes or scans
    input  logic               nd_i,
    input  logic [11:0]        modes_i,
    output upd765_pkg::port_t  port_o,        // as the host leaves it
    input  upd765_pkg::port_t  port_i,        // as the sequencers leave it
    output logic [7:0]         db_o,
    output logic               db_oe,
    output logic               drq_o,
    output logic               int_o
);

  typedef enum logic [1:0] {None, Status, Read, Write} access_e;

  access_e access_q;
  upd765_pkg::port_t port_q;
  logic executing;

  assign executing = phase_i == upd765_pkg::Wait || phase_i == upd765_pkg::Transfer;

  function automatic logic rqm();
    rqm = port_q.request && (nd_i || !executing);
  endfunction

  function automatic logic dio();
    dio = phase_i == upd765_pkg::Result || (executing && !takes_data_i);
  endfunction

  function automatic logic [7:0] main_status(logic [11:0] modes);
    main_status = {
      rqm(), dio(), executing && nd_i, phase_i != upd765_pkg::Idle || !port_q.request,
      upd765_pkg::units_in(modes, upd765_pkg::Seeking, upd765_pkg::NotReady)
    };
  endfunction

  // An access takes effect when its strobe ends. DACK alone answers DRQ, as in a verify cycle.
  always_comb begin
    port_o = port_q;
    if (access_q == Read) begin
      if (rdb_i && dio() && rqm()) {port_o.request, port_o.result_int} = '0;
    end else if (access_q == Write) begin
      if (wrb_i && !dio() && (rqm() || executing)) port_o.data = db_i;
      if (wrb_i && !dio() && rqm()) port_o.request = 1'b0;
    end
    if (executing) begin
      if (!dackb_i || tc_i) port_o.request = 1'b0;
      if (tc_i) port_o.tc = 1'b1;
    end
  end

  always_ff @(posedge clk_i) begin
    port_q <= port_i;
    if (clear_i) begin
      port_q <= '0;
      port_q.request <= 1'b1;
    end
  end

  always_ff @(posedge clk_i)
    if (rdb_i && wrb_i) access_q <= None;
    else if ((csb_i && dackb_i) || reset_i) access_q <= None;
    else if (!dackb_i || a0_i) access_q <= !rdb_i ? Read : Write;
    else access_q <= !rdb_i ? Status : None;

  always_comb begin
    db_oe = 1'b0;
    db_o = '0;
    if (access_q == Status || access_q == Read) begin
      db_oe = 1'b1;
      db_o = access_q == Read ? port_q.data : main_status(modes_i);
    end
  end

  assign drq_o = executing && port_q.request && !nd_i;
  assign int_o = port_q.result_int || (executing && port_q.request && nd_i);

endmodule
