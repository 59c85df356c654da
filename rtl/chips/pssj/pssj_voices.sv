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
    output logic [2:0]  high_o,
    output logic        noise_o,
    output logic [15:0] attenuation_o  // four bits for each tone, then the noise
);

  localparam int Tones = 3;
  localparam int Latch = 7, White = 2;  // bits of a written byte
  localparam logic [2:0] RegNoise = 3'd6;
  localparam logic [1:0] RateTone3 = 2'd3;
  localparam logic [5:0] BusySteps = 6'd32;
  localparam logic [15:0] NoiseSeed = 16'h8000;

  logic [5:0] busy_q;
  logic [2:0] latched_q;
  logic [10:0] prescaler_q;
  logic [11*Tones-1:0] n_q, count_q;  // eleven bits for each tone
  logic [15:0] noise_q;
  logic [1:0] rate_q;
  logic white_q;

  assign busy_o = busy_q != '0;
  assign noise_o = noise_q[0];

  function automatic logic [Tones-1:0] expiring();
    for (int n = 0; n < Tones; n++) expiring[n] = count_q[11*n+:11] == '0;
  endfunction

  // The dividers after a pulse, with some reloaded. N = 0 wraps round to the longest period.
  function automatic logic [11*Tones-1:0] counted(logic [Tones-1:0] reload);
    for (int n = 0; n < Tones; n++)
    counted[11*n+:11] =
        reload[n] ? (n_q[11*n+:11] - 1'b1) & {sede_i, 10'h3FF} : count_q[11*n+:11] - 1'b1;
  endfunction

  // Asked at a pulse, when the prescaler's low four bits are already all ones.
  function automatic logic noise_shifts();
    case (rate_q)
      2'd0: noise_shifts = prescaler_q[8:4] == '1;
      2'd1: noise_shifts = prescaler_q[9:4] == '1;
      2'd2: noise_shifts = prescaler_q[10:4] == '1;
      RateTone3: noise_shifts = count_q[11*2+:11] == '0 && !high_o[2];
    endcase
  endfunction

  task automatic pulse();
    if (noise_shifts())
      noise_q <= {white_q ? noise_q[1] ~^ noise_q[5] : noise_q[1], noise_q[15:1]};
    high_o  <= high_o ^ expiring();
    count_q <= counted(expiring());
  endtask

  task automatic write_first_byte(logic [2:0] register, logic [3:0] value);
    for (int n = 0; n < Tones; n++) if (register == 3'(2 * n)) n_q[11*n+:4] <= value;
    for (int n = 0; n <= Tones; n++) if (register == 3'(2 * n + 1)) attenuation_o[4*n+:4] <= value;
    if (register == RegNoise) begin
      if (value[White] != white_q) noise_q <= NoiseSeed;
      {white_q, rate_q} <= value[White:0];
    end
    latched_q <= register;
  endtask

  task automatic write_second_byte(logic [6:0] value);
    for (int n = 0; n < Tones; n++) if (latched_q == 3'(2 * n)) n_q[11*n+4+:7] <= value;
  endtask

  always_ff @(posedge clk_i) begin
    if (step_i) begin
      if (prescaler_q[3:0] == '1) pulse();
      prescaler_q <= prescaler_q + 1'b1;
      if (busy_q != '0) busy_q <= busy_q - 1'b1;
    end
    if (sync_i) begin
      {prescaler_q, high_o} <= '0;
      count_q <= counted({Tones{1'b1}});
    end
    if (write_i) begin
      busy_q <= BusySteps;
      if (!iod_i[Latch]) write_second_byte(iod_i[6:0]);
      if (iod_i[Latch]) write_first_byte(iod_i[6:4], iod_i[3:0]);
    end
    if (rst_i) begin
      {busy_q, latched_q, prescaler_q, high_o, white_q, rate_q} <= '0;
      n_q <= '0;
      count_q <= '0;
      noise_q <= NoiseSeed;
      attenuation_o <= '1;
    end
  end

endmodule
