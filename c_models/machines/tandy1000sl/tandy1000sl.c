#include "machines/tandy1000sl/tandy1000sl.h"

#include "machines/tandy1000sl/glue.h"

#include <string.h>

tandy1000sl_in_t tandy1000sl_idle_inputs(void) {
    return (tandy1000sl_in_t){
        .dram_fitted_i = DRAM_640K,
        .joystick_i = 0x80808080,
        .buttonsb_i = 0xF,
        .audio_i = 0x80,
        .kbdclk_i = 1,
        .kbddata_i = 1,
        .lpstb_i = 1,
        .lpswb_i = 1,
        .printer_ackb_i = 1,
        .printer_busy_i = 1,
        .printer_faultb_i = 1,
        .rxd_i = 1,
        .ctsb_i = 1,
        .dsrb_i = 1,
        .dcdb_i = 1,
        .rib_i = 1,
    };
}

static void reset_glue(tandy1000sl_t *m) {
    memory_port_init(&m->memory_port);
    m->now = 0;
    m->address_high = 0;
    m->bheb = true;
    m->port_writing = false;
    m->out.port_write_o = 0;
    m->out.port_addr_o = 0;
    m->out.port_data_o = 0;
}

void tandy1000sl_init(tandy1000sl_t *machine) {
    memset(machine, 0, sizeof *machine);
#define INIT(id, ID) id##_init(&machine->id);
    TANDY1000SL_CHIPS(INIT)
    reset_glue(machine);
    wire_outputs(machine);
}

void tandy1000sl_tick(tandy1000sl_t *machine, const tandy1000sl_in_t *in) {
    const buses_t bus = wire_buses(machine, in);
    const tandy1000sl_wires_t wires = {
        .i8086 = wire_i8086(machine, &bus),
        .buffer_blue = wire_buffer_blue(machine, &bus, in),
        .kfit = wire_kfit(machine, &bus, in),
        .pssj = wire_pssj(machine, &bus, in),
        .video2 = wire_video2(machine, &bus, in),
        .diskette = wire_diskette(machine, &bus, in),
        .eeprom93c46 = wire_eeprom93c46(machine, in),
    };

    if (in->reset_i)
        reset_glue(machine);
    else
        tick_glue(machine, &bus, in);
#define TICK(id, ID) id##_tick(&machine->id, &wires.id);
    TANDY1000SL_CHIPS(TICK)
    wire_outputs(machine);
    machine->wires = wires; // last, since copying bytes that were just written stalls the host
}
