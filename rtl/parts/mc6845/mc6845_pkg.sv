// The 6845's registers and their fields (docs/chips/mc6845.md).
package mc6845_pkg;

  typedef enum logic [4:0] {
    HTotal,
    HDisplayed,
    HsyncPosition,
    SyncWidths,
    VTotal,
    VAdjust,
    VDisplayed,
    VsyncPosition,
    Interlace,
    MaxLine,
    CursorStart,
    CursorEnd,
    StartHigh,
    StartLow,
    CursorHigh,
    CursorLow,
    PenHigh,
    PenLow
  } register_e;

  // R8: bit 0 interlaces the syncs, and with bit 1 the picture too.
  localparam int InterlaceSync = 0;
  localparam logic [1:0] InterlaceVideo = 2'b11;

  // R10 bits 6:5.
  typedef enum logic [1:0] {
    CursorSteady,
    CursorOff,
    CursorFast,
    CursorSlow
  } cursor_mode_e;

endpackage
