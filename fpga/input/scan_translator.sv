// Turns scan code set 2, which a PS/2 keyboard starts in, into the XT's set 1. The E0 and E1
// prefixes are the same in both; a release is F0 and the code in one, and bit 7 in the other.
module scan_translator (
    input  logic       clk_i,
    input  logic       reset_i,
    input  logic       valid_i,
    input  logic [7:0] set2_i,
    output logic       valid_o,  // for one clock
    output logic [7:0] set1_o
);
  localparam logic [7:0] Extend0 = 8'hE0, Extend1 = 8'hE1, Release = 8'hF0, NoKey = 8'h00;

  // Set 1 numbers the keys row by row, from 1. These are their set 2 codes in that order.
  localparam int Keys = 88;
  localparam logic [8*Keys-1:0] Set2Codes = {
    112'h76_16_1E_26_25_2E_36_3D_3E_46_45_4E_55_66,     // Esc, 1 to =, Backspace
    112'h0D_15_1D_24_2D_2C_35_3C_43_44_4D_54_5B_5A,     // Tab, Q to ], Enter
    104'h14_1C_1B_23_2B_34_33_3B_42_4B_4C_52_0E,        // Ctrl, A to ', `
    104'h12_5D_1A_22_21_2A_32_31_3A_41_49_4A_59,        // Shift, backslash, Z to /, Shift
    32'h7C_11_29_58,                                    // keypad *, Alt, Space, Caps Lock
    96'h05_06_04_0C_03_0B_83_0A_01_09_77_7E,            // F1 to F10, Num Lock, Scroll Lock
    104'h6C_75_7D_7B_6B_73_74_79_69_72_7A_70_71,        // keypad 7 to point
    40'h84_00_61_78_07                                  // SysRq, no key, the 102nd key, F11, F12
  };

  function automatic logic [6:0] key_number(logic [7:0] code);
    key_number = '0;
    for (int key = 1; key <= Keys; key++)
      if (code != NoKey && code == Set2Codes[8*(Keys-key)+:8]) key_number = 7'(key);
  endfunction

  // E0 waits for its key, so that a key which the XT lacks leaves no prefix behind.
  logic extended_q, released_q, key_due_q;
  logic [7:0] key_q;

  always_ff @(posedge clk_i) begin : translate
    logic [6:0] key;
    {valid_o, key_due_q} <= '0;
    if (reset_i) begin
      {extended_q, released_q} <= '0;
    end else if (key_due_q) begin
      {valid_o, set1_o} <= {1'b1, key_q};
    end else if (valid_i) begin
      key = key_number(set2_i);
      key_q <= {released_q, key};
      if (set2_i == Extend0) extended_q <= 1'b1;
      else if (set2_i == Release) released_q <= 1'b1;
      else {extended_q, released_q} <= '0;

      key_due_q <= key != '0;
      if (set2_i == Extend1) {valid_o, set1_o} <= {1'b1, Extend1};
      else if (key != '0 && extended_q) {valid_o, set1_o} <= {1'b1, Extend0};
    end
  end
endmodule
