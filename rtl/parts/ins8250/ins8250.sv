// National INS8250A asynchronous serial port (docs/chips/ins8250.md): the bus, the registers, the
// baud generator and the modem lines.
module ins8250 (
    input  logic       clk_i,
    input  logic       mr_i,
    input  logic       xtal_i,
    input  logic       cs_i,
    input  logic [2:0] a_i,
    input  logic       rdb_i,
    input  logic       wrb_i,
    input  logic [7:0] d_i,
    input  logic       sin_i,
    input  logic       ctsb_i,
    input  logic       dsrb_i,
    input  logic       rib_i,
    input  logic       dcdb_i,
    output logic [7:0] d_o,
    output logic       d_oe,
    output logic       intrpt_o,
    output logic       sout_o,
    output logic       dtrb_o,
    output logic       rtsb_o,
    output logic       out1b_o,
    output logic       out2b_o
);

  logic [3:0] ier_q;
  logic [3:0] mcr_q;
  logic [7:0] lcr_q, scr_q;
  logic [15:0] divisor_q, baud_q;
  logic [3:0] modem_q;
  logic loop_q, writing_q;

  // `seen_q` holds the flags that the read under way has shown, and will clear at its end.
  logic [ins8250_pkg::Flags-1:0] flags_q, seen_q;

  logic dlab, reading, write, write_thr, tick;
  logic full, tx_busy, tx_start, tx_line, serial;
  logic rx_done, parity_error, framing_error, rx_break;
  logic [7:0] rbr;
  logic [3:0] pins, modem;

  assign dlab = lcr_q[ins8250_pkg::LcrDlab];
  assign tick = xtal_i && baud_q == '0;
  assign serial = tx_line && !lcr_q[ins8250_pkg::LcrBreak];
  assign sout_o = loop_q || serial;
  assign pins = ~{dcdb_i, rib_i, dsrb_i, ctsb_i};
  assign modem = !loop_q ? pins : {mcr_q[ins8250_pkg::McrOut2], mcr_q[ins8250_pkg::McrOut1],
                                   mcr_q[ins8250_pkg::McrDtr], mcr_q[ins8250_pkg::McrRts]};

  always_comb begin
    reading = 1'b0;
    write = 1'b0;
    write_thr = 1'b0;
    if (cs_i) begin
      reading = !rdb_i;
      write = writing_q && wrb_i;
      write_thr = write && a_i == ins8250_pkg::RegData && !dlab;
    end
  end

  always_comb begin
    intrpt_o = 1'b0;
    if (ier_q != '0) intrpt_o = iir(ier_q) != ins8250_pkg::IirNone;
  end

  ins8250_transmitter u_transmitter (
      .clk_i,
      .mr_i,
      .tick_i  (tick),
      .length_i(lcr_q[1:0]),
      .long_i  (lcr_q[ins8250_pkg::LcrLong]),
      .parity_i(lcr_q[ins8250_pkg::LcrParity]),
      .even_i  (lcr_q[ins8250_pkg::LcrEven]),
      .stick_i (lcr_q[ins8250_pkg::LcrStick]),
      .write_i (write_thr),
      .d_i,
      .full_o  (full),
      .busy_o  (tx_busy),
      .start_o (tx_start),
      .line_o  (tx_line)
  );

  ins8250_receiver u_receiver (
      .clk_i,
      .mr_i,
      .tick_i         (tick),
      .length_i       (lcr_q[1:0]),
      .parity_i       (lcr_q[ins8250_pkg::LcrParity]),
      .even_i         (lcr_q[ins8250_pkg::LcrEven]),
      .stick_i        (lcr_q[ins8250_pkg::LcrStick]),
      .line_i         (loop_q ? serial : sin_i),
      .rbr_o          (rbr),
      .done_o         (rx_done),
      .parity_error_o (parity_error),
      .framing_error_o(framing_error),
      .break_o        (rx_break)
  );

  function automatic logic [2:0] iir(logic [3:0] ier);
    if (ier[ins8250_pkg::IerLine] && flags_q[ins8250_pkg::Bi:ins8250_pkg::Oe] != '0)
      iir = ins8250_pkg::IirLine;
    else if (ier[ins8250_pkg::IerData] && flags_q[ins8250_pkg::Dr]) iir = ins8250_pkg::IirData;
    else if (ier[ins8250_pkg::IerTransmitter] && flags_q[ins8250_pkg::Ti])
      iir = ins8250_pkg::IirTransmitter;
    else if (ier[ins8250_pkg::IerModem] && flags_q[ins8250_pkg::Deltas+:4] != '0)
      iir = ins8250_pkg::IirModem;
    else iir = ins8250_pkg::IirNone;
  endfunction

  function automatic logic [7:0] read_value(logic [2:0] register);
    case (register)
      ins8250_pkg::RegData: read_value = dlab ? divisor_q[7:0] : rbr;
      ins8250_pkg::RegIer: read_value = dlab ? divisor_q[15:8] : 8'(ier_q);
      ins8250_pkg::RegIir: read_value = 8'(iir(ier_q));
      ins8250_pkg::RegLcr: read_value = lcr_q;
      ins8250_pkg::RegMcr: read_value = 8'({loop_q, mcr_q});
      ins8250_pkg::RegLsr:
      read_value = {1'b0, !full && !tx_busy, !full, flags_q[ins8250_pkg::Bi:ins8250_pkg::Dr]};
      ins8250_pkg::RegMsr: read_value = {modem_q, flags_q[ins8250_pkg::Deltas+:4]};
      default: read_value = scr_q;
    endcase
  endfunction

  // The flags that a read clears.
  function automatic logic [ins8250_pkg::Flags-1:0] cleared(logic [2:0] register);
    cleared = '0;
    cleared[ins8250_pkg::Dr] = register == ins8250_pkg::RegData && !dlab;
    cleared[ins8250_pkg::Bi:ins8250_pkg::Oe] = {4{register == ins8250_pkg::RegLsr}};
    cleared[ins8250_pkg::Ti] =
        register == ins8250_pkg::RegIir && iir(ier_q) == ins8250_pkg::IirTransmitter;
    cleared[ins8250_pkg::Deltas+:4] = {4{register == ins8250_pkg::RegMsr}};
  endfunction

  // RBR holds a character that no read has begun to fetch.
  function automatic logic unread();
    unread = flags_q[ins8250_pkg::Dr] && !seen_q[ins8250_pkg::Dr] &&
        !(reading && !d_oe && a_i == ins8250_pkg::RegData && !dlab);
  endfunction

  // An event that comes during a read outlives it.
  task automatic raise(logic [ins8250_pkg::Flags-1:0] events);
    for (int n = 0; n < ins8250_pkg::Flags; n++) if (events[n]) {flags_q[n], seen_q[n]} <= 2'b10;
  endtask

  task automatic load_divisor(logic [15:0] divisor);
    divisor_q <= divisor;
    baud_q <= divisor - 1'b1;
  endtask

  // Loopback turns the outputs inwards and leaves the pins at rest.
  task automatic write_mcr(logic [4:0] mcr);
    {loop_q, mcr_q} <= mcr;
    {out2b_o, out1b_o, rtsb_o, dtrb_o} <= mcr[ins8250_pkg::McrLoop] ? '1 : ~mcr[3:0];
  endtask

  task automatic write_register(logic [15:0] divisor, logic loop);
    case (a_i)
      ins8250_pkg::RegData:
      if (dlab) load_divisor({divisor[15:8], d_i});
      else flags_q[ins8250_pkg::Ti] <= 1'b0;
      ins8250_pkg::RegIer:
      if (dlab) load_divisor({d_i, divisor[7:0]});
      else begin
        if (d_i[ins8250_pkg::IerTransmitter] && !ier_q[ins8250_pkg::IerTransmitter] && !full)
          flags_q[ins8250_pkg::Ti] <= 1'b1;
        ier_q <= d_i[3:0];
      end
      ins8250_pkg::RegLcr: lcr_q <= d_i;
      ins8250_pkg::RegMcr: write_mcr(d_i[4:0]);
      ins8250_pkg::RegLsr: if (loop) flags_q[ins8250_pkg::Ti:ins8250_pkg::Dr] <= d_i[5:0];
      ins8250_pkg::RegMsr: if (loop) flags_q[ins8250_pkg::Deltas+:4] <= d_i[3:0];
      ins8250_pkg::RegScr: scr_q <= d_i;
      default: ;
    endcase
  endtask

  task automatic turn_bus(logic [ins8250_pkg::Flags-1:0] seen);
    d_oe <= reading;
    d_o <= reading ? read_value(a_i) : '0;
    seen_q <= reading ? flags_q & cleared(a_i) : '0;
    flags_q <= flags_q & ~seen;
  endtask

  // In the order of the page's "Each edge": the later assignment wins.
  always_ff @(posedge clk_i) begin : each_edge
    logic overrun;
    overrun = 'x;
    if (rx_done) overrun = unread();
    if (reading != d_oe) turn_bus(seen_q);

    if (modem != modem_q) begin
      raise({(modem ^ modem_q) & ~(modem & ins8250_pkg::Ri), 6'b0});  // a ring counts as it ends
      modem_q <= modem;
    end

    if (xtal_i) begin
      if (tx_start) raise(1 << ins8250_pkg::Ti);
      if (rx_done) raise({5'b0, rx_break, framing_error, parity_error, overrun, 1'b1});
      baud_q <= (tick ? divisor_q : baud_q) - 1'b1;
    end

    if (write) write_register(divisor_q, loop_q);
    writing_q <= cs_i && !wrb_i;

    if (mr_i) begin
      {ier_q, lcr_q, scr_q, divisor_q, baud_q} <= '0;
      {flags_q, seen_q, writing_q, d_o, d_oe} <= '0;
      write_mcr('0);
      modem_q <= pins;
    end
  end

endmodule
