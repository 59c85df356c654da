// PSSJ, Tandy 8079021: printer port, serial port, sound and joystick (docs/chips/pssj.md). This
// module has the clock dividers, the bus and the enable bits.
module pssj (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        ce_14m_i,
    input  logic        ce_24m_i,
    input  logic [7:0]  iod_i,
    input  logic        iorb_i,
    input  logic        iowb_i,
    input  logic [2:0]  a_i,
    input  logic        a7_i,
    input  logic [2:0]  sel_i,
    input  logic        dack1b_i,
    input  logic        tc_i,
    input  logic        ppitim_i,
    input  logic [7:0]  audio_in_i,
    input  logic [3:0]  jpos_i,
    input  logic [3:0]  jsw_i,
    input  logic [7:0]  pd_i,
    input  logic        ackb_i,
    input  logic        pe_i,
    input  logic        slctinb_i,
    input  logic        busyb_i,
    input  logic        faultb_i,
    input  logic        rxdb_i,
    input  logic        ctsb_i,
    input  logic        dsrb_i,
    input  logic        rib_i,
    input  logic        dcdb_i,
    output logic [7:0]  iod_o,
    output logic [7:0]  iod_oe,
    output logic        waitb_o,
    output logic        pint_o,
    output logic        pint_oe,
    output logic        sint_o,
    output logic        sint_oe,
    output logic        drq_o,
    output logic        drq_oe,
    output logic [15:0] snd_out_o,
    output logic [7:0]  gain_out_o,
    output logic [7:0]  dac_out_o,
    output logic [7:0]  pd_o,
    output logic        pd_oe,
    output logic        init_o,
    output logic        afxtb_o,
    output logic        strobeb_o,
    output logic        txdb_o,
    output logic        dtrb_o,
    output logic        rtsb_o
);

  localparam int Mute = 4;  // bit of 61h
  localparam int PlanarPrinter = 1, PlanarSerial = 4, PlanarOutput = 7;  // bits of 65h
  localparam int OptionFastUart = 0, OptionJoystick = 1, OptionSound = 2;  // bits of FFEBh
  localparam logic [7:0] PlanarBits =
      8'(1 << PlanarPrinter | 1 << PlanarSerial | 1 << PlanarOutput);
  localparam logic [2:0] OptionsAtReset = 3'(1 << OptionJoystick | 1 << OptionSound);
  localparam logic [3:0] UartPeriod = 4'd13;  // 24 MHz to within 0.2% of 1.8432 MHz

  logic [1:0] step_count_q;
  logic [3:0] uart_count_q;
  logic reading_q, writing_q, mute_q;
  logic [7:0] data_q, driven_q, planar_q;
  logic [2:0] options_q;

  logic [3:0] target;
  logic step, dma_cycle, reading, writing, write;

  logic voices_busy, sede, sync, dac_audible, ready, dien, dio;
  logic [3:0] high;
  logic [15:0] attenuation;
  logic [7:0] dac_control, dac_data, dac_low, dac_high;

  logic [7:0] printer_data;
  logic [7:3] printer_status;
  logic [5:0] printer_control;
  logic irqen, ack;

  logic [7:0] uart_data;
  logic uart_addressed, uart_drives, uart_interrupt, out2b, unused_out1b;

  // ---- Clocks

  assign step = ce_14m_i && step_count_q == '0;

  always_ff @(posedge clk_i) begin
    if (step) gain_out_o <= audio_in_i;
    if (ce_14m_i) step_count_q <= step_count_q - 1'b1;
    if (ce_24m_i) uart_count_q <= (uart_count_q == '0 ? UartPeriod : uart_count_q) - 1'b1;
    if (rst_i) begin
      {step_count_q, uart_count_q} <= '0;
      gain_out_o <= pssj_pkg::MidScale;
    end
  end

  // ---- Bus

  // The UART is not among the targets: it runs its own bus cycles.
  function automatic logic [3:0] addressed();
    addressed = pssj_pkg::TargetNone;
    case (sel_i)
      pssj_pkg::SelSound:
      if (a7_i && options_q[OptionSound])
        addressed = a_i[2] ? pssj_pkg::TargetDacControl + 4'(a_i[1:0]) : pssj_pkg::TargetVoices;
      pssj_pkg::SelSystem:
      if (a_i == 3'd1) addressed = pssj_pkg::TargetPortB;
      else if (a_i == 3'd5) addressed = pssj_pkg::TargetPlanar;
      pssj_pkg::SelJoystick: if (options_q[OptionJoystick]) addressed = pssj_pkg::TargetJoystick;
      pssj_pkg::SelPrinterSerial:
      if (!a7_i && a_i <= 3'd2 && planar_q[PlanarPrinter])
        addressed = pssj_pkg::TargetPrinterData + 4'(a_i);
      pssj_pkg::SelOptions: if (a_i == 3'd3) addressed = pssj_pkg::TargetOptions;
      default: ;
    endcase
  endfunction

  // The lines driven, then their value. 65h and FFEBh share their other lines with other chips.
  function automatic logic [15:0] answer();
    case (target)
      pssj_pkg::TargetDacControl: answer = {8'hFF, dac_control};
      pssj_pkg::TargetDma, pssj_pkg::TargetDacData: answer = {8'hFF, dac_data};
      pssj_pkg::TargetDacLow: answer = {8'hFF, dac_low};
      pssj_pkg::TargetDacHigh: answer = {8'hFF, dac_high};
      pssj_pkg::TargetPlanar: answer = {PlanarBits, planar_q};
      pssj_pkg::TargetJoystick: answer = {8'hFF, jsw_i, jpos_i};
      pssj_pkg::TargetPrinterData: answer = {8'hFF, printer_data};
      pssj_pkg::TargetPrinterStatus: answer = {8'hF8, printer_status, 3'b0};
      pssj_pkg::TargetPrinterControl: answer = {8'h3F, 8'(printer_control)};
      pssj_pkg::TargetOptions: answer = {8'h07, 8'(options_q)};
      default: answer = '0;
    endcase
  endfunction

  assign dma_cycle = !dack1b_i && drq_oe;
  assign uart_addressed = sel_i == pssj_pkg::SelPrinterSerial && a7_i;

  // The address means nothing outside a strobe and the edge that ends a write.
  always_comb begin
    target = pssj_pkg::TargetNone;
    if (!iorb_i || !iowb_i || writing_q) target = dma_cycle ? pssj_pkg::TargetDma : addressed();
  end

  assign reading = target != pssj_pkg::TargetNone && !iorb_i;
  assign writing = target != pssj_pkg::TargetNone && !iowb_i;
  assign write = writing_q && iowb_i;

  always_ff @(posedge clk_i) begin
    if (reading != reading_q) begin
      {driven_q, data_q} <= reading ? answer() : '0;
      reading_q <= reading;
    end
    if (write) begin
      if (target == pssj_pkg::TargetPortB) mute_q <= iod_i[Mute];
      if (target == pssj_pkg::TargetPlanar) planar_q <= iod_i & PlanarBits;
      if (target == pssj_pkg::TargetOptions) options_q <= iod_i[2:0];
    end
    writing_q <= writing;
    waitb_o <= !(target == pssj_pkg::TargetVoices && !iowb_i && voices_busy);
    if (rst_i) begin
      {reading_q, writing_q, driven_q, data_q, mute_q} <= '0;
      planar_q <= PlanarBits;
      options_q <= OptionsAtReset;
      waitb_o <= 1'b1;
    end
  end

  assign iod_o = data_q | uart_data;
  assign iod_oe = uart_drives ? '1 : driven_q;

  // The three-state request pins float until enabled, so that a card can use their lines.
  assign pint_oe = irqen || dien;
  assign pint_o = irqen && ack || dien && dio;
  assign sint_oe = !out2b;
  assign sint_o = sint_oe && uart_interrupt;
  assign drq_o = drq_oe && ready;

  // ---- Functions

  pssj_voices u_voices (
      .clk_i,
      .rst_i,
      .step_i       (step),
      .sede_i       (sede),
      .sync_i       (sync),
      .write_i      (target == pssj_pkg::TargetVoices && write),
      .iod_i,
      .busy_o       (voices_busy),
      .high_o       (high),
      .attenuation_o(attenuation)
  );

  pssj_dac u_dac (
      .clk_i,
      .rst_i,
      .step_i        (step),
      .target_i      (target),
      .read_begins_i (reading && !reading_q),
      .write_begins_i(writing && !writing_q),
      .write_i       (write),
      .iod_i,
      .tc_i,
      .audio_in_i,
      .control_o     (dac_control),
      .data_o        (dac_data),
      .low_o         (dac_low),
      .high_o        (dac_high),
      .code_o        (dac_out_o),
      .audible_o     (dac_audible),
      .sede_o        (sede),
      .sync_o        (sync),
      .dma_o         (drq_oe),
      .ready_o       (ready),
      .dien_o        (dien),
      .dio_o         (dio)
  );

  pssj_mixer u_mixer (
      .clk_i,
      .rst_i,
      .step_i        (step),
      .mute_i        (mute_q),
      .sound_enable_i(options_q[OptionSound]),
      .speaker_i     (ppitim_i),
      .high_i        (high),
      .attenuation_i (attenuation),
      .dac_audible_i (dac_audible),
      .code_i        (dac_out_o),
      .amp_i         (dac_high[7:5]),
      .snd_out_o
  );

  pssj_printer u_printer (
      .clk_i,
      .rst_i,
      .target_i       (target),
      .write_i        (write),
      .iod_i,
      .output_enable_i(planar_q[PlanarOutput]),
      .pd_i,
      .ackb_i,
      .pe_i,
      .slctinb_i,
      .busyb_i,
      .faultb_i,
      .data_o         (printer_data),
      .status_o       (printer_status),
      .control_o      (printer_control),
      .irqen_o        (irqen),
      .ack_o          (ack),
      .pd_o,
      .pd_oe,
      .init_o,
      .afxtb_o,
      .strobeb_o
  );

  ins8250 u_uart (
      .clk_i,
      .mr_i    (rst_i),
      .xtal_i  (ce_24m_i && (uart_count_q == '0 || options_q[OptionFastUart])),
      .cs_i    (uart_addressed && planar_q[PlanarSerial] && !dma_cycle),
      .a_i,
      .rdb_i   (iorb_i),
      .wrb_i   (iowb_i),
      .d_i     (iod_i),
      .sin_i   (rxdb_i),
      .ctsb_i,
      .dsrb_i,
      .rib_i,
      .dcdb_i,
      .d_o     (uart_data),
      .d_oe    (uart_drives),
      .intrpt_o(uart_interrupt),
      .sout_o  (txdb_o),
      .dtrb_o,
      .rtsb_o,
      .out1b_o (unused_out1b),
      .out2b_o (out2b)
  );

endmodule
