// PSSJ's bus interface: the address decoder, the read latch, and the ports that enable the rest.
module pssj_bus (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic [2:0] sel_i,
    input  logic       a7_i,
    input  logic [2:0] a_i,
    input  logic       iorb_i,
    input  logic       iowb_i,
    input  logic [7:0] iod_i,
    input  logic       dack1b_i,
    input  logic       dma_i,
    input  logic       voices_busy_i,
    input  logic [7:0] joystick_i,
    input  logic [7:0] dac_i,            // the answers to `read_o`
    input  logic [7:0] printer_i,
    output logic [3:0] read_o,           // the target of a read that begins at this edge
    output logic [3:0] written_o,        // the target of a write that takes effect at this edge
    output logic       dma_begins_o,
    output logic       uart_cs_o,
    output logic [7:0] data_o,
    output logic [7:0] driven_o,
    output logic       waitb_o,
    output logic       mute_o,           // 61h
    output logic       output_enable_o,  // 65h
    output logic       fast_uart_o,      // FFEBh
    output logic       sound_enable_o
);

  // What Buffer Blue's SEL2:0 say of the port.
  localparam logic [2:0] SelSound = 3'd1, SelSystem = 3'd2, SelJoystick = 3'd4;
  localparam logic [2:0] SelPrinterSerial = 3'd5, SelOptions = 3'd6;
  localparam int Mute = 4;  // bit of 61h
  localparam int PlanarPrinter = 1, PlanarSerial = 4, PlanarOutput = 7;  // bits of 65h

  logic strobed_q, reading_q, writing_q;
  logic printer_q, serial_q, joystick_q;
  logic active, reading, writing;
  logic [3:0] target;

  function automatic logic [3:0] addressed(logic [2:0] sel);
    addressed = pssj_pkg::TargetNone;
    case (sel)
      SelSound:
      if (a7_i && sound_enable_o)
        addressed = a_i[2] ? pssj_pkg::TargetDacControl + 4'(a_i[1:0]) : pssj_pkg::TargetVoices;
      SelSystem:
      if (a_i == 3'd1) addressed = pssj_pkg::TargetPortB;
      else if (a_i == 3'd5) addressed = pssj_pkg::TargetPlanar;
      SelJoystick: if (joystick_q) addressed = pssj_pkg::TargetJoystick;
      SelPrinterSerial:
      if (a7_i && serial_q) addressed = pssj_pkg::TargetUart;
      else if (!a7_i && a_i <= 3'd2 && printer_q)
        addressed = pssj_pkg::TargetPrinterData + 4'(a_i);
      SelOptions: if (a_i == 3'd3) addressed = pssj_pkg::TargetOptions;
      default: ;
    endcase
  endfunction

  // The lines driven, then their value. 65h and FFEBh share their other lines with other chips.
  function automatic logic [15:0] answer();
    case (target)
      pssj_pkg::TargetVoices, pssj_pkg::TargetPortB: answer = '0;
      pssj_pkg::TargetPlanar:
      answer = {8'h92, output_enable_o, 2'b0, serial_q, 2'b0, printer_q, 1'b0};
      pssj_pkg::TargetOptions: answer = {8'h07, 5'b0, sound_enable_o, joystick_q, fast_uart_o};
      pssj_pkg::TargetJoystick: answer = {8'hFF, joystick_i};
      pssj_pkg::TargetPrinterData: answer = {8'hFF, printer_i};
      pssj_pkg::TargetPrinterStatus: answer = {8'hF8, printer_i};
      pssj_pkg::TargetPrinterControl: answer = {8'h3F, printer_i};
      default: answer = {8'hFF, dac_i};
    endcase
  endfunction

  // The address means nothing outside a strobe and the edge after it.
  assign active = !iorb_i || !iowb_i || strobed_q;

  always_comb begin
    target = pssj_pkg::TargetNone;
    read_o = pssj_pkg::TargetNone;
    written_o = pssj_pkg::TargetNone;
    reading = 1'b0;
    writing = 1'b0;
    dma_begins_o = 1'b0;
    uart_cs_o = 1'b0;
    if (active) begin
      target = dma_i && !dack1b_i ? pssj_pkg::TargetDma : addressed(sel_i);
      uart_cs_o = target == pssj_pkg::TargetUart;  // it runs its own bus cycles
      if (target != pssj_pkg::TargetNone && !uart_cs_o) begin
        reading = !iorb_i;
        writing = !iowb_i;
        if (reading && !reading_q) read_o = target;
        if (writing_q && iowb_i) written_o = target;
        if (target == pssj_pkg::TargetDma)
          dma_begins_o = reading && !reading_q || writing && !writing_q;
      end
    end
  end

  always_ff @(posedge clk_i) begin
    if (active) begin
      if (reading != reading_q) {driven_o, data_o} <= reading ? answer() : '0;
      case (written_o)
        pssj_pkg::TargetPortB: mute_o <= iod_i[Mute];
        pssj_pkg::TargetPlanar: begin
          printer_q <= iod_i[PlanarPrinter];
          serial_q <= iod_i[PlanarSerial];
          output_enable_o <= iod_i[PlanarOutput];
        end
        pssj_pkg::TargetOptions: {sound_enable_o, joystick_q, fast_uart_o} <= iod_i[2:0];
        default: ;
      endcase
      waitb_o <= !(target == pssj_pkg::TargetVoices && writing && voices_busy_i);
      reading_q <= reading;
      writing_q <= writing;
      strobed_q <= !iorb_i || !iowb_i;
    end
    if (rst_i) begin
      {strobed_q, reading_q, writing_q, driven_o, data_o, mute_o, fast_uart_o} <= '0;
      {waitb_o, printer_q, serial_q, output_enable_o, joystick_q, sound_enable_o} <= '1;
    end
  end

endmodule
