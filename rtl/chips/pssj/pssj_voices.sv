// The 76496 sound generator: three tones, noise, and an attenuator for each.
module pssj_voices (
    input  logic        clk_i,
    input  logic        rst_i,
    input  logic        step_i,
    input  logic        sede_i,
    input  logic        sync_i,
    input  logic        write_i,
    input  logic [7:0]  iod_i,
    output logic        busy_o,
    output logic [3:0]  high_o,        // the noise is voice 3
    output logic [15:0] attenuation_o  // four bits for each voice
);

  localparam int Tones = 3;
  localparam int Latch = 7, White = 2;  // bits of a written byte
  localparam logic [2:0] RegNoise = 3'd6;
  localparam logic [1:0] RateTone3 = 2'd3;
  localparam logic [5:0] BusySteps = 6'd32;
  localparam logic [15:0] NoiseSeed = 16'h8000;

  logic [5:0] busy_q;
  logic [2:0] latched_q, register;
  logic [10:0] prescaler_q;
  logic [15:0] noise_q;
  logic [1:0] rate_q;
  logic white_q, pulse;
  logic [Tones-1:0] rises;
  logic unused_rises;

  assign register = iod_i[Latch] ? iod_i[6:4] : latched_q;
  assign pulse = step_i && prescaler_q[3:0] == '1;
  assign busy_o = busy_q != '0;
  assign high_o[Tones] = noise_q[0];
  assign unused_rises = ^rises[1:0];  // only tone 3 can clock the noise

  for (genvar n = 0; n < Tones; n++) begin : g_tones
    pssj_tone u_tone (
        .clk_i,
        .rst_i,
        .pulse_i(pulse),
        .sede_i,
        .sync_i,
        .write_i(write_i && register == 3'(2 * n)),
        .iod_i,
        .high_o (high_o[n]),
        .rises_o(rises[n])
    );
  end

  // Asked at a pulse, when the prescaler's low four bits are already all ones.
  function automatic logic noise_shifts();
    case (rate_q)
      2'd0: noise_shifts = prescaler_q[8:4] == '1;
      2'd1: noise_shifts = prescaler_q[9:4] == '1;
      2'd2: noise_shifts = prescaler_q[10:4] == '1;
      RateTone3: noise_shifts = rises[2];
    endcase
  endfunction

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      if (pulse)
        if (noise_shifts())
          noise_q <= {white_q ? noise_q[1] ~^ noise_q[5] : noise_q[1], noise_q[15:1]};
      prescaler_q <= prescaler_q + 1'b1;
      if (busy_o) busy_q <= busy_q - 1'b1;
    end
    if (sync_i) prescaler_q <= '0;
    if (write_i) begin
      busy_q <= BusySteps;
      if (iod_i[Latch]) begin
        for (int n = 0; n <= Tones; n++)
        if (register == 3'(2 * n + 1)) attenuation_o[4*n+:4] <= iod_i[3:0];
        if (register == RegNoise) begin
          if (iod_i[White] != white_q) noise_q <= NoiseSeed;
          {white_q, rate_q} <= iod_i[White:0];
        end
        latched_q <= register;
      end
    end
    if (rst_i) begin
      {busy_q, latched_q, prescaler_q, white_q, rate_q} <= '0;
      noise_q <= NoiseSeed;
      attenuation_o <= '1;
    end
  end

endmodule
