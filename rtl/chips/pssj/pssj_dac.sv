// PSSJ's one DAC and its four uses: the joysticks' ramp, a waveform channel, the successive
// approximation of the microphone, and samples from the CPU or DMA.
module pssj_dac (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       step_i,
    input  logic [3:0] target_i,
    input  logic       read_begins_i,
    input  logic       write_begins_i,
    input  logic       write_i,
    input  logic [7:0] iod_i,
    input  logic       tc_i,
    input  logic [7:0] audio_in_i,
    output logic [7:0] control_o,    // C4h to C7h, as they read
    output logic [7:0] data_o,
    output logic [7:0] low_o,
    output logic [7:0] high_o,
    output logic [7:0] code_o,
    output logic       audible_o,
    output logic       sede_o,
    output logic       sync_o,       // this edge restarts every divider
    output logic       dma_o,
    output logic       ready_o,
    output logic       dien_o,
    output logic       dio_o
);

  localparam int Dmaen = 2, Diclb = 3, Dien = 4, Sdse = 5, Sede = 6;  // bits of C4h
  localparam logic [1:0] ShapePulse = 2'd0, ShapeRamp = 2'd1, ShapeTriangle = 2'd2;
  localparam logic [11:0] JoystickPeriod = 12'd24;
  localparam logic [7:0] RampTop = 8'hFF;
  localparam logic [3:0] StageHold = 4'd0, StageDone = 4'd9;

  logic [6:0] control_q;
  logic [7:0] shape_q, sample_q, held_q, ramp_q;
  logic [11:0] count_q;
  logic [4:0] phase_q;
  logic [3:0] stage_q;
  logic [1:0] df;
  logic sampled, recording;

  assign df = control_q[1:0];
  assign recording = df == pssj_pkg::DfRecord;
  assign sampled = recording || df == pssj_pkg::DfDirect;
  assign audible_o = df == pssj_pkg::DfWaveform || df == pssj_pkg::DfDirect;
  assign dma_o = control_q[Dmaen] && sampled;
  assign dien_o = control_q[Dien];
  assign sede_o = control_q[Sede];
  assign sync_o = write_i && control_q[Sdse] &&
      (target_i == pssj_pkg::TargetDacLow || target_i == pssj_pkg::TargetDacHigh);
  assign control_o = {recording && !ready_o, control_q[Sede:Dien], dio_o, control_q[Dmaen:0]};
  assign data_o = sampled ? sample_q : shape_q;

  always_comb
    if (df == pssj_pkg::DfJoystick) code_o = ramp_q;
    else if (sampled) code_o = sample_q;
    else
      case (shape_q[7:6])
        ShapePulse: code_o = phase_q[4:1] <= 4'(shape_q[2:0]) ? '1 : '0;
        ShapeRamp: code_o = {phase_q, 3'b0};
        ShapeTriangle: code_o = {phase_q[4] ? ~phase_q[3:0] : phase_q[3:0], 4'b0};
        default: code_o = pssj_pkg::MidScale;
      endcase

  function automatic logic [11:0] reloaded(logic [11:0] f);
    reloaded = (df == pssj_pkg::DfJoystick ? JoystickPeriod : f) - 1'b1;
  endfunction

  // Keeps or drops the bit on trial, and puts the next one on trial.
  function automatic logic [7:0] approximated();
    logic [7:0] trial;
    trial = pssj_pkg::MidScale >> (stage_q - 1'b1);
    approximated = (sample_q > held_q ? sample_q & ~trial : sample_q) | trial >> 1;
  endfunction

  task automatic convert();
    if (stage_q == StageDone) ready_o <= 1'b1;
    else if (stage_q != StageHold) sample_q <= approximated();
    else {held_q, sample_q} <= {audio_in_i, pssj_pkg::MidScale};
    stage_q <= stage_q == StageDone ? StageHold : stage_q + 1'b1;
  endtask

  task automatic expire();
    case (df)
      pssj_pkg::DfJoystick: if (ramp_q != RampTop) ramp_q <= ramp_q + 1'b1;
      pssj_pkg::DfWaveform: phase_q <= phase_q + 1'b1;
      pssj_pkg::DfRecord: if (!ready_o) convert();
      default: ready_o <= 1'b1;
    endcase
  endtask

  task automatic write_register();
    case (target_i)
      pssj_pkg::TargetDma, pssj_pkg::TargetDacData:
      if (df == pssj_pkg::DfWaveform) shape_q <= iod_i;
      else if (df == pssj_pkg::DfDirect) sample_q <= iod_i;
      pssj_pkg::TargetDacLow: {count_q, low_o} <= {reloaded({high_o[3:0], iod_i}), iod_i};
      pssj_pkg::TargetDacHigh: {count_q, high_o} <= {reloaded({iod_i[3:0], low_o}), iod_i};
      pssj_pkg::TargetJoystick: begin
        if (df == pssj_pkg::DfJoystick) count_q <= JoystickPeriod - 1'b1;
        ramp_q <= '0;
      end
      pssj_pkg::TargetDacControl: begin
        if (iod_i[1:0] != df) {ready_o, stage_q} <= '0;
        if (!iod_i[Diclb]) dio_o <= 1'b0;
        control_q <= iod_i[6:0];
      end
      default: ;
    endcase
    if (sync_o) phase_q <= '0;
  endtask

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      if (count_q == '0) expire();
      count_q <= count_q == '0 ? reloaded({high_o[3:0], low_o}) : count_q - 1'b1;
    end

    // DRQ drops as the strobe begins, or the 8237A would take it for another request.
    if (target_i == pssj_pkg::TargetDma) begin
      if (read_begins_i || write_begins_i) begin
        ready_o <= 1'b0;
        if (tc_i && control_q[Diclb]) dio_o <= 1'b1;
      end
    end else if (target_i == pssj_pkg::TargetDacData && read_begins_i && recording) ready_o <= 1'b0;

    if (write_i) write_register();

    if (rst_i) begin
      {control_q, shape_q, low_o, high_o, count_q, held_q, phase_q, stage_q, ready_o, dio_o} <= '0;
      sample_q <= pssj_pkg::MidScale;
      ramp_q <= RampTop;
    end
  end

endmodule
