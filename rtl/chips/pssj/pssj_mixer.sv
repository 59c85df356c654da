// Stands in for PSSJ's analog summing amplifier: one sample of the mix at every step.
module pssj_mixer (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        step_i,
    input  logic        mute_i,
    input  logic        sound_enable_i,
    input  logic        speaker_i,
    input  logic [2:0]  high_i,
    input  logic        noise_i,
    input  logic [15:0] attenuation_i,
    input  logic        dac_audible_i,
    input  logic [7:0]  code_i,
    input  logic [2:0]  amp_i,
    output logic [15:0] snd_out_o
);

  localparam int Tones = 3;
  localparam logic [15:0] FullLevel = 16'd5120;

  // 2 dB a step.
  function automatic logic [15:0] voice_level(logic [3:0] attenuation);
    case (attenuation)
      4'd0: voice_level = FullLevel;
      4'd1: voice_level = 16'd4067;
      4'd2: voice_level = 16'd3231;
      4'd3: voice_level = 16'd2566;
      4'd4: voice_level = 16'd2038;
      4'd5: voice_level = 16'd1619;
      4'd6: voice_level = 16'd1286;
      4'd7: voice_level = 16'd1022;
      4'd8: voice_level = 16'd811;
      4'd9: voice_level = 16'd645;
      4'd10: voice_level = 16'd512;
      4'd11: voice_level = 16'd407;
      4'd12: voice_level = 16'd323;
      4'd13: voice_level = 16'd257;
      4'd14: voice_level = 16'd204;
      default: voice_level = '0;
    endcase
  endfunction

  // 3 dB a step: 5 and 7 times the powers of two, which needs no multiplier.
  function automatic logic [15:0] dac_level(logic [7:0] code);
    logic [15:0] level;
    level = 16'(code) - 16'(pssj_pkg::MidScale);
    level = amp_i[0] ? (level << 2) + level : (level << 3) - level;
    dac_level = amp_i == '0 ? '0 : level << ((amp_i - 1'b1) >> 1);
  endfunction

  function automatic logic [15:0] mix(logic speaker);
    mix = speaker ? FullLevel : '0;
    if (sound_enable_i) begin
      for (int n = 0; n < Tones; n++) if (high_i[n]) mix += voice_level(attenuation_i[4*n+:4]);
      if (noise_i) mix += voice_level(attenuation_i[4*Tones+:4]);
      if (dac_audible_i) mix += dac_level(code_i);
    end
  endfunction

  always_ff @(posedge clk_i)
    if (rst_i) snd_out_o <= '0;
    else if (step_i) snd_out_o <= mute_i ? '0 : mix(speaker_i);

endmodule
