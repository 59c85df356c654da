// PSSJ's one DAC and its four uses: the joysticks' ramp, a waveform channel, the successive
// approximation of the microphone, and samples from the CPU or DMA.
module pssj_dac (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       step_i,
    input  logic [3:0] read_i,
    input  logic [3:0] written_i,
    input  logic       dma_begins_i,
    input  logic [7:0] iod_i,
    input  logic       tc_i,
    input  logic [7:0] audio_in_i,
    output logic [7:0] data_o,
    output logic [7:0] code_o,
    output logic [2:0] amp_o,
    output logic       audible_o,
    output logic       sede_o,
    output logic       sync_o,       // this edge restarts every divider
    output logic       dma_o,
    output logic       ready_o,
    output logic       dien_o,
    output logic       dio_o
);

  localparam int Dmaen = 2, Diclb = 3;  // bits of C4h
  localparam logic [1:0] ShapePulse = 2'd0, ShapeRamp = 2'd1, ShapeTriangle = 2'd2;
  localparam logic [11:0] JoystickPeriod = 12'd24;
  localparam logic [7:0] RampTop = 8'hFF;
  localparam logic [3:0] StageHold = 4'd0, StageDone = 4'd9;

  logic sdse_q, diclb_q, dmaen_q;
  logic [1:0] df_q;
  logic [7:0] shape_q, sample_q, low_q, high_q, held_q, ramp_q;
  logic [11:0] count_q;
  logic [4:0] phase_q;
  logic [3:0] stage_q;

  // Whether a function passes samples through C5h.
  function automatic logic sampled(logic [1:0] df);
    sampled = df == pssj_pkg::DfRecord || df == pssj_pkg::DfDirect;
  endfunction

  assign amp_o = high_q[7:5];
  assign audible_o = df_q == pssj_pkg::DfWaveform || df_q == pssj_pkg::DfDirect;

  always_comb
    if (written_i == pssj_pkg::TargetDacLow || written_i == pssj_pkg::TargetDacHigh)
      sync_o = sdse_q;
    else sync_o = 1'b0;

  always_comb
    if (read_i == pssj_pkg::TargetNone) data_o = '0;
    else if (read_i == pssj_pkg::TargetDacControl)
      data_o = {
        df_q == pssj_pkg::DfRecord && !ready_o, sede_o, sdse_q, dien_o, dio_o, dmaen_q, df_q
      };
    else if (read_i == pssj_pkg::TargetDacLow) data_o = low_q;
    else if (read_i == pssj_pkg::TargetDacHigh) data_o = high_q;
    else data_o = sampled(df_q) ? sample_q : shape_q;

  always_comb
    if (df_q == pssj_pkg::DfJoystick) code_o = ramp_q;
    else if (sampled(df_q)) code_o = sample_q;
    else
      case (shape_q[7:6])
        ShapePulse: code_o = phase_q[4:1] <= 4'(shape_q[2:0]) ? '1 : '0;
        ShapeRamp: code_o = {phase_q, 3'b0};
        ShapeTriangle: code_o = {phase_q[4] ? ~phase_q[3:0] : phase_q[3:0], 4'b0};
        default: code_o = pssj_pkg::MidScale;
      endcase

  function automatic logic [11:0] reloaded(logic [1:0] df, logic [11:0] f);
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
    case (df_q)
      pssj_pkg::DfJoystick: if (ramp_q != RampTop) ramp_q <= ramp_q + 1'b1;
      pssj_pkg::DfWaveform: phase_q <= phase_q + 1'b1;
      pssj_pkg::DfRecord: if (!ready_o) convert();
      default: ready_o <= 1'b1;
    endcase
  endtask

  task automatic write_register(logic [1:0] df, logic [3:0] high, logic [7:0] low);
    case (written_i)
      pssj_pkg::TargetDma, pssj_pkg::TargetDacData:
      if (df == pssj_pkg::DfWaveform) shape_q <= iod_i;
      else if (df == pssj_pkg::DfDirect) sample_q <= iod_i;
      pssj_pkg::TargetDacLow: {count_q, low_q} <= {reloaded(df, {high, iod_i}), iod_i};
      pssj_pkg::TargetDacHigh: {count_q, high_q} <= {reloaded(df, {iod_i[3:0], low}), iod_i};
      pssj_pkg::TargetJoystick: begin
        if (df == pssj_pkg::DfJoystick) count_q <= JoystickPeriod - 1'b1;
        ramp_q <= '0;
      end
      pssj_pkg::TargetDacControl: begin
        if (iod_i[1:0] != df) {ready_o, stage_q} <= '0;
        if (!iod_i[Diclb]) dio_o <= 1'b0;
        {sede_o, sdse_q, dien_o, diclb_q, dmaen_q, df_q} <= iod_i[6:0];
        dma_o <= iod_i[Dmaen] && sampled(iod_i[1:0]);
      end
      default: ;
    endcase
    if (sync_o) phase_q <= '0;
  endtask

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      if (count_q == '0) expire();
      count_q <= count_q == '0 ? reloaded(df_q, {high_q[3:0], low_q}) : count_q - 1'b1;
    end

    // DRQ drops as the strobe begins, or the 8237A would take it for another request.
    if (dma_begins_i) begin
      ready_o <= 1'b0;
      if (tc_i && diclb_q) dio_o <= 1'b1;
    end
    if (read_i == pssj_pkg::TargetDacData) if (df_q == pssj_pkg::DfRecord) ready_o <= 1'b0;

    if (written_i != pssj_pkg::TargetNone) write_register(df_q, high_q[3:0], low_q);

    if (rst_i) begin
      {sede_o, sdse_q, dien_o, diclb_q, dmaen_q, df_q, dma_o} <= '0;
      {shape_q, low_q, high_q, count_q, held_q, phase_q, stage_q, ready_o, dio_o} <= '0;
      sample_q <= pssj_pkg::MidScale;
      ramp_q <= RampTop;
    end
  end

endmodule
