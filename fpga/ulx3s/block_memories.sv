// The memories that are inside the FPGA. Each gives its data one clock after the address. FIRMWARE
// names the folder of their first contents.
module block_memories (
    input logic clk_i,

    input  logic [14:0] bios_addr_i,
    output logic [15:0] bios_rdata_o,

    input  logic [15:0] vram_addr_i,
    input  logic [ 1:0] vram_we_i,
    input  logic [15:0] vram_wdata_i,
    output logic [15:0] vram_rdata_o,

    input  logic [14:0] chargen_addr_i,  // of a byte, in one of two banks
    output logic [ 7:0] chargen_rdata_o,

    input  logic [ 5:0] eeprom_addr_i,
    input  logic        eeprom_we_i,
    input  logic [15:0] eeprom_wdata_i,
    output logic [15:0] eeprom_rdata_o,

    // All is held until `host_ack_o`, which lasts one clock and brings the data.
    input  logic        host_req_i,
    input  logic        host_eeprom_i,  // or else the character ROM
    input  logic        host_we_i,
    input  logic [13:0] host_addr_i,
    input  logic [15:0] host_wdata_i,
    output logic        host_ack_o,
    output logic [15:0] host_rdata_o
);
  localparam int BiosWords = 32768, VramWords = 65536, ChargenWords = 8192, EepromWords = 64;

  // No user of these looks at a word in the clock that writes it.
  logic [15:0] bios[BiosWords];
  (* no_rw_check *) logic [15:0] vram[VramWords];
  (* no_rw_check *) logic [15:0] chargen[2*ChargenWords];
  logic [15:0] eeprom[EepromWords];
  initial begin
    $readmemh({`FIRMWARE, "/bios.hex"}, bios);
    $readmemh({`FIRMWARE, "/chargen.hex"}, chargen, 0, ChargenWords - 1);
    $readmemh({`FIRMWARE, "/eeprom.hex"}, eeprom);
  end

  always_ff @(posedge clk_i) bios_rdata_o <= bios[bios_addr_i];

  always_ff @(posedge clk_i) begin
    if (vram_we_i[0]) vram[vram_addr_i][7:0] <= vram_wdata_i[7:0];
    if (vram_we_i[1]) vram[vram_addr_i][15:8] <= vram_wdata_i[15:8];
    vram_rdata_o <= vram[vram_addr_i];
  end

  // The EEPROM has one write port, so the host gives way to the machine.
  logic host_turn, host_writes;
  logic [15:0] host_chargen_q, host_eeprom_q;
  assign host_turn = host_req_i && !host_ack_o && !eeprom_we_i;
  assign host_writes = host_turn && host_we_i;
  assign host_rdata_o = host_eeprom_i ? host_eeprom_q : host_chargen_q;
  always_ff @(posedge clk_i) host_ack_o <= host_turn;

  logic odd_q;
  logic [15:0] glyphs_q;
  assign chargen_rdata_o = odd_q ? glyphs_q[15:8] : glyphs_q[7:0];
  always_ff @(posedge clk_i) begin
    if (host_writes && !host_eeprom_i) chargen[host_addr_i] <= host_wdata_i;
    host_chargen_q <= chargen[host_addr_i];
    {glyphs_q, odd_q} <= {chargen[chargen_addr_i[14:1]], chargen_addr_i[0]};
  end

  logic [ 5:0] eeprom_addr;
  logic [15:0] eeprom_wdata;
  assign {eeprom_addr, eeprom_wdata} = eeprom_we_i ? {eeprom_addr_i, eeprom_wdata_i} :
      {host_addr_i[5:0], host_wdata_i};
  always_ff @(posedge clk_i) begin
    if (eeprom_we_i || host_writes && host_eeprom_i) eeprom[eeprom_addr] <= eeprom_wdata;
    host_eeprom_q  <= eeprom[host_addr_i[5:0]];
    eeprom_rdata_o <= eeprom[eeprom_addr_i];
  end
endmodule
