// KFIT's ports, as the SEL code followed by SA2:0.
package kfit_pkg;

  localparam logic [2:0] SelPic = 3'd0, SelTimer = 3'd1, SelPpi = 3'd2, SelFloppy = 3'd3;
  localparam logic [2:0] SelPrinter = 3'd5, SelConfig = 3'd6;

  localparam logic [5:0] PortA = {SelPpi, 3'd0};  // 60
  localparam logic [5:0] PortB = {SelPpi, 3'd1};  // 61
  localparam logic [5:0] PortC = {SelPpi, 3'd2};  // 62
  localparam logic [5:0] PortPlanar = {SelPpi, 3'd5};  // 65
  localparam logic [5:0] PortDriveSwitch = {SelFloppy, 3'd1};  // 3F1
  localparam logic [5:0] PortDor = {SelFloppy, 3'd2};  // 3F2
  localparam logic [5:0] PortFdc = {SelFloppy, 3'd4};  // 3F4 and 3F5
  localparam logic [5:0] PortDataRate = {SelFloppy, 3'd7};  // 3F7
  localparam logic [5:0] PortEeprom = {SelPrinter, 3'd4};  // 37C
  localparam logic [5:0] PortConfig = {SelConfig, 3'd3};  // FFEB

endpackage
