// Buffer Blue's states, ports and fields (docs/chips/buffer_blue.md).
package buffer_blue_pkg;

  // T2 includes the wait states.
  typedef enum logic [2:0] {Idle, T1, T2, T3, T4, Dma} phase_e;

  typedef enum logic [2:0] {
    Halt, Inta, IoRead, IoWrite, MemoryRead, MemoryWrite, Refresh, Transfer
  } kind_e;

  // Those from Video up are wide: they take 16 bits on AD.
  typedef enum logic [2:0] {NoTarget, Io, NarrowMemory, Video, Dram, Rom} target_e;

  typedef enum logic [2:0] {
    SelInterrupts, SelTimerSound, SelPpi, SelFloppy, SelJoystick, SelPrinterSerial, SelSystem,
    SelNone
  } sel_e;

  typedef enum logic [15:0] {
    PortDma        = 16'h0000,  // to 1F
    PortSpeed      = 16'h0062,
    PortPlanar     = 16'h0065,
    PortPages      = 16'h0080,  // to 9F
    PortNmi        = 16'h00A0,
    PortVideoBlock = 16'hFFE8,
    PortTiming     = 16'hFFE9,
    PortMemory     = 16'hFFEA
  } port_e;

  // Port FFE9.
  typedef struct packed {
    logic       oscin_24m;
    logic       video_wait;
    logic       own_write_strobe;
    logic [1:0] io_waits;
    logic [1:0] narrow_waits;
    logic       internal_wait;
  } timing_t;

  // Port FFEA.
  typedef struct packed {
    logic [1:0] dram_option;
    logic       no_bus_refresh;
    logic [4:0] rom_page;
  } memory_t;

endpackage
