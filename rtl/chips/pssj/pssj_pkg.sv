// Ports and fields of PSSJ (docs/chips/pssj.md).
package pssj_pkg;

  typedef enum logic [3:0] {
    TargetNone,
    TargetDma,
    TargetVoices,          // C0h
    TargetDacControl,      // C4h
    TargetDacData,         // C5h
    TargetDacLow,          // C6h
    TargetDacHigh,         // C7h
    TargetPortB,           // 61h
    TargetPlanar,          // 65h
    TargetJoystick,        // 200h
    TargetPrinterData,     // 378h
    TargetPrinterStatus,   // 379h
    TargetPrinterControl,  // 37Ah
    TargetUart,            // 3F8h
    TargetOptions          // FFEBh
  } target_e;

  // Bits 1:0 of C4h.
  typedef enum logic [1:0] {
    DfJoystick,
    DfWaveform,
    DfRecord,
    DfDirect
  } function_e;

  localparam logic [7:0] MidScale = 8'h80;

endpackage
