// Carries bytes between the 16-bit AD bus and the 8-bit IOD bus, and puts the addresses of refresh
// and DMA on AD for the board's latches.
module buffer_blue_data (
    input  logic        clk_i,
    input  logic        reset_i,
    input  logic        start_i,
    input  buffer_blue_pkg::kind_e   next_kind_i,
    input  buffer_blue_pkg::target_e next_target_i,
    input  logic [19:0] next_address_i,
    input  buffer_blue_pkg::phase_e  phase_i,
    input  buffer_blue_pkg::kind_e   kind_i,
    input  buffer_blue_pkg::target_e target_i,
    input  logic [15:0] address_i,
    input  logic        word_i,
    // The two ports that can be read
    input  logic [7:0]  timing_i,
    input  logic [7:0]  memory_i,
    // From the 8237A
    input  i8237_pkg::state_e dma_state_i,
    input  logic [7:0]  dma_db_i,
    input  logic        dma_db_oe_i,
    input  logic        dma_iorb_i,
    input  logic        dma_memrb_i,
    output logic [7:0]  data_o,
    // Pins
    input  logic [15:0] ad_i,
    output logic [15:0] ad_o,
    output logic [15:0] ad_oe,
    output logic [3:0]  adr_o,
    output logic        adr_oe,
    input  logic [7:0]  iod_i,
    output logic [7:0]  iod_o,
    output logic        iod_oe
);

  typedef enum logic [1:0] {Nowhere, ToAd, ToIod} drive_e;

  // Software tells this machine from its relatives by the inverted bit.
  localparam logic [7:0] MemoryReadInverts = 8'h10;

  logic needed_q;     // the CPU and a wide target share AD, and need no help
  logic [7:0] low_q;  // the first byte of a split word

  function automatic logic [7:0] lane(logic [15:0] word);
    lane = address_i[0] ? word[15:8] : word[7:0];
  endfunction

  function automatic logic [7:0] port_data(logic [15:0] port);
    case (port)
      buffer_blue_pkg::PortTiming: port_data = timing_i;
      buffer_blue_pkg::PortMemory: port_data = memory_i ^ MemoryReadInverts;
      default:                     port_data = dma_db_oe_i ? dma_db_i : iod_i;
    endcase
  endfunction

  // A route is where to drive, and the byte.
  function automatic logic [9:0] cpu_route(logic [2:0] kind);
    case (kind)
      buffer_blue_pkg::IoRead: cpu_route = {ToAd, port_data(address_i)};
      buffer_blue_pkg::IoWrite, buffer_blue_pkg::MemoryWrite: cpu_route = {ToIod, lane(ad_i)};
      default: cpu_route = {ToAd, iod_i};
    endcase
  endfunction

  // A DMA device and 8-bit memory share IOD, so nothing is driven; a copy still needs the byte.
  function automatic logic [9:0] dma_route(logic wide);
    if (dma_db_oe_i) dma_route = {wide ? ToAd : ToIod, dma_db_i};
    else if (!dma_iorb_i) dma_route = {wide ? ToAd : Nowhere, iod_i};
    else if (!dma_memrb_i) dma_route = wide ? {ToIod, lane(ad_i)} : {Nowhere, iod_i};
    else dma_route = {Nowhere, data_o};
  endfunction

  task automatic let_go;
    {ad_o, ad_oe, adr_o, adr_oe, iod_o, iod_oe} <= '0;
  endtask

  task automatic carry;
    logic [1:0] drive;
    logic [7:0] data;
    if (phase_i == buffer_blue_pkg::T2 || phase_i == buffer_blue_pkg::T3)
      {drive, data} = cpu_route(kind_i);
    else if (phase_i == buffer_blue_pkg::Dma && dma_state_i >= i8237_pkg::S3)
      {drive, data} = dma_route(target_i >= buffer_blue_pkg::Video);
    else {drive, data} = {Nowhere, data_o};
    if (drive == ToIod) begin
      iod_o  <= data;
      iod_oe <= 1'b1;
    end else if (drive == ToAd) begin
      ad_o  <= address_i[0] ? {data, word_i ? low_q : 8'h00} : {8'h00, data};
      ad_oe <= address_i[0] ? {8'hFF, {8{word_i}}} : 16'h00FF;
      if (!address_i[0]) low_q <= data;
    end
    data_o <= data;
  endtask

  task automatic begin_cycle;
    needed_q <= next_kind_i == buffer_blue_pkg::Transfer ||
        next_target_i == buffer_blue_pkg::Io || next_target_i == buffer_blue_pkg::NarrowMemory;
    if (next_kind_i == buffer_blue_pkg::Refresh || next_kind_i == buffer_blue_pkg::Transfer) begin
      adr_o  <= next_address_i[19:16];
      adr_oe <= 1'b1;
      ad_o   <= next_address_i[15:0];
      ad_oe  <= '1;
    end
  endtask

  // A cycle starts only in the idle phase, when there is nothing to carry.
  always_ff @(posedge clk_i) begin
    let_go;
    if (needed_q) carry;
    if (start_i) begin_cycle;
    if (reset_i) begin
      let_go;
      {needed_q, data_o, low_q} <= '0;
    end
  end

endmodule
