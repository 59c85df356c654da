// PSSJ, Tandy 8079021: printer port, serial port, sound and joystick (docs/chips/pssj.md). This
// module has the clock dividers and the request pins.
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

  localparam logic [3:0] UartPeriod = 4'd13;  // 24 MHz to within 0.2% of 1.8432 MHz

  logic [1:0] step_count_q;
  logic [3:0] uart_count_q;
  logic step;

  logic [3:0] read, written;
  logic [7:0] data, driven, dac_data, printer_data, uart_data;
  logic dma_begins, mute, output_enable, fast_uart, sound_enable;

  logic voices_busy, noise, sede, sync, dac_audible, ready, dien, dio, irqen, ack;
  logic [2:0] amp, high;
  logic [15:0] attenuation;

  logic uart_cs, uart_drives, uart_interrupt, out2b, unused_out1b;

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

  assign iod_o = data | uart_data;
  assign iod_oe = uart_drives ? '1 : driven;

  // The three-state request pins float until enabled, so that a card can use their lines.
  assign pint_oe = irqen || dien;
  assign pint_o = irqen && ack || dien && dio;
  assign sint_oe = !out2b;
  assign sint_o = sint_oe && uart_interrupt;
  assign drq_o = drq_oe && ready;

  pssj_bus u_bus (
      .clk_i,
      .rst_i,
      .sel_i,
      .a7_i,
      .a_i,
      .iorb_i,
      .iowb_i,
      .iod_i,
      .dack1b_i,
      .dma_i          (drq_oe),
      .voices_busy_i  (voices_busy),
      .joystick_i     ({jsw_i, jpos_i}),
      .dac_i          (dac_data),
      .printer_i      (printer_data),
      .read_o         (read),
      .written_o      (written),
      .dma_begins_o   (dma_begins),
      .uart_cs_o      (uart_cs),
      .data_o         (data),
      .driven_o       (driven),
      .waitb_o,
      .mute_o         (mute),
      .output_enable_o(output_enable),
      .fast_uart_o    (fast_uart),
      .sound_enable_o (sound_enable)
  );

  pssj_voices u_voices (
      .clk_i,
      .rst_i,
      .step_i       (step),
      .sede_i       (sede),
      .sync_i       (sync),
      .write_i      (written == pssj_pkg::TargetVoices),
      .iod_i,
      .busy_o       (voices_busy),
      .high_o       (high),
      .noise_o      (noise),
      .attenuation_o(attenuation)
  );

  pssj_dac u_dac (
      .clk_i,
      .rst_i,
      .step_i      (step),
      .read_i      (read),
      .written_i   (written),
      .dma_begins_i(dma_begins),
      .iod_i,
      .tc_i,
      .audio_in_i,
      .data_o      (dac_data),
      .code_o      (dac_out_o),
      .amp_o       (amp),
      .audible_o   (dac_audible),
      .sede_o      (sede),
      .sync_o      (sync),
      .dma_o       (drq_oe),
      .ready_o     (ready),
      .dien_o      (dien),
      .dio_o       (dio)
  );

  pssj_mixer u_mixer (
      .clk_i,
      .rst_i,
      .step_i        (step),
      .mute_i        (mute),
      .sound_enable_i(sound_enable),
      .speaker_i     (ppitim_i),
      .high_i        (high),
      .noise_i       (noise),
      .attenuation_i (attenuation),
      .dac_audible_i (dac_audible),
      .code_i        (dac_out_o),
      .amp_i         (amp),
      .snd_out_o
  );

  pssj_printer u_printer (
      .clk_i,
      .rst_i,
      .read_i         (read),
      .written_i      (written),
      .iod_i,
      .output_enable_i(output_enable),
      .pd_i,
      .ackb_i,
      .pe_i,
      .slctinb_i,
      .busyb_i,
      .faultb_i,
      .data_o         (printer_data),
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
      .xtal_i  (ce_24m_i && (uart_count_q == '0 || fast_uart)),
      .cs_i    (uart_cs),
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
